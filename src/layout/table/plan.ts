import type { TableBox } from '../../boxes/box.ts';
import type { Edges, Point } from '../../graphics/geometry.ts';
import type { LayoutContext } from '../context.ts';
import { across } from '../sizing/edges.ts';
import { createSpace, type Space } from '../space.ts';
import { type CollapsedBorders, collapsedBordersOf, type Slots } from './collapse.ts';
import { columnMeasuresOf, isFixed, spacingOf } from './columns.ts';
import { distributeAuto, distributeFixed } from './distribute.ts';
import { type Grid, type GridCell, gridOf } from './grid.ts';
import { tableInsets, totalSpacing } from './width.ts';

/** All that is settled about a table of some width before its rows are laid out. */
export interface Plan {
  readonly table: TableBox;
  readonly context: LayoutContext;
  readonly grid: Grid;
  readonly borders: CollapsedBorders | undefined;
  readonly spacing: Point;
  readonly insets: Edges;
  /** Of the border box. */
  readonly width: number;
  /** Where each column starts and ends, from the start side of the border box. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** Shares a table's width among its columns. */
export function planTable(table: TableBox, context: LayoutContext, width: number, basis: number): Plan {
  const columns = columnMeasuresOf(table, context);
  const insets = tableInsets(table, context, basis);
  const spacing = spacingOf(table);
  const assignable = width - across(insets) - totalSpacing(table, columns);
  const widths = (isFixed(table) ? distributeFixed : distributeAuto)(columns, assignable);
  const starts: number[] = [];
  const ends: number[] = [];
  let edge = table.style.direction === 'rtl' ? insets.right : insets.left;
  for (const [index, { vacant }] of columns.entries()) {
    starts.push(edge + (vacant ? 0 : spacing.x));
    edge = starts[index] + widths[index];
    ends.push(edge);
  }
  return {
    table,
    context,
    grid: gridOf(table, context),
    borders: collapsedBordersOf(table, context),
    spacing,
    insets,
    width,
    starts,
    ends,
  };
}

type Columns = Pick<Slots, 'column' | 'columnSpan'>;

/** The width of some columns, with the spacing between them. */
export function widthOfColumns({ starts, ends }: Plan, { column, columnSpan }: Columns): number {
  return columnSpan === 0 ? 0 : ends[column + columnSpan - 1] - starts[column];
}

/** The left edge of some columns, in the table's border box. */
export function leftOfColumns({ table, width, insets, starts, ends }: Plan, { column, columnSpan }: Columns): number {
  if (columnSpan === 0) return insets.left;
  return table.style.direction === 'rtl' ? width - ends[column + columnSpan - 1] : starts[column];
}

/** The space for a cell as wide as its columns. Unless `parts` gives a height, its content decides. */
export function cellSpace(
  plan: Plan,
  cell: GridCell,
  parts?: Pick<Partial<Space>, 'height' | 'heightRule' | 'fragmentainer' | 'contentOffset'>,
): Space {
  return createSpace(plan.context, plan.width - across(plan.insets) - 2 * plan.spacing.x, {
    width: widthOfColumns(plan, cell),
    height: parts?.height,
    heightRule: parts?.heightRule ?? 'content',
    direction: plan.table.style.direction,
    border: plan.borders?.halves(cell),
    contentOffset: parts?.contentOffset,
    fragmentainer: parts?.fragmentainer,
  });
}
