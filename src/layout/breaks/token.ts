import type { AnyBox, Box } from '../../boxes/box.ts';
import { NONE } from '../fragment.ts';
import type { Pending } from '../positioned/pending.ts';

/** A break that the author asked for. `span` ends a row of columns, for the box that spans them. */
export type ForcedBreak = (
  | { readonly value: 'page' | 'column' | 'left' | 'right' | 'recto' | 'verso' }
  | { readonly value: 'span'; readonly spanner: Box }
) & {
  /** The name of the next page. Only a forced break can change it. */
  readonly page?: string | undefined;
};

/** What a layout mode keeps between fragments. Each mode declares its own member, with that name as its `kind`. */
export interface ModeStates {
  readonly none: undefined;
}

export type ModeState = ModeStates[keyof ModeStates];

/** Where a box resumes in the next page or column. */
export interface BreakToken {
  readonly box: AnyBox;
  /** False for a break before the box, which has no fragment yet. */
  readonly started: boolean;
  /** The height of its border box in earlier fragments. */
  readonly consumed: number;
  /** The box itself has ended. Only what overflows it continues, beside whatever follows, and takes no room. */
  readonly atEnd: boolean;
  /** The children to resume, in order. Several continue side by side: floats, cells, items. */
  readonly children: readonly BreakToken[];
  /** In a block, the first child that has been neither finished nor given a token. Past the last, all were seen. */
  readonly nextChild: number;
  /** The positioned boxes that continue, of those whose containing block this is. */
  readonly positioned: readonly Pending[];
  /** Set where the break was forced, here or below. */
  readonly forced: ForcedBreak | undefined;
  readonly state: ModeState;
}

/** A break before a box. */
export function tokenBefore(box: AnyBox, forced?: ForcedBreak): BreakToken {
  return {
    box,
    started: false,
    consumed: 0,
    atEnd: false,
    children: NONE,
    nextChild: 0,
    positioned: NONE,
    forced,
    state: undefined,
  };
}

/** A box that has nothing left, but must still be given a fragment. */
export function tokenPast(box: AnyBox, consumed: number): BreakToken {
  return { ...tokenBefore(box), started: true, consumed, atEnd: true, nextChild: Infinity };
}

/** The innermost box that a token resumes. */
export function innermostBox(token: BreakToken | undefined): AnyBox | undefined {
  return token && (innermostBox(token.children.at(-1)) ?? token.positioned.at(0)?.at.fragment.box ?? token.box);
}

/** Whether all that a token resumes is the leftover height of some boxes, with no content. */
export function isSpent({ box, started, children, nextChild, positioned, state }: BreakToken): boolean {
  const allSeen = box.kind !== 'block' || nextChild >= box.children.length;
  return started && allSeen && state === undefined && positioned.length === 0 && children.every(isSpent);
}
