import type { Gradient } from './display-list.ts';
import { IDENTITY, invert, transformPoint } from './geometry.ts';

/**
 * The same linear gradient with its transform worked into its ends; any other as it is. Some viewers leave parts
 * of an unevenly scaled one unpainted.
 */
export function withoutTransform(gradient: Gradient): Gradient {
  const { shape, transform } = gradient;
  const inverse = invert(transform);
  if (shape.kind !== 'linear' || !inverse) return gradient;
  const [dx, dy] = [shape.to.x - shape.from.x, shape.to.y - shape.from.y];
  // The gradient line stays square to the lines of equal colour, so it turns as a normal does.
  const [nx, ny] = [inverse[0] * dx + inverse[1] * dy, inverse[2] * dx + inverse[3] * dy];
  const scale = (dx * dx + dy * dy) / (nx * nx + ny * ny) || 0;
  const from = transformPoint(transform, shape.from.x, shape.from.y);
  const to = { x: from.x + nx * scale, y: from.y + ny * scale };
  return { ...gradient, shape: { kind: 'linear', from, to }, transform: IDENTITY };
}
