import type { DomElement } from '../dom/node.ts';
import type { Image } from '../graphics/image.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { PseudoName } from '../style/types.ts';
import type { GradientValue } from '../style/values.ts';

/** One assignment of `string-set`. */
export interface NamedString {
  readonly name: string;
  readonly parts: readonly (string | PageReference)[];
}

/** Sets the page's number, if `value` is there, and then adds to it. */
export interface PageCounterChange {
  readonly value: number | undefined;
  readonly increment: number;
}

/** What names a box in links, running heads and the outline. It counts where the box's first fragment lands. */
export interface Landmarks {
  /** The ids and `a[name]` that lead here. */
  readonly anchors: readonly string[];
  readonly strings: readonly NamedString[];
  /** What the element's counter properties do to the `page` counter. */
  readonly pageCounter: PageCounterChange | undefined;
  readonly bookmark: { readonly title: string; readonly level: number; readonly open: boolean } | undefined;
}

export interface BoxBase {
  readonly style: ComputedStyle;
  /** For an anonymous box or a pseudo-element, the element that it is made for. Absent in page furniture. */
  readonly element: DomElement | undefined;
  /** Absent in the element's principal box. */
  readonly role: PseudoName | 'anonymous' | undefined;
  readonly landmarks: Landmarks | undefined;
}

/** A block container. It holds either block-level `children` or `inline` content, never both. */
export interface BlockBox extends BoxBase {
  readonly kind: 'block';
  readonly children: readonly Box[];
  readonly inline: InlineContent | undefined;
  /** A list item's outside marker. */
  readonly marker: BlockBox | undefined;
}

export interface ReplacedBox extends BoxBase {
  readonly kind: 'replaced';
  /** Absent for an empty frame, such as `iframe` or `canvas`. */
  readonly image: Image | GradientValue | undefined;
  /** The natural size, after `image-resolution` and `image-orientation`. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly ratio: number | undefined;
}

/** Its children are block-level and in document order. Runs of text are wrapped in anonymous blocks. */
export interface FlexBox extends BoxBase {
  readonly kind: 'flex';
  readonly children: readonly Box[];
}

/** Its children are as a flex container's. */
export interface GridBox extends BoxBase {
  readonly kind: 'grid';
  readonly children: readonly Box[];
}

export interface TableCell {
  readonly box: BlockBox;
  readonly columnSpan: number;
  /** 0 spans the rest of the section. */
  readonly rowSpan: number;
}

export interface TableRowBox extends BoxBase {
  readonly kind: 'table-row';
  readonly cells: readonly TableCell[];
}

export interface TableSectionBox extends BoxBase {
  readonly kind: 'table-section';
  readonly rows: readonly TableRowBox[];
}

/** One column: a `span` makes as many of these. */
export interface TableColumn {
  /** Absent where a group has no column children. */
  readonly column: BoxBase | undefined;
  readonly group: BoxBase | undefined;
}

/** A table with its captions, after anonymous boxes have completed it (CSS 2.1 §17.2.1). */
export interface TableBox extends BoxBase {
  readonly kind: 'table';
  readonly captions: readonly BlockBox[];
  readonly columns: readonly TableColumn[];
  /** The first header group and the first footer group; further ones are bodies. */
  readonly header: TableSectionBox | undefined;
  readonly bodies: readonly TableSectionBox[];
  readonly footer: TableSectionBox | undefined;
}

/** A box that can be laid out on its own. */
export type Box = BlockBox | ReplacedBox | FlexBox | GridBox | TableBox;

export interface InlineBox extends BoxBase {
  readonly kind: 'inline';
}

export type AnyBox = Box | InlineBox | TableRowBox | TableSectionBox;

/** Text that pagination decides. Only the pages stage looks inside. */
export interface PageReference {
  /** The counter `page`, `pages` or `footnote`. */
  readonly counter: string;
  /** For `footnote`: the note, and its number unless `@page` restarts the count. */
  readonly note: { readonly element: DomElement; readonly number: number } | undefined;
  /** The anchor whose page is meant; absent for the page that the text is on. */
  readonly target: string | undefined;
  readonly format: (value: number) => string;
}

/**
 * One step through a paragraph. `open` and `close` always pair up; where a block splits an inline box, `edge` is
 * false at the cut. Text is as written, before white space processing and `text-transform`, and takes the style of
 * the box around it unless `display: contents` gives it another.
 */
export type InlineItem =
  | { readonly kind: 'text'; readonly text: string; readonly style: ComputedStyle }
  | { readonly kind: 'reference'; readonly reference: PageReference; readonly style: ComputedStyle }
  | { readonly kind: 'leader'; readonly text: string; readonly style: ComputedStyle }
  | { readonly kind: 'open' | 'close'; readonly box: InlineBox; readonly edge: boolean }
  /** `<br>`, whose style may clear floats, and `<wbr>`. */
  | { readonly kind: 'line-break' | 'break-opportunity'; readonly style: ComputedStyle }
  | { readonly kind: 'atomic' | 'float'; readonly box: Box }
  /** A box that `outOfFlowKind` names: only its place in the line is kept. */
  | { readonly kind: 'out-of-flow'; readonly box: Box };

/** The inline-level content of a block container. `::first-letter` is already a box among the items. */
export interface InlineContent {
  readonly items: readonly InlineItem[];
  /** False where an earlier box holds the element's first formatted line, so that `text-indent` does not apply. */
  readonly startsElement: boolean;
  /** Under `::first-line`: the container's style, and the same items, index for index, restyled. */
  readonly firstLine: { readonly style: ComputedStyle; readonly items: readonly InlineItem[] } | undefined;
}

/** The ways in which a box leaves the flow for an ancestor or the page to place. */
export type OutOfFlowKind = 'absolute' | 'fixed' | 'running' | 'footnote' | 'page-float';

/** Undefined for a box in the flow, or floated left or right. */
export function outOfFlowKind({ position, float }: ComputedStyle): OutOfFlowKind | undefined {
  if (position === 'absolute' || position === 'fixed') return position;
  if (typeof position === 'object') return 'running';
  if (float === 'footnote') return 'footnote';
  return float === 'top' || float === 'bottom' ? 'page-float' : undefined;
}

/** Whether the box floats left or right. */
export function isFloated({ float }: ComputedStyle): boolean {
  return float === 'left' || float === 'right';
}

/** Whether the box takes part in its parent's flow. */
export function isInFlow(style: ComputedStyle): boolean {
  return style.float === 'none' && outOfFlowKind(style) === undefined;
}
