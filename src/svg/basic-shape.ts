import type { Clip } from '../graphics/display-list.ts';
import { inset, type Point, type Rect, type Size, translation } from '../graphics/geometry.ts';
import type { Path } from '../graphics/path.ts';
import { type BasicShape, type LengthPair, resolveLength, type ShapeRadius } from '../style/values.ts';
import { ellipsePath, polylinePath, roundedRectPath } from './outlines.ts';
import { parsePathData } from './path-data.ts';
import { transformPath } from './transform-path.ts';

/** What a percentage is of, where a length has no direction. */
export function diagonal({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2;
}

/** The region of a basic shape, in the reference box's coordinates (CSS Shapes 1 §3.1). */
export function basicShapeClip(shape: BasicShape, box: Rect): Clip {
  const path = transformPath(translation(box.x, box.y), shapePath(shape, box));
  return { path, rule: 'rule' in shape ? shape.rule : 'nonzero' };
}

function shapePath(shape: BasicShape, size: Size): Path {
  const { width, height } = size;
  const resolve = ({ x, y }: LengthPair): Point => ({ x: resolveLength(x, width), y: resolveLength(y, height) });
  switch (shape.kind) {
    case 'inset': {
      const [top, right, bottom, left] = shape.insets.map((side, i) => resolveLength(side, i % 2 ? width : height));
      const [a, b, c, d] = shape.radii.map(resolve);
      return roundedRectPath(inset({ x: 0, y: 0, width, height }, { top, right, bottom, left }), [a, b, c, d]);
    }
    case 'circle': {
      const at = resolve(shape.at);
      const radius = radiusOf(shape.radius, diagonal(size), [at.x, width - at.x, at.y, height - at.y]);
      return ellipsePath(at, radius, radius);
    }
    case 'ellipse': {
      const at = resolve(shape.at);
      const rx = radiusOf(shape.rx, width, [at.x, width - at.x]);
      return ellipsePath(at, rx, radiusOf(shape.ry, height, [at.y, height - at.y]));
    }
    case 'polygon':
      return polylinePath(shape.points.map(resolve), true);
    case 'path':
      return parsePathData(shape.data);
  }
}

function radiusOf(radius: ShapeRadius, basis: number, toSides: readonly number[]): number {
  if (radius === 'closest-side') return Math.min(...toSides.map(Math.abs));
  if (radius === 'farthest-side') return Math.max(...toSides.map(Math.abs));
  return Math.max(0, resolveLength(radius, basis));
}
