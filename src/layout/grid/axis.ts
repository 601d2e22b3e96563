import type { GridBox } from '../../boxes/box.ts';
import type { Alignment } from '../../style/values.ts';
import { type AlignmentAxis, distribute } from '../alignment.ts';
import type { Placement, Span } from './placement.ts';
import { type GridAxis, trackSizeAt } from './template.ts';
import { initializeTrack, lengthOf, type Track } from './track.ts';

/** Fresh tracks for one axis of a grid. `basis` is what percentages refer to. */
export function createTracks(
  { style }: GridBox,
  placement: Placement,
  axis: GridAxis,
  basis: number | undefined,
): Track[] {
  const { template, before, count } = placement[axis];
  const automatic = axis === 'columns' ? style.gridAutoColumns : style.gridAutoRows;
  const used = new Uint8Array(count);
  if (template.collapsible.size > 0) for (const item of placement.items) used.fill(1, item[axis].start, item[axis].end);
  return Array.from({ length: count }, (_, i) =>
    initializeTrack(
      trackSizeAt(template, automatic, i - before),
      basis,
      template.collapsible.has(i - before) && !used[i],
    ),
  );
}

/** A stretch of an axis, from the left or top of the content box. */
export interface Stretch {
  readonly start: number;
  readonly size: number;
}

/** Where each track lies in a content box `size` long (CSS Grid 1 §10.5). */
export function alignTracks(
  tracks: readonly Track[],
  { size, gap }: { size: number; gap: number },
  alignment: Alignment,
  axis: AlignmentAxis,
): Stretch[] {
  const count = tracks.filter(({ collapsed }) => !collapsed).length;
  const length = lengthOf(tracks, gap);
  const { before, between } = distribute(alignment, size - length, count, axis);
  const stretches = new Array<Stretch>(tracks.length);
  let edge = before;
  let first = true;
  for (let n = 0; n < tracks.length; n++) {
    const index = axis.start === 0 ? n : tracks.length - 1 - n;
    const { base, collapsed } = tracks[index];
    if (!collapsed && !first) edge += gap + between;
    first &&= collapsed;
    stretches[index] = { start: edge, size: base };
    edge += base;
  }
  return stretches;
}

/** The stretch that some tracks cover together. */
export function coverOf(stretches: readonly Stretch[], { start, end }: Span): Stretch {
  const a = stretches[start];
  const b = stretches[end - 1];
  const from = Math.min(a.start, b.start);
  return { start: from, size: Math.max(a.start + a.size, b.start + b.size) - from };
}
