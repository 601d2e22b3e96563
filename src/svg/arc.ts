import { invert, type Matrix, type Point, transformPoint } from '../graphics/geometry.ts';
import type { Segment } from '../graphics/path.ts';

/** An elliptical arc as path data gives it. The rotation is in degrees. */
export interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly rx: number;
  readonly ry: number;
  readonly rotation: number;
  readonly large: boolean;
  readonly clockwise: boolean;
}

/** An arc as cubic curves, found on the unit circle that its ellipse is an image of (SVG 2 §B.2.4 and §B.2.5). */
export function arcSegments({ from, to, rx, ry, rotation, large, clockwise }: Arc): Segment[] {
  if (from.x === to.x && from.y === to.y) return [];
  const cos = Math.cos((rotation * Math.PI) / 180);
  const sin = Math.sin((rotation * Math.PI) / 180);
  const [a, b, c, d] = [Math.abs(rx) * cos, Math.abs(rx) * sin, -Math.abs(ry) * sin, Math.abs(ry) * cos];
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const toCircle = invert([a, b, c, d, middle.x, middle.y]);
  const start = toCircle && transformPoint(toCircle, from.x, from.y);
  const halfChord = start ? Math.hypot(start.x, start.y) : 0;
  if (!start || !(halfChord > 1e-9 && Number.isFinite(halfChord))) return [['L', to.x, to.y]];

  // Radii too small to span the chord grow until they do.
  const grow = Math.max(1, halfChord);
  const reach = (Math.sqrt(grow * grow - halfChord * halfChord) / halfChord) * (large === clockwise ? -1 : 1);
  const centre = { x: start.y * reach, y: -start.x * reach };
  const origin = transformPoint([a, b, c, d, middle.x, middle.y], centre.x, centre.y);
  const minor = 2 * Math.asin(halfChord / grow);
  const sweep = (large ? 2 * Math.PI - minor : minor) * (clockwise ? 1 : -1);
  const ellipse: Matrix = [a * grow, b * grow, c * grow, d * grow, origin.x, origin.y];
  return circleCurves(ellipse, Math.atan2(start.y - centre.y, start.x - centre.x), sweep, to);
}

/** A stretch of the unit circle, transformed, in curves of at most a quarter turn. It ends exactly at `end`. */
function circleCurves(ellipse: Matrix, startAngle: number, sweep: number, end: Point): Segment[] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const along = (angle: number, distance: number): Point => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return transformPoint(ellipse, cos - distance * sin, sin + distance * cos);
  };
  return Array.from({ length: count }, (_, index) => {
    const angle = startAngle + index * step;
    const first = along(angle, handle);
    const second = along(angle + step, -handle);
    const last = index === count - 1 ? end : along(angle + step, 0);
    return ['C', first.x, first.y, second.x, second.y, last.x, last.y];
  });
}
