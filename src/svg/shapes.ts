import type { DomElement } from '../dom/node.ts';
import type { Point } from '../graphics/geometry.ts';
import { rectPath } from '../graphics/path.ts';
import { resolveLength } from '../style/values.ts';
import { lengthOf, sizeOf } from './lengths.ts';
import { ellipsePath, polylinePath, roundedRectPath } from './outlines.ts';
import { type Outline, parseOutline } from './path-data.ts';
import { parseNumbers } from './scanner.ts';
import { countParts, type Scope, warn } from './scope.ts';

/** How each shape finds its outline (SVG 2 §10). It has none if its size disables rendering. */
export const SHAPES: ReadonlyMap<string, (scope: Scope) => Outline | undefined> = new Map([
  ['path', dataOutline],
  ['polyline', dataOutline],
  ['polygon', dataOutline],
  ['line', lineOutline],
  ['rect', rectOutline],
  ['circle', ellipseOutline],
  ['ellipse', ellipseOutline],
]);

/** Charts and formulas use one path many times. */
const parsedOutlines = new WeakMap<DomElement, Outline>();

/** The outline of a shape in its own user space; undefined for other elements. */
export function outlineOf(scope: Scope): Outline | undefined {
  return SHAPES.get(scope.element.name)?.(scope);
}

/** The width or height of a `rect` or `image`, which CSS may set too. */
export function dimensionOf(scope: Scope, name: 'width' | 'height'): number | undefined {
  const value = scope.style[name];
  return typeof value === 'string' ? sizeOf(scope, name) : resolveLength(value, scope.viewport[name]);
}

function dataOutline(scope: Scope): Outline {
  const { element } = scope;
  const isPath = element.name === 'path';
  let outline = parsedOutlines.get(element);
  if (!outline) {
    const data = element.attributes.get(isPath ? 'd' : 'points') ?? '';
    outline = isPath ? parseOutline(data === 'none' ? '' : data) : parsePoints(data, element.name === 'polygon');
    parsedOutlines.set(element, outline);
  }
  if (outline.broken)
    warn(
      scope,
      'invalid-svg',
      `This <${element.name}> is drawn only up to an error in ${isPath ? 'd' : 'points'}. Mend its data.`,
    );
  countParts(scope, outline.path.length);
  return outline;
}

function parsePoints(text: string, closed: boolean): Outline {
  const { numbers, complete } = parseNumbers(text);
  const points = Array.from({ length: numbers.length >> 1 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
  return { path: polylinePath(points, closed), broken: !complete || numbers.length % 2 === 1 };
}

function pointOf(scope: Scope, x: string, y: string): Point {
  return { x: lengthOf(scope, x) ?? 0, y: lengthOf(scope, y) ?? 0 };
}

function lineOutline(scope: Scope): Outline {
  return { path: polylinePath([pointOf(scope, 'x1', 'y1'), pointOf(scope, 'x2', 'y2')], false) };
}

/** A missing radius takes the other's value. */
function radiiOf(scope: Scope): Point {
  const [rx, ry] = [sizeOf(scope, 'rx'), sizeOf(scope, 'ry')];
  return { x: rx ?? ry ?? 0, y: ry ?? rx ?? 0 };
}

function rectOutline(scope: Scope): Outline | undefined {
  const [width, height] = [dimensionOf(scope, 'width'), dimensionOf(scope, 'height')];
  if (!width || !height) return undefined;
  const rect = { ...pointOf(scope, 'x', 'y'), width, height };
  const { x, y } = radiiOf(scope);
  if (x === 0 || y === 0) return { path: rectPath(rect) };
  const radius = { x: Math.min(x, width / 2), y: Math.min(y, height / 2) };
  return { path: roundedRectPath(rect, [radius, radius, radius, radius]) };
}

function ellipseOutline(scope: Scope): Outline | undefined {
  const r = scope.element.name === 'circle' ? (sizeOf(scope, 'r') ?? 0) : undefined;
  const { x, y } = r === undefined ? radiiOf(scope) : { x: r, y: r };
  return x > 0 && y > 0 ? { path: ellipsePath(pointOf(scope, 'cx', 'cy'), x, y) } : undefined;
}
