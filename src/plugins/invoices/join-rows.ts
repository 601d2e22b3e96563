import type { Data, PlannedDocument } from '../../plugin-api/index.ts';
import { groupRows, ITEM_COLUMN, isGiven, isRow, nameOf, quote } from '../records.ts';

/** Makes one record, with a list of `items`, of a spreadsheet's rows that have one id. The first row stands for all. */
export function joinRows(documents: readonly PlannedDocument[]): void {
  for (const rows of groupRows(documents.filter(isRow))) join(rows);
}

const spacedAlike = (value: unknown): string => String(value).replace(/\s+/g, ' ');

function join(rows: readonly PlannedDocument[]): void {
  const [first, ...others] = rows;
  const shared = new Map<string, unknown>();
  const items: Data[] = [];
  for (const row of rows) {
    const cells = Object.entries(row.item as Data);
    const own = cells.filter(([column]) => ITEM_COLUMN.test(column));
    if (own.some(([, value]) => isGiven(value)))
      items.push(Object.fromEntries(own.map(([column, value]) => [column.replace(ITEM_COLUMN, ''), value ?? ''])));
    for (const [column, value] of cells.filter(([name, cell]) => !ITEM_COLUMN.test(name) && isGiven(cell))) {
      const earlier = shared.get(column) ?? value;
      if (spacedAlike(earlier) !== spacedAlike(value)) {
        const message =
          `In ${nameOf(row)}, ${column}, ${quote(value)}, differs from ${quote(earlier)} ` +
          'in an earlier row with that id. Make them agree.';
        first.fail('invalid-invoice', message, first.placeOf('each'));
      }
      shared.set(column, earlier);
    }
  }
  first.item = { ...Object.fromEntries(shared), items };
  for (const row of others) row.skip();
}
