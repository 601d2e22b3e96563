import { APPEAL, FITS, type Fit, sideBySide } from '../breaks/appeal.ts';
import { avoids, forcesBreak } from '../breaks/between.ts';
import type { Step } from '../breaks/choose.ts';
import { below, type Fragmentainer, fitOf, roomIn } from '../breaks/fragmentainer.ts';
import { type BreakToken, tokenPast } from '../breaks/token.ts';
import { append, type Chain } from '../chain.ts';
import { type BoxFragment, NONE } from '../fragment.ts';
import { layoutBox } from '../modes.ts';
import type { LayoutResult } from '../result.ts';
import { EPSILON } from '../space.ts';
import { cellPaint, stretchCell } from './cell.ts';
import type { GridCell } from './grid.ts';
import { baselineOffset, type MeasuredRow, type MeasuredRun, measureRun } from './heights.ts';
import { cellSpace, type Plan } from './plan.ts';

/** A cell whose last row has not yet ended. */
export interface OpenCell {
  readonly cell: GridCell;
  readonly measured: BoxFragment;
  readonly baseline: number | undefined;
  /** Where it starts in this fragment of the table. */
  readonly top: number;
  /** Absent in its first fragment. */
  readonly token: BreakToken | undefined;
}

export interface PlacedCell {
  readonly cell: GridCell;
  readonly top: number;
  readonly fragment: BoxFragment;
}

/** The part of a row that lies in this fragment of the table, with the cells that end in it or are cut with it. */
export interface RowSlice {
  readonly row: number;
  readonly top: number;
  readonly height: number;
  readonly baseline: number | undefined;
  /** The row's height in earlier fragments, if it has any. */
  readonly before: number | undefined;
  readonly last: boolean;
  readonly repeated: boolean;
  readonly cells: readonly PlacedCell[];
}

/** Where the rows resume. */
export interface RowProgress {
  readonly row: number;
  /** The height of that row in earlier fragments, if it has begun. */
  readonly before: number | undefined;
  readonly open: readonly OpenCell[];
  /** Kept, so that a row of many pages is measured once. */
  readonly run: MeasuredRun | undefined;
}

export interface RowCursor extends RowProgress {
  /** The top of the next row. */
  readonly y: number;
  readonly slices: Chain<RowSlice>;
}

/** What rows are laid out in. The fragmentainer's offset is that of the table's fragment. */
export interface RowSpace {
  readonly plan: Plan;
  readonly stretched: readonly number[] | undefined;
  readonly fragmentainer: Fragmentainer | undefined;
}

/** A row about to be placed. */
interface Attempt {
  readonly cursor: RowCursor;
  readonly run: MeasuredRun;
  readonly measured: MeasuredRow;
  /** What is left of the height that it would have unbroken. */
  readonly height: number;
  readonly open: readonly OpenCell[];
}

const endsIn = ({ cell }: OpenCell, row: number): boolean => cell.row + cell.rowSpan === row + 1;

/** Places the next row, or as much of it as fits. */
export function placeRow(space: RowSpace, cursor: RowCursor): Step<RowCursor> {
  const { plan, fragmentainer } = space;
  const { row, y, before } = cursor;
  const run = cursor.run && row < cursor.run.start + cursor.run.rows.length ? cursor.run : measureRun(plan, row);
  const measured = run.rows[row - run.start];
  const { baseline, fragments } = measured;
  const collapsed = plan.grid.rows[row].box.style.visibility === 'collapse';
  const height = Math.max(0, (space.stretched?.[row] ?? measured.height) - (before ?? 0));
  const starting = before === undefined ? plan.grid.rows[row].cells : NONE;
  const own = starting.map(
    (cell, i): OpenCell => ({ cell, measured: fragments[i], baseline, top: y, token: undefined }),
  );
  const attempt: Attempt = {
    cursor,
    run,
    measured,
    height,
    open: cursor.open.length === 0 ? own : [...cursor.open, ...own],
  };
  if (collapsed) return skipRow(plan, attempt);
  const whole =
    y + height <= roomIn(fragmentainer) + EPSILON &&
    !attempt.open.some((open) => endsIn(open, row) && needsBreaking(open, y + height, fragmentainer));
  if (!whole && fragmentainer) return breakRow(space, attempt, fragmentainer);
  const cells = attempt.open.filter((open) => endsIn(open, row)).map((open) => alignedCell(plan, open, y + height));
  return { state: afterRow(plan, attempt, height, cells), fit: FITS, broke: false };
}

/** A row with `visibility: collapse` has had its say in the column widths, and takes no room (CSS 2.1 §17.5.5). */
function skipRow(plan: Plan, attempt: Attempt): Step<RowCursor> {
  const { row, y } = attempt.cursor;
  const open = attempt.open.filter((each) => each.cell.row < row || !endsIn(each, row));
  const cells = open
    .filter((each) => endsIn(each, row))
    .map((each) => alignedCell(plan, each, Math.max(each.top, y - plan.spacing.y)));
  return { state: { ...afterRow(plan, { ...attempt, open }, 0, cells), y }, fit: FITS, broke: false };
}

/** Whether the measured fragment will not do: the cell has begun earlier, has lost room to a break, or forces one. */
function needsBreaking(
  { token, measured, top, cell }: OpenCell,
  bottom: number,
  fragmentainer: Fragmentainer | undefined,
): boolean {
  if (!fragmentainer) return false;
  return token !== undefined || top + measured.height > bottom + EPSILON || forcesBreak(cell.box, fragmentainer);
}

