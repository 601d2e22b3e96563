import type { Element } from 'hast';
import { addClass, find, textIn, walk } from '../tree.ts';

/** A table that needs no more characters than this fits any page. */
const ALWAYS_FITS = 45;
/** Past this, smaller type is not enough. */
const CROWDED = 90;
/** In characters of text: the width of one of code, and the padding of a cell. */
const CODE_WIDTH = 1.1;
const PADDING = 2.5;

/** Tells CSS how many characters wide a table is with no word broken, so that a wide one can be made to fit. */
export function measureTable(table: Element): void {
  const longest: number[] = [];
  walk(table, ({ tagName, children }) => {
    if (tagName !== 'tr') return true;
    for (const [column, cell] of children.filter((node) => node.type === 'element').entries()) {
      const letters = (textIn(cell).match(/[!-\u04ff]+/g) ?? []).reduce((most, word) => Math.max(most, word.length), 0);
      longest[column] = Math.max(longest[column] ?? 0, letters * (find(cell, 'code') ? CODE_WIDTH : 1));
    }
    return false;
  });
  const characters = Math.ceil(longest.reduce((sum, letters) => sum + letters + PADDING, 0));
  if (characters > ALWAYS_FITS) table.properties.style = `--characters: ${characters};${table.properties.style ?? ''}`;
  if (characters > CROWDED) addClass(table, 'crowded');
}
