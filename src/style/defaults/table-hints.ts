// What the attributes of a table say of its borders and those of its parts (HTML §15.3.8), as browsers read them.
import type { DomElement } from '../../dom/node.ts';
import { keywordAttribute } from '../selectors/element-state.ts';
import { declare, nonNegativeInteger, pixels } from './legacy-values.ts';

const FRAMES: ReadonlyMap<string, string> = new Map([
  ['void', 'hidden'],
  ['above', 'solid hidden hidden'],
  ['below', 'hidden hidden solid'],
  ['hsides', 'solid hidden'],
  ['vsides', 'hidden solid'],
  ['lhs', 'hidden hidden hidden solid'],
  ['rhs', 'hidden solid hidden hidden'],
  ['box', 'solid'],
  ['border', 'solid'],
]);

const CELL_RULES: ReadonlyMap<string, string> = new Map([
  ['none', 'none'],
  ['groups', 'none'],
  ['rows', 'solid none'],
  ['cols', 'none solid'],
  ['all', 'solid'],
]);

function borderWidth({ attributes }: DomElement): number | undefined {
  return attributes.has('border') ? (nonNegativeInteger(attributes.get('border')) ?? 1) : undefined;
}

/** What `border`, `frame` and `rules` declare for the table itself. */
export function tableHints(table: DomElement): string {
  const width = borderWidth(table);
  const frame = FRAMES.get(keywordAttribute(table, 'frame'));
  const ruled = CELL_RULES.has(keywordAttribute(table, 'rules'));
  const drawn = table.attributes.has('bordercolor') ? 'solid' : 'outset';
  const style = frame ?? (width ? drawn : ruled ? 'hidden' : undefined);
  const usedWidth = width ?? (frame ? 1 : undefined);
  return (
    declare('border-width', usedWidth === undefined ? undefined : `${usedWidth}px`) +
    declare('border-style', style) +
    declare('border-collapse', ruled ? 'collapse' : undefined)
  );
}

function cellHints(table: DomElement): string {
  const drawn = table.attributes.has('bordercolor') ? 'solid' : 'inset';
  const style = CELL_RULES.get(keywordAttribute(table, 'rules')) ?? (borderWidth(table) ? drawn : 'none');
  const border = style === 'none' ? '' : `border-width:1px;border-style:${style};border-color:inherit;`;
  return border + declare('padding', pixels(table.attributes.get('cellpadding')));
}

const hintsForCells = new WeakMap<DomElement, string>();

/** For a cell or a group of rows or columns; nothing for any other element. */
export function tablePartHints({ name, parent }: DomElement): string {
  const isCell = name === 'td' || name === 'th';
  if (!isCell && parent?.name !== 'table') return '';
  let table = parent;
  while (table && table.name !== 'table') table = table.parent;
  if (!table) return '';
  if (isCell) {
    if (!hintsForCells.has(table)) hintsForCells.set(table, cellHints(table));
    return hintsForCells.get(table) ?? '';
  }
  if (keywordAttribute(table, 'rules') !== 'groups' || name === 'caption') return '';
  return `border-width:1px;border-style:${name === 'colgroup' ? 'none solid' : 'solid none'};`;
}
