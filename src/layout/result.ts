import type { Strut } from './block/strut.ts';
import type { Fit } from './breaks/appeal.ts';
import type { BreakToken } from './breaks/token.ts';
import type { Exclusions } from './floats/exclusions.ts';
import type { BoxFragment } from './fragment.ts';

/** What a block hands on to those that follow it in the same formatting context. */
export interface FlowResult {
  readonly exclusions: Exclusions;
  /** The margins of its descendants that collapse with its bottom margin. */
  readonly trailing: Strut;
}

/** One fragment of a box, where the box resumes, and how well it fitted. */
export interface LayoutResult extends Fit {
  readonly fragment: BoxFragment;
  readonly token: BreakToken | undefined;
  readonly flow: FlowResult | undefined;
}

/** Whether the box itself continues in the next fragmentainer, so that nothing can follow it in this one. */
export function continues({ token }: LayoutResult): boolean {
  return token !== undefined && !token.atEnd;
}
