import type { BlockBox, TableBox } from '../../boxes/box.ts';
import { NO_EDGES, type Rect } from '../../graphics/geometry.ts';
import { layoutBesideFloats } from '../block/child.ts';
import { noFloats } from '../block/layout.ts';
import { BOUNDARY, type Boundary, fill, type Stack, type Step } from '../breaks/choose.ts';
import { roomIn } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { append, type Chain, toArray } from '../chain.ts';
import { finishBox } from '../finish.ts';
import { NONE, type Placed, place } from '../fragment.ts';
import { type Frame, openFrame } from '../frame.ts';
import type { LayoutResult } from '../result.ts';
import { down, marginOf } from '../sizing/edges.ts';
import { heightsIn } from '../sizing/height.ts';
import type { Space } from '../space.ts';
import { assembleGrid } from './assemble.ts';
import { stretchedRows } from './heights.ts';
import { type Plan, planTable } from './plan.ts';
import type { RowProgress, RowSlice } from './rows.ts';
import { FIRST_ROW, streamRows } from './stream.ts';
import { leastTableWidth } from './width.ts';

/** Where a table resumes: in which of its parts (top captions, the grid, bottom captions), and where in that. */
interface Progress {
  readonly kind: 'table';
  readonly part: number;
  readonly caption: BreakToken | undefined;
  /** Absent until the grid has begun. */
  readonly rows: RowProgress | undefined;
  readonly stretched: readonly number[] | undefined;
}

declare module '../breaks/token.ts' {
  interface ModeStates {
    readonly table: Progress;
  }
}

interface Cursor {
  readonly progress: Progress;
  readonly y: number;
  readonly placed: Chain<Placed>;
  /** The grid's border box in this fragment, and its rows. */
  readonly grid: Rect | undefined;
  readonly slices: readonly RowSlice[];
}

const START: Progress = { kind: 'table', part: 0, caption: undefined, rows: undefined, stretched: undefined };

/** Lays out a table with its captions. */
export function layoutTable(table: TableBox, space: Space, from: BreakToken | undefined): LayoutResult {
  const own = openFrame(table, space, from);
  const width = Math.max(own.width, leastTableWidth(table, space.context, space.percentWidth));
  const plan = planTable(table, space.context, width, space.percentWidth);
  const frame = wrapperFrame(own, plan);
  const stack = new TableStack(frame, plan);
  const resumed = frame.token?.state?.kind === 'table' ? frame.token.state : { ...START, part: Infinity };
  const start: Cursor = {
    progress: frame.token ? resumed : START,
    y: 0,
    placed: undefined,
    grid: undefined,
    slices: NONE,
  };
  const { state: end, fit, forced } = fill(stack, start, frame.fragmentainer);
  return finishBox(frame, {
    children: toArray(end.placed),
    bottom: end.y,
    firstBaseline: rowBaseline(end.slices.at(0)),
    lastBaseline: rowBaseline(end.slices.at(-1)),
    fit,
    rest: stack.done(end) ? undefined : { inFlow: true, children: NONE, nextChild: 0, forced, state: end.progress },
    paint: end.grid
      ? { frame: end.grid, noBorder: plan.borders !== undefined }
      : { noBorder: true, noBackground: true },
  });
}

/** The table wrapper box (CSS 2.1 §17.4): captions lie outside the border, and the rows decide the height. */
function wrapperFrame(frame: Frame<TableBox>, { width, borders, insets }: Plan): Frame<TableBox> {
  return {
    ...frame,
    width,
    innerWidth: width,
    insets: NO_EDGES,
    top: 0,
    percentHeight: undefined,
    border: borders ? insets : frame.border,
    padding: borders ? NO_EDGES : frame.padding,
    heights: { preferred: undefined, min: 0, max: Infinity, contentLimit: undefined },
  };
}

/** A row without a baseline takes the bottom of its cells' content boxes (CSS 2.1 §17.5.3). */
function rowBaseline(slice: RowSlice | undefined): number | undefined {
  if (!slice) return undefined;
  const edges = slice.cells.map(({ fragment }) => fragment.border.bottom + fragment.padding.bottom);
  return slice.top + (slice.baseline ?? slice.height - (edges.length > 0 ? Math.min(...edges) : 0));
}

