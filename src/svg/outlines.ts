import type { Point, Rect } from '../graphics/geometry.ts';
import type { Path, Segment } from '../graphics/path.ts';
import type { Sides } from '../style/values.ts';

/** How far towards the corner a quarter ellipse's control points lie. */
const KAPPA = (4 / 3) * (Math.SQRT2 - 1);

/** The quarter ellipse that rounds `corner`. */
function quarter(from: Point, corner: Point, to: Point): Segment {
  return [
    'C',
    from.x + (corner.x - from.x) * KAPPA,
    from.y + (corner.y - from.y) * KAPPA,
    to.x + (corner.x - to.x) * KAPPA,
    to.y + (corner.y - to.y) * KAPPA,
    to.x,
    to.y,
  ];
}

/** Clockwise from its rightmost point, where SVG starts its dashes. */
export function ellipsePath({ x, y }: Point, rx: number, ry: number): Path {
  const [left, top, right, bottom] = [x - rx, y - ry, x + rx, y + ry];
  return [
    ['M', right, y],
    quarter({ x: right, y }, { x: right, y: bottom }, { x, y: bottom }),
    quarter({ x, y: bottom }, { x: left, y: bottom }, { x: left, y }),
    quarter({ x: left, y }, { x: left, y: top }, { x, y: top }),
    quarter({ x, y: top }, { x: right, y: top }, { x: right, y }),
    ['Z'],
  ];
}

/** Clockwise, as are the radii, from the top left. Radii that overlap shrink together (CSS Backgrounds 3 §4.5). */
export function roundedRectPath({ x, y, width, height }: Rect, radii: Sides<Point>): Path {
  const fit = (length: number, sum: number): number => (sum > length ? length / sum : 1);
  const scale = Math.min(
    fit(width, radii[0].x + radii[1].x),
    fit(height, radii[1].y + radii[2].y),
    fit(width, radii[2].x + radii[3].x),
    fit(height, radii[3].y + radii[0].y),
  );
  const [a, b, c, d] = radii.map((radius) => ({ x: radius.x * scale, y: radius.y * scale }));
  const [right, bottom] = [x + width, y + height];
  const turn = (from: Point, corner: Point, to: Point): Segment[] => [['L', from.x, from.y], quarter(from, corner, to)];
  return [
    ['M', x + a.x, y],
    ...turn({ x: right - b.x, y }, { x: right, y }, { x: right, y: y + b.y }),
    ...turn({ x: right, y: bottom - c.y }, { x: right, y: bottom }, { x: right - c.x, y: bottom }),
    ...turn({ x: x + d.x, y: bottom }, { x, y: bottom }, { x, y: bottom - d.y }),
    ...turn({ x, y: y + a.y }, { x, y }, { x: x + a.x, y }),
    ['Z'],
  ];
}

/** Straight lines through the points. */
export function polylinePath(points: readonly Point[], closed: boolean): Path {
  const path = points.map(({ x, y }, index): Segment => (index === 0 ? ['M', x, y] : ['L', x, y]));
  return closed && path.length > 0 ? [...path, ['Z']] : path;
}
