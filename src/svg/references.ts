import { checkLimit } from '../diagnostics/limits.ts';
import { placeOf } from '../dom/node.ts';
import { type Scope, warnOfCycle, warnOnce } from './scope.ts';
import { hrefOf, type Source, splitFragment, type Target } from './source.ts';

/** The SVG element that a URL names, if there is one. */
export function lookUp(scope: Scope, url: string): Target | undefined {
  const [, id] = splitFragment(url);
  for (const source of sourcesFor(scope, url)) {
    const element = url.includes('#') ? source.document.ids.get(id) : source.document.root;
    if (element?.namespace === 'svg') return { source, element };
  }
  return undefined;
}

/** Where to look, nearest first: a property inherited from a `use` in another file names an element of that one. */
function sourcesFor(scope: Scope, url: string): Source[] {
  const { loader } = scope.canvas.services;
  const file = url.startsWith('#') ? undefined : splitFragment(loader.resolve(url, scope.element.origin.baseUrl))[0];
  const sources: Source[] = [];
  for (let from: Scope | undefined = scope; from; from = from.context?.scope) {
    const source = file === undefined ? from.source : from.source.files.get(file);
    if (source) sources.push(source);
  }
  return sources;
}

/** As `lookUp`, but with a warning unless it finds an element, and one of the given names if there are any. */
export function findTarget(scope: Scope, url: string, ...names: readonly string[]): Target | undefined {
  const target = lookUp(scope, url);
  if (target && (names.length === 0 || names.includes(target.element.name))) return target;
  const source = sourcesFor(scope, url).at(0);
  // A file that failed to load was reported then.
  if (!source) return undefined;
  const wanted = names.map((name) => `<${name}>`).join(' or ') || 'SVG element';
  const where = source === scope.source ? '' : ` in ${source.document.root.origin.file}`;
  const message = `No ${wanted}${where} has the id "${splitFragment(url)[1]}". Define one, or mend the reference.`;
  return warnOnce(scope, 'missing-svg-reference', message);
}

/** A gradient or pattern with what it takes from the templates that its `href` leads to (SVG 2 §14.1.1). */
export interface Templated {
  /** Its element has the attributes of them all. */
  readonly merged: Scope;
  /** The first that has content. */
  readonly content: Target;
}

const GEOMETRY = /^(?:[xy][12]|[cf][xy]|f?r)$/;

/** Follows `href` through elements of the given names. */
export function withTemplates(
  scope: Scope,
  names: readonly string[],
  hasContent: (target: Target) => boolean,
): Templated {
  const chain: Target[] = [scope];
  for (let last = scope, href = hrefOf(last.element); href; href = hrefOf(last.element)) {
    const next = findTarget(last, href, ...names);
    if (!next) break;
    if (chain.some(({ element }) => element === next.element)) {
      warnOfCycle(last);
      break;
    }
    checkLimit(scope.canvas.services.limits, 'nestingDepth', chain.push(next), placeOf(scope.element));
    last = { ...scope, ...next };
  }
  const attributes = new Map<string, string>();
  for (const { element } of chain.toReversed()) {
    const isAlike = element.name === scope.element.name;
    for (const [name, value] of element.attributes) if (isAlike || !GEOMETRY.test(name)) attributes.set(name, value);
  }
  return { merged: { ...scope, element: { ...scope.element, attributes } }, content: chain.find(hasContent) ?? scope };
}
