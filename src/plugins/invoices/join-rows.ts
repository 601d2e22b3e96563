import { type Data, isData, type PlannedDocument } from '../../plugin-api/index.ts';
import { isGiven, nameOf, quote, valueIn } from '../records.ts';

/** A spreadsheet's column `items.price` is the price of one of `items`. */
const ITEM_COLUMN = /^items\./i;

/** Makes one document of the rows of a source that have one id and the columns of an item. The first row stands for all. */
export function joinRows(records: readonly PlannedDocument[]): void {
  const groups = new Map<string, PlannedDocument[]>();
  for (const document of records.filter(isRow)) {
    const key = JSON.stringify([document.source, String(valueIn(document.item, 'id') ?? `\0${document.record}`)]);
    const rows = groups.get(key) ?? [];
    rows.push(document);
    groups.set(key, rows);
  }
  for (const rows of groups.values()) join(rows);
}

const isRow = ({ item }: PlannedDocument): boolean =>
  isData(item) && Object.keys(item).some((column) => ITEM_COLUMN.test(column));

function join(rows: readonly PlannedDocument[]): void {
  const [first, ...others] = rows;
  const shared = new Map<string, unknown>();
  const items: Data[] = [];
  for (const row of rows) {
    const cells = Object.entries(row.item as Data);
    const own = cells.filter(([column]) => ITEM_COLUMN.test(column));
    if (own.some(([, value]) => isGiven(value)))
      items.push(Object.fromEntries(own.map(([column, value]) => [column.replace(ITEM_COLUMN, ''), value])));
    for (const [column, value] of cells.filter(([name, cell]) => !ITEM_COLUMN.test(name) && isGiven(cell))) {
      const earlier = shared.get(column) ?? value;
      if (earlier !== value) {
        const message = `In ${nameOf(row)}, ${column}, ${quote(value)}, differs from ${quote(earlier)} in an earlier row with that id. Make them agree.`;
        first.fail('invalid-invoice', message, first.placeOf('each'));
      }
      shared.set(column, earlier);
    }
  }
  first.item = { ...Object.fromEntries(shared), items };
  for (const row of others) row.skip();
}
