import { IDENTITY, type Matrix, multiply, type Rect, translation } from '../graphics/geometry.ts';
import type { PaintStyle } from '../style/computed-style.ts';
import { resolveLength } from '../style/values.ts';

type TransformStyle = Pick<PaintStyle, 'translate' | 'rotate' | 'scale' | 'transform' | 'transformOrigin'>;

/** The matrix of the transform properties, in the reference box's coordinates (CSS Transforms 2 §6). */
export function cssTransform(style: TransformStyle, box: Rect): Matrix {
  const steps = [...style.translate, ...style.rotate, ...style.scale, ...style.transform];
  if (steps.length === 0) return IDENTITY;
  const x = box.x + resolveLength(style.transformOrigin.x, box.width);
  const y = box.y + resolveLength(style.transformOrigin.y, box.height);
  let matrix = translation(x, y);
  for (const step of steps) {
    const inner =
      step.kind === 'matrix'
        ? step.matrix
        : translation(resolveLength(step.x, box.width), resolveLength(step.y, box.height));
    matrix = multiply(matrix, inner);
  }
  return multiply(matrix, translation(-x, -y));
}
