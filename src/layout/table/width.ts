import type { TableBox } from '../../boxes/box.ts';
import { type Edges, NO_EDGES } from '../../graphics/geometry.ts';
import type { MaxSizeValue, SizeValue } from '../../style/values.ts';
import type { LayoutContext } from '../context.ts';
import { across, insetsOf } from '../sizing/edges.ts';
import { contribution } from '../sizing/intrinsic.ts';
import { clamp, definiteSize, type MinMax } from '../sizing/size.ts';
import type { WidthInputs } from '../sizing/width.ts';
import { sum } from '../sum.ts';
import { allSlots, collapsedBordersOf } from './collapse.ts';
import { columnMeasuresOf, isFixed, spacingOf } from './columns.ts';
import type { ColumnMeasure } from './distribute.ts';
import { gridOf } from './grid.ts';

/** Border and padding. With collapsed borders they are half of the outermost ones (CSS 2.1 §17.6.2). */
export function tableInsets(table: TableBox, context: LayoutContext, basis: number): Edges {
  const borders = collapsedBordersOf(table, context);
  if (!borders) return insetsOf(table.style, basis);
  const slots = allSlots(gridOf(table, context));
  return slots.rowSpan * slots.columnSpan === 0 ? NO_EDGES : borders.halves(slots);
}

/** All the spacing across the table. */
export function totalSpacing(table: TableBox, columns: readonly ColumnMeasure[]): number {
  const count = columns.filter((column) => !column.vacant).length;
  return count === 0 ? 0 : (count + 1) * spacingOf(table).x;
}

/** The width at which every column has its percentage and its max-content width (CSS Tables 3 §3.9.1). */
function widthForPercentages(columns: readonly ColumnMeasure[]): number {
  const left = 100 - sum(columns.map((column) => column.percent));
  const others = sum(columns.map((column) => (column.percent > 0 ? 0 : column.max)));
  const forOthers = others === 0 ? 0 : (others * 100) / Math.max(0, left);
  return columns.reduce(
    (most, { max, percent }) => (percent > 0 ? Math.max(most, (max * 100) / percent) : most),
    forOthers,
  );
}

/** The border-box widths that the columns and captions need. */
function neededWidths(table: TableBox, context: LayoutContext, insets: number, honoursPercentages: boolean): MinMax {
  const columns = columnMeasuresOf(table, context);
  const fixed = isFixed(table);
  const outside = insets + totalSpacing(table, columns);
  const captions = table.captions.map((caption) => contribution(caption, context, undefined).min);
  const min = Math.max(
    outside + sum(columns.map((column) => (fixed && column.percent === 0 ? column.max : column.min))),
    ...captions,
  );
  const widest = sum(columns.map((column) => column.max));
  return {
    min,
    max: Math.max(
      min,
      outside + (honoursPercentages && !fixed ? Math.max(widest, widthForPercentages(columns)) : widest),
    ),
  };
}

/** The min-content and max-content widths inside the border and padding that the table's style gives. */
export function tableContentWidths(table: TableBox, context: LayoutContext): MinMax {
  return neededWidths(table, context, across(tableInsets(table, context, 0)) - across(insetsOf(table.style, 0)), false);
}

/** The least width of the table's border box, whatever its style or its parent asks for. */
export function leastTableWidth(table: TableBox, context: LayoutContext, basis: number): number {
  return neededWidths(table, context, across(tableInsets(table, context, basis)), false).min;
}

/** The used width of the table's border box (CSS Tables 3 §3.9.1). */
export function tableWidth(table: TableBox, { context, basis, room }: WidthInputs): number {
  const { style } = table;
  const insets = across(tableInsets(table, context, basis ?? 0));
  const { min, max } = neededWidths(table, context, insets, basis !== undefined && room < Infinity);
  const fitted = clamp(room, min, max);
  const keywords: Record<string, number | undefined> = {
    'min-content': min,
    'max-content': max,
    'fit-content': fitted,
    stretch: basis === undefined ? undefined : room,
  };
  const resolve = (value: SizeValue | MaxSizeValue): number | undefined =>
    typeof value === 'string' ? keywords[value] : definiteSize(value, basis, insets, style);
  return clamp(
    resolve(style.width) ?? fitted,
    Math.max(min, resolve(style.minWidth) ?? 0),
    resolve(style.maxWidth) ?? Infinity,
  );
}
