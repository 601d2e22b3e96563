// Rows that a spreadsheet holds for its readers, and that are no records.

/** The cells of a row, and its line in the file. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const TOTALS = /^((grand )?total[es]?|sum(me)?|gesamt(summe)?|totaal|totaux):?$/i;
const UNIT = /^(\[.*\]|\(.*\)|\D{1,7}\d?)$/;
const NUMBER = /^[-−]?\d[\d.,'’\s]*$/;

/** A first row of units stands over numbers, holds none, and names no record. */
export function isUnitsRow({ cells }: Row, records: readonly Row[]): boolean {
  const isOverNumbers = (column: number): boolean => records.every((row) => NUMBER.test(row.cells[column] ?? ''));
  const areUnits = cells.every((cell, column) => /^-?$/.test(cell) || (UNIT.test(cell) && isOverNumbers(column)));
  return areUnits && leavesGap(cells, records);
}

/** A last row of totals opens with a word for them. */
export function isTotalsRow({ cells }: Row, records: readonly Row[]): boolean {
  return TOTALS.test(cells.find(Boolean) ?? '') && leavesGap(cells, records);
}

/** Whether a row leaves empty a cell that every record fills. */
function leavesGap(cells: readonly string[], records: readonly Row[]): boolean {
  const isGap = (_: string, column: number): boolean => !cells[column] && records.every((row) => row.cells[column]);
  return records[0]?.cells.some(isGap) ?? false;
}
