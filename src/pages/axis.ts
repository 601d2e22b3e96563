import type { Size } from '../graphics/geometry.ts';
import { across, down, insetsOf } from '../layout/sizing/edges.ts';
import { clamp, definiteSize } from '../layout/sizing/size.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { type LengthOrAuto, type MaxSizeValue, resolveLength, type SizeValue } from '../style/values.ts';

export type Direction = 'horizontal' | 'vertical';

/** What a page or a margin box states about its border box in one direction. Undefined is `auto`. */
export interface Axis {
  readonly before: number | undefined;
  readonly after: number | undefined;
  readonly size: number | undefined;
  readonly min: number;
  readonly max: number;
  /** Border and padding. */
  readonly insets: number;
}

/** Where a border box lies in one direction. */
export interface Span {
  readonly offset: number;
  readonly size: number;
}

/** In the page model a percentage refers to the container's extent in its own direction (CSS Paged Media 3 §6). */
export function axisOf(style: ComputedStyle, direction: Direction, container: Size): Axis {
  const horizontal = direction === 'horizontal';
  const basis = horizontal ? container.width : container.height;
  const insets = (horizontal ? across : down)(insetsOf(style, container.width));
  const margin = (value: LengthOrAuto): number | undefined =>
    value === 'auto' ? undefined : resolveLength(value, basis);
  const size = (value: SizeValue | MaxSizeValue): number | undefined => definiteSize(value, basis, insets, style);
  return {
    before: margin(horizontal ? style.marginLeft : style.marginTop),
    after: margin(horizontal ? style.marginRight : style.marginBottom),
    size: size(horizontal ? style.width : style.height),
    min: size(horizontal ? style.minWidth : style.minHeight) ?? insets,
    max: size(horizontal ? style.maxWidth : style.maxHeight) ?? Infinity,
    insets,
  };
}

/** Fits a box and its margins to a length. Where they are over-constrained, one margin `gives` way (§5.3.3). */
export function fitAxis({ before, after, size: stated, min, max }: Axis, length: number, gives: 'start' | 'end'): Span {
  const room = length - (before ?? 0) - (after ?? 0);
  const size = clamp(stated ?? room, min, max);
  const free = room - size;
  let share = gives === 'start' ? 1 : 0;
  if (free >= 0 && before === undefined) share = after === undefined ? 0.5 : 1;
  else if (free >= 0 && after === undefined) share = 0;
  return { offset: (before ?? 0) + free * share, size };
}
