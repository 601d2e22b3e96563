// What a page's content means, for tagged PDF.
import type { DomElement } from '../dom/node.ts';

/**
 * What a passage is to its element: its text, its picture, its list or note marker, the call that leads to it as a
 * footnote, or a footnote that its `::before` or `::after` makes.
 */
export type Part = 'text' | 'picture' | 'label' | 'call' | 'note';

/** A piece of the document's content, which one display item shows. */
export interface Passage {
  readonly element: DomElement;
  readonly part: Part;
  /** Its turn in the flow of the whole document, which painting does not follow. */
  readonly order: number;
  /** Whether a word ends with it although no space was set, as at the end of a line. */
  readonly endsWord: boolean;
}

/** What became of elements on a page, where their passages do not show it. */
export interface PageElements {
  /** Those with a box that is not inline, however empty. */
  readonly boxed: readonly DomElement[];
  /** The footnotes that the page calls. */
  readonly notes: readonly DomElement[];
}
