import type { TableBox, TableColumn } from '../../boxes/box.ts';
import type { Point } from '../../graphics/geometry.ts';
import type { SizeValue } from '../../style/values.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';
import { measureContent } from '../modes.ts';
import { across, borderOf, paddingOf } from '../sizing/edges.ts';
import { definiteSize } from '../sizing/size.ts';
import { sum } from '../sum.ts';
import { type CollapsedBorders, collapsedBordersOf } from './collapse.ts';
import { type ColumnMeasure, distributeAuto, shareOut } from './distribute.ts';
import { type GridCell, gridOf, isCollapsed } from './grid.ts';

/** Fixed layout needs a width to work from (CSS 2.1 §17.5.2). */
export function isFixed({ style }: TableBox): boolean {
  return style.tableLayout === 'fixed' && style.width !== 'auto' && style.width !== 'max-content';
}

/** The room between cells. */
export function spacingOf({ style }: TableBox): Point {
  return style.borderCollapse === 'collapse' ? { x: 0, y: 0 } : style.borderSpacing;
}

/** A size that is purely a percentage, or else 0: tables take `calc()` of both kinds as `auto`. */
export function percentOf(size: SizeValue): number {
  return typeof size === 'object' && size.px === 0 && !size.evaluate ? Math.max(0, size.percent) : 0;
}

const MEASURES: Memo<TableBox, readonly ColumnMeasure[]> = { compute: measureColumns };

/** What each column asks for, measured once. */
export function columnMeasuresOf(table: TableBox, context: LayoutContext): readonly ColumnMeasure[] {
  return memoized(MEASURES, table, context);
}

function measureColumns(table: TableBox, context: LayoutContext): ColumnMeasure[] {
  const { rows, columnCount } = gridOf(table, context);
  const borders = collapsedBordersOf(table, context);
  const fixed = isFixed(table);
  const columns = Array.from({ length: columnCount }, (_, index) => fromColumnBox(table.columns.at(index), fixed));
  const spanning: [GridCell, ColumnMeasure][] = [];
  for (const { cells } of fixed ? rows.slice(0, 1) : rows) {
    for (const cell of cells) {
      const measure = measureCell(cell, borders, fixed, context);
      columns[cell.column].vacant = false;
      if (cell.columnSpan > 1) spanning.push([cell, measure]);
      else if (fixed) takeFirstWidth(columns[cell.column], measure);
      else encompass(columns[cell.column], measure);
    }
  }
  spanning.sort(([a], [b]) => a.columnSpan - b.columnSpan);
  for (const [{ column, columnSpan }, measure] of spanning) {
    (fixed ? spreadEvenly : spread)(columns.slice(column, column + columnSpan), measure, spacingOf(table).x);
  }
  if (!fixed) capPercentages(columns);
  return columns;
}

function fromColumnBox(boxes: TableColumn | undefined, fixed: boolean): ColumnMeasure {
  if (isCollapsed(boxes)) return { min: 0, max: 0, percent: 0, constrained: true, vacant: true };
  const own = boxes?.column?.style;
  const style = own && own.width !== 'auto' ? own : (boxes?.group?.style ?? own);
  const width = style?.width ?? 'auto';
  const min = typeof own?.minWidth === 'number' ? own.minWidth : 0;
  const constrained = typeof width === 'number' && (fixed || width > 0);
  const percent = percentOf(width);
  return {
    min,
    max: Math.max(min, constrained ? width : 0),
    percent,
    constrained,
    vacant: !fixed && !constrained && percent === 0,
  };
}

/** A cell's outer min-content and max-content widths (CSS Tables 3 §3.8.2). */
function measureCell(
  cell: GridCell,
  borders: CollapsedBorders | undefined,
  fixed: boolean,
  context: LayoutContext,
): ColumnMeasure {
  const { style } = cell.box;
  const insets = across(borders?.halves(cell) ?? borderOf(style)) + across(paddingOf(style, 0));
  const width = definiteSize(style.width, undefined, insets, style);
  const percent = percentOf(style.width);
  const constrained = width !== undefined;
  if (fixed) {
    const added = percent > 0 && style.boxSizing === 'content-box' ? insets : 0;
    return { min: 0, max: width ?? added, percent, constrained, vacant: false };
  }
  const content = measureContent(cell.box, context, undefined);
  const floor = definiteSize(style.minWidth, undefined, insets, style) ?? insets;
  const ceiling = definiteSize(style.maxWidth, undefined, insets, style) ?? Infinity;
  const min = Math.max(floor, Math.min(content.min + insets, ceiling));
  return {
    min,
    max: Math.max(min, Math.min(width ?? content.max + insets, ceiling)),
    percent,
    constrained,
    vacant: false,
  };
}

/** Once a column has a given width, cells that have none widen it only as far as they must. */
function encompass(column: ColumnMeasure, cell: ColumnMeasure): void {
  if (cell.constrained === column.constrained) column.max = Math.max(column.max, cell.max);
  else if (cell.constrained) column.max = cell.max;
  column.min = Math.max(column.min, cell.min);
  column.max = Math.max(column.max, column.min);
  column.percent = Math.max(column.percent, cell.percent);
  column.constrained ||= cell.constrained;
}

/** In fixed layout a column box's width comes before the first row's (CSS 2.1 §17.5.2.1). */
function takeFirstWidth(column: ColumnMeasure, cell: ColumnMeasure): void {
  if (!column.constrained && column.percent === 0) Object.assign(column, cell);
}

function spreadEvenly(columns: readonly ColumnMeasure[], cell: ColumnMeasure, spacing: number): void {
  const { length } = columns;
  const max = cell.constrained ? Math.max(0, cell.max - spacing * (length - 1)) / length : 0;
  for (const column of columns) takeFirstWidth(column, { ...cell, max, percent: cell.percent / length });
}

/** Widens the columns under a spanning cell, as a table of that width would (CSS Tables 3 §3.8.3). */
function spread(columns: readonly ColumnMeasure[], cell: ColumnMeasure, spacing: number): void {
  const inner = spacing * (columns.filter((column) => !column.vacant).length - 1);
  const given = columns.map((column) => column.percent);
  const open = (i: number): number => (given[i] === 0 && !columns[i].vacant ? 1 : 0);
  const percents = shareOut(given, Math.max(0, cell.percent - sum(given)), [(i) => open(i) * columns[i].max, open]);
  for (const [i, column] of columns.entries()) column.percent = percents[i];
  const mins = distributeAuto(columns, cell.min - inner);
  for (const [i, column] of columns.entries())
    Object.assign(column, { min: mins[i], max: Math.max(column.max, mins[i]) });
  const maxes = distributeAuto(columns, cell.max - inner);
  for (const [i, column] of columns.entries()) column.max = Math.max(column.max, maxes[i]);
}

function capPercentages(columns: readonly ColumnMeasure[]): void {
  let left = 100;
  for (const column of columns) {
    column.percent = Math.min(column.percent, left);
    left -= column.percent;
  }
}
