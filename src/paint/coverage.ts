import type { Size } from '../graphics/geometry.ts';
import type { Path } from '../graphics/path.ts';
import { cubicAt } from '../svg/path-bounds.ts';

/** Lines per curve: enough for a picture that will be blurred. */
const CURVE_STEPS = 12;
/** Samples down each pixel. Across it, coverage is exact. */
const SUBROWS = 4;

/** How much of each pixel a path covers, from 0 to 1, row by row. The path is in pixels. */
export function coverageOf(path: Path, size: Size): Float32Array {
  const { width, height } = size;
  // First the change from each pixel's left neighbour, which a running sum turns into coverage.
  const plane = new Float32Array(width * height);
  let [x, y, startX, startY] = [0, 0, 0, 0];
  const lineTo = (toX: number, toY: number): void => {
    addEdge(plane, size, [x, y, toX, toY]);
    x = toX;
    y = toY;
  };
  for (const step of path) {
    if (step[0] === 'L') lineTo(step[1], step[2]);
    else if (step[0] === 'C') {
      const [fromX, fromY] = [x, y];
      for (let i = 1; i <= CURVE_STEPS; i++) {
        const t = i / CURVE_STEPS;
        lineTo(cubicAt(t, fromX, step[1], step[3], step[5]), cubicAt(t, fromY, step[2], step[4], step[6]));
      }
    } else lineTo(startX, startY);
    if (step[0] === 'M') [x, y, startX, startY] = [step[1], step[2], step[1], step[2]];
  }
  lineTo(startX, startY);
  for (let row = 0; row < plane.length; row += width) {
    let winding = 0;
    for (let at = row; at < row + width; at++) {
      winding += plane[at];
      plane[at] = Math.min(1, Math.abs(winding));
    }
  }
  return plane;
}

function addEdge(plane: Float32Array, { width, height }: Size, [x0, y0, x1, y1]: readonly number[]): void {
  const top = Math.max(0, Math.min(y0, y1));
  const bottom = Math.min(height, Math.max(y0, y1));
  for (let subrow = Math.floor(top * SUBROWS); top < bottom && subrow < bottom * SUBROWS; subrow++) {
    const from = Math.max(top, subrow / SUBROWS);
    const to = Math.min(bottom, (subrow + 1) / SUBROWS);
    const x = Math.max(0, x0 + ((x1 - x0) * ((from + to) / 2 - y0)) / (y1 - y0));
    const column = Math.floor(x);
    const at = Math.floor(subrow / SUBROWS) * width + column;
    const change = y1 > y0 ? to - from : from - to;
    if (column < width) plane[at] += change * (column + 1 - x);
    if (column + 1 < width) plane[at + 1] += change * (x - column);
  }
}
