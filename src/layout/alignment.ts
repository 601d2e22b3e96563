import type { ComputedStyle } from '../style/computed-style.ts';
import { type AlignKeyword, type Alignment, type LengthOrAuto, resolveLength } from '../style/values.ts';

/** Which end of a physical axis each kind of start is: 0 for the left or top, 1 for the other. */
export interface AlignmentAxis {
  readonly horizontal: boolean;
  readonly start: number;
  readonly flexStart: number;
  readonly selfStart: number;
}

export const VERTICAL_AXIS: AlignmentAxis = { horizontal: false, start: 0, flexStart: 0, selfStart: 0 };

/** The horizontal axis of a container, for a subject that may have another direction. */
export function horizontalAxis(direction: 'ltr' | 'rtl', own = direction): AlignmentAxis {
  const start = direction === 'rtl' ? 1 : 0;
  return { horizontal: true, start, flexStart: start, selfStart: own === 'rtl' ? 1 : 0 };
}

/** The share of the free space that a keyword leaves to the left or above, or that its fallback does (CSS Box Alignment 3 §4). */
export function shareBefore(keyword: AlignKeyword, axis: AlignmentAxis): number {
  switch (keyword) {
    case 'center':
    case 'space-around':
    case 'space-evenly':
      return 0.5;
    case 'start':
    case 'baseline':
      return axis.start;
    case 'end':
    case 'last-baseline':
      return 1 - axis.start;
    case 'self-start':
      return axis.selfStart;
    case 'self-end':
      return 1 - axis.selfStart;
    case 'flex-end':
      return 1 - axis.flexStart;
    case 'left':
      return 0;
    case 'right':
      return axis.horizontal ? 1 : 0;
    default:
      return axis.flexStart;
  }
}

/** The free space to leave before one subject. Safe alignment never lets it overflow at the start. */
function alignedOffset({ keyword, safe }: Alignment, free: number, axis: AlignmentAxis): number {
  return free * (safe && free < 0 ? axis.start : shareBefore(keyword, axis));
}

/** As `alignedOffset`, but automatic margins take the free space first. */
export function selfOffset(alignment: Alignment, free: number, axis: AlignmentAxis, style: ComputedStyle): number {
  const [before, after] = marginsOn(style, axis.horizontal);
  if (before !== 'auto' && after !== 'auto') return alignedOffset(alignment, free, axis);
  if (free < 0) return free * axis.start;
  return before !== 'auto' ? 0 : after === 'auto' ? free / 2 : free;
}

/** The left and right, or top and bottom, margins. */
export function marginsOn(style: ComputedStyle, horizontal: boolean): readonly [LengthOrAuto, LengthOrAuto] {
  return horizontal ? [style.marginLeft, style.marginRight] : [style.marginTop, style.marginBottom];
}

/** Whether a box has neither a size nor automatic margins on an axis, so that `stretch` can size it. */
export function canStretch(style: ComputedStyle, horizontal: boolean): boolean {
  return (horizontal ? style.width : style.height) === 'auto' && !marginsOn(style, horizontal).includes('auto');
}

/** The free space to leave before several subjects and between them (CSS Box Alignment 3 §4.3). */
export function distribute(
  alignment: Alignment,
  free: number,
  count: number,
  axis: AlignmentAxis,
): { before: number; between: number } {
  const { keyword } = alignment;
  const atEnds =
    keyword === 'space-between' ? 0 : keyword === 'space-around' ? 0.5 : keyword === 'space-evenly' ? 1 : undefined;
  if (atEnds === undefined) return { before: alignedOffset(alignment, free, axis), between: 0 };
  const parts = count - 1 + 2 * atEnds;
  if (free <= 0 || parts <= 0) return { before: alignedOffset({ keyword, safe: atEnds > 0 }, free, axis), between: 0 };
  return { before: (free / parts) * atEnds, between: free / parts };
}

/** An item's own alignment, or else its container's default. */
export function selfOrDefault(own: Alignment, items: Alignment): Alignment {
  return own.keyword === 'auto' ? items : own;
}

/** A flex or grid gap. A percentage of an indefinite size is nothing. */
export function gapLength(gap: ComputedStyle['rowGap'], basis: number | undefined): number {
  return gap === 'normal' ? 0 : Math.max(0, resolveLength(gap, basis ?? 0));
}
