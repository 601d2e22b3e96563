import type { DisplayList, Stroke } from '../graphics/display-list.ts';
import { IDENTITY, invert, outset, type Point, type Rect } from '../graphics/geometry.ts';
import { type Path, rectPath, type Segment } from '../graphics/path.ts';
import { resolveLength } from '../style/values.ts';
import { diagonal } from './basic-shape.ts';
import { type Boxes, transformItems } from './drawing.ts';
import { ellipsePath } from './outlines.ts';
import { paintOf, transformPaint } from './paint.ts';
import { authorUnit, PathMeasure } from './path-measure.ts';
import type { Scope } from './scope.ts';
import { transformPath } from './transform-path.ts';

/** The used `stroke-width`. */
export function strokeWidth({ style, viewport }: Scope): number {
  return resolveLength(style.strokeWidth, diagonal(viewport));
}

/** The boxes of geometry with these bounds. */
export function boxesOf(scope: Scope, fill: Rect): Boxes {
  return { fill, stroke: scope.style.stroke === 'none' ? fill : outset(fill, strokeWidth(scope) / 2) };
}

/** How an element is stroked, if it is. `pathLength` on a shape rescales its dashes. */
export function strokeOf(scope: Scope, boxes: Boxes, path?: Path): Stroke | undefined {
  const { style } = scope;
  const width = strokeWidth(scope);
  const paint = width > 0 && paintOf(scope, 'stroke', boxes);
  if (!paint) return undefined;
  const { strokeLinecap: cap, strokeLinejoin: join } = style;
  const solid = { paint, width, cap, join, miterLimit: Math.max(1, style.strokeMiterlimit) };
  return style.strokeDasharray.length > 0 ? { ...solid, ...dashesOf(scope, path) } : solid;
}

function dashesOf({ style, viewport, element }: Scope, path: Path | undefined): Pick<Stroke, 'dashes' | 'dashOffset'> {
  const unit = path && element.attributes.has('pathLength') ? authorUnit(element, new PathMeasure(path)) : 1;
  const given = style.strokeDasharray.map((dash) => resolveLength(dash, diagonal(viewport)) * unit);
  const dashes = given.length % 2 === 0 ? given : [...given, ...given];
  const period = dashes.reduce((sum, dash) => sum + dash, 0);
  if (!(period > 0) || dashes.some((dash) => dash < 0)) return {};
  // Not every viewer takes a negative phase.
  const offset = (resolveLength(style.strokeDashoffset, diagonal(viewport)) * unit) % period;
  // Viewers give no square caps to a dash of no length, as it has no direction.
  const least = style.strokeLinecap === 'square' ? period / 1000 : 0;
  return { dashes: dashes.map((dash) => Math.max(dash, least)), dashOffset: offset < 0 ? offset + period : offset };
}

/** A shape's stroke. One that does not scale is made in the coordinates of the outermost viewport. */
export function strokeItems(scope: Scope, path: Path, boxes: Boxes): DisplayList {
  const stroke = strokeOf(scope, boxes, path);
  if (!stroke) return [];
  if (scope.style.vectorEffect !== 'non-scaling-stroke') return strokeWithDots(path, stroke);
  const { toCanvas } = scope;
  const paint = transformPaint(stroke.paint, toCanvas);
  return transformItems(
    strokeWithDots(transformPath(toCanvas, path), { ...stroke, paint }),
    invert(toCanvas) ?? IDENTITY,
  );
}

/** PDF gives a subpath of no length no square cap, and viewers differ on round ones, so these become filled dots. */
function strokeWithDots(path: Path, stroke: Stroke): DisplayList {
  const { lines, dots } = stroke.cap === 'butt' ? { lines: path, dots: [] } : separateDots(path);
  if (dots.length === 0) return [{ kind: 'path', path, stroke }];
  const radius = stroke.width / 2;
  const caps = dots.flatMap((dot) =>
    stroke.cap === 'round'
      ? ellipsePath(dot, radius, radius)
      : rectPath(outset({ ...dot, width: 0, height: 0 }, radius)),
  );
  const filled = { kind: 'path', path: caps, fill: stroke.paint } as const;
  return lines.length > 0 ? [{ kind: 'path', path: lines, stroke }, filled] : [filled];
}

function separateDots(path: Path): { readonly lines: Path; readonly dots: readonly Point[] } {
  const subpaths: Segment[][] = [];
  for (const segment of path) {
    if (segment[0] === 'M') subpaths.push([segment]);
    else subpaths.at(-1)?.push(segment);
  }
  const dots: Point[] = [];
  const lines = subpaths.filter((subpath) => {
    const [, x = 0, y = 0] = subpath[0];
    const moves = subpath.some((segment) => segment.some((value, i) => i > 0 && value !== (i % 2 ? x : y)));
    if (!moves && subpath.length > 1) dots.push({ x, y });
    return moves;
  });
  return { lines: lines.flat(), dots };
}
