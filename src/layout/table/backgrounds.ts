import type { Point, Rect } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { usedColor } from '../../style/values.ts';
import type { Placed } from '../fragment.ts';
import { leftOfColumns, type Plan } from './plan.ts';
import type { PlacedCell } from './rows.ts';

export function hasBackground(style: ComputedStyle): boolean {
  if (style.visibility !== 'visible') return false;
  return usedColor(style.backgroundColor, style).alpha > 0 || style.backgroundImage.some((image) => image !== 'none');
}

/** One layer of CSS 2.1 §17.5.1: a row, a column or a group of either. */
export interface Layer {
  readonly style: ComputedStyle;
  /** In the table's coordinates, as is `origin`: the corner of the fragment that will hold the pieces. */
  readonly area: Rect;
  readonly origin: Point;
}

const touches = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;

/** A layer's background shows only behind the cells that start in it. Neighbours share one piece, which leaves no seam. */
export function backgroundBehind(plan: Plan, { style, area, origin }: Layer, cells: readonly PlacedCell[]): Placed[] {
  const rects: Rect[] = [];
  for (const { cell, top: y, fragment } of cells) {
    if (fragment.paint?.noBackground) continue;
    const { width, height } = fragment;
    const x = leftOfColumns(plan, cell);
    const last = rects.at(-1);
    const joins =
      last && last.y === y && last.height === height && (touches(last.x + last.width, x) || touches(x + width, last.x));
    if (joins) rects[rects.length - 1] = { x: Math.min(x, last.x), y, width: last.width + width, height };
    else rects.push({ x, y, width, height });
  }
  return rects.map(({ x, y, width, height }) => ({
    x: x - origin.x,
    y: y - origin.y,
    fragment: { kind: 'background', style, width, height, area: { ...area, x: area.x - x, y: area.y - y } },
  }));
}
