import { stringify } from 'csv-stringify/sync';
import type { CommandContext, DocumentInfo } from '../../plugin-api/index.ts';
import { groupRows } from '../records.ts';
import { claimsOf } from './claims.ts';
import { readRegister } from './register-file.ts';
import type { Schemes } from './request.ts';

const COLUMNS = ['serial', 'date', 'document', 'source'];

/** `docgen serials`: the register, with each number's present source. Gives 1 if a document can have no number. */
export async function listSerials(context: CommandContext, schemes: Schemes): Promise<number> {
  const register = readRegister(context);
  const documents = groupRows((await context.documents()).filter(({ page }) => page.serial)).map(([first]) => first);
  let status = 0;
  const report = ({ placeOf }: DocumentInfo, message: string): void => {
    status = 1;
    context.warn('invalid-serial', message, placeOf('serial'));
  };
  const { numbered, waiting } = claimsOf(documents, { register, schemes }, report);
  const sources = new Map(numbered.map(({ serial, document }) => [serial, document.source]));
  const rows = register.entries.map(({ serial, date = '', document }) => [
    serial,
    date,
    document,
    sources.get(serial) ?? '',
  ]);
  if (context.options.csv) {
    context.print(stringify([COLUMNS, ...rows], { escape_formulas: true, quoted_match: /[;\t]/, eof: false }));
    return status;
  }
  const unissued = waiting.map(({ request, document }) => [
    '(waiting)',
    request.date ?? '',
    request.identity,
    document.source ?? '',
  ]);
  const table = [...rows.map((row) => row.with(3, row[3] || '(not in use)')), ...unissued];
  if (table.length > 0) context.print(align([COLUMNS, ...table]));
  context.print(`${rows.length} issued, ${unissued.length} waiting for \`docgen build\`.`);
  return status;
}

function align(rows: readonly (readonly string[])[]): string {
  const widths = COLUMNS.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const line = (row: readonly string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  // An id is data, and must not drive the terminal.
  return rows
    .map((row) =>
      line(row)
        .replace(/\p{Cc}/gu, ' ')
        .trimEnd(),
    )
    .join('\n');
}