class TableStack implements Stack<Cursor> {
  readonly #frame: Frame<TableBox>;
  readonly #plan: Plan;
  readonly #parts: readonly (BlockBox | 'grid')[];

  constructor(frame: Frame<TableBox>, plan: Plan) {
    const on = (side: string): BlockBox[] => frame.box.captions.filter(({ style }) => style.captionSide === side);
    this.#frame = frame;
    this.#plan = plan;
    this.#parts = [...on('top'), 'grid', ...on('bottom')];
  }

  done({ progress }: Cursor): boolean {
    return progress.part >= this.#parts.length;
  }

  y({ y }: Cursor): number {
    return y;
  }

  /** A caption stays with its table where it can. */
  boundary({ placed, grid }: Cursor): Boundary {
    return placed || grid ? BOUNDARY.avoided : BOUNDARY.none;
  }

  place(cursor: Cursor, mustBreak: boolean): Step<Cursor> {
    const part = this.#parts[cursor.progress.part];
    return part === 'grid' ? this.#placeGrid(cursor, mustBreak) : this.#placeCaption(cursor, part, mustBreak);
  }

  #placeCaption(cursor: Cursor, box: BlockBox, mustBreak: boolean): Step<Cursor> {
    const { part, caption: token } = cursor.progress;
    const margin = marginOf(box.style, this.#plan.width);
    const { result, x, y } = layoutBesideFloats(
      { box, token, y: cursor.y + (token ? 0 : margin.top), mustBreak },
      noFloats(this.#frame),
    );
    const state: Cursor = {
      ...cursor,
      progress: { ...cursor.progress, part: result.token ? part : part + 1, caption: result.token },
      y: y + result.fragment.height + (result.token ? 0 : margin.bottom),
      placed: append(cursor.placed, place(result.fragment, x, y)),
    };
    return { state, fit: result, broke: result.token !== undefined, forced: result.token?.forced };
  }

  /** The least height of the grid's border box. A height that the parent decides includes the captions. */
  #leastHeight(): number {
    const { box, space } = this.#frame;
    const { preferred, min } = heightsIn(box.style, space, this.#plan.insets);
    if (space.height === undefined) return preferred ?? min;
    const unbroken = noFloats({ ...this.#frame, fragmentainer: undefined });
    return box.captions.reduce((left, caption) => {
      const { result } = layoutBesideFloats({ box: caption, token: undefined, y: 0, mustBreak: false }, unbroken);
      return left - result.fragment.height - down(marginOf(caption.style, this.#plan.width));
    }, min);
  }

  #placeGrid(cursor: Cursor, mustBreak: boolean): Step<Cursor> {
    const plan = this.#plan;
    const { insets, spacing, grid, width } = plan;
    const { part, rows } = cursor.progress;
    const least = rows ? 0 : this.#leastHeight();
    const stretched = rows ? cursor.progress.stretched : stretchedRows(plan, least - down(insets));
    // A collapsed border is centred on the first row's edge, so its outer half needs room on every page.
    const top =
      cursor.y + (rows ? (plan.borders ? insets.top : 0) : insets.top + (grid.rows.length > 0 ? spacing.y : 0));
    const fragmentainer = this.#frame.fragmentainer && { ...this.#frame.fragmentainer, mustBreak };
    const {
      state: end,
      fit,
      broke,
      forced,
    } = streamRows({ plan, stretched, fragmentainer }, rows ?? FIRST_ROW, top, rows !== undefined);
    const bottom = broke ? Math.min(end.y, roomIn(fragmentainer)) : Math.max(end.y + insets.bottom, cursor.y + least);
    const slices = toArray(end.slices);
    const { row, before, open, run } = end;
    const state: Cursor = {
      progress: {
        kind: 'table',
        part: broke ? part : part + 1,
        caption: undefined,
        rows: { row, before, open, run },
        stretched,
      },
      y: bottom,
      placed: assembleGrid(plan, slices).reduce<Chain<Placed>>(append, cursor.placed),
      grid: { x: 0, y: cursor.y, width, height: bottom - cursor.y },
      slices,
    };
    return { state, fit, broke, forced };
  }
}
