import { APPEAL, FITS, type Fit, sideBySide } from '../breaks/appeal.ts';
import { avoids } from '../breaks/between.ts';
import type { Step } from '../breaks/choose.ts';
import { below, type Fragmentainer, fitOf, roomIn } from '../breaks/fragmentainer.ts';
import { tokenPast } from '../breaks/token.ts';
import { append } from '../chain.ts';
import { layoutBox } from '../modes.ts';
import type { LayoutResult } from '../result.ts';
import { EPSILON } from '../space.ts';
import { cellPaint } from './cell.ts';
import { baselineOffset } from './heights.ts';
import { cellSpace, type Plan } from './plan.ts';
import {
  type Attempt,
  afterRow,
  alignedCell,
  endsIn,
  type OpenCell,
  type PlacedCell,
  type RowCursor,
  type RowSpace,
  sliceOfRow,
} from './rows.ts';

/** The cells of a row break side by side. In a broken row they align to the top or the baseline. */
function layoutCell(
  plan: Plan,
  { cell, top, token, measured, baseline }: OpenCell,
  fragmentainer: Fragmentainer,
): LayoutResult {
  const contentOffset = token ? 0 : baselineOffset(measured, baseline);
  return layoutBox(cell.box, cellSpace(plan, cell, { fragmentainer: below(fragmentainer, top), contentOffset }), token);
}

/** A row whose cells were laid out in the room that is left. */
interface Trial {
  readonly ending: readonly OpenCell[];
  readonly results: readonly LayoutResult[];
  readonly fit: Fit;
  /** From the row's top: to the end of its cells' fragments, and to the end of the fragmentainer. */
  readonly reach: number;
  readonly room: number;
}

/** Places a row that cannot stand as it was measured. */
export function breakRow(plan: Plan, attempt: Attempt, fragmentainer: Fragmentainer): Step<RowCursor> {
  const { row, y, before } = attempt.cursor;
  const ending = attempt.open.filter((cell) => endsIn(cell, row));
  const results = ending.map((cell) => layoutCell(plan, cell, fragmentainer));
  const reach = results.reduce((most, { fragment }, i) => Math.max(most, ending[i].top + fragment.height - y), 0);
  const room = roomIn(fragmentainer) - y;
  const trial = { ending, results, fit: results.reduce<Fit>(sideBySide, FITS), reach, room };
  const heightFits = attempt.least <= Math.max(room, reach) + EPSILON || (room <= EPSILON && before === undefined);
  const ends = heightFits && results.every(({ token }) => token === undefined);
  return ends ? endRow(plan, attempt, trial, fragmentainer) : splitRow(plan, attempt, trial, fragmentainer);
}

function endRow(
  plan: Plan,
  attempt: Attempt,
  { ending, results, fit, reach }: Trial,
  fragmentainer: Fragmentainer,
): Step<RowCursor> {
  const { y, before } = attempt.cursor;
  // Breaks truncate margins, so a row that has been broken may be shorter than it was measured.
  const height = Math.max(before === undefined ? attempt.height : attempt.least, reach);
  const cells = ending.map((cell, i) =>
    cell.token ? grownCell(plan, cell, results[i], y + height, true) : alignedCell(plan, cell, y + height),
  );
  return {
    state: afterRow(plan, attempt, height, cells),
    fit: sideBySide(fit, fitOf(fragmentainer, y + height)),
    broke: false,
  };
}

function splitRow(
  plan: Plan,
  attempt: Attempt,
  { ending, results, fit, reach, room }: Trial,
  fragmentainer: Fragmentainer,
): Step<RowCursor> {
  const { cursor, run, open } = attempt;
  const { row, y, before } = cursor;
  // Columns that are measuring their content have no end to reach down to.
  const height = Math.max(room < Infinity ? room : 0, reach, 1);
  const cut = open.map((cell) =>
    cutCell(plan, cell, results[ending.indexOf(cell)] ?? layoutCell(plan, cell, fragmentainer), y + height),
  );
  const cells = cut.map(({ placed }) => placed);
  const slices = append(cursor.slices, sliceOfRow(attempt, height, false, cells));
  const state = { row, before: (before ?? 0) + height, open: cut.map(({ rest }) => rest), run, y: y + height, slices };
  const forced = results.find(({ token }) => token?.forced)?.token?.forced;
  // Where all the content is here, the rest of the row would be empty.
  const hollow = results.every(({ token }) => token === undefined);
  const unwanted =
    avoids(plan.grid.rows[row].box.style.breakInside, fragmentainer) ||
    (hollow && attempt.height <= fragmentainer.height);
  const appeal = before === undefined && !forced && unwanted ? APPEAL.breaksAvoid : APPEAL.perfect;
  return {
    state,
    fit: sideBySide(fit, { ...FITS, appeal, shortage: hollow ? attempt.height - room : Infinity }),
    broke: true,
    forced,
  };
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

/** Whether a break at `y` would cut a spanning cell that asks to stay whole, or come before its first line. */
export function cutsBadly(
  { grid }: Plan,
  { cell, top, token, measured }: OpenCell,
  y: number,
  fragmentainer: Fragmentainer,
): boolean {
  if (token) return false;
  const kept = [cell.box, grid.rows[cell.row].box].some(({ style }) => avoids(style.breakInside, fragmentainer));
  return kept || top + (measured.firstBaseline ?? measured.height) > y;
}
