import { type DocumentInfo, isData } from '../plugin-api/index.ts';

/** One spelling for `unitPrice`, `Unit price` and `unit_price`. */
export const plainKey = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, '');

/** Whether a value says anything: an empty cell and a key without a value do not. */
export const isGiven = (value: unknown): boolean =>
  value !== undefined && value !== null && !(typeof value === 'string' && value.trim() === '');

/** Whether a value says yes. */
export const isYes = (value: unknown): boolean => /^(true|yes)$/i.test(String(value));

/** A mapping's value for a lower-case key, however that is spelt there. */
export function valueIn(mapping: unknown, key: string): unknown {
  if (!isData(mapping)) return undefined;
  const written = Object.keys(mapping).find((each) => plainKey(each) === key && isGiven(mapping[each]));
  return written === undefined ? undefined : mapping[written];
}

/** A record's value, or else the front matter's, which all records share. */
export const fieldOf = ({ item, page }: DocumentInfo, key: string): unknown => valueIn(item, key) ?? valueIn(page, key);

/** A spreadsheet's column `items.price` is the price of one of `items`. */
export const ITEM_COLUMN = /^items\./i;

/** Documents in the groups that make one PDF: the rows of a source that have one id and the columns of an item. */
export function groupRows<Document extends DocumentInfo>(documents: readonly Document[]): Document[][] {
  const groups = new Map<unknown, Document[]>();
  for (const document of documents) {
    const id = valueIn(document.item, 'id');
    const key = id !== undefined && isRow(document) ? `${document.source}\0${id}` : document;
    const rows = groups.get(key) ?? [];
    rows.push(document);
    groups.set(key, rows);
  }
  return [...groups.values()];
}

/** Whether a document's record has the columns of an item. */
export const isRow = ({ item }: DocumentInfo): boolean =>
  isData(item) && Object.keys(item).some((column) => ITEM_COLUMN.test(column));

/** Whether the front matter or the record calls a document a draft. */
export function isDraft(document: DocumentInfo): boolean {
  const state = fieldOf(document, 'state') ?? fieldOf(document, 'status');
  return isYes(document.page.draft) || isYes(valueIn(document.item, 'draft')) || /^draft$/i.test(String(state));
}

/** How a message names a document: `record 3 (1042)`, or `this document`. */
export function nameOf({ item, record }: DocumentInfo): string {
  if (record === undefined) return 'this document';
  const id = valueIn(item, 'id');
  return id === undefined ? `record ${record}` : `record ${record} (${id})`;
}

/** A value as a message quotes it. */
export const quote = (value: unknown): string => String(JSON.stringify(value)).replace(/^(.{60}).+/s, '$1…');

/** An order that no locale changes. */
export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);
