import type { ComputedStyle } from '../../style/computed-style.ts';
import { layoutWhole } from '../cache.ts';
import type { BoxFragment } from '../fragment.ts';
import { layoutBox } from '../modes.ts';
import { down } from '../sizing/edges.ts';
import { definiteSize } from '../sizing/size.ts';
import { sum } from '../sum.ts';
import { percentOf } from './columns.ts';
import { shareOut } from './distribute.ts';
import type { GridCell, GridRow } from './grid.ts';
import { cellSpace, type Plan } from './plan.ts';

/** A row's cells, laid out whole at the height of their content. */
export interface MeasuredRow {
  readonly height: number;
  /** The part of it that `height` properties ask for. */
  readonly given: number;
  /** Absent where no cell aligns to it. */
  readonly baseline: number | undefined;
  /** One for each of the row's cells. */
  readonly fragments: readonly BoxFragment[];
}

/** Rows that cells span together, from row `start`. Most runs are one row. */
export interface MeasuredRun {
  readonly start: number;
  readonly rows: readonly MeasuredRow[];
}

/** Every value but these three aligns a cell to its row's baseline (CSS 2.1 §17.5.3). */
function alignsToBaseline({ verticalAlign }: ComputedStyle): boolean {
  return verticalAlign !== 'top' && verticalAlign !== 'middle' && verticalAlign !== 'bottom';
}

/** A cell's first baseline, or else the bottom of its content. An empty cell has none. */
function baselineOfCell({ firstBaseline, height, border, padding, children }: BoxFragment): number | undefined {
  return (
    firstBaseline ??
    (children.every(({ fragment }) => fragment.kind === 'placeholder' || fragment.kind === 'line')
      ? undefined
      : height - border.bottom - padding.bottom)
  );
}

/** How far a cell's content moves down to sit on the row's baseline. */
export function baselineOffset(fragment: BoxFragment, baseline: number | undefined): number {
  if (baseline === undefined || !alignsToBaseline(fragment.box.style)) return 0;
  return baseline - (baselineOfCell(fragment) ?? baseline);
}

function givenHeight({ box: { style }, border, padding }: BoxFragment): number {
  return definiteSize(style.height, undefined, down(border) + down(padding), style) ?? 0;
}

function neededHeight(fragment: BoxFragment, baseline: number | undefined): number {
  return Math.max(givenHeight(fragment), fragment.height + baselineOffset(fragment, baseline));
}

function layoutUnbroken(plan: Plan, cell: GridCell): BoxFragment {
  const space = cellSpace(plan, cell);
  // A cell of text is as quick to lay out again as to look up; one of blocks may hold further tables.
  return cell.box.inline ? layoutBox(cell.box, space).fragment : layoutWhole(cell.box, space);
}

function measureRow(plan: Plan, { box, cells }: GridRow): MeasuredRow {
  const fragments = cells.map((cell) => layoutUnbroken(plan, cell));
  let baseline: number | undefined;
  for (const fragment of fragments) {
    const own = alignsToBaseline(fragment.box.style) ? baselineOfCell(fragment) : undefined;
    if (own !== undefined) baseline = Math.max(baseline ?? own, own);
  }
  let given = typeof box.style.height === 'number' ? box.style.height : 0;
  let height = given;
  for (let i = 0; i < cells.length; i++) {
    if (cells[i].rowSpan > 1) continue;
    given = Math.max(given, givenHeight(fragments[i]));
    height = Math.max(height, neededHeight(fragments[i], baseline));
  }
  return { height, given, baseline, fragments };
}

/** Measures the run that starts at a row. */
export function measureRun(plan: Plan, start: number): MeasuredRun {
  const { rows } = plan.grid;
  const measured = [measureRow(plan, rows[start])];
  while (rows.at(start + measured.length)?.spanned) measured.push(measureRow(plan, rows[start + measured.length]));
  if (measured.length === 1) return { start, rows: measured };
  const heights = measured.map((row) => row.height);
  const spanning = measured
    .flatMap(({ fragments, baseline }, r) =>
      rows[start + r].cells.map((cell, i) => ({ cell, needed: neededHeight(fragments[i], baseline) })),
    )
    .filter(({ cell }) => cell.rowSpan > 1)
    .sort((a, b) => a.cell.rowSpan - b.cell.rowSpan);
  for (const {
    cell: { row, rowSpan },
    needed,
  } of spanning) {
    const under = heights.slice(row - start, row - start + rowSpan);
    const grown = growRows(rows.slice(row, row + rowSpan), under, needed - plan.spacing.y * (rowSpan - 1), true);
    for (const [i, height] of grown.entries()) heights[row - start + i] = height;
  }
  return { start, rows: measured.map((row, r) => ({ ...row, height: heights[r] })) };
}

/** The styles whose `height` applies to a row. */
function heightStyles({ box, cells }: GridRow): ComputedStyle[] {
  return [box.style, ...cells.filter((cell) => cell.rowSpan === 1).map((cell) => cell.box.style)];
}

/** Grows rows to `target` in all: those with percentages first, then those without a height of their own. */
function growRows(rows: readonly GridRow[], heights: readonly number[], target: number, underCell: boolean): number[] {
  if (target <= sum(heights)) return [...heights];
  const styles = rows.map(heightStyles);
  const wanted = styles.map((own, i) =>
    underCell ? 0 : Math.max(0, ...own.map(({ height }) => (percentOf(height) * target) / 100 - heights[i])),
  );
  const grown = shareOut(heights, Math.min(sum(wanted), target - sum(heights)), [(i) => wanted[i]]);
  const free = (i: number): number => (styles[i].every(({ height }) => height === 'auto') ? 1 : 0);
  const last = (i: number): number => (i === rows.length - 1 ? 1 : 0);
  return shareOut(grown, target - sum(grown), [
    (i) => free(i) * grown[i],
    ...(underCell ? [] : [free]),
    (i) => grown[i],
    underCell ? last : () => 1,
  ]);
}

/**
 * The heights of all rows where the table or a row group has a height to share out; `target` is the room for rows and
 * the spacing round them. Undefined otherwise, as rows are then measured only when a page comes to them.
 */
export function stretchedRows(plan: Plan, target: number): readonly number[] | undefined {
  const { rows, sections, header, footer } = plan.grid;
  if (target <= 0 && sections.every(({ box }) => typeof box.style.height !== 'number')) return undefined;
  const heights: number[] = [];
  while (heights.length < rows.length)
    for (const row of measureRun(plan, heights.length).rows) heights.push(row.height);
  const filled = sections.filter(({ start, end }) => end > start);
  const own = filled.map(({ box: { style }, start, end }) => {
    const given = typeof style.height === 'number' ? style.height : (percentOf(style.height) * target) / 100;
    return Math.max(sum(heights.slice(start, end)), given - plan.spacing.y * (end - start - 1));
  });
  const body = (i: number): number => (filled[i] === header || filled[i] === footer ? 0 : 1);
  const free = (i: number): number => (filled[i].box.style.height === 'auto' ? body(i) : 0);
  const excess = Math.max(0, target - plan.spacing.y * (rows.length + 1) - sum(own));
  const totals = shareOut(own, excess, [
    (i) => free(i) * own[i],
    free,
    (i) => body(i) * own[i],
    body,
    (i) => own[i],
    () => 1,
  ]);
  return filled.flatMap(({ start, end }, i) =>
    growRows(rows.slice(start, end), heights.slice(start, end), totals[i], false),
  );
}
