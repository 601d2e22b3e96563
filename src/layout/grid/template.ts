import type { GridBox } from '../../boxes/box.ts';
import { checkLimit, type Limits } from '../../diagnostics/limits.ts';
import { placeOf } from '../../dom/node.ts';
import { resolveLength, type TrackBreadth, type TrackListItem, type TrackSize } from '../../style/values.ts';
import { EPSILON } from '../space.ts';

export type GridAxis = 'columns' | 'rows';

/** The explicit grid on one axis (CSS Grid 1 §7). Its lines count from 0. */
export interface Template {
  /** Named areas may make more tracks than this lists. */
  readonly sizes: readonly TrackSize[];
  readonly count: number;
  /** The lines of each name, in order. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  /** The tracks of `auto-fit`, which collapse if they are empty. */
  readonly collapsible: ReadonlySet<number>;
}

/** The room that automatic repetitions fill: as many as fit in `most`, or else as few as reach `least`. */
export interface RepeatRoom {
  readonly most: number | undefined;
  readonly least: number;
  readonly gap: number;
}

type Repeat = Extract<TrackListItem, { kind: 'repeat' }>;

function fixedLength(breadth: TrackBreadth, basis: number): number | undefined {
  return typeof breadth === 'string' || (typeof breadth === 'object' && 'fr' in breadth)
    ? undefined
    : resolveLength(breadth, basis);
}

/** The length of some tracks with a gap after each, taking each at its definite size. */
function lengthOf(items: readonly TrackListItem[], basis: number, gap: number, floor: number): number {
  return items.reduce((total, item) => {
    if (item.kind === 'track')
      return total + gap + Math.max(floor, fixedLength(item.max, basis) ?? 0, fixedLength(item.min, basis) ?? 0);
    return item.kind === 'repeat' && typeof item.count === 'number'
      ? total + item.count * lengthOf(item.items, basis, gap, floor)
      : total;
  }, 0);
}

/** How often `auto-fill` or `auto-fit` repeats (§7.2.3.2). */
function automaticCount(repeat: Repeat, list: readonly TrackListItem[], { most, least, gap }: RepeatRoom): number {
  const size = most ?? least;
  const times = (size + gap - lengthOf(list, size, gap, 0)) / lengthOf(repeat.items, size, gap, 1);
  return Math.max(1, most === undefined ? Math.ceil(times - EPSILON / 100) : Math.floor(times + EPSILON / 100));
}

/** Expands a track list, and adds the lines that named areas imply (§7.3.2). */
export function resolveTemplate(box: GridBox, axis: GridAxis, room: RepeatRoom, limits: Limits): Template {
  const declared = axis === 'columns' ? box.style.gridTemplateColumns : box.style.gridTemplateRows;
  const list = declared === 'subgrid' ? [] : declared;
  const sizes: TrackSize[] = [];
  const lines = new Map<string, Set<number>>();
  const collapsible = new Set<number>();
  const name = (text: string, line: number): void =>
    void lines.set(text, (lines.get(text) ?? new Set<number>()).add(line));
  const expand = (items: readonly TrackListItem[], collapses: boolean): void => {
    for (const item of items) {
      if (item.kind === 'names') for (const text of item.names) name(text, sizes.length);
      else if (item.kind === 'track') {
        if (collapses) collapsible.add(sizes.length);
        checkLimit(limits, 'gridTracks', sizes.push(item), placeOf(box.element));
      } else {
        const count = typeof item.count === 'number' ? item.count : automaticCount(item, list, room);
        for (let n = 0; n < count; n++) expand(item.items, item.count === 'auto-fit');
      }
    }
  };
  expand(list, false);
  const areas = box.style.gridTemplateAreas;
  for (const [area, [start, end]] of areaExtents(areas, axis)) {
    name(`${area}-start`, start);
    name(`${area}-end`, end);
  }
  const names = new Map([...lines].map(([text, found]) => [text, [...found].sort((a, b) => a - b)]));
  return {
    sizes,
    count: Math.max(sizes.length, axis === 'rows' ? areas.length : (areas.at(0)?.length ?? 0)),
    names,
    collapsible,
  };
}

function areaExtents(areas: readonly (readonly string[])[], axis: GridAxis): Map<string, readonly [number, number]> {
  const extents = new Map<string, readonly [number, number]>();
  for (const [row, cells] of areas.entries()) {
    for (const [column, area] of cells.entries()) {
      const track = axis === 'rows' ? row : column;
      if (area !== '.') extents.set(area, [extents.get(area)?.[0] ?? track, track + 1]);
    }
  }
  return extents;
}

/** The size of a track, counted from the explicit grid's start. Outside the list the automatic sizes repeat (§7.6). */
export function trackSizeAt({ sizes }: Template, automatic: readonly TrackSize[], track: number): TrackSize {
  if (track >= 0 && track < sizes.length) return sizes[track];
  const { length } = automatic;
  return automatic[(((track < 0 ? track : track - sizes.length) % length) + length) % length];
}
