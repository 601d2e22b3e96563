import type { ComputedStyle } from '../../style/computed-style.ts';
import { type LengthOrAuto, resolveLength } from '../../style/values.ts';
import type { Inline } from './paragraph.ts';

type Side = 'start' | 'end';

const isLeft = (style: ComputedStyle, side: Side): boolean => (side === 'start') === (style.direction === 'ltr');
const isZero = (length: LengthOrAuto): boolean => length === 0 || length === 'auto';

/** Whether an inline box has a margin, border or padding at one end. */
export function hasEdge(style: ComputedStyle, side: Side): boolean {
  return isLeft(style, side)
    ? !isZero(style.marginLeft) || style.borderLeftWidth > 0 || !isZero(style.paddingLeft)
    : !isZero(style.marginRight) || style.borderRightWidth > 0 || !isZero(style.paddingRight);
}

/** Whether one end of an inline box is drawn where the box opens or closes, rather than cut off by a block. */
export function showsEdge({ box, hasStart, hasEnd }: Inline, side: Side): boolean {
  return (side === 'start' ? hasStart : hasEnd) || box.style.boxDecorationBreak === 'clone';
}

/** The margin, border and padding at one end of an inline box. */
export function edgeWidth(inline: Inline, side: Side, basis: number): number {
  if (!showsEdge(inline, side)) return 0;
  const { style } = inline.box;
  const left = isLeft(style, side);
  const margin = left ? style.marginLeft : style.marginRight;
  const border = left ? style.borderLeftWidth : style.borderRightWidth;
  const padding = resolveLength(left ? style.paddingLeft : style.paddingRight, basis);
  return (margin === 'auto' ? 0 : resolveLength(margin, basis)) + border + Math.max(0, padding);
}
