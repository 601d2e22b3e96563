import type { Clip } from '../graphics/display-list.ts';
import { type Edges, inset, type Point, type Rect } from '../graphics/geometry.ts';
import { type Path, rectPath } from '../graphics/path.ts';
import type { Sides } from '../style/values.ts';
import { roundedRectPath } from '../svg/outlines.ts';

/** A rectangle whose corners may be round. */
export interface RoundedRect extends Rect {
  /** Clockwise from the top left. Absent where all corners are square. */
  readonly radii?: Sides<Point>;
}

const SQUARE: Point = { x: 0, y: 0 };

/** A corner is square if either of its radii is zero. */
export function withRadii({ x, y, width, height }: Rect, corners: readonly Point[]): RoundedRect {
  const [a, b, c, d] = corners.map((radius) => (radius.x > 0 && radius.y > 0 ? radius : SQUARE));
  const square = a === SQUARE && b === SQUARE && c === SQUARE && d === SQUARE;
  return { x, y, width, height, radii: square ? undefined : [a, b, c, d] };
}

/** The curve that runs inside another at these distances (CSS Backgrounds 3 §4.2). */
export function insetRounded(shape: RoundedRect, edges: Edges): RoundedRect {
  const rect = inset(shape, edges);
  if (!shape.radii) return rect;
  const across = [edges.left, edges.right, edges.right, edges.left];
  const down = [edges.top, edges.top, edges.bottom, edges.bottom];
  return withRadii(
    rect,
    shape.radii.map(({ x, y }, corner) => ({ x: moveRadius(x, -across[corner]), y: moveRadius(y, -down[corner]) })),
  );
}

/** A small radius grows less than its curve moves, so that sharp corners stay sharp (§6.1.1). */
function moveRadius(radius: number, outwards: number): number {
  return radius + (radius < outwards ? outwards * (1 + (radius / outwards - 1) ** 3) : outwards);
}

/** The shape's outline, clockwise. */
export function roundedPath(shape: RoundedRect): Path {
  return shape.radii ? roundedRectPath(shape, shape.radii) : rectPath(shape);
}

/** The shape's inside. */
export function roundedClip(shape: RoundedRect): Clip {
  return { path: roundedPath(shape), rule: 'nonzero' };
}

/** What lies between two shapes, one inside the other. */
export function ring(outer: RoundedRect, inner: RoundedRect): Clip {
  const hole = inner.width > 0 && inner.height > 0 ? roundedPath(inner) : [];
  return { path: [...roundedPath(outer), ...hole], rule: 'evenodd' };
}
