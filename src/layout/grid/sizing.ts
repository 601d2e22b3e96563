import type { Alignment } from '../../style/values.ts';
import { gapLength, horizontalAxis, VERTICAL_AXIS } from '../alignment.ts';
import { baselineOf } from '../items/arrangement.ts';
import { marginOf } from '../sizing/edges.ts';
import { hasPercentHeight } from '../sizing/height.ts';
import type { MinMax } from '../sizing/size.ts';
import { alignTracks, coverOf, createTracks, type Stretch } from './axis.ts';
import { columnItem, type GridParent, measureItem, rowItem, sharedBaseline } from './item.ts';
import type { GridItem, Placement } from './placement.ts';
import { lengthOf, sumOver, type Track } from './track.ts';
import { sizeTracks, type TrackRoom } from './track-sizing.ts';

/** A grid with its items placed. */
export interface PlacedGrid extends GridParent {
  readonly placement: Placement;
}

/** The sized tracks of one axis. */
export interface SizedAxis {
  readonly stretches: readonly Stretch[];
  /** What the tracks ask for, whatever size the container has. */
  readonly length: number;
}

const stretches = ({ keyword }: Alignment): boolean => keyword === 'normal' || keyword === 'stretch';

/** The heights of areas as far as the rows' own sizes give them, which is all that is known before the columns. */
export function estimateHeights(
  { box, placement }: PlacedGrid,
  height: number | undefined,
): (item: GridItem) => number | undefined {
  const tracks = createTracks(box, placement, 'rows', height);
  const gap = gapLength(box.style.rowGap, height);
  return ({ rows }) => {
    const size = sumOver(tracks.slice(rows.start, rows.end), ({ max }) =>
      typeof max === 'number' ? max + gap : Infinity,
    );
    return size < Infinity ? size - gap : undefined;
  };
}

/** Sizes the columns (CSS Grid 1 §11.1 step 1), given the height of each item's area where it is known. */
export function sizeColumns(
  grid: PlacedGrid,
  size: TrackRoom['size'],
  heightOf: (item: GridItem) => number | undefined,
): SizedAxis {
  const { box, placement } = grid;
  const { justifyContent, columnGap, direction } = box.style;
  const width = typeof size === 'number' ? size : undefined;
  const gap = gapLength(columnGap, width);
  const tracks = createTracks(box, placement, 'columns', width);
  const items = placement.items.map((item) => columnItem(grid, item, heightOf(item)));
  sizeTracks(tracks, items, { size, gap, min: 0, max: Infinity, stretches: stretches(justifyContent) });
  const length = lengthOf(tracks, gap);
  return {
    stretches: alignTracks(tracks, { size: width ?? length, gap }, justifyContent, horizontalAxis(direction)),
    length,
  };
}

/** Whether an item's width may follow from its area's height, so that the columns are worth sizing again (§11.1 step 3). */
export function widthFollowsHeight({ box }: GridItem): boolean {
  return hasPercentHeight(box.style) || box.style.aspectRatio.ratio !== undefined;
}

/** For each item, how far it moves from its edge to share a baseline with the others in its row (§11.5 step 1). */
export function baselineShims(grid: PlacedGrid, columns: SizedAxis): number[] {
  const deepest = new Map<string, number>();
  const depths = grid.placement.items.map((item) => {
    const which = sharedBaseline(grid, item.box);
    if (!which) return undefined;
    const { size } = coverOf(columns.stretches, item.columns);
    const fragment = measureItem(grid, item.box, size);
    const margin = marginOf(item.box.style, size);
    const first = which === 'firstBaseline';
    const depth = first
      ? margin.top + baselineOf(fragment, which)
      : margin.bottom + fragment.height - baselineOf(fragment, which);
    const group = `${which} ${first ? item.rows.start : item.rows.end}`;
    deepest.set(group, Math.max(deepest.get(group) ?? depth, depth));
    return { group, depth };
  });
  return depths.map((own) => (own ? (deepest.get(own.group) ?? 0) - own.depth : 0));
}

/** What is known of the content box's height before the rows are sized. */
export interface RowRoom extends MinMax {
  readonly height: number | undefined;
  /** The height that it takes round rows of some length. */
  readonly around: (length: number) => number;
}

/** Sizes the rows (§11.1 step 2). Percentages of an automatic height resolve once the rows have given it. */
export function sizeRows(grid: PlacedGrid, columns: SizedAxis, { height, min, max, around }: RowRoom): SizedAxis {
  const { box, placement } = grid;
  const { alignContent, rowGap } = box.style;
  const shims = baselineShims(grid, columns);
  const items = placement.items.map((item, i) =>
    rowItem(grid, item, coverOf(columns.stretches, item.columns).size, shims[i]),
  );
  const sized = (size: number | undefined): Track[] => {
    const tracks = createTracks(box, placement, 'rows', size);
    sizeTracks(tracks, items, {
      size: size ?? 'max-content',
      gap: gapLength(rowGap, size),
      min,
      max,
      stretches: stretches(alignContent),
    });
    return tracks;
  };
  const first = sized(height);
  const length = lengthOf(first, gapLength(rowGap, height));
  const size = around(length);
  const relative =
    typeof rowGap === 'object' ||
    first.some(({ flex }) => flex > 0 && flex < 1) ||
    createTracks(box, placement, 'rows', size).some(
      (track, i) => track.min !== first[i].min || track.max !== first[i].max,
    );
  const tracks = size !== height && (relative || size !== length) ? sized(size) : first;
  return {
    stretches: alignTracks(tracks, { size, gap: gapLength(rowGap, size) }, alignContent, VERTICAL_AXIS),
    length,
  };
}
