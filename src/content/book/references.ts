import type { Element, ElementContent } from 'hast';
import type { Place, Reporter } from '../../diagnostics/diagnostic.ts';
import { decode } from '../files.ts';
import type { Part } from '../part.ts';
import { element, hasClass, placeIn, walk } from '../tree.ts';

/** A link that takes its text from its target. */
export interface Reference {
  readonly anchor: Element;
  /** What stands in the text if there is no such target. */
  readonly written: string;
  readonly place: Place;
}

const ID = String.raw`(?:fig|tbl|sec|eq)[:-][\p{L}\p{N}_:.-]*[\p{L}\p{N}_]`;
const CITATION = new RegExp(String.raw`(\[@${ID}\]|(?<![\p{L}\p{N}])@${ID})`, 'u');
const VERBATIM = new Set(['a', 'code', 'pre', 'kbd', 'samp', 'script', 'style', 'svg', 'textarea']);

/** Finds `[](#id)` and `[](other.md)`, and turns `@fig:id`, `@tbl:id`, `@sec:id` and `@eq:id` into such links. */
export function markReferences(parts: readonly Part[]): Reference[] {
  const references: Reference[] = [];
  for (const { root, origin } of parts) {
    walk(root, (node) => {
      const { tagName, children, properties } = node;
      if (tagName === 'a' && children.length === 0 && properties.href && isReference(node))
        references.push({
          anchor: node,
          written: String(properties.title ?? properties.href),
          place: placeIn(origin, node),
        });
      if (VERBATIM.has(tagName)) return false;
      if (children.some((child) => child.type === 'text' && child.value.includes('@')))
        node.children = children.flatMap((child) => withCitations(child, node));
      return true;
    });
  }
  return references;
}

/** An empty link with a class is there for CSS to fill. */
function isReference(anchor: Element): boolean {
  return anchor.properties.className === undefined || hasClass(anchor, 'reference');
}

function withCitations(node: ElementContent, { position }: Element): ElementContent[] {
  if (node.type !== 'text') return [node];
  return node.value.split(CITATION).map((piece, index) => {
    if (index % 2 === 0) return { type: 'text', value: piece };
    return { ...element('a', { href: `#${piece.replace(/[@[\]]/g, '')}`, title: piece }), position };
  });
}

/** Gives each reference its target's name. */
export function writeReferences(
  references: readonly Reference[],
  names: ReadonlyMap<string, string>,
  reporter: Reporter,
): void {
  for (const { anchor, written, place } of references) {
    const href = String(anchor.properties.href);
    const name = href.startsWith('#') ? names.get(decode(href.slice(1))) : written;
    Object.assign(anchor, element('a', { href: name && href, className: ['reference'] }, [name ?? written]));
    if (name !== undefined) continue;
    const message = `${written} refers to no heading, figure, table or equation. Give one that id, as in {${href}}.`;
    reporter.warn('broken-link', message, place);
  }
}
