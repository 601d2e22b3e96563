import { APPEAL, worse } from '../breaks/appeal.ts';
import { avoids, boundaryBetween, boundaryFor, breakAfterOf } from '../breaks/between.ts';
import { BOUNDARY, type Boundary, fill, type Stack, type Step } from '../breaks/choose.ts';
import { without } from '../breaks/fragmentainer.ts';
import { append, type Chain, toArray } from '../chain.ts';
import { NONE } from '../fragment.ts';
import { cutSpanningCells, cutsBadly } from './break-row.ts';
import type { GridSection } from './grid.ts';
import { placeRow, type RowCursor, type RowProgress, type RowSlice, type RowSpace } from './rows.ts';

/** A header or footer, laid out once for this fragment, from 0. Its height includes the spacing after it. */
interface Repeat {
  readonly slices: readonly RowSlice[];
  readonly height: number;
}

/** Header and footer repeat only while they leave this share of the fragmentainer to the other rows. */
const BODY_SHARE = 0.5;

export const FIRST_ROW: RowProgress = { row: 0, before: undefined, open: NONE, run: undefined };

function layoutRepeat(space: RowSpace, section: GridSection | undefined): Repeat | undefined {
  if (!section || section.end === section.start) return undefined;
  let cursor: RowCursor = { ...FIRST_ROW, row: section.start, y: 0, slices: undefined };
  while (cursor.row < section.end) cursor = placeRow({ ...space, fragmentainer: undefined }, cursor).state;
  return { slices: toArray(cursor.slices), height: cursor.y };
}

function withRepeat(slices: Chain<RowSlice>, repeat: Repeat | undefined, y: number): Chain<RowSlice> {
  const moved = (slice: RowSlice): RowSlice => ({
    ...slice,
    top: slice.top + y,
    repeated: true,
    cells: slice.cells.map((cell) => ({ ...cell, top: cell.top + y })),
  });
  return (repeat?.slices ?? NONE).map(moved).reduce<Chain<RowSlice>>(append, slices);
}

/** The header and footer that a fragment repeats (CSS Tables 3 §6.2). */
function repeatsIn(space: RowSpace): { header?: Repeat | undefined; footer?: Repeat | undefined } {
  if (!space.fragmentainer) return {};
  const room = space.fragmentainer.height * (1 - BODY_SHARE);
  const within = (repeat: Repeat | undefined, most: number): Repeat | undefined =>
    repeat && repeat.height <= most ? repeat : undefined;
  const header = within(layoutRepeat(space, space.plan.grid.header), room);
  // As in browsers, `break-inside: auto` keeps a footer for the end, where it may hold a grand total.
  if (space.plan.grid.footer?.box.style.breakInside === 'auto') return { header };
  return { header, footer: within(layoutRepeat(space, space.plan.grid.footer), room - (header?.height ?? 0)) };
}

/** Lays out the rows that fit from `top` down, between the repeated header and footer. */
export function streamRows(space: RowSpace, from: RowProgress, top: number, resumed: boolean): Step<RowCursor> {
  const { plan, fragmentainer: outer } = space;
  const { rows } = plan.grid;
  const bodyStart = plan.grid.header?.end ?? 0;
  const bodyEnd = plan.grid.footer?.start ?? rows.length;
  const repeats = repeatsIn(space);
  const header = resumed && from.row >= bodyStart ? repeats.header : undefined;
  const y = top + (header?.height ?? 0);
  const start: RowCursor = {
    ...from,
    open: from.open.map((cell) => ({ ...cell, top: y })),
    y,
    slices: withRepeat(undefined, header, top),
  };
  const stack = new RowStack(
    { ...space, fragmentainer: outer && without(outer, resumed ? y : 0, 0) },
    start,
    repeats.footer?.height ?? 0,
  );
  const { state, fit, forced } = fill(stack, start, stack.space.fragmentainer);
  if (stack.done(state)) return { state, fit, broke: false };
  const cut = cutSpanningCells(stack.space, state);
  const hasBody = cut.slices !== undefined && cut.slices.last.row >= bodyStart && cut.slices.last.row < bodyEnd;
  const footer = hasBody && cut.row < bodyEnd ? repeats.footer : undefined;
  const end = { ...cut, slices: withRepeat(cut.slices, footer, cut.y), y: cut.y + (footer?.height ?? 0) };
  return { state: end, fit, broke: true, forced };
}

