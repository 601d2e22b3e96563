import type { Rect } from '../graphics/geometry.ts';
import type { Path } from '../graphics/path.ts';

/** One coordinate of a cubic curve at parameter `t`. */
export function cubicAt(t: number, p0: number, p1: number, p2: number, p3: number): number {
  const s = 1 - t;
  return s * s * s * p0 + 3 * s * t * (s * p1 + t * p2) + t * t * t * p3;
}

/** The values that one coordinate of a path takes. */
class Extent {
  min = Number.POSITIVE_INFINITY;
  max = Number.NEGATIVE_INFINITY;

  add(value: number): void {
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  addCurve(p0: number, p1: number, p2: number, p3: number): void {
    this.add(p0);
    this.add(p3);
    if (Math.min(p1, p2) >= this.min && Math.max(p1, p2) <= this.max) return;
    // The roots of the derivative, in the form that also holds where its first coefficient is zero.
    const [a, b, c] = [p3 - p0 + 3 * (p1 - p2), 2 * (p0 - 2 * p1 + p2), p1 - p0];
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    for (const t of [q / a, c / q]) if (t > 0 && t < 1) this.add(cubicAt(t, p0, p1, p2, p3));
  }
}

/** The tightest upright rectangle round a path; undefined if it only moves. */
export function pathBounds(path: Path): Rect | undefined {
  const [across, down] = [new Extent(), new Extent()];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  for (const segment of path) {
    if (segment[0] === 'M') {
      x = startX = segment[1];
      y = startY = segment[2];
    } else if (segment[0] === 'C') {
      across.addCurve(x, segment[1], segment[3], segment[5]);
      down.addCurve(y, segment[2], segment[4], segment[6]);
      x = segment[5];
      y = segment[6];
    } else {
      across.add(x);
      down.add(y);
      x = segment[1] ?? startX;
      y = segment[2] ?? startY;
      across.add(x);
      down.add(y);
    }
  }
  if (across.min > across.max) return undefined;
  return { x: across.min, y: down.min, width: across.max - across.min, height: down.max - down.min };
}
