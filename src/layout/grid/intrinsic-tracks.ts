import { gapsIn, shareUpTo, sumOver, type Track, type TrackItem } from './track.ts';

/** An item with its tracks. */
interface Spanning {
  readonly item: TrackItem;
  readonly tracks: readonly Track[];
  readonly gaps: number;
}

/** One of the rounds of CSS Grid 1 §11.5 step 3. */
interface Round {
  readonly size: 'base' | 'limit';
  readonly affects: (track: Track) => boolean;
  /** The tracks that go past their limits first, when all have reached them. */
  readonly overflows: (track: Track) => boolean;
  readonly needs: (spanning: Spanning) => number;
}

const intrinsicMin = ({ min }: Track): boolean => typeof min === 'string';
const intrinsicMax = ({ max }: Track): boolean => typeof max === 'string' && max !== 'flex';
const maxContentMax = ({ max }: Track): boolean => max === 'max-content' || max === 'auto';
const isFlexible = ({ max }: Track): boolean => max === 'flex';

/** The minimum contribution. Only items in a track whose minimum is `auto` have an automatic minimum size (§6.6). */
function minimumOf({ item, tracks, gaps }: Spanning): number {
  const automatic = tracks.some(({ min }) => min === 'auto') && (tracks.length === 1 || !tracks.some(isFlexible));
  return item.minimum(automatic ? gaps + sumOver(tracks, ({ max }) => (typeof max === 'number' ? max : Infinity)) : 0);
}

const minContentOf = ({ item }: Spanning): number => item.minContent();
const maxContentOf = ({ item }: Spanning): number => item.maxContent();

const BASE_ROUNDS: readonly Round[] = [
  { size: 'base', affects: intrinsicMin, overflows: intrinsicMax, needs: minimumOf },
  {
    size: 'base',
    affects: ({ min }) => min === 'min-content' || min === 'max-content',
    overflows: intrinsicMax,
    needs: minContentOf,
  },
  { size: 'base', affects: ({ min }) => min === 'max-content', overflows: maxContentMax, needs: maxContentOf },
];

const LIMIT_ROUNDS: readonly Round[] = [
  { size: 'limit', affects: intrinsicMax, overflows: intrinsicMax, needs: minContentOf },
  { size: 'limit', affects: maxContentMax, overflows: maxContentMax, needs: maxContentOf },
];

const sizeOf = (track: Track, { size }: Round): number =>
  size === 'limit' && track.limit < Infinity ? track.limit : track.base;

/** What each of the affected tracks must grow by for one item (§11.5.1, "distribute extra space"). */
function distributeExtraSpace(
  spanning: Spanning,
  affected: readonly Track[],
  round: Round,
  growable: ReadonlySet<Track>,
): number[] {
  const space = round.needs(spanning) - spanning.gaps - sumOver(spanning.tracks, (track) => sizeOf(track, round));
  if (space <= 0) return affected.map(() => 0);
  const byFlex = sumOver(affected, ({ flex }) => flex) > 0;
  const weights = affected.map(({ flex }) => (byFlex ? flex : 1));
  const limitOf = (track: Track): number => Math.min(growable.has(track) ? Infinity : track.limit, track.cap);
  const shares = shareUpTo(
    space,
    affected.map((track) => limitOf(track) - sizeOf(track, round)),
    weights,
  );
  const left = shares.reduce((rest, share) => rest - share, space);
  if (left <= 0) return shares;
  const all = !affected.some(round.overflows);
  const rooms = affected.map((track, i) =>
    round.size === 'base' ? Infinity : track.cap - sizeOf(track, round) - shares[i],
  );
  const beyond = shareUpTo(
    left,
    rooms,
    affected.map((track, i) => (all || round.overflows(track) ? weights[i] : 0)),
  );
  return shares.map((share, i) => share + beyond[i]);
}

/** Grows tracks for a group of items at once, so that their order does not matter. */
function accommodate(group: readonly Spanning[], rounds: readonly Round[], eligible: (track: Track) => boolean): void {
  const growable = new Set<Track>();
  for (const round of rounds) {
    const planned = new Map<Track, number>();
    for (const spanning of group) {
      const affected = spanning.tracks.filter((track) => eligible(track) && round.affects(track));
      if (affected.length === 0) continue;
      const increases = distributeExtraSpace(spanning, affected, round, growable);
      for (const [i, track] of affected.entries()) planned.set(track, Math.max(planned.get(track) ?? 0, increases[i]));
    }
    for (const [track, increase] of planned) {
      if (round.size === 'limit' && track.limit === Infinity) growable.add(track);
      track[round.size] = sizeOf(track, round) + increase;
      track.limit = Math.max(track.limit, track.base);
    }
  }
}

/** §11.5, "resolve intrinsic track sizes". Items go by increasing span, and those in flexible tracks last. */
export function resolveIntrinsicSizes(tracks: readonly Track[], items: readonly TrackItem[], gap: number): void {
  const bySpan = new Map<number, Spanning[]>();
  const flexible: Spanning[] = [];
  for (const item of items) {
    const own = tracks.slice(item.start, item.end);
    const spanning = { item, tracks: own, gaps: gapsIn(own, gap) };
    if (own.some(isFlexible)) flexible.push(spanning);
    else if (!bySpan.get(own.length)?.push(spanning)) bySpan.set(own.length, [spanning]);
  }
  for (const [, group] of [...bySpan].sort(([a], [b]) => a - b))
    accommodate(group, [...BASE_ROUNDS, ...LIMIT_ROUNDS], () => true);
  accommodate(flexible, BASE_ROUNDS, isFlexible);
  for (const track of tracks) if (track.limit === Infinity) track.limit = track.base;
}
