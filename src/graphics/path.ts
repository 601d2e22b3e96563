import type { Rect } from './geometry.ts';

/** One step of an outline: move, line, cubic curve or close, in absolute coordinates. */
export type Segment =
  | readonly ['M', number, number]
  | readonly ['L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['Z'];

export type Path = readonly Segment[];

export type FillRule = 'nonzero' | 'evenodd';

/** A rectangle's outline, clockwise from its top left corner. */
export function rectPath({ x, y, width, height }: Rect): Path {
  return [['M', x, y], ['L', x + width, y], ['L', x + width, y + height], ['L', x, y + height], ['Z']];
}
