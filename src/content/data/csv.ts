import { CsvError, type Options, parse } from 'csv-parse/sync';
import { DocumentError, type Reporter } from '../../diagnostics/diagnostic.ts';
import type { Data } from '../types.ts';
import { typeColumns } from './columns.ts';
import { isTotalsRow, isUnitsRow, type Row } from './stray-rows.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 50;

/** Reads CSV as spreadsheets save it: one record for each row, with the header's names as keys. */
export function parseCsv(text: string, file: string, reporter: Reporter): Data[] {
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  const delimiter = declared ?? likeliestDelimiter(text);
  const rows = rowsOf(text, file, { delimiter, from_line: declared ? 2 : 1 });
  const [header, ...body] = rows.slice(headerIndex(rows));
  if (!header) return [];
  dropStrayRows(body, file, reporter);
  checkShape(header, body, delimiter, file);
  const named = header.cells.flatMap((name, index) => (name ? [{ name, index }] : []));
  const columns = named.map(({ index }) => body.map(({ cells }) => cells[index] ?? ''));
  const typed = typeColumns(columns, delimiter, (column, row) => {
    const message =
      `"${columns[column][row]}" in the column "${named[column].name}" could have decimals or a thousands separator, ` +
      'so the column stays text. Save it without thousands separators, or with another number of decimals.';
    reporter.warn('ambiguous-number', message, { file, line: body[row].line, column: 1 });
  });
  return body.map((_, row) => Object.fromEntries(named.map(({ name }, column) => [name, typed[column][row]])));
}

/** The rows that are not empty, with their cells trimmed. */
function rowsOf(text: string, file: string, options: Options): Row[] {
  const rows: Row[] = [];
  const keep = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map((cell) => cell.trim());
    if (cells.some(Boolean)) rows.push({ cells, line: lines });
    return null;
  };
  try {
    parse(text, { ...options, relax_column_count: true, relax_quotes: true, ltrim: true, on_record: keep });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = 'A quote opens in this row and is not closed. Close it; within quotes, write a quote as "".';
    throw new DocumentError('invalid-data', message, { file, line: (rows.at(-1)?.line ?? 0) + 1, column: 1 });
  }
}

/** The delimiter that splits the header, and most rows into as many cells. */
function likeliestDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = rowsOf(text, '', { delimiter, to: SAMPLE_ROWS, to_line: SAMPLE_ROWS, skip_records_with_error: true });
    const [header, ...body] = rows.slice(headerIndex(rows));
    const width = header?.cells.length ?? 0;
    // Numbers make no header: these are the decimal commas of a single column.
    if (width < 2 || header.cells.every((cell) => /^-?[\d.]*$/.test(cell))) return 0;
    return 1 + body.filter(({ cells }) => cells.length === width).length - 1 / width;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Rows above the header, such as a title or the date of an export, fill few of the columns. */
function headerIndex(rows: readonly Row[]): number {
  const filled = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.filter(Boolean).length);
  const widest = Math.max(...filled);
  const index = filled.findIndex((count) => count > widest / 2);
  return Math.max(0, index);
}

function dropStrayRows(body: Row[], file: string, reporter: Reporter): void {
  const drop = (index: number, kind: 'units' | 'totals'): void => {
    const [{ line }] = body.splice(index, 1);
    const message = `This row holds ${kind} and is left out of the records. Remove it from the file.`;
    reporter.warn(`${kind}-row`, message, { file, line, column: 1 });
  };
  if (body.length > 1 && isTotalsRow(body[body.length - 1], body.slice(0, -1))) drop(-1, 'totals');
  if (body.length > 1 && isUnitsRow(body[0], body.slice(1))) drop(0, 'units');
}

function checkShape(header: Row, body: readonly Row[], delimiter: string, file: string): void {
  const fail = (message: string, { line }: Row): never => {
    throw new DocumentError('invalid-data', message, { file, line, column: 1 });
  };
  const twice = header.cells.find((name, index) => name && header.cells.indexOf(name) !== index);
  if (twice) fail(`Two columns are called "${twice}". Rename one.`, header);
  for (const row of body) {
    const stray = row.cells.findIndex((cell, index) => cell && !header.cells[index]);
    if (stray < 0) continue;
    const advice = `Name the column, or put quotes round the value that holds ${JSON.stringify(delimiter)}.`;
    fail(
      `"${row.cells[stray]}" stands in column ${stray + 1}, which has no name on line ${header.line}. ${advice}`,
      row,
    );
  }
}
