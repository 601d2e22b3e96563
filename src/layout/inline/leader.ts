import type { Point } from '../../graphics/geometry.ts';
import { widthOfRuns } from '../../text/glyph-run.ts';
import { shapeLine } from '../../text/shape-line.ts';
import type { LayoutContext } from '../context.ts';
import type { Placed } from '../fragment.ts';
import { EPSILON } from '../space.ts';
import { signOf } from './metrics.ts';
import { type Piece, textFragment } from './piece.ts';

/** More than any page can show. */
const MOST_REPEATS = 10_000;

/**
 * Fills a leader that starts at `origin` in its parent and `inset` from the container's left edge. The pattern repeats
 * on a grid that starts at that edge, so that it lines up from line to line.
 */
export function placeLeader(
  { pattern, style, width }: Piece & { kind: 'leader' },
  origin: Point,
  inset: number,
  context: LayoutContext,
): Placed[] {
  const step = widthOfRuns(signOf(pattern, style, context));
  if (step <= 0 || pattern.trim() === '') return [];
  const first = Math.ceil((inset - EPSILON) / step);
  const count = Math.min(MOST_REPEATS, Math.max(0, Math.floor((inset + width + EPSILON) / step) - first));
  const placed: Placed[] = [];
  let x = origin.x + first * step - inset;
  for (const run of shapeLine(pattern.repeat(count), style, context.fonts)) {
    placed.push({
      x,
      y: origin.y,
      fragment: textFragment({ style, run, wordSpacing: 0, width: run.width, role: 'sign' }),
    });
    x += run.width;
  }
  return placed;
}
