// CSS Images 4 §3: the geometry of gradients.
import { sameColor } from '../graphics/color.ts';
import type { DisplayItem, Gradient } from '../graphics/display-list.ts';
import { type Matrix, type Point, type Rect, type Size, translation } from '../graphics/geometry.ts';
import { cropStops, repeatStops } from '../graphics/repeat-stops.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { type GradientShape, type GradientValue, type LengthPair, resolveLength } from '../style/values.ts';
import { cornersOf } from './border-sides.ts';
import { resolveStops } from './color-stops.ts';
import { isStriped, paintStripes } from './stripes.ts';

type Radial = Extract<GradientShape, { kind: 'radial' }>;

interface Geometry extends Pick<Gradient, 'shape' | 'transform'> {
  /** What 100% stands for. */
  readonly length: number;
  /** How far along the gradient line the shape goes, which is enough to cover the box. */
  readonly reach: number;
}

/** What stands in for a radius of zero (CSS Images 3 §3.2.3). */
const TINY = 1e-3;

/** A rectangle filled with a gradient of its size. */
export function paintGradient(value: GradientValue, rect: Rect, style: ComputedStyle): DisplayItem {
  const { x, y, width, height } = rect;
  const { shape, transform, length, reach } = geometryOf(value.shape, rect);
  const stops = (value.repeating ? repeatStops : cropStops)(resolveStops(value, length, style), 0, reach);
  if (shape.kind === 'linear' && isStriped(stops)) return paintStripes(shape, stops, rect);
  const plain = stops.every(({ color }) => sameColor(color, stops[0].color));
  return {
    kind: 'rect',
    x,
    y,
    width,
    height,
    fill: plain ? stops[0].color : { kind: 'gradient', shape, stops, transform },
  };
}

function geometryOf(shape: GradientShape, rect: Rect): Geometry {
  switch (shape.kind) {
    case 'linear':
      return linear((shape.angle * Math.PI) / 180, rect);
    case 'corner':
      // Square to the diagonal between the two other corners.
      return linear(
        Math.atan2(shape.x === 'right' ? rect.height : -rect.height, shape.y === 'top' ? rect.width : -rect.width),
        rect,
      );
    case 'radial':
      return radial(shape, rect);
    case 'conic':
      return conic((shape.angle * Math.PI) / 180, centreOf(shape.at, rect), rect);
  }
}

function linear(angle: number, { x, y, width, height }: Rect): Geometry {
  const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
  const length = Math.abs(width * dx) + Math.abs(height * dy);
  const along = (distance: number): Point => ({ x: width / 2 + dx * distance, y: height / 2 + dy * distance });
  const shape = { kind: 'linear', from: along(-length / 2), to: along(length / 2) } as const;
  return { shape, transform: translation(x, y), length, reach: length };
}

const ORIGIN: Point = { x: 0, y: 0 };

function radial(value: Radial, rect: Rect): Geometry {
  const centre = centreOf(value.at, rect);
  const { width, height } = endingShape(value, centre, rect);
  const flat = width < TINY ? (value.circle ? 1 : 1 / TINY) : Math.max(TINY, height / width);
  const reach = Math.max(...cornersOf(rect).map(({ x, y }) => Math.hypot(x - centre.x, (y - centre.y) / flat)));
  const shape = { kind: 'radial', from: ORIGIN, fromRadius: 0, to: ORIGIN, toRadius: reach } as const;
  const length = width >= TINY && height < TINY ? TINY : Math.max(TINY, width);
  return { shape, transform: [1, 0, 0, flat, centre.x, centre.y], length, reach };
}

/** The radii at 100%. */
function endingShape({ circle, size }: Radial, centre: Point, rect: Rect): Size {
  if (typeof size !== 'string') {
    const width = resolveLength(size.x, rect.width);
    return { width, height: circle ? width : resolveLength(size.y, rect.height) };
  }
  const pick = size.startsWith('closest') ? Math.min : Math.max;
  const width = pick(Math.abs(centre.x - rect.x), Math.abs(rect.x + rect.width - centre.x));
  const height = pick(Math.abs(centre.y - rect.y), Math.abs(rect.y + rect.height - centre.y));
  const toCorner = size.endsWith('corner');
  if (!circle) return toCorner ? { width: width * Math.SQRT2, height: height * Math.SQRT2 } : { width, height };
  const radius = toCorner ? Math.hypot(width, height) : pick(width, height);
  return { width: radius, height: radius };
}

function conic(angle: number, centre: Point, rect: Rect): Geometry {
  const radius = Math.max(...cornersOf(rect).map(({ x, y }) => Math.hypot(x - centre.x, y - centre.y)));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const transform: Matrix = [cos, sin, -sin, cos, centre.x, centre.y];
  return { shape: { kind: 'conic', centre: ORIGIN, radius }, transform, length: 1, reach: 1 };
}

function centreOf(at: LengthPair, { x, y, width, height }: Rect): Point {
  return { x: x + resolveLength(at.x, width), y: y + resolveLength(at.y, height) };
}
