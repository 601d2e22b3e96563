import type { BoxBase, TableBox } from '../../boxes/box.ts';
import { type Color, TRANSPARENT } from '../../graphics/color.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type LineStyle, type Sides, type StyleColor, usedColor } from '../../style/values.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';
import { type Grid, gridOf } from './grid.ts';

export interface Border {
  readonly width: number;
  readonly style: LineStyle;
  readonly color: Color;
}

/** A rectangle of slots. */
export interface Slots {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

const NO_BORDER: Border = { width: 0, style: 'none', color: TRANSPARENT };
const HIDDEN: Border = { ...NO_BORDER, style: 'hidden' };

const STYLE_RANK: readonly LineStyle[] = [
  'none',
  'inset',
  'groove',
  'outset',
  'ridge',
  'dotted',
  'dashed',
  'solid',
  'double',
];

/** Whether a border wins over one that came before it (CSS 2.1 §17.6.2.1). */
export function beats(border: Border, earlier: Border): boolean {
  if (border === earlier || earlier.style === 'hidden' || border.style === 'hidden')
    return earlier.style !== 'hidden' && border !== earlier;
  if (border.width !== earlier.width) return border.width > earlier.width;
  return STYLE_RANK.indexOf(border.style) > STYLE_RANK.indexOf(earlier.style);
}

/** The winning border on each edge of a table's grid. */
export class CollapsedBorders {
  readonly #columns: number;
  readonly #rtl: boolean;
  readonly #horizontal: Border[];
  readonly #vertical: Border[];
  readonly #sides = new Map<ComputedStyle, Sides<Border>>();

  constructor(grid: Grid, rtl: boolean) {
    this.#columns = grid.columnCount;
    this.#rtl = rtl;
    this.#horizontal = new Array<Border>((grid.rows.length + 1) * grid.columnCount).fill(NO_BORDER);
    this.#vertical = new Array<Border>(grid.rows.length * (grid.columnCount + 1)).fill(NO_BORDER);
  }

  /** The edge above a slot. */
  above(row: number, column: number): Border {
    return this.#horizontal[row * this.#columns + column];
  }

  /** The edge on a slot's start side. */
  before(row: number, column: number): Border {
    return this.#vertical[row * (this.#columns + 1) + column];
  }

  /** Half of the widest border on each side: what a cell, or the table, keeps free for them. */
  halves({ row, column, rowSpan, columnSpan }: Slots): Edges {
    let top = 0;
    let bottom = 0;
    let start = 0;
    let end = 0;
    for (let c = column; c < column + columnSpan; c++) {
      top = Math.max(top, this.above(row, c).width / 2);
      bottom = Math.max(bottom, this.above(row + rowSpan, c).width / 2);
    }
    for (let r = row; r < row + rowSpan; r++) {
      start = Math.max(start, this.before(r, column).width / 2);
      end = Math.max(end, this.before(r, column + columnSpan).width / 2);
    }
    return { top, right: this.#rtl ? start : end, bottom, left: this.#rtl ? end : start };
  }

  /** Enters a box's borders round some slots. Of equal borders the one entered first stays. */
  surround({ style }: BoxBase, { row, column, rowSpan, columnSpan }: Slots): void {
    const [top, right, bottom, left] = this.#sidesOf(style);
    const width = this.#columns;
    for (let c = column; c < column + columnSpan; c++) {
      enter(this.#horizontal, row * width + c, top);
      enter(this.#horizontal, (row + rowSpan) * width + c, bottom);
    }
    for (let r = row; r < row + rowSpan; r++) {
      enter(this.#vertical, r * (width + 1) + column, this.#rtl ? right : left);
      enter(this.#vertical, r * (width + 1) + column + columnSpan, this.#rtl ? left : right);
    }
  }

  /** No border runs through a cell that spans. */
  hideInside({ row, column, rowSpan, columnSpan }: Slots): void {
    for (let r = row; r < row + rowSpan; r++) {
      for (let c = column; c < column + columnSpan; c++) {
        if (r > row) this.#horizontal[r * this.#columns + c] = HIDDEN;
        if (c > column) this.#vertical[r * (this.#columns + 1) + c] = HIDDEN;
      }
    }
  }

  #sidesOf(style: ComputedStyle): Sides<Border> {
    const known = this.#sides.get(style);
    if (known) return known;
    const side = (width: number, line: LineStyle, color: StyleColor): Border =>
      line === 'none' ? NO_BORDER : { width, style: line, color: usedColor(color, style) };
    const sides: Sides<Border> = [
      side(style.borderTopWidth, style.borderTopStyle, style.borderTopColor),
      side(style.borderRightWidth, style.borderRightStyle, style.borderRightColor),
      side(style.borderBottomWidth, style.borderBottomStyle, style.borderBottomColor),
      side(style.borderLeftWidth, style.borderLeftStyle, style.borderLeftColor),
    ];
    this.#sides.set(style, sides);
    return sides;
  }
}

function enter(edges: Border[], index: number, border: Border): void {
  if (border !== NO_BORDER && beats(border, edges[index])) edges[index] = border;
}

/** All of a grid's slots. */
export function allSlots({ rows, columnCount }: Grid): Slots {
  return { row: 0, column: 0, rowSpan: rows.length, columnSpan: columnCount };
}

/** The runs of columns that share a column box or a column group. */
export function columnRuns(
  { columns }: TableBox,
  part: 'column' | 'group',
): { box: BoxBase; column: number; columnSpan: number }[] {
  const runs: { box: BoxBase; column: number; columnSpan: number }[] = [];
  columns.forEach(({ [part]: box }, column) => {
    const last = runs.at(-1);
    if (part === 'group' && box && last?.box === box) last.columnSpan++;
    else if (box) runs.push({ box, column, columnSpan: 1 });
  });
  return runs;
}

const BORDERS: Memo<TableBox, CollapsedBorders> = {
  compute(table, context) {
    const grid = gridOf(table, context);
    const all = allSlots(grid);
    const borders = new CollapsedBorders(grid, table.style.direction === 'rtl');
    for (const { cells } of grid.rows) {
      for (const cell of cells) {
        borders.surround(cell.box, cell);
        if (cell.rowSpan > 1 || cell.columnSpan > 1) borders.hideInside(cell);
      }
    }
    for (const [row, { box }] of grid.rows.entries()) borders.surround(box, { ...all, row, rowSpan: 1 });
    for (const { box, start, end } of grid.sections)
      if (end > start) borders.surround(box, { ...all, row: start, rowSpan: end - start });
    for (const { box, ...run } of [...columnRuns(table, 'column'), ...columnRuns(table, 'group')])
      borders.surround(box, { ...all, ...run });
    borders.surround(table, all);
    return borders;
  },
};

/** A table's collapsed borders, resolved once. Undefined where they are separate. */
export function collapsedBordersOf(table: TableBox, context: LayoutContext): CollapsedBorders | undefined {
  return table.style.borderCollapse === 'collapse' ? memoized(BORDERS, table, context) : undefined;
}
