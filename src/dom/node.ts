import type { Place } from '../diagnostics/diagnostic.ts';

/** The file that an element was written in. The chapters of a book and its layout each have their own. */
export interface Origin {
  /** What relative URLs resolve against. */
  readonly baseUrl: string;
  /** The name for diagnostics. */
  readonly file: string | undefined;
}

/** An element, with the links that selectors need. */
export interface DomElement {
  readonly kind: 'element';
  /** Lower case in HTML; as written in SVG. No prefix. */
  readonly name: string;
  readonly namespace: 'html' | 'svg' | 'mathml' | 'other';
  /** By their names in markup: `class`, `colspan`, `viewBox`, `xlink:href`. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: DomElement | undefined;
  readonly previous: DomElement | undefined;
  readonly children: readonly DomNode[];
  /** The position among the document's elements, in tree order, from 0. */
  readonly index: number;
  readonly origin: Origin;
  /** 0 where unknown. */
  readonly line: number;
  readonly column: number;
}

export interface DomText {
  readonly kind: 'text';
  readonly text: string;
}

export type DomNode = DomElement | DomText;

/** A parsed HTML or SVG document. */
export interface DomDocument {
  readonly root: DomElement;
  /** Every element, by `index`. */
  readonly elements: readonly DomElement[];
  /** The first element with each `id`. */
  readonly ids: ReadonlyMap<string, DomElement>;
  /** HTML without a modern doctype. */
  readonly quirks: boolean;
}

/** Where an element stands, or its nearest ancestor whose line is known. */
export function placeOf(element: DomElement | undefined): Place | undefined {
  let known = element;
  while (known && known.line === 0 && known.parent?.origin === known.origin) known = known.parent;
  if (!known) return undefined;
  const { origin, line, column } = known;
  return line > 0 ? { file: origin.file, line, column } : { file: origin.file };
}

/** All the text below a node, as written. */
export function textContent(node: DomNode): string {
  return node.kind === 'text' ? node.text : node.children.map(textContent).join('');
}
