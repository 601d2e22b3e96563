import type { BoxTree } from '../boxes/index.ts';
import type { LayoutContext } from '../layout/context.ts';
import type { Styles } from '../style/types.ts';

/** What the making of one document's pages reads. */
export interface Setup {
  readonly tree: BoxTree;
  readonly styles: Styles;
  readonly context: LayoutContext;
  /** The number of the first page. */
  readonly startPage: number;
}

/** The context with empty caches. What they hold may depend on the text of page references. */
export function afresh(context: LayoutContext): LayoutContext {
  return { ...context, memos: new Map() };
}
