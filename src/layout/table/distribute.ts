import { sum } from '../sum.ts';

/** What a column, or a cell that spans, asks for (CSS Tables 3 §3.8). Widths are of border boxes. */
export interface ColumnMeasure {
  min: number;
  max: number;
  /** 0 where it has none. */
  percent: number;
  /** Its `max` comes from a width that the author gave as a length. */
  constrained: boolean;
  /** It has neither a cell that starts in it nor a width, so it takes no spacing either. */
  vacant: boolean;
}

/** Adds `excess` to sizes, in proportion to the first of the weightings that gives any of them weight. */
export function shareOut(
  sizes: readonly number[],
  excess: number,
  weightings: readonly ((index: number) => number)[],
): number[] {
  for (const weigh of weightings) {
    const weights = sizes.map((_, index) => weigh(index));
    const total = sum(weights);
    if (total > 0) return sizes.map((size, index) => size + (excess * weights[index]) / total);
  }
  return [...sizes];
}

/** The widths of columns that together take `target`, in automatic layout (CSS Tables 3 §3.9.3). */
export function distributeAuto(columns: readonly ColumnMeasure[], target: number): number[] {
  const percentOr = (column: ColumnMeasure, other: number): number =>
    column.percent > 0 ? Math.max(column.min, (column.percent * target) / 100) : other;
  const guesses = [
    columns.map((column) => column.min),
    columns.map((column) => percentOr(column, column.min)),
    columns.map((column) => percentOr(column, column.constrained ? column.max : column.min)),
    columns.map((column) => percentOr(column, column.max)),
  ];
  const above = guesses.findIndex((guess) => sum(guess) >= target);
  if (above === 0) return guesses[0];
  const lower = guesses[above < 0 ? 3 : above - 1];
  if (above > 0) return shareOut(lower, target - sum(lower), [(i) => guesses[above][i] - lower[i]]);
  const automatic = (i: number): boolean => columns[i].percent === 0 && !columns[i].constrained && !columns[i].vacant;
  return shareOut(lower, target - sum(lower), [
    (i) => (automatic(i) ? columns[i].max : 0),
    (i) => (automatic(i) ? 1 : 0),
    (i) => (columns[i].percent === 0 ? columns[i].max : 0),
    (i) => columns[i].percent,
    (i) => (columns[i].vacant ? 0 : 1),
    () => 1,
  ]);
}

/** The widths of columns that together take `target`, in fixed layout (CSS Tables 3 §3.9.3.1). */
export function distributeFixed(columns: readonly ColumnMeasure[], target: number): number[] {
  const lengths = columns.map((column) => (column.percent === 0 && column.constrained ? column.max : 0));
  const asked = columns.map((column) => (column.percent > 0 ? (column.percent * target) / 100 + column.max : 0));
  const scale = Math.min(1, Math.max(0, target - sum(lengths)) / (sum(asked) || 1));
  const widths = lengths.map((length, i) => length + asked[i] * scale);
  return shareOut(widths, Math.max(0, target - sum(widths)), [
    (i) => (columns[i].percent === 0 && !columns[i].constrained ? 1 : 0),
    (i) => lengths[i],
    (i) => asked[i],
    () => 1,
  ]);
}
