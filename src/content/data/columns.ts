import { readDateColumn } from './dates.ts';
import { isQuantity } from './yaml.ts';

type Cell = string | number | boolean | null;
type DecimalMark = '.' | ',';

const NUMBER: Record<DecimalMark, RegExp> = {
  '.': /^[-−]?(0|[1-9]\d*|[1-9]\d{0,2}([,'’\u00a0\u202f]\d{3})+|[1-9]\d{0,2}( \d{3})+(?=\.))(\.\d+)?$/,
  ',': /^[-−]?(0|[1-9]\d*|[1-9]\d{0,2}([.'’\u00a0\u202f]\d{3})+|[1-9]\d{0,2}( \d{3})+(?=,))(,\d+)?$/,
};

/**
 * Gives each column the type that all its cells allow: numbers, dates in ISO form, booleans or text. An empty cell is
 * null. `onAmbiguous` hears of numbers such as 1.234 where the file does not show its decimal mark.
 */
export function typeColumns(
  columns: readonly (readonly string[])[],
  delimiter: string,
  onAmbiguous: (column: number, row: number) => void,
): Cell[][] {
  const filled = columns.map((cells) => cells.filter(Boolean));
  const marks = filled.map(possibleMarks);
  const shown = new Set(marks.filter((possible) => possible.length === 1).flat());
  const typeOf = (cells: readonly string[], index: number): readonly Cell[] => {
    if (cells.every((cell) => /^(true|false)$/i.test(cell))) return cells.map((cell) => /^t/i.test(cell));
    if (marks[index].length === 0) return readDateColumn(cells) ?? cells;
    const doubtful = columns[index].findIndex((cell) => /[.,]/.test(cell));
    if (marks[index].length === 1 || doubtful < 0) return numbers(cells, marks[index][0]);
    if (shown.size === 1) return numbers(cells, [...shown][0]);
    if (delimiter === ',' && !cells.some((cell) => cell.includes(','))) return numbers(cells, '.');
    onAmbiguous(index, doubtful);
    return cells;
  };
  return columns.map((cells, index) => {
    const values = typeOf(filled[index], index);
    let next = 0;
    return cells.map((cell) => (cell ? values[next++] : null));
  });
}

function possibleMarks(cells: readonly string[]): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => cells.every((cell) => NUMBER[mark].test(cell)));
}

/** Where a number would not print as it was written (19.90), the column is decimal text, which filters reckon with. */
function numbers(cells: readonly string[], mark: DecimalMark): readonly Cell[] {
  const separators = mark === '.' ? /[^\d.-]/g : /[^\d,-]/g;
  const decimals = cells.map((cell) => cell.replace('−', '-').replace(separators, '').replace(',', '.'));
  return decimals.every((text) => isQuantity(text) && String(Number(text)) === text) ? decimals.map(Number) : decimals;
}
