import { resolveLength, type TrackBreadth, type TrackSize } from '../../style/values.ts';
import { sum } from '../sum.ts';
import type { Span } from './placement.ts';

type Intrinsic = 'auto' | 'min-content' | 'max-content';

/** A track while it is being sized (CSS Grid 1 §11.4). */
export interface Track {
  readonly min: number | Intrinsic;
  readonly max: number | Intrinsic | 'flex';
  readonly flex: number;
  /** The argument of `fit-content()`, or Infinity. */
  readonly cap: number;
  /** An empty track of `auto-fit`, which takes no gap either. */
  readonly collapsed: boolean;
  base: number;
  limit: number;
}

/** What an item asks of the tracks that it spans. All are of its margin box, and computed on demand. */
export interface TrackItem extends Span {
  minContent(): number;
  maxContent(): number;
  /** Its minimum contribution, given the cap on its automatic minimum size: 0 where it has none (§6.6). */
  minimum(cap: number): number;
}

/** A percentage of an indefinite size counts as `auto`. */
function resolveBreadth(breadth: TrackBreadth, basis: number | undefined): Track['max'] {
  if (typeof breadth !== 'object') return breadth;
  if ('fr' in breadth) return 'flex';
  return basis === undefined ? 'auto' : Math.max(0, resolveLength(breadth, basis));
}

/** §11.4, "initialize track sizes". */
export function initializeTrack(size: TrackSize, basis: number | undefined, collapsed: boolean): Track {
  if (collapsed) return { min: 0, max: 0, flex: 0, cap: Infinity, collapsed, base: 0, limit: 0 };
  const least = resolveBreadth(size.min, basis);
  const min = least === 'flex' ? 'auto' : least;
  const max = resolveBreadth(size.max, basis);
  const cap = size.limit === undefined ? undefined : resolveBreadth(size.limit, basis);
  const base = typeof min === 'number' ? min : 0;
  const flex = typeof size.max === 'object' && 'fr' in size.max ? size.max.fr : 0;
  return {
    min,
    max,
    flex,
    cap: typeof cap === 'number' ? cap : Infinity,
    collapsed,
    base,
    limit: typeof max === 'number' ? Math.max(base, max) : Infinity,
  };
}

/** The sum of something over tracks. */
export function sumOver(tracks: readonly Track[], of: (track: Track) => number): number {
  return tracks.reduce((total, track) => total + of(track), 0);
}

/** The gaps between some tracks. */
export function gapsIn(tracks: readonly Track[], gap: number): number {
  return gap * Math.max(0, tracks.filter((track) => !track.collapsed).length - 1);
}

/** The base sizes of some tracks with the gaps between them. */
export function lengthOf(tracks: readonly Track[], gap: number): number {
  return sumOver(tracks, (track) => track.base) + gapsIn(tracks, gap);
}

/** Shares `space` by weight among tracks, each up to its room. Gives what each one gets. */
export function shareUpTo(space: number, rooms: readonly number[], weights: readonly number[]): number[] {
  const shares = rooms.map(() => 0);
  let left = space;
  let weight = sum(weights);
  const order = [...rooms.keys()].filter((i) => weights[i] > 0);
  for (const i of order.sort(
    (a, b) => Math.min(space, rooms[a] / weights[a]) - Math.min(space, rooms[b] / weights[b]),
  )) {
    shares[i] = Math.max(0, Math.min(rooms[i], (left * weights[i]) / weight));
    left -= shares[i];
    weight -= weights[i];
  }
  return shares;
}
