import { EPSILON } from '../space.ts';
import { APPEAL, type Appeal, FITS, type Fit, worse } from './appeal.ts';
import type { Fragmentainer } from './fragmentainer.ts';
import type { ForcedBreak } from './token.ts';

/** What the rules say about breaking before a piece. */
export interface Boundary {
  readonly appeal: Appeal;
  /** The piece cannot go in this fragmentainer. */
  readonly required: boolean;
  readonly forced: ForcedBreak | undefined;
}

const optional = (appeal: Appeal): Boundary => ({ appeal, required: false, forced: undefined });

/** The boundaries that are not forced. `first` is before a box's first piece, where the break belongs before the box. */
export const BOUNDARY = {
  free: optional(APPEAL.perfect),
  strandsLines: optional(APPEAL.breaksWidows),
  avoided: optional(APPEAL.breaksAvoid),
  first: optional(APPEAL.lastResort),
  none: optional(APPEAL.impossible),
  required: { appeal: APPEAL.perfect, required: true, forced: undefined },
} as const satisfies Record<string, Boundary>;

/** The outcome of placing one piece. */
export interface Step<S> {
  readonly state: S;
  readonly fit: Fit;
  /** The piece continues in the next fragmentainer, so nothing can follow it here. */
  readonly broke: boolean;
  readonly forced?: ForcedBreak | undefined;
}

/**
 * Pieces that go one below another: blocks, lines, rows. A state is a value that says how far layout has come, and
 * layout can stop at any state.
 */
export interface Stack<S> {
  done(state: S): boolean;
  /** How far down the box the state has come. */
  y(state: S): number;
  boundary(state: S): Boundary;
  place(state: S, mustBreak: boolean): Step<S>;
  /** How the end of the box, such as its bottom padding, fits after the last piece. */
  end?(state: S): Fit;
}

/** Where a stack stopped, and how well it fits. */
export interface Filled<S> {
  readonly state: S;
  readonly fit: Fit;
  readonly forced: ForcedBreak | undefined;
}

/** A break that could be taken: before the piece at `state`, or inside it. */
interface Candidate<S> {
  readonly state: S;
  readonly appeal: Appeal;
  readonly inside: boolean;
}

/** Places pieces until the fragmentainer is full, and stops at the last of the best breaks (CSS Fragmentation 3 §4.4). */
export function fill<S>(stack: Stack<S>, start: S, fragmentainer: Fragmentainer | undefined): Filled<S> {
  let state = start;
  if (!fragmentainer) {
    while (!stack.done(state)) state = stack.place(state, false).state;
    return { state, fit: FITS, forced: undefined };
  }
  const chooser = new Chooser(stack);
  while (!stack.done(state)) {
    const boundary = stack.boundary(state);
    if (boundary.required) return chooser.stop(state, boundary.appeal, boundary.forced);
    const step = stack.place(state, false);
    const { appeal, innerAppeal, shortage } = step.fit;
    if (boundary !== BOUNDARY.first || gainsRoom(fragmentainer.offset + stack.y(state), step)) {
      chooser.offer(state, boundary.appeal, false);
    }
    chooser.noteShortage(shortage);
    if (step.broke && !chooser.beats(appeal)) return chooser.stop(step.state, appeal, step.forced);
    if (step.broke || appeal < APPEAL.perfect) {
      if (chooser.best) return chooser.takeBest(chooser.best);
      chooser.noteOverflow();
    }
    chooser.offer(state, innerAppeal, true);
    state = step.state;
  }
  const end = stack.end?.(state) ?? FITS;
  chooser.noteShortage(end.shortage);
  const { best } = chooser;
  const wanted = fragmentainer.mustBreak || end.appeal < APPEAL.perfect;
  if (wanted && best && best.appeal > APPEAL.lastResort) return chooser.takeBest(best);
  return chooser.stop(state, APPEAL.perfect, undefined);
}

/** A break before a first piece leaves an empty box behind, which is worth it only if the piece then fits. */
function gainsRoom(offset: number, { fit }: Step<unknown>): boolean {
  return offset > EPSILON && (fit.appeal > APPEAL.lastResort || fit.shortage <= offset + EPSILON);
}

/** Remembers the best break passed so far. */
class Chooser<S> {
  best: Candidate<S> | undefined;
  readonly #stack: Stack<S>;
  #shortage = Infinity;
  #ceiling: Appeal = APPEAL.perfect;

  constructor(stack: Stack<S>) {
    this.#stack = stack;
  }

  offer(state: S, appeal: Appeal, inside: boolean): void {
    if (appeal >= (this.best?.appeal ?? APPEAL.lastResort)) this.best = { state, appeal, inside };
  }

  /** Among equals the later break wins, except among last resorts, where the earlier one keeps more together. */
  beats(appeal: Appeal): boolean {
    return this.best !== undefined && (this.best.appeal > appeal || appeal === APPEAL.lastResort);
  }

  noteShortage(shortage: number): void {
    this.#shortage = Math.min(this.#shortage, shortage);
  }

  /** Whatever comes after an overflow, an ancestor does better to break before it. */
  noteOverflow(): void {
    this.#ceiling = APPEAL.lastResort;
  }

  /** Returning to a state costs nothing; a break inside a piece costs the one retry. */
  takeBest({ state, appeal, inside }: Candidate<S>): Filled<S> {
    return this.stop(inside ? this.#stack.place(state, true).state : state, appeal, undefined);
  }

  stop(state: S, appeal: Appeal, forced: ForcedBreak | undefined): Filled<S> {
    const best = this.best?.appeal ?? APPEAL.impossible;
    const innerAppeal = best > APPEAL.lastResort ? best : APPEAL.impossible;
    return { state, fit: { appeal: worse(appeal, this.#ceiling), innerAppeal, shortage: this.#shortage }, forced };
  }
}
