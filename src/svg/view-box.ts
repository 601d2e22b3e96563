import type { Matrix, Rect } from '../graphics/geometry.ts';
import { parseNumbers } from './scanner.ts';

/** The attributes that say how content fits a viewport: `viewBox` and `preserveAspectRatio`. */
export type View = ReadonlyMap<string, string>;

const ASPECT = /^\s*(?:defer\s+)?(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?\s*$/;
const SHARES: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

/** Undefined if it is absent or invalid. One without area is valid, and hides the content. */
export function viewBoxOf(view: View): Rect | undefined {
  const { numbers, complete } = parseNumbers(view.get('viewBox') ?? '');
  const [x, y, width, height] = numbers;
  return complete && numbers.length === 4 && width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

/** The transform that fits `box` to `viewport` (SVG 2 §8.2). */
export function fitMatrix(box: Rect, viewport: Rect, view: View): Matrix {
  const [, alignX, alignY, mode] = ASPECT.exec(view.get('preserveAspectRatio') ?? '') ?? ['', 'Mid', 'Mid'];
  let [scaleX, scaleY] = [viewport.width / box.width, viewport.height / box.height];
  if (alignX) scaleX = scaleY = mode === 'slice' ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
  const x = viewport.x + (viewport.width - box.width * scaleX) * (SHARES[alignX] ?? 0);
  const y = viewport.y + (viewport.height - box.height * scaleY) * (SHARES[alignY] ?? 0);
  return [scaleX, 0, 0, scaleY, x - box.x * scaleX, y - box.y * scaleY];
}
