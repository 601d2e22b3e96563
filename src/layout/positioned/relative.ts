import type { Point } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type LengthOrAuto, resolveLength } from '../../style/values.ts';

/** An inset in pixels. Undefined for `auto`, and for a percentage of an indefinite size. */
export function insetLength(value: LengthOrAuto, basis: number | undefined): number | undefined {
  if (typeof value === 'number') return value;
  return value === 'auto' || basis === undefined ? undefined : resolveLength(value, basis);
}

/** How far `position: relative` moves a box, in a containing block of this size and direction (CSS 2.1 §9.4.3). */
export function relativeShift(
  style: ComputedStyle,
  width: number,
  height: number | undefined,
  direction: 'ltr' | 'rtl',
): Point | undefined {
  if (style.position !== 'relative') return undefined;
  const left = insetLength(style.left, width);
  const right = insetLength(style.right, width);
  const x = right !== undefined && (left === undefined || direction === 'rtl') ? -right : (left ?? 0);
  const y = insetLength(style.top, height) ?? -(insetLength(style.bottom, height) ?? 0);
  return x === 0 && y === 0 ? undefined : { x, y };
}
