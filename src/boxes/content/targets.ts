import { type DomDocument, type DomElement, placeOf } from '../../dom/node.ts';
import type { TargetValue } from '../../style/values.ts';
import type { BoxContext } from '../context.ts';
import { derived } from '../derived.ts';

/** An element, and the id or name that leads to it. */
export interface Target {
  readonly element: DomElement;
  readonly anchor: string;
}

/** The name of an `<a name>`, which links may use as they do an id. */
export function anchorName(element: DomElement): string | undefined {
  return element.name === 'a' ? element.attributes.get('name') : undefined;
}

/** What `target-counter()` or `target-text()` points at. Where that is nothing in this document, a warning says so. */
export function findTarget(value: TargetValue, from: DomElement | undefined, context: BoxContext): Target | undefined {
  const url = (value.kind === 'url' ? value.url : from?.attributes.get(value.name.toLowerCase()))?.trim();
  // A rule for every link also meets those that lead nowhere, or out of the document.
  if (url === undefined || (value.kind === 'attr' && /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url))) return undefined;
  const fragment = url.slice(url.indexOf('#') + 1);
  const isLocal = value.kind === 'url' || url.startsWith('#') || !url.includes('#');
  const target = isLocal && (lookUp(fragment, context.document) ?? lookUp(percentDecode(fragment), context.document));
  if (target) return target;
  const message = `The cross-reference to "${url}" has no target in this document. Give an element that id, or mend the link.`;
  context.reporter.warn('missing-target', message, placeOf(from));
  return undefined;
}

function lookUp(anchor: string, document: DomDocument): Target | undefined {
  const element = document.ids.get(anchor) ?? anchorsByName(document).get(anchor);
  return element && { element, anchor };
}

const anchorsByName = derived((document: DomDocument): ReadonlyMap<string, DomElement> => {
  const anchors = new Map<string, DomElement>();
  for (const element of document.elements) {
    const name = anchorName(element);
    if (name && !anchors.has(name)) anchors.set(name, element);
  }
  return anchors;
});

function percentDecode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
