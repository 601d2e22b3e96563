import type { Box, OutOfFlowKind } from '../boxes/box.ts';
import { type Placed, WAITING, waitingIn } from '../layout/fragment.ts';

/** The place in the flow that a footnote or a page float belongs to. */
export interface Call {
  readonly box: Box;
  /** The extent of the line that holds it, from the top of the flow. */
  readonly top: number;
  readonly bottom: number;
  /** The top of that line's paragraph. */
  readonly blockTop: number;
}

/** The calls of one kind in some fragments, in order. A repeated table header called on its first page only. */
export function findCalls(fragments: readonly Placed[], kind: OutOfFlowKind): Call[] {
  const calls: Call[] = [];
  const search = (children: readonly Placed[], origin: number, line: Omit<Call, 'box'> | undefined): void => {
    for (const { y, fragment } of children) {
      if ((waitingIn(fragment) & WAITING[kind]) === 0) continue;
      const top = origin + y;
      if (fragment.kind === 'placeholder') {
        calls.push({ box: fragment.box, ...(line ?? { top, bottom: top, blockTop: top }) });
      } else if (fragment.kind === 'line') {
        search(fragment.children, top, line ?? { top, bottom: top + fragment.height, blockTop: origin });
      } else if (fragment.kind === 'box' && !fragment.paint?.repeated) {
        search(fragment.children, top, line);
        search(fragment.positioned, top, line);
      }
    }
  };
  search(fragments, 0, undefined);
  return calls;
}
