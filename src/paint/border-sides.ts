import type { Edges, Point, Rect } from '../graphics/geometry.ts';
import type { Path } from '../graphics/path.ts';
import { polylinePath } from '../svg/outlines.ts';
import { insetRounded, type RoundedRect } from './rounded.ts';

/** Clockwise from the top. A side runs from the corner of its own number to the next. */
export type Side = 0 | 1 | 2 | 3;
export const TOP = 0;
export const RIGHT = 1;
const BOTTOM = 2;
export const LEFT = 3;
export const SIDES: readonly Side[] = [TOP, RIGHT, BOTTOM, LEFT];

/** Some sides of the border inside `shape`. */
export interface BorderPart {
  readonly shape: RoundedRect;
  readonly widths: Edges;
  readonly sides: readonly Side[];
}

/** The thickness of one side. */
export function widthOf({ top, right, bottom, left }: Edges, side: Side): number {
  if (side === TOP) return top;
  if (side === RIGHT) return right;
  return side === BOTTOM ? bottom : left;
}

/** Each thickness times a factor. */
export function scaleEdges({ top, right, bottom, left }: Edges, factor: number): Edges {
  return { top: top * factor, right: right * factor, bottom: bottom * factor, left: left * factor };
}

/** The strip along one side, with both its corners. */
export function sideRect({ x, y, width, height }: Rect, widths: Edges, side: Side): Rect {
  const thickness = widthOf(widths, side);
  if (side === TOP || side === BOTTOM)
    return { x, y: side === TOP ? y : y + height - thickness, width, height: thickness };
  return { x: side === LEFT ? x : x + width - thickness, y, width: thickness, height };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** The region that belongs to the sides. Neighbours meet on the line from the outer corner through the inner one. */
export function wedges({ shape, widths, sides }: BorderPart): Path {
  const padding = insetRounded(shape, widths);
  const outer = cornersOf(shape);
  const inner = cornersOf(padding).map((corner, index) => {
    const radius = padding.radii?.[index];
    const [dx, dy] = [corner.x - outer[index].x, corner.y - outer[index].y];
    if (!radius || radius.x === 0 || (dx === 0 && dy === 0)) return corner;
    // The border fills the corner as far as the inner curve, so the line goes on to that curve's chord.
    const further = 1 / (Math.abs(dx) / radius.x + Math.abs(dy) / radius.y);
    return { x: corner.x + dx * further, y: corner.y + dy * further };
  });
  // Sides that follow each other make one polygon, with no edge between them.
  const starts = sides.filter((side) => sides.length === 4 || !sides.includes(((side + 3) % 4) as Side));
  return starts.flatMap((start) => {
    const corners: number[] = [start, (start + 1) % 4];
    while (sides.length < 4 && sides.includes(corners.at(-1) as Side)) corners.push((start + corners.length) % 4);
    return polylinePath([...corners.map((i) => outer[i]), ...corners.reverse().map((i) => inner[i])], true);
  });
}
