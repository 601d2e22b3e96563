import type { AnyBox, Box } from '../boxes/box.ts';
import { type LayoutContext, type Memo, memoized } from './context.ts';
import type { Placed } from './fragment.ts';

const INDEXES: Memo<Box, ReadonlyMap<AnyBox, number>> = {
  compute: (box) => new Map('children' in box ? box.children.map((child, index) => [child, index]) : []),
};

/** Which of a box's children a fragment or placeholder is of. */
export function childIndex(parent: Box, { fragment }: Placed, context: LayoutContext): number {
  return ('box' in fragment ? memoized(INDEXES, parent, context).get(fragment.box) : undefined) ?? 0;
}
