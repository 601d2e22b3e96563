import { IDENTITY, type Matrix } from '../graphics/geometry.ts';
import type { Path, Segment } from '../graphics/path.ts';

/** The same outline in other coordinates. */
export function transformPath(matrix: Matrix, path: Path): Path {
  if (matrix === IDENTITY) return path;
  const [a, b, c, d, e, f] = matrix;
  const point = (x: number, y: number): [number, number] => [a * x + c * y + e, b * x + d * y + f];
  return path.map((segment): Segment => {
    if (segment[0] === 'Z') return segment;
    const first = point(segment[1], segment[2]);
    if (segment[0] !== 'C') return [segment[0], ...first];
    return ['C', ...first, ...point(segment[3], segment[4]), ...point(segment[5], segment[6])];
  });
}
