import { clamp } from '../sizing/size.ts';
import { resolveIntrinsicSizes } from './intrinsic-tracks.ts';
import { gapsIn, lengthOf, shareUpTo, sumOver, type Track, type TrackItem } from './track.ts';

/** The room for a grid's tracks on one axis. */
export interface TrackRoom {
  /** A definite size, or the constraint under which the container is being measured. */
  readonly size: number | 'min-content' | 'max-content';
  /** The limits on a size that is not definite. */
  readonly min: number;
  readonly max: number;
  readonly gap: number;
  /** Whether content distribution stretches `auto` tracks. */
  readonly stretches: boolean;
}

/** The track sizing algorithm (CSS Grid 1 §11.3). It leaves each track's size in `base`. */
export function sizeTracks(tracks: readonly Track[], items: readonly TrackItem[], room: TrackRoom): void {
  resolveIntrinsicSizes(tracks, items, room.gap);
  if (room.size === 'min-content') return;
  maximizeTracks(tracks, room);
  expandFlexibleTracks(tracks, items, room);
  if (room.stretches) stretchAutoTracks(tracks, room);
}

/** §11.6. */
function maximizeTracks(tracks: readonly Track[], { size, gap }: TrackRoom): void {
  const rooms = tracks.map(({ base, limit }) => limit - base);
  const free = typeof size === 'number' ? Math.max(0, size - lengthOf(tracks, gap)) : undefined;
  const shares =
    free === undefined
      ? rooms
      : shareUpTo(
          free,
          rooms,
          rooms.map(() => 1),
        );
  for (const [i, track] of tracks.entries()) track.base += shares[i];
}

/** §11.7.1, "find the size of an fr". */
function findFrSize(tracks: readonly Track[], space: number, gap: number): number {
  let flexible = tracks.filter(({ max }) => max === 'flex');
  for (;;) {
    const leftover = space - lengthOf(tracks, gap) + sumOver(flexible, ({ base }) => base);
    const size =
      leftover /
      Math.max(
        1,
        sumOver(flexible, ({ flex }) => flex),
      );
    const able = flexible.filter(({ flex, base }) => flex * size >= base);
    if (able.length === flexible.length) return able.length === 0 ? 0 : size;
    flexible = able;
  }
}

/** The `fr` at which every flexible track holds its items' max-content sizes, within the container's limits. */
function indefiniteFrSize(tracks: readonly Track[], items: readonly TrackItem[], { gap, min, max }: TrackRoom): number {
  let size = tracks.reduce(
    (most, track) => (track.max === 'flex' ? Math.max(most, track.base / Math.max(1, track.flex)) : most),
    0,
  );
  for (const item of items) {
    const own = tracks.slice(item.start, item.end);
    if (own.some((track) => track.max === 'flex')) size = Math.max(size, findFrSize(own, item.maxContent(), gap));
  }
  const length = sumOver(tracks, ({ base, flex }) => Math.max(base, flex * size)) + gapsIn(tracks, gap);
  return length < min || length > max ? findFrSize(tracks, clamp(length, min, max), gap) : size;
}

/** §11.7. */
function expandFlexibleTracks(tracks: readonly Track[], items: readonly TrackItem[], room: TrackRoom): void {
  if (!tracks.some(({ max }) => max === 'flex')) return;
  const size =
    typeof room.size === 'number' ? findFrSize(tracks, room.size, room.gap) : indefiniteFrSize(tracks, items, room);
  for (const track of tracks) track.base = Math.max(track.base, track.flex * size);
}

/** §11.8. */
function stretchAutoTracks(tracks: readonly Track[], { size, min, gap }: TrackRoom): void {
  const automatic = tracks.filter(({ max }) => max === 'auto');
  const free = (typeof size === 'number' ? size : min) - lengthOf(tracks, gap);
  if (free > 0) for (const track of automatic) track.base += free / automatic.length;
}
