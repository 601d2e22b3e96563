import type { DomElement } from '../dom/node.ts';
import type { Point } from '../graphics/geometry.ts';
import type { Path } from '../graphics/path.ts';
import { cubicAt } from './path-bounds.ts';

const CHORDS_PER_CURVE = 64;

interface Chord {
  readonly from: Point;
  readonly to: Point;
  /** The distance along the path at which it ends. */
  readonly end: number;
  readonly length: number;
}

/** Distances along a path, whose curves are measured as short chords. */
export class PathMeasure {
  readonly #chords: Chord[] = [];
  #at: Point = { x: 0, y: 0 };

  constructor(path: Path) {
    let start = this.#at;
    for (const segment of path) {
      if (segment[0] === 'M') this.#at = start = { x: segment[1], y: segment[2] };
      else if (segment[0] === 'L') this.#lineTo({ x: segment[1], y: segment[2] });
      else if (segment[0] === 'Z') this.#lineTo(start);
      else {
        const [{ x, y }, [, x1, y1, x2, y2, x3, y3]] = [this.#at, segment];
        for (let step = 1; step <= CHORDS_PER_CURVE; step++) {
          const t = step / CHORDS_PER_CURVE;
          this.#lineTo({ x: cubicAt(t, x, x1, x2, x3), y: cubicAt(t, y, y1, y2, y3) });
        }
      }
    }
  }

  get length(): number {
    return this.#chords.at(-1)?.end ?? 0;
  }

  /** The point and the direction, in radians, at a distance from the start. Undefined off the path. */
  at(distance: number): (Point & { readonly angle: number }) | undefined {
    if (this.length === 0 || !(distance >= 0 && distance <= this.length)) return undefined;
    let [low, high] = [0, this.#chords.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#chords[middle].end < distance) low = middle + 1;
      else high = middle;
    }
    const { from, to, end, length } = this.#chords[low];
    const [dx, dy, back] = [to.x - from.x, to.y - from.y, (end - distance) / length];
    return { x: to.x - dx * back, y: to.y - dy * back, angle: Math.atan2(dy, dx) };
  }

  #lineTo(to: Point): void {
    const from = this.#at;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length > 0) this.#chords.push({ from, to, end: this.length + length, length });
    this.#at = to;
  }
}

/** The user units in one unit of distance along a shape, which its `pathLength` sets (SVG 2 §9.6.1). */
export function authorUnit(shape: DomElement, measure: PathMeasure): number {
  const declared = Number(shape.attributes.get('pathLength'));
  return declared > 0 ? measure.length / declared : 1;
}
