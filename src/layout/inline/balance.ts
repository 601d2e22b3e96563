import { EPSILON } from '../space.ts';
import { breakLine, type LineEnd, type Room } from './break-line.ts';
import type { Measure } from './measure.ts';

/** Longer text gains nothing from balancing. */
const MOST_LINES = 10;
const PRECISION = 0.5;

/** `text-wrap: balance`: the lines up to the next forced break, at the least width that needs no more of them. */
export function balanceLines(measure: Measure, start: number, first: Room, rest: Room): LineEnd[] {
  const narrowedBy = (amount: number, most: number): LineEnd[] | undefined => {
    const lines: LineEnd[] = [];
    for (let offset = start; lines.length < most; offset = lines[lines.length - 1].offset) {
      const room = offset === start ? first : rest;
      const line = breakLine(measure, offset, { ...room, width: room.width - amount, emergency: 0 });
      if (line.width > room.width + EPSILON) return undefined;
      lines.push(line);
      if (line.kind === 'forced') return lines;
    }
    return undefined;
  };
  let best = narrowedBy(0, MOST_LINES);
  if (!best) return [];
  for (let low = 0, high = rest.width; high - low > PRECISION; ) {
    const middle = (low + high) / 2;
    const lines = narrowedBy(middle, best.length);
    const fits = lines?.every((line, index) => line.width <= (index === 0 ? first : rest).width - middle + EPSILON);
    if (lines && fits) [best, low] = [lines, middle];
    else high = middle;
  }
  return best;
}
