import type { Box, GridBox } from '../../boxes/box.ts';
import { checkLimit, type Limits } from '../../diagnostics/limits.ts';
import { placeOf } from '../../dom/node.ts';
import { itemsOf } from '../items/arrangement.ts';
import { type Lines, resolveLines } from './lines.ts';
import type { GridAxis, Template } from './template.ts';

/** Tracks from `start` up to `end`, counted from the implicit grid's start. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface GridItem extends Readonly<Record<GridAxis, Span>> {
  readonly box: Box;
}

/** The implicit grid on one axis. */
export interface Extent {
  readonly template: Template;
  /** The number of implicit tracks before the explicit grid. */
  readonly before: number;
  readonly count: number;
}

export interface Placement extends Readonly<Record<GridAxis, Extent>> {
  readonly items: readonly GridItem[];
}

/** Which cells are taken. The cursor runs along `inner` tracks, and moves on to the next `outer` one. */
class Occupancy {
  readonly #taken: Span[][] = [];

  /** The end of an area that blocks this one, if any does. */
  obstacle(outer: Span, inner: Span): number | undefined {
    for (let track = outer.start; track < Math.min(outer.end, this.#taken.length); track++) {
      const hit = this.#taken[track].find(({ start, end }) => start < inner.end && end > inner.start);
      if (hit) return hit.end;
    }
    return undefined;
  }

  take(outer: Span, inner: Span): void {
    while (this.#taken.length < outer.end) this.#taken.push([]);
    for (let track = outer.start; track < outer.end; track++) this.#taken[track].push(inner);
  }

  /** The first free place for `span` inner tracks from `from` on. */
  firstFree(outer: Span, from: number, span: number): Span {
    let start = from;
    for (let end: number | undefined = from; end !== undefined; end = this.obstacle(outer, spanAt(start, span)))
      start = end;
    return spanAt(start, span);
  }
}

const spanAt = (start: number, span: number): Span => ({ start, end: start + span });

interface Request {
  readonly outer: Lines;
  readonly inner: Lines;
}

type Area = readonly [outer: Span, inner: Span];

/** Steps 1 and 2: items with both positions, then those locked to an outer track. */
function placeLocked(requests: readonly Request[], occupancy: Occupancy, dense: boolean): (Area | undefined)[] {
  const areas = requests.map(({ outer, inner }): Area | undefined =>
    outer.start === undefined || inner.start === undefined
      ? undefined
      : [spanAt(outer.start, outer.span), spanAt(inner.start, inner.span)],
  );
  for (const area of areas) if (area) occupancy.take(...area);
  const cursors = new Map<number, number>();
  return requests.map(({ outer, inner }, i) => {
    if (areas[i] || outer.start === undefined) return areas[i];
    const track = spanAt(outer.start, outer.span);
    const found = occupancy.firstFree(track, dense ? 0 : (cursors.get(outer.start) ?? 0), inner.span);
    cursors.set(outer.start, found.end);
    occupancy.take(track, found);
    return [track, found];
  });
}

/** The grid item placement algorithm (CSS Grid 1 §8.5). */
function autoPlace(requests: readonly Request[], explicit: number, dense: boolean): Area[] {
  const occupancy = new Occupancy();
  const locked = placeLocked(requests, occupancy, dense);
  const limit = requests.reduce(
    (most, { inner }, i) => Math.max(most, locked[i]?.[1].end ?? (inner.start ?? 0) + inner.span),
    explicit,
  );
  let track = 0;
  let position = 0;
  return requests.map(({ outer, inner }, i) => {
    const known = locked[i];
    if (known) return known;
    if (dense) track = position = 0;
    if (inner.start !== undefined && inner.start < position) track++;
    let found = occupancy.firstFree(spanAt(track, outer.span), inner.start ?? position, inner.span);
    while (inner.start === undefined ? found.end > limit : found.start !== inner.start) {
      found = occupancy.firstFree(spanAt(++track, outer.span), inner.start ?? 0, inner.span);
    }
    position = inner.start ?? found.end;
    occupancy.take(spanAt(track, outer.span), found);
    return [spanAt(track, outer.span), found];
  });
}

/** Places a grid's items, and finds how large that makes the implicit grid. */
export function placeItems(box: GridBox, templates: Readonly<Record<GridAxis, Template>>, limits: Limits): Placement {
  const boxes = itemsOf(box);
  const resolve = (axis: GridAxis): { lines: Lines[]; before: number; explicit: number } => {
    const lines = boxes.map(({ style }) => resolveLines(style, axis, templates[axis]));
    const before = lines.reduce((most, { start }) => Math.max(most, -(start ?? 0)), 0);
    const reach = lines.reduce((most, { start, span }) => Math.max(most, (start ?? 0) + span), 0);
    checkLimit(limits, 'gridTracks', before + reach, placeOf(box.element));
    const shifted = lines.map(({ start, span }) => ({ start: start === undefined ? start : start + before, span }));
    return { lines: shifted, before, explicit: before + templates[axis].count };
  };
  const axes = { columns: resolve('columns'), rows: resolve('rows') };
  const { axis, dense } = box.style.gridAutoFlow;
  const [outer, inner] = axis === 'row' ? [axes.rows, axes.columns] : [axes.columns, axes.rows];
  const areas = autoPlace(
    boxes.map((_, i) => ({ outer: outer.lines[i], inner: inner.lines[i] })),
    inner.explicit,
    dense,
  );
  const items = areas.map(([a, b], i) => ({
    box: boxes[i],
    rows: axis === 'row' ? a : b,
    columns: axis === 'row' ? b : a,
  }));
  const extent = (on: GridAxis): Extent => {
    const count = items.reduce((most, item) => Math.max(most, item[on].end), axes[on].explicit);
    checkLimit(limits, 'gridTracks', count, placeOf(box.element));
    return { template: templates[on], before: axes[on].before, count };
  };
  return { items, columns: extent('columns'), rows: extent('rows') };
}
