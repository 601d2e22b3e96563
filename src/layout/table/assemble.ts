import type { TableRowBox, TableSectionBox } from '../../boxes/box.ts';
import { NO_EDGES, type Rect } from '../../graphics/geometry.ts';
import {
  type BoxFragment,
  findPlaceholders,
  NONE,
  type PaintHints,
  type Placed,
  place,
  type Slice,
  waitingAmong,
} from '../fragment.ts';
import { containedKinds } from '../positioned/containing-block.ts';
import { type Container, placePending } from '../positioned/pending.ts';
import { relativeShift } from '../positioned/relative.ts';
import { backgroundBehind, hasBackground } from './backgrounds.ts';
import { UNPAINTED } from './cell.ts';
import { allSlots, columnRuns } from './collapse.ts';
import { leftOfColumns, type Plan, widthOfColumns } from './plan.ts';
import type { PlacedCell, RowSlice } from './rows.ts';
import { collapsedRules } from './rules.ts';

const REPEATED: PaintHints = { ...UNPAINTED, repeated: true };

/** A row's slice with the cells that start in it. */
interface FilledRow {
  readonly slice: RowSlice;
  readonly cells: PlacedCell[];
}

/** The fragments of a table's grid, back to front: column backgrounds, row groups, collapsed borders. */
export function assembleGrid(plan: Plan, slices: readonly RowSlice[]): Placed[] {
  if (slices.length === 0) return [];
  const rows = fillRows(slices);
  const sections: FilledRow[][] = [];
  for (const [index, row] of rows.entries()) {
    const previous = index > 0 ? rows[index - 1] : undefined;
    if (previous && sectionOf(plan, previous) === sectionOf(plan, row)) sections[sections.length - 1].push(row);
    else sections.push([row]);
  }
  return [
    ...columnBackgrounds(plan, rows),
    ...sections.map((section) => sectionFragment(plan, section)),
    ...collapsedRules(plan, slices),
  ];
}

function sectionOf({ grid }: Plan, { slice }: FilledRow): TableSectionBox {
  return grid.rows[slice.row].section.box;
}

/** A cell was finished with its last row, but belongs to its first one on this page. */
function fillRows(slices: readonly RowSlice[]): FilledRow[] {
  const rows = slices.map((slice): FilledRow => ({ slice, cells: [] }));
  for (const [index, slice] of slices.entries()) {
    for (const placed of slice.cells) {
      let first = index;
      while (first > 0 && slices[first].row > placed.cell.row && slices[first].top > placed.top) first--;
      rows[first].cells.push(placed);
    }
  }
  for (const { cells } of rows) cells.sort((a, b) => a.cell.column - b.cell.column);
  return rows;
}

function rectOf(plan: Plan, rows: readonly FilledRow[]): Rect {
  const all = allSlots(plan.grid);
  const y = rows[0].slice.top;
  const last = rows[rows.length - 1].slice;
  return { x: leftOfColumns(plan, all), y, width: widthOfColumns(plan, all), height: last.top + last.height - y };
}

function columnBackgrounds(plan: Plan, rows: readonly FilledRow[]): Placed[] {
  const runs = [...columnRuns(plan.table, 'group'), ...columnRuns(plan.table, 'column')].filter(({ box }) =>
    hasBackground(box.style),
  );
  return runs.flatMap((run) => {
    const area = { ...rectOf(plan, rows), x: leftOfColumns(plan, run), width: widthOfColumns(plan, run) };
    const cells = rows.flatMap((row) =>
      row.cells.filter(({ cell }) => cell.column >= run.column && cell.column < run.column + run.columnSpan),
    );
    return backgroundBehind(plan, { style: run.box.style, area, origin: { x: 0, y: 0 } }, cells);
  });
}

function sectionFragment(plan: Plan, rows: readonly FilledRow[]): Placed {
  const area = rectOf(plan, rows);
  const first = rows[0].slice;
  const last = rows[rows.length - 1].slice;
  const { box, start, end } = plan.grid.rows[first.row].section;
  const behind = hasBackground(box.style)
    ? backgroundBehind(
        plan,
        { style: box.style, area, origin: area },
        rows.flatMap((row) => row.cells),
      )
    : NONE;
  const children = [...behind, ...rows.map((row) => place(rowFragment(plan, row), 0, row.slice.top - area.y))];
  const slice = sliceOf(first.row === start && first.before === undefined, last.row === end - 1 && last.last, 0);
  return place(
    partFragment(plan, { box, area, children, slice, paint: first.repeated ? REPEATED : UNPAINTED }),
    area.x,
    area.y,
  );
}

function rowFragment(plan: Plan, row: FilledRow): BoxFragment {
  const { slice, cells } = row;
  const { box } = plan.grid.rows[slice.row];
  const area = rectOf(plan, [row]);
  const children: Placed[] = hasBackground(box.style)
    ? backgroundBehind(plan, { style: box.style, area, origin: area }, cells)
    : [];
  for (const { cell, fragment } of cells) children.push(place(fragment, leftOfColumns(plan, cell) - area.x, 0));
  return partFragment(plan, {
    box,
    area,
    children,
    slice: sliceOf(slice.before === undefined, slice.last, slice.before ?? 0),
    paint: UNPAINTED,
  });
}

function sliceOf(first: boolean, last: boolean, before: number): Slice | undefined {
  return first && last ? undefined : { first, last, before };
}

interface Part extends Pick<BoxFragment, 'children' | 'slice' | 'paint'> {
  readonly box: TableRowBox | TableSectionBox;
  readonly area: Rect;
}

/** Rows and row groups have no edges, but can be positioned and contain positioned boxes. */
function partFragment(
  { context, table }: Plan,
  { box, area: { width, height }, children, slice, paint }: Part,
): BoxFragment {
  const below = waitingAmong(children);
  const kinds = below === 0 ? 0 : containedKinds(box.style);
  const containing = { x: 0, y: 0, width, height, direction: box.style.direction };
  const claim: Container['claim'] = (at) => ({ at, containing, settled: true, resume: undefined });
  const positioned =
    kinds === 0
      ? NONE
      : placePending(findPlaceholders(children, kinds).map(claim), { context, fragmentainer: undefined, kinds, claim })
          .placed;
  return {
    kind: 'box',
    box,
    width,
    height,
    border: NO_EDGES,
    padding: NO_EDGES,
    children,
    positioned,
    waiting: (below | waitingAmong(positioned)) & ~kinds,
    firstBaseline: undefined,
    lastBaseline: undefined,
    shift: relativeShift(box.style, width, undefined, table.style.direction),
    slice,
    paint,
  };
}
