// Tables (ISO 32000-1 §14.8.4.3.4, §14.8.5.7). PDF/UA wants cells that fill the grid exactly, which HTML does not.
import type { DomElement } from '../../dom/node.ts';
import { array, type Entries, textString } from '../file/syntax.ts';
import { ariaRoleOf } from './roles.ts';
import { isTag, type Kid, type Tag, tag, wrapRuns } from './tag.ts';

/** HTML's limit. */
const MOST_COLUMNS_SPANNED = 1000;

interface PlacedCell {
  readonly cell: Tag;
  readonly column: number;
  readonly columns: number;
  readonly rows: number;
}

/** The identifier by which cells name their header. */
export const headerId = ({ index }: DomElement): string => `header-${index}`;

/** A row. What stands outside a cell gets one. */
export function row(kids: readonly Kid[], element: DomElement): Tag {
  const isLoose = (kid: Kid): boolean => !isTag(kid, 'TH', 'TD');
  const cells = wrapRuns(kids, isLoose, (run) => tag('TD', run));
  return tag('TR', cells, element);
}

/** A table, after whatever it held that no table can. */
export function table(kids: readonly Kid[], element: DomElement, summary: string | undefined): Kid[] {
  const strays: Kid[] = [];
  const caption = kids.find((kid) => isTag(kid, 'Caption'));
  const sections: Tag[] = [];
  const isRow = (kid: Kid): boolean => isTag(kid, 'TR');
  for (const kid of wrapRuns(kids, isRow, (rows) => tag('TBody', rows))) {
    if (isTag(kid, 'THead', 'TBody', 'TFoot')) {
      for (const inner of kid.kids) if (!isRow(inner)) strays.push(inner);
      sections.push({ ...kid, kids: kid.kids.filter(isRow) });
    } else if (kid !== caption) strays.push(kid);
  }
  const parts = fillGrid(inReadingOrder(sections));
  return [
    ...strays,
    tag(
      'Table',
      caption ? [caption, ...parts] : parts,
      element,
      summary ? { O: '/Table', Summary: textString(summary) } : undefined,
    ),
  ];
}

/** The first head, the bodies and the first foot. Neither may stand without a body. */
function inReadingOrder(sections: readonly Tag[]): Tag[] {
  const head = sections.find(({ type }) => type === 'THead');
  const foot = sections.find(({ type }) => type === 'TFoot');
  const bodies = sections.filter((section) => section !== head && section !== foot);
  const ends = (end: Tag | undefined): Tag[] => (end ? [bodies.length > 0 ? end : asBody(end)] : []);
  return [...ends(head), ...bodies.map(asBody), ...ends(foot)];
}

const asBody = (section: Tag): Tag => ({ ...section, type: 'TBody' });

function spanOf({ element }: Tag, name: 'colspan' | 'rowspan'): number {
  if (!element || element.attributes.size === 0) return 1;
  const span = Number.parseInt(element.attributes.get(name) ?? element.attributes.get(`aria-${name}`) ?? '', 10);
  if (span === 0 && name === 'rowspan') return Infinity;
  return span > 0 ? span : 1;
}

/** HTML's table model, except that a cell stops short of one that it would overlap. */
function placeCells({ kids: rows }: Tag): PlacedCell[][] {
  const freeFrom: number[] = [];
  return (rows as Tag[]).map(({ kids }, top) => {
    let column = 0;
    return (kids as Tag[]).map((cell) => {
      while (freeFrom[column] > top) column++;
      const start = column;
      const end = start + Math.min(spanOf(cell, 'colspan'), MOST_COLUMNS_SPANNED);
      const spanned = Math.min(spanOf(cell, 'rowspan'), rows.length - top);
      while (column < end && !(freeFrom[column] > top)) freeFrom[column++] = top + spanned;
      return { cell, column: start, columns: column - start, rows: spanned };
    });
  });
}

/** Empty cells for the slots after a row's last cell that none from above reaches. */
function fillersOf(from: number, freeFrom: readonly number[], top: number): Tag[] {
  const fillers: Tag[] = [];
  for (let start = from, end = from; start < freeFrom.length; start = ++end) {
    while (freeFrom[end] <= top) end++;
    if (end > start) fillers.push(tag('TD', [], undefined, cellAttributes(end - start, 1)));
  }
  return fillers;
}

const endOf = (cells: readonly PlacedCell[]): number => (cells.at(-1)?.column ?? 0) + (cells.at(-1)?.columns ?? 0);

function fillGrid(sections: readonly Tag[]): Tag[] {
  const grids = sections.map(placeCells);
  const width = grids.flat().reduce((widest, cells) => Math.max(widest, endOf(cells)), 0);
  const headers = headersById(grids);
  return sections.map((section, index) => {
    const freeFrom = new Array<number>(width).fill(0);
    const rows = grids[index].map((cells, top): Tag => {
      const headsColumns = section.element?.name === 'thead' || isHeaderRow(cells, index + top === 0);
      for (const { column, columns, rows } of cells) freeFrom.fill(top + rows, column, column + columns);
      const kids = cells.map((placed) => describeCell(placed, headsColumns, headers));
      return { ...(section.kids[top] as Tag), kids: kids.concat(fillersOf(endOf(cells), freeFrom, top)) };
    });
    return { ...section, kids: rows };
  });
}

/** A table's first row may have an empty corner. */
function isHeaderRow(cells: readonly PlacedCell[], isFirst: boolean): boolean {
  return cells.every(({ cell }, index) => cell.type === 'TH' || (isFirst && index === 0 && cell.kids.length === 0));
}

function headersById(grids: readonly PlacedCell[][][]): Map<string | undefined, DomElement> {
  const headers = new Map<string | undefined, DomElement>();
  for (const cells of grids.flat())
    for (const { cell } of cells)
      if (cell.type === 'TH' && cell.element?.attributes.has('id'))
        headers.set(cell.element.attributes.get('id'), cell.element);
  return headers;
}

function scopeOf(element: DomElement, headsColumns: boolean): string {
  const stated = `${element.attributes.get('scope') ?? ariaRoleOf(element)}`.toLowerCase();
  return stated.startsWith('col') || (headsColumns && !stated.startsWith('row')) ? '/Column' : '/Row';
}

function describeCell(
  { cell, columns, rows }: PlacedCell,
  headsColumns: boolean,
  headers: ReadonlyMap<string | undefined, DomElement>,
): Tag {
  const { type, element } = cell;
  const scope = type === 'TH' && element ? scopeOf(element, headsColumns) : undefined;
  const named = element?.attributes
    .get('headers')
    ?.split(/\s+/)
    .flatMap((id) => headers.get(id) ?? []);
  const attributes = cellAttributes(
    columns,
    rows,
    scope,
    named?.length ? array(named.map((header) => textString(headerId(header)))) : undefined,
  );
  return attributes ? { ...cell, attributes } : cell;
}

function cellAttributes(columns: number, rows: number, Scope?: string, Headers?: string): Entries | undefined {
  if (columns === 1 && rows === 1 && !Scope && !Headers) return undefined;
  return {
    O: '/Table',
    Scope,
    ColSpan: columns > 1 ? columns : undefined,
    RowSpan: rows > 1 ? rows : undefined,
    Headers,
  };
}
