import type { BlockBox, TableBox, TableColumn, TableRowBox, TableSectionBox } from '../../boxes/box.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { placeOf } from '../../dom/node.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';

/** A cell with the slots that it covers. Rows count through the whole table, and columns from its start side. */
export interface GridCell {
  readonly box: BlockBox;
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

export interface GridRow {
  readonly box: TableRowBox;
  readonly section: GridSection;
  /** Those that start in this row. */
  readonly cells: readonly GridCell[];
  /** Whether a cell from an earlier row spans into this one. */
  readonly spanned: boolean;
}

/** A row group, from row `start` up to `end`. */
export interface GridSection {
  readonly box: TableSectionBox;
  readonly start: number;
  readonly end: number;
}

/** A table's slots, with the header first and the footer last. */
export interface Grid {
  readonly rows: readonly GridRow[];
  readonly sections: readonly GridSection[];
  readonly header: GridSection | undefined;
  readonly footer: GridSection | undefined;
  readonly columnCount: number;
}

const GRID: Memo<TableBox, Grid> = { compute: formGrid };

/** The grid of a table, formed once. */
export function gridOf(table: TableBox, context: LayoutContext): Grid {
  return memoized(GRID, table, context);
}

/** HTML §4.9.12.1, "forming a table". */
function formGrid(table: TableBox, { limits }: LayoutContext): Grid {
  const rows: GridRow[] = [];
  const sections: GridSection[] = [];
  let columnCount = table.columns.length;
  for (const box of [table.header, ...table.bodies, table.footer]) {
    if (!box) continue;
    const section = { box, start: rows.length, end: rows.length + box.rows.length };
    sections.push(section);
    const freeFrom: number[] = [];
    for (const row of box.rows) {
      const formed = formRow(row, rows.length, section, freeFrom);
      rows.push(table.columns.some(isCollapsed) ? withoutCollapsedCells(formed, table) : formed);
      columnCount = Math.max(columnCount, freeFrom.length);
      const slots = columnCount * section.end;
      if (slots > limits.tableSlots) checkLimit(limits, 'tableSlots', slots, placeOf(table.element));
    }
  }
  return { rows, sections, header: table.header && sections[0], footer: table.footer && sections.at(-1), columnCount };
}

/** `freeFrom` holds, for each column, the first row that no cell covers yet. */
function formRow(box: TableRowBox, row: number, section: GridSection, freeFrom: number[]): GridRow {
  const spanned = freeFrom.some((free) => free > row);
  let column = 0;
  const cells = box.cells.map(({ box: cell, columnSpan, rowSpan: asked }): GridCell => {
    while (column < freeFrom.length && freeFrom[column] > row) column++;
    const start = column;
    const rowSpan = Math.min(asked || Infinity, section.end - row);
    for (; column < start + columnSpan; column++) freeFrom[column] = Math.max(freeFrom[column] ?? 0, row + rowSpan);
    return { box: cell, row, column: start, rowSpan, columnSpan };
  });
  return { box, section, cells, spanned };
}

/** Whether `visibility: collapse` takes a column out (CSS 2.1 §17.5.5). */
export function isCollapsed(boxes: TableColumn | undefined): boolean {
  return (boxes?.column ?? boxes?.group)?.style.visibility === 'collapse';
}

function withoutCollapsedCells(row: GridRow, { columns }: TableBox): GridRow {
  const shows = ({ column, columnSpan }: GridCell): boolean =>
    column + columnSpan > columns.length || !columns.slice(column, column + columnSpan).every(isCollapsed);
  return { ...row, cells: row.cells.filter(shows) };
}
