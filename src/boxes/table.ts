import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import { type DomDocument, placeOf } from '../dom/node.ts';
import type { Styles } from '../style/types.ts';
import type { BlockBox, BoxBase, TableBox, TableColumn, TableRowBox, TableSectionBox } from './box.ts';
import { blockContainer } from './flow.ts';
import { anonymousIn, type FlowPiece, isSpace, isTablePart, type Piece, pieceOf, type TablePart } from './pieces.ts';
import { integerAttribute, isInlineBox } from './source.ts';

// Anonymous table objects: CSS 2.1 §17.2.1.

type CellPiece = Extract<TablePart, { kind: 'table-cell' }>;
type TableChild = Exclude<TablePart, CellPiece | TableRowBox>;

/** HTML §4.9.11. */
const MAX_COLUMN_SPAN = 1000;
const MAX_ROW_SPAN = 65_534;

const isCell = (piece: Piece): piece is CellPiece => piece.kind === 'table-cell';
const isRow = (piece: Piece): piece is TableRowBox => piece.kind === 'table-row';
const isTableChild = (piece: Piece): piece is TableChild => isTablePart(piece) && !isCell(piece) && !isRow(piece);
const isFlow = (piece: Piece): piece is FlowPiece => !isTablePart(piece);

/** The pieces that `belong`, with each run of others wrapped. A run of white space alone is dropped. */
function wrapRuns<P extends Piece>(
  pieces: readonly Piece[],
  belongs: (piece: Piece) => piece is P,
  wrap: (run: Piece[]) => P,
): readonly P[] {
  if (pieces.every(belongs)) return pieces;
  const result: P[] = [];
  let run: Piece[] = [];
  const endRun = (): void => {
    if (!run.every(isSpace)) result.push(wrap(run));
    run = [];
  };
  for (const piece of pieces) {
    if (belongs(piece)) {
      if (run.length > 0) endRun();
      result.push(piece);
    } else run.push(piece);
  }
  endRun();
  return result;
}

/** The pieces, with an anonymous table round each run of table parts. */
export function wrapTableParts(parent: BoxBase, pieces: readonly Piece[], styles: Styles): readonly FlowPiece[] {
  if (pieces.every(isFlow)) return pieces;
  const display = isInlineBox(parent.style) ? 'inline-table' : 'table';
  const wrap = (run: Piece[]): FlowPiece => pieceOf(tableOf(anonymousIn(parent, display, styles), run, styles));
  return wrapRuns(withoutSpaceBetweenParts(pieces), isFlow, wrap);
}

function withoutSpaceBetweenParts(pieces: readonly Piece[]): Piece[] {
  const kept: Piece[] = [];
  let afterPart = -1;
  for (const piece of pieces) {
    if (isTablePart(piece)) {
      if (afterPart >= 0) kept.length = afterPart;
      afterPart = kept.length + 1;
    } else if (!isSpace(piece)) afterPart = -1;
    kept.push(piece);
  }
  return kept;
}

/** A cell, with the spans that its element's attributes give it. */
export function cellOf(box: BlockBox): CellPiece {
  const { element, role } = box;
  const spans = element && !role && element.attributes.size > 0 && (element.name === 'td' || element.name === 'th');
  const rowSpan = spans ? (integerAttribute(element, 'rowspan') ?? 1) : 1;
  return {
    kind: 'table-cell',
    box,
    columnSpan: spans ? columnSpan(integerAttribute(element, 'colspan')) : 1,
    rowSpan: rowSpan < 0 ? 1 : Math.min(rowSpan, MAX_ROW_SPAN),
  };
}

function columnSpan(stated: number | undefined): number {
  return Math.min(Math.max(stated ?? 1, 1), MAX_COLUMN_SPAN);
}

/** A row, with an anonymous cell round whatever is not one. */
export function rowOf(base: BoxBase, pieces: readonly Piece[], styles: Styles): TableRowBox {
  const cells = wrapRuns(pieces, isCell, (run) => {
    const cell = anonymousIn(base, 'table-cell', styles);
    return cellOf(blockContainer(cell, wrapTableParts(cell, run, styles), styles));
  });
  const { style, element, role, landmarks } = base;
  return { kind: 'table-row', style, element, role, landmarks, cells };
}

/** A row group, with an anonymous row round whatever is not one. */
export function sectionOf(base: BoxBase, pieces: readonly Piece[], styles: Styles): TableSectionBox {
  const rows = wrapRuns(pieces, isRow, (run) => rowOf(anonymousIn(base, 'table-row', styles), run, styles));
  const { style, element, role, landmarks } = base;
  return { kind: 'table-section', style, element, role, landmarks, rows };
}

/** Refuses a document whose `span` attributes ask for too many columns, before any is made. */
export function checkColumnSpans({ elements }: DomDocument, limits: Limits): void {
  let count = 0;
  for (const element of elements) {
    if (element.name !== 'col' && element.name !== 'colgroup') continue;
    count += columnSpan(integerAttribute(element, 'span'));
    checkLimit(limits, 'tableSlots', count, placeOf(element));
  }
}

/** The columns that a column or a column group stands for. */
export function columnsOf(base: BoxBase, pieces: readonly Piece[]): TablePart {
  const isGroup = base.style.display === 'table-column-group';
  const members = isGroup ? pieces.flatMap((piece) => (piece.kind === 'table-columns' ? piece.columns : [])) : [];
  if (members.length > 0)
    return { kind: 'table-columns', columns: members.map(({ column }) => ({ column, group: base })) };
  const { element, role } = base;
  const spans = element && !role && (element.name === 'col' || element.name === 'colgroup');
  const length = spans ? columnSpan(integerAttribute(element, 'span')) : 1;
  const column: TableColumn = isGroup ? { column: undefined, group: base } : { column: base, group: undefined };
  return { kind: 'table-columns', columns: Array.from({ length }, () => column) };
}

/** A table, with an anonymous row group round whatever cannot be its child. */
export function tableOf(base: BoxBase, pieces: readonly Piece[], styles: Styles): TableBox {
  const wrap = (run: Piece[]): TableChild => sectionOf(anonymousIn(base, 'table-row-group', styles), run, styles);
  const children = wrapRuns(pieces, isTableChild, wrap);
  const captions = children.flatMap((child) => (child.kind === 'table-caption' ? [child.box] : []));
  const columns = children.flatMap((child) => (child.kind === 'table-columns' ? child.columns : []));
  const sections = children.filter((child) => child.kind === 'table-section');
  const header = sections.find((section) => section.style.display === 'table-header-group');
  const footer = sections.find((section) => section.style.display === 'table-footer-group');
  const bodies = sections.filter((section) => section !== header && section !== footer);
  const { style, element, role, landmarks } = base;
  return { kind: 'table', style, element, role, landmarks, captions, columns, header, bodies, footer };
}
