import { IDENTITY, type Matrix, multiply, type Rect, translation } from '../graphics/geometry.ts';
import type { TransformStep } from '../style/values.ts';
import { cssTransform } from './css-transform.ts';
import type { Boxes } from './drawing.ts';
import { parseNumbers } from './scanner.ts';
import { type Scope, warn } from './scope.ts';

const FUNCTION = /[\s,]*([a-zA-Z]+)\s*\(([^()]*)\)/gy;

/** A turn by an angle in radians, clockwise on the page. */
export function rotation(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** Degrees as radians. */
export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/**
 * An element's transform: that of its CSS properties, with the named attribute standing in for an absent `transform`
 * (CSS Transforms 1 §7). Without `boxes`, it refers to the viewport.
 */
export function transformOf(scope: Scope, attribute: string, boxes?: Boxes): Matrix {
  const { translate, rotate, scale, transform, transformOrigin, transformBox } = scope.style;
  const steps = transform.length > 0 ? transform : attributeSteps(scope, attribute);
  if (steps.length + translate.length + rotate.length + scale.length === 0) return IDENTITY;
  const box = referenceBox(scope, transformBox, boxes);
  return cssTransform({ translate, rotate, scale, transform: steps, transformOrigin }, box);
}

/** The box that a CSS keyword names on an SVG element. */
export function referenceBox({ viewport }: Scope, keyword: string | undefined, boxes: Boxes | undefined): Rect {
  if (!boxes || keyword === 'view-box') return { x: 0, y: 0, width: viewport.width, height: viewport.height };
  return keyword === 'fill-box' || keyword === 'content-box' || keyword === 'padding-box' ? boxes.fill : boxes.stroke;
}

function attributeSteps(scope: Scope, attribute: string): TransformStep[] {
  const matrix = attributeMatrix(scope, attribute);
  return matrix ? [{ kind: 'matrix', matrix }] : [];
}

/** What a transform attribute says, if anything. One that cannot be read is reported. */
export function attributeMatrix(scope: Scope, attribute: string): Matrix | undefined {
  const text = scope.element.attributes.get(attribute)?.trim();
  if (!text || text === 'none') return undefined;
  const matrix = parseTransformList(text);
  if (matrix) return matrix;
  const message = `${attribute}="${text.slice(0, 60)}" is ignored. Write functions of bare numbers, as in "translate(10 20) rotate(45)".`;
  return warn(scope, 'invalid-svg', message);
}

function parseTransformList(text: string): Matrix | undefined {
  let matrix = IDENTITY;
  let end = 0;
  for (const [whole, name, list] of text.matchAll(FUNCTION)) {
    const { numbers, complete } = parseNumbers(list);
    const step = complete && functionMatrix(name, numbers);
    if (!step) return undefined;
    matrix = multiply(matrix, step);
    end += whole.length;
  }
  return /^[\s,]*$/.test(text.slice(end)) ? matrix : undefined;
}

function functionMatrix(name: string, numbers: readonly number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = numbers;
  switch (`${name} ${numbers.length}`) {
    case 'matrix 6':
      return [a, b, c, d, e, f];
    case 'translate 1':
    case 'translate 2':
      return translation(a, b ?? 0);
    case 'scale 1':
    case 'scale 2':
      return [a, 0, 0, b ?? a, 0, 0];
    case 'rotate 1':
      return rotation(radians(a));
    case 'rotate 3':
      return multiply(multiply(translation(b, c), rotation(radians(a))), translation(-b, -c));
    case 'skewX 1':
      return [1, 0, Math.tan(radians(a)), 1, 0, 0];
    case 'skewY 1':
      return [1, Math.tan(radians(a)), 0, 1, 0, 0];
    default:
      return undefined;
  }
}
