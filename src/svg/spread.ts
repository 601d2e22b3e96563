import type { Gradient, GradientStop } from '../graphics/display-list.ts';
import type { Point } from '../graphics/geometry.ts';
import { repeatStops } from '../graphics/repeat-stops.ts';

/** The shapes that SVG's gradients have. */
export type Ramp = Exclude<Gradient['shape'], { readonly kind: 'conic' }>;
type Radial = Extract<Ramp, { readonly kind: 'radial' }>;

/** How far a radial gradient repeats where its circles form a cone, and so never enclose the shape. */
const CONE_PERIODS = 64;

/** A gradient that repeats or reflects, as a longer one that reaches the given corners. */
export function spread(
  shape: Ramp,
  stops: readonly GradientStop[],
  method: 'repeat' | 'reflect',
  corners: readonly Point[],
): Pick<Gradient, 'shape' | 'stops'> {
  const [start, end] = shape.kind === 'linear' ? linearReach(shape, corners) : radialReach(shape, corners);
  const period = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }];
  const repeated = repeatStops(method === 'repeat' ? period : reflected(period), start, end);
  const { from, to } = shape;
  const point = (t: number): Point => ({ x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t });
  const ends = { from: point(start), to: point(end) };
  if (shape.kind === 'linear') return { shape: { kind: 'linear', ...ends }, stops: repeated };
  const radius = (t: number): number => Math.max(0, shape.fromRadius + (shape.toRadius - shape.fromRadius) * t);
  return { shape: { kind: 'radial', ...ends, fromRadius: radius(start), toRadius: radius(end) }, stops: repeated };
}

/** There and back again, which makes a period of 2. */
function reflected(stops: readonly GradientStop[]): GradientStop[] {
  return [...stops, ...stops.toReversed().map(({ offset, color }) => ({ offset: 2 - offset, color }))];
}

function linearReach({ from, to }: Ramp, corners: readonly Point[]): [number, number] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const offsets = corners.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy));
  return [Math.floor(Math.min(...offsets)), Math.floor(Math.max(...offsets)) + 1];
}

/** From the circle of no radius to the first that encloses the corners. */
function radialReach({ from, to, fromRadius, toRadius }: Radial, corners: readonly Point[]): [number, number] {
  const [dx, dy, dr] = [to.x - from.x, to.y - from.y, toRadius - fromRadius];
  const apex = -fromRadius / dr;
  const a = dr * dr - dx * dx - dy * dy;
  const offsets = corners.map(({ x, y }) => {
    if (a <= 0) return dr < 0 ? -CONE_PERIODS : CONE_PERIODS;
    const b = (x - from.x) * dx + (y - from.y) * dy + fromRadius * dr;
    const c = (x - from.x) ** 2 + (y - from.y) ** 2 - fromRadius ** 2;
    return (Math.sign(dr) * Math.sqrt(Math.max(0, b * b + a * c)) - b) / a;
  });
  return dr < 0 ? [Math.floor(Math.min(0, ...offsets)), apex] : [apex, Math.ceil(Math.max(1, ...offsets))];
}