class RowStack implements Stack<RowCursor> {
  readonly space: RowSpace;
  readonly #start: RowCursor;
  /** With room kept for the footer, and for the table's own end. */
  readonly #aboveFooter: RowSpace;
  readonly #aboveEnd: RowSpace;
  readonly #last: RowSpace;

  constructor(space: RowSpace, start: RowCursor, footer: number) {
    const { plan, fragmentainer } = space;
    const keeping = (room: number): RowSpace => ({
      ...space,
      fragmentainer: fragmentainer && without(fragmentainer, 0, room),
    });
    const end = plan.spacing.y + plan.insets.bottom;
    this.space = space;
    this.#start = start;
    this.#aboveFooter = keeping(footer);
    this.#aboveEnd = keeping(footer + end);
    this.#last = keeping(end);
  }

  done({ row }: RowCursor): boolean {
    return row >= this.space.plan.grid.rows.length;
  }

  /** A header is no gain, as it would be there again after a break. */
  y({ y, row }: RowCursor): number {
    return row === this.space.plan.grid.header?.end ? this.#start.y : y;
  }

  boundary(cursor: RowCursor): Boundary {
    const { plan, fragmentainer } = this.space;
    if (!fragmentainer || cursor.before !== undefined) return BOUNDARY.none;
    if (cursor === this.#start) return BOUNDARY.first;
    const { rows, header, footer } = plan.grid;
    const previous = rows[cursor.row - 1];
    const next = rows[cursor.row];
    const within = previous.section === next.section;
    const boundary = within
      ? boundaryBetween(previous.box, next.box, fragmentainer)
      : boundaryBetween(previous.section.box, next.section.box, fragmentainer);
    // The first body's `break-before` has gone to the table itself, and a header is not to be left alone.
    if (!within && previous.section === header)
      return boundaryFor(breakAfterOf(header.box), fragmentainer).required ? boundary : BOUNDARY.first;
    if (boundary.required) return boundary;
    if (cursor.open.some((cell) => cutsBadly(plan, cell, cursor.y, fragmentainer))) return BOUNDARY.avoided;
    const avoided = within ? this.#keepsTogether(next.section) : next.section === footer;
    return avoided ? BOUNDARY.avoided : boundary;
  }

  place(cursor: RowCursor): Step<RowCursor> {
    const step = placeRow(this.#spaceFor(cursor.row), cursor);
    const avoided = step.broke && !step.forced && this.#keepsTogether(this.space.plan.grid.rows[cursor.row].section);
    return avoided ? { ...step, fit: { ...step.fit, appeal: worse(step.fit.appeal, APPEAL.breaksAvoid) } } : step;
  }

  #spaceFor(row: number): RowSpace {
    const { rows, footer } = this.space.plan.grid;
    const bodyEnd = footer?.start ?? rows.length;
    if (row < bodyEnd) return row === bodyEnd - 1 ? this.#aboveEnd : this.#aboveFooter;
    return row === rows.length - 1 ? this.#last : this.space;
  }

  /** Whether a row group asks not to be broken, and has not been already. */
  #keepsTogether({ box, start }: GridSection): boolean {
    const { fragmentainer } = this.space;
    const { row, before } = this.#start;
    const whole = row < start || (row === start && before === undefined);
    return whole && fragmentainer !== undefined && avoids(box.style.breakInside, fragmentainer);
  }
}