function alignedCell(plan: Plan, { cell, measured, baseline, top }: OpenCell, bottom: number): PlacedCell {
  return { cell, top, fragment: stretchCell(plan, cell, measured, bottom - top, baseline) };
}

function sliceOf({ cursor, measured }: Attempt, height: number, last: boolean, cells: readonly PlacedCell[]): RowSlice {
  const { row, y: top, before } = cursor;
  return {
    row,
    top,
    height,
    baseline: before === undefined ? measured.baseline : undefined,
    before,
    last,
    repeated: false,
    cells,
  };
}

function afterRow(plan: Plan, attempt: Attempt, height: number, cells: readonly PlacedCell[]): RowCursor {
  const { cursor, run, open } = attempt;
  return {
    row: cursor.row + 1,
    before: undefined,
    open: open.length === cells.length ? NONE : open.filter((cell) => !endsIn(cell, cursor.row)),
    run,
    y: cursor.y + height + plan.spacing.y,
    slices: append(cursor.slices, sliceOf(attempt, height, true, cells)),
  };
}

/** The cells of a row break side by side. In a broken row they align to the top or the baseline. */
function layoutCell(
  plan: Plan,
  { cell, top, token, measured, baseline }: OpenCell,
  fragmentainer: Fragmentainer,
): LayoutResult {
  const contentOffset = token ? 0 : baselineOffset(measured, baseline);
  return layoutBox(cell.box, cellSpace(plan, cell, { fragmentainer: below(fragmentainer, top), contentOffset }), token);
}

function breakRow({ plan }: RowSpace, attempt: Attempt, fragmentainer: Fragmentainer): Step<RowCursor> {
  const { cursor, run, open } = attempt;
  const { row, y, before } = cursor;
  const ending = open.filter((cell) => endsIn(cell, row));
  const results = ending.map((cell) => layoutCell(plan, cell, fragmentainer));
  const fit = results.reduce<Fit>(sideBySide, FITS);
  const reach = results.reduce((most, { fragment }, i) => Math.max(most, ending[i].top + fragment.height - y), 0);
  const room = roomIn(fragmentainer) - y;
  const unfinished = results.some(({ token }) => token !== undefined);
  if (!unfinished && (attempt.height <= Math.max(room, reach) + EPSILON || (room <= EPSILON && before === undefined))) {
    const height = Math.max(attempt.height, reach);
    const cells = ending.map((cell, i) =>
      cell.token ? grownCell(plan, cell, results[i], y + height, true) : alignedCell(plan, cell, y + height),
    );
    return {
      state: afterRow(plan, attempt, height, cells),
      fit: sideBySide(fit, fitOf(fragmentainer, y + height)),
      broke: false,
    };
  }
  const height = Math.max(room, reach, 1);
  const cut = open.map((cell) =>
    cutCell(plan, cell, results[ending.indexOf(cell)] ?? layoutCell(plan, cell, fragmentainer), y + height),
  );
  const slices = append(
    cursor.slices,
    sliceOf(
      attempt,
      height,
      false,
      cut.map(({ placed }) => placed),
    ),
  );
  const state = { row, before: (before ?? 0) + height, open: cut.map(({ rest }) => rest), run, y: y + height, slices };
  const forced = results.find(({ token }) => token?.forced)?.token?.forced;
  const avoided = before === undefined && !forced && avoids(plan.grid.rows[row].box.style.breakInside, fragmentainer);
  const ceiling = {
    ...FITS,
    appeal: avoided ? APPEAL.breaksAvoid : APPEAL.perfect,
    shortage: unfinished ? Infinity : attempt.height - room,
  };
  return { state, fit: sideBySide(fit, ceiling), broke: true, forced };
}

/** A cell's fragment, grown to the bottom of its row or to the break. */
function grownCell(
  plan: Plan,
  { cell, top, token, measured }: OpenCell,
  { fragment }: LayoutResult,
  bottom: number,
  last: boolean,
): PlacedCell {
  const border = { ...fragment.border, bottom: last ? measured.border.bottom : 0 };
  const slice = { first: !token, last, before: token?.consumed ?? 0 };
  return {
    cell,
    top,
    fragment: {
      ...fragment,
      height: bottom - top,
      border,
      slice,
      paint: cellPaint(plan, cell, measured, bottom - top),
    },
  };
}

/** A cell goes on for as long as its rows do, even if its content has ended. */
function cutCell(
  plan: Plan,
  open: OpenCell,
  result: LayoutResult,
  bottom: number,
): { placed: PlacedCell; rest: OpenCell } {
  const consumed = (open.token?.consumed ?? 0) + bottom - open.top;
  const token = result.token ?? tokenPast(open.cell.box, consumed);
  return { placed: grownCell(plan, open, result, bottom, false), rest: { ...open, token } };
}

/** Cuts the cells that span a break between two rows. */
export function cutSpanningCells({ plan, fragmentainer }: RowSpace, cursor: RowCursor): RowCursor {
  const { slices, open } = cursor;
  if (!fragmentainer || !slices?.last.last || open.length === 0) return cursor;
  const bottom = slices.last.top + slices.last.height;
  const room = { ...fragmentainer, height: fragmentainer.offset + bottom };
  const cut = open.map((cell) => cutCell(plan, cell, layoutCell(plan, cell, room), bottom));
  const cells = [...slices.last.cells, ...cut.map(({ placed }) => placed)];
  return { ...cursor, open: cut.map(({ rest }) => rest), slices: append(slices.before, { ...slices.last, cells }) };
}
