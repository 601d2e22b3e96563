import type { Box, InlineBox } from '../../boxes/box.ts';
import type { GlyphRun } from '../../fonts/types.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { BidiLevels } from '../../text/bidi.ts';
import { bisect } from '../../text/bisect.ts';
import type { Segment } from '../../text/itemize.ts';

// These flags of a code unit go on from those of `text/breaks.ts`.

/** A line must end before this unit. */
export const FORCED = 16;
/** A space that goes away at the end of a line. */
export const COLLAPSIBLE = 32;
/** A space that overflows the end of a line rather than wraps. */
export const HANGS = 64;
/** A space that hangs, but before a forced break only if it does not fit. */
export const HANGS_IF_NEEDED = 128;
/** Not content, so the spaces before it may still be at the end of the line. */
export const TRANSPARENT = 256;
/** Its width depends on where the line goes, and is not in `widths`. */
export const SIZED = 512;
/** Any space that takes no room at the end of a wrapped line. */
export const TRAILING = COLLAPSIBLE | HANGS | HANGS_IF_NEEDED;

/** An inline box within its paragraph. */
export interface Inline {
  readonly box: InlineBox;
  readonly parent: Inline | undefined;
  /** The offsets of its `open` and `close` items. */
  readonly start: number;
  end: number;
  /** False where a block has cut the box. */
  readonly hasStart: boolean;
  hasEnd: boolean;
}

interface ItemBase {
  /** The index of the `InlineItem` that it comes from. */
  readonly source: number;
  readonly start: number;
  readonly end: number;
  /** The box that it is in; for `open` and `close`, the box itself. */
  readonly parent: Inline | undefined;
  /** Of the text; for a box, of the text around it. */
  readonly style: ComputedStyle;
}

/** A range of the paragraph's text. Every item has at least one code unit, so one offset names any place. */
export type Item = ItemBase &
  (
    | { readonly kind: 'text' }
    | { readonly kind: 'tab' | 'invisible' | 'bidi-control' | 'line-break' | 'break-opportunity' }
    | { readonly kind: 'leader'; readonly pattern: string }
    | { readonly kind: 'open' | 'close'; readonly parent: Inline }
    | { readonly kind: 'atomic' | 'float' | 'out-of-flow'; readonly box: Box }
  );

/** Text in one style, font and direction. */
export interface TextPart extends ItemBase {
  readonly kind: 'text';
  /** What was shaped together, which may reach into the parts around, and its glyphs. */
  readonly segment: Segment;
  readonly run: GlyphRun;
}

/** An atomic inline, or a box that is out of the flow. */
export type BoxPart = Extract<Item, { box: Box }>;

/** An item after shaping. */
export type Part = TextPart | Exclude<Item, { kind: 'text' }>;

/** A block's inline content, shaped and ready to be broken into lines of any width. */
export interface Paragraph {
  readonly style: ComputedStyle;
  readonly text: string;
  readonly parts: readonly Part[];
  /** For each code unit. `flags` has one more entry, for the end. */
  readonly widths: Float32Array;
  readonly flags: Uint16Array;
  readonly bidi: BidiLevels | undefined;
  readonly hasFloats: boolean;
  /** Whether some box repeats its edges on every line. */
  readonly hasClones: boolean;
}

/** The index of the part that holds an offset. */
export function partIndexAt({ parts }: Paragraph, offset: number): number {
  return bisect(0, parts.length - 1, (index) => parts[index].end <= offset);
}

/** The part that holds an offset. */
export function partAt(paragraph: Paragraph, offset: number): Part {
  return paragraph.parts[partIndexAt(paragraph, offset)];
}

/** Whether spaces in this style collapse. */
export function collapsesSpaces({ whiteSpaceCollapse }: ComputedStyle): boolean {
  return whiteSpaceCollapse === 'collapse' || whiteSpaceCollapse === 'preserve-breaks';
}

/** Whether a line that starts at this offset is the first, or follows a forced break. */
export function startsAfterForcedBreak({ flags }: Paragraph, offset: number): boolean {
  return offset === 0 || (flags[offset] & FORCED) !== 0;
}
