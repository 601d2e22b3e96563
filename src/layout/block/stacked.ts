import type { Fit } from '../breaks/appeal.ts';
import type { BreakToken, ForcedBreak, ModeState } from '../breaks/token.ts';
import type { FloatSet } from '../floats/place.ts';
import type { Placed } from '../fragment.ts';
import type { Strut } from './strut.ts';

/** A block container's lines or children in one fragmentainer. */
export interface Stacked {
  /** With offsets from the border box. */
  readonly children: readonly Placed[];
  readonly floats: FloatSet;
  /** From the top of the content to the last border edge or line, and the margins after that. */
  readonly y: number;
  readonly strut: Strut;
  /** Those margins follow clearance, so they stay inside the block (CSS 2.1 §8.3.1). */
  readonly sealed: boolean;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly fit: Fit;
  /** Whether lines or in-flow children are left for the next fragmentainer. */
  readonly unfinished: boolean;
  /** Those of the children that continue, floats aside. */
  readonly tokens: readonly BreakToken[];
  readonly nextChild: number;
  readonly forced: ForcedBreak | undefined;
  readonly state: ModeState;
}
