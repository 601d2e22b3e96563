import type { Box, InlineBox } from '../../boxes/box.ts';
import type { Point } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { LayoutContext } from '../context.ts';
import type { LineFragment } from '../fragment.ts';
import type { LineEnd } from './break-line.ts';
import type { Paragraph } from './paragraph.ts';

/** Line ends that were chosen together. They hold as long as the paragraph and its width stay the same. */
export interface LinePlan {
  readonly paragraph: Paragraph;
  readonly width: number;
  readonly lines: readonly LineEnd[];
  /** Of the next line. */
  readonly index: number;
}

/** Where a line starts. It stays valid if the next page is wider, or a page reference changes its length. */
export interface InlinePosition {
  readonly item: number;
  readonly offset: number;
  readonly plan: LinePlan | undefined;
  /** How much of each inline box with a background image lies on earlier lines. */
  readonly continued: ReadonlyMap<InlineBox, number> | undefined;
}

/** The room between floats, from the left of the container's content box. */
export interface Band {
  readonly left: number;
  readonly right: number;
  /** The next y at which a float beside the band ends; absent where no float narrows it. */
  readonly next: number | undefined;
}

/** The floats around a paragraph, as a value. All y are from the top of the container's content box. */
export interface Floats {
  /** The room for something `height` tall at `y`. */
  band(y: number, height: number): Band;
  /** The width of a float's margin box. */
  measure(box: Box): number;
  /** These floats and one more, placed no higher than `y`. It is drawn `shift` away from the room that it takes. */
  add(box: Box, y: number, token: undefined, shift: Point | undefined): Floats;
}

/** Where one line is to go. */
export interface LineSpace {
  readonly context: LayoutContext;
  /** Of the container's content box. */
  readonly width: number;
  /** What percentage heights refer to, if definite. */
  readonly percentHeight: number | undefined;
  readonly y: number;
  readonly floats: Floats;
}

export interface LineResult {
  readonly fragment: LineFragment;
  /** From the container's content box. The line may have moved down past floats. */
  readonly x: number;
  readonly y: number;
  /** With the floats that the line holds. */
  readonly floats: Floats;
  /** A line that margins collapse through (CSS 2.1 §9.4.2). It has no height, but may hold placeholders and anchors. */
  readonly phantom: boolean;
  /** Of the `<br>` that ends the line. */
  readonly clear: ComputedStyle['clear'];
  /** Absent after the last line. */
  readonly next: InlinePosition | undefined;
}
