import type { Placed, RuleFragment } from '../fragment.ts';
import { type Border, beats, type CollapsedBorders } from './collapse.ts';
import type { Plan } from './plan.ts';
import type { RowSlice } from './rows.ts';

/** The borders of one fragment of a table, by its own grid lines: a repeated header lies next to a later row. */
class Lattice {
  readonly #borders: CollapsedBorders;
  readonly #slices: readonly RowSlice[];
  readonly #columns: number;

  constructor(borders: CollapsedBorders, slices: readonly RowSlice[], columns: number) {
    this.#borders = borders;
    this.#slices = slices;
    this.#columns = columns;
  }

  /** On the line above slice `line`. There is none where a row is cut. */
  horizontal(line: number, column: number): Border | undefined {
    if (column < 0 || column >= this.#columns) return undefined;
    const upper = line > 0 ? this.#slices[line - 1] : undefined;
    const lower = this.#slices.at(line);
    const below = upper?.last ? this.#borders.above(upper.row + 1, column) : undefined;
    const above = lower && lower.before === undefined ? this.#borders.above(lower.row, column) : undefined;
    if (!below?.width || !above?.width) return below?.width ? below : above?.width ? above : undefined;
    return beats(above, below) ? above : below;
  }

  vertical(line: number, column: number): Border | undefined {
    const border =
      line >= 0 && line < this.#slices.length ? this.#borders.before(this.#slices[line].row, column) : undefined;
    return border?.width ? border : undefined;
  }

  /** The four borders that meet at a crossing, and which of them covers it. */
  joint(line: number, column: number): Joint {
    const arms = [
      this.horizontal(line, column - 1),
      this.vertical(line - 1, column),
      this.horizontal(line, column),
      this.vertical(line, column),
    ];
    let winner = 0;
    for (const arm of [2, 1, 3]) {
      const border = arms[arm];
      const best = arms[winner];
      if (border && (!best || beats(border, best))) winner = arm;
    }
    return {
      winner,
      width: Math.max(arms[1]?.width ?? 0, arms[3]?.width ?? 0),
      height: Math.max(arms[0]?.width ?? 0, arms[2]?.width ?? 0),
    };
  }
}

interface Joint {
  /** 0 before, 1 above, 2 after, 3 below. */
  readonly winner: number;
  readonly width: number;
  readonly height: number;
}

/** A stretch of border along a grid line. */
interface Run {
  readonly border: Border;
  readonly from: number;
  to: number;
}

/** Like stretches that touch become one, so that dashes run on and the page stays short. */
function extend(runs: Run[], border: Border, from: number, to: number): void {
  const last = runs.at(-1);
  const { width, style, color } = border;
  const alike = last && last.border.width === width && last.border.style === style && last.border.color === color;
  if (alike && Math.abs(last.to - from) < 1e-6) last.to = to;
  else runs.push({ border, from, to });
}

function rule({ style, color }: Border, axis: RuleFragment['axis'], width: number, height: number): RuleFragment {
  // In the collapsing model inset is drawn as ridge, and outset as groove (CSS 2.1 §17.6.3).
  return {
    kind: 'rule',
    axis,
    style: style === 'inset' ? 'ridge' : style === 'outset' ? 'groove' : style,
    color,
    width,
    height,
  };
}

/** The collapsed borders round some rows, centred on the grid lines. */
export function collapsedRules(
  { borders, grid, starts, ends, width, table }: Plan,
  slices: readonly RowSlice[],
): Placed[] {
  const last = slices.at(-1);
  if (!borders || !last || grid.columnCount === 0) return [];
  const lattice = new Lattice(borders, slices, grid.columnCount);
  const xs = [starts[0], ...ends];
  const ys = [...slices.map(({ top }) => top), last.top + last.height];
  const left = (start: number, size: number): number =>
    table.style.direction === 'rtl' ? width - start - size : start;
  const rules: Placed[] = [];
  const uprights = xs.map((): Run[] => []);
  let upper: Joint[] = [];
  for (const [line, y] of ys.entries()) {
    const joints = xs.map((_, column) => lattice.joint(line, column));
    const runs: Run[] = [];
    for (const [column, joint] of joints.entries()) {
      const flat = lattice.horizontal(line, column - 1);
      if (flat) extend(runs, flat, xs[column - 1] - reach(joints[column - 1], 2), xs[column] + reach(joint, 0));
      const upright = lattice.vertical(line - 1, column);
      if (upright) extend(uprights[column], upright, ys[line - 1] - reach(upper[column], 3), y + reach(joint, 1));
    }
    for (const { border, from, to } of runs) {
      rules.push({
        x: left(from, to - from),
        y: y - border.width / 2,
        fragment: rule(border, 'horizontal', to - from, border.width),
      });
    }
    upper = joints;
  }
  for (const [column, runs] of uprights.entries()) {
    for (const { border, from, to } of runs) {
      rules.push({
        x: left(xs[column] - border.width / 2, border.width),
        y: from,
        fragment: rule(border, 'vertical', border.width, to - from),
      });
    }
  }
  return rules;
}

/** How far an arm reaches past the middle of a joint: across it if it wins, else it stops short. */
function reach({ winner, width, height }: Joint, arm: number): number {
  return ((arm % 2 === 0 ? width : height) / 2) * (winner === arm ? 1 : -1);
}
