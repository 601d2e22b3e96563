import { FITS } from '../breaks/appeal.ts';
import { forcesBreak } from '../breaks/between.ts';
import type { Step } from '../breaks/choose.ts';
import { type Fragmentainer, roomIn } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { append, type Chain } from '../chain.ts';
import { type BoxFragment, NONE } from '../fragment.ts';
import { EPSILON } from '../space.ts';
import { breakRow } from './break-row.ts';
import { stretchCell } from './cell.ts';
import type { GridCell } from './grid.ts';
import { type MeasuredRow, type MeasuredRun, measureRun } from './heights.ts';
import type { Plan } from './plan.ts';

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
export interface Attempt {
  readonly cursor: RowCursor;
  readonly run: MeasuredRun;
  readonly measured: MeasuredRow;
  /** What is left of the height that it would have unbroken. */
  readonly height: number;
  /** What is left of the height that it must have, however little it holds. */
  readonly least: number;
  readonly open: readonly OpenCell[];
}

/** Whether a row is a cell's last. */
export const endsIn = ({ cell }: OpenCell, row: number): boolean => cell.row + cell.rowSpan === row + 1;

/** Places the next row, or as much of it as fits. */
export function placeRow(space: RowSpace, cursor: RowCursor): Step<RowCursor> {
  const { plan, fragmentainer } = space;
  const { row, y, before } = cursor;
  const run = cursor.run && row < cursor.run.start + cursor.run.rows.length ? cursor.run : measureRun(plan, row);
  const measured = run.rows[row - run.start];
  const { baseline, fragments } = measured;
  const collapsed = plan.grid.rows[row].box.style.visibility === 'collapse';
  const height = Math.max(0, (space.stretched?.[row] ?? measured.height) - (before ?? 0));
  const least = before === undefined ? height : Math.max(0, (space.stretched?.[row] ?? measured.given) - before);
  const starting = before === undefined ? plan.grid.rows[row].cells : NONE;
  const own = starting.map(
    (cell, i): OpenCell => ({ cell, measured: fragments[i], baseline, top: y, token: undefined }),
  );
  const attempt: Attempt = {
    cursor,
    run,
    measured,
    height,
    least,
    open: cursor.open.length === 0 ? own : [...cursor.open, ...own],
  };
  if (collapsed) return skipRow(plan, attempt);
  const whole =
    y + height <= roomIn(fragmentainer) + EPSILON &&
    !attempt.open.some((open) => endsIn(open, row) && needsBreaking(open, y + height, fragmentainer));
  if (!whole && fragmentainer) return breakRow(plan, attempt, fragmentainer);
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

/** A cell that lies whole in this fragment, down to `bottom`. */
export function alignedCell(plan: Plan, { cell, measured, baseline, top }: OpenCell, bottom: number): PlacedCell {
  return { cell, top, fragment: stretchCell(plan, cell, measured, bottom - top, baseline) };
}

/** The part of the row that `height` and `cells` make. */
export function sliceOfRow(
  { cursor, measured }: Attempt,
  height: number,
  last: boolean,
  cells: readonly PlacedCell[],
): RowSlice {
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

/** The cursor once the row has ended. */
export function afterRow(plan: Plan, attempt: Attempt, height: number, cells: readonly PlacedCell[]): RowCursor {
  const { cursor, run, open } = attempt;
  return {
    row: cursor.row + 1,
    before: undefined,
    open: open.length === cells.length ? NONE : open.filter((cell) => !endsIn(cell, cursor.row)),
    run,
    y: cursor.y + height + plan.spacing.y,
    slices: append(cursor.slices, sliceOfRow(attempt, height, true, cells)),
  };
}
