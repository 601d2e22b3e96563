import type { AnyBox } from '../../boxes/box.ts';
import { NONE } from '../fragment.ts';

/** A break that the author asked for, and the page that is to follow it. */
export interface ForcedBreak {
  readonly value: 'page' | 'column' | 'left' | 'right' | 'recto' | 'verso';
}

/** What a layout mode keeps between fragments. Each mode declares its own member. */
export interface ModeStates {
  readonly none: undefined;
}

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
  /** The first child that has been neither finished nor given a token: the number of children once all were seen. */
  readonly nextChild: number;
  /** The positioned boxes that continue, of those whose containing block this is. */
  readonly positioned: readonly BreakToken[];
  /** Set where the break was forced, here or below. */
  readonly forced: ForcedBreak | undefined;
  readonly state: ModeStates[keyof ModeStates];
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
