import type { Box } from '../boxes/box.ts';
import { type Memo, memoized } from './context.ts';
import type { BoxFragment } from './fragment.ts';
import { layoutBox } from './modes.ts';
import type { Space } from './space.ts';

interface Entry {
  readonly space: Space;
  readonly fragment: BoxFragment;
  /** It shows a page reference, so it holds only for the page that answered. */
  readonly refers: boolean;
}

/** A box is measured in a handful of ways at most, so a short list serves. */
const CAPACITY = 8;

const LAYOUTS: Memo<Box, Entry[]> = { compute: () => [] };

function sameSpace(a: Space, b: Space): boolean {
  return (
    a.width === b.width &&
    a.height === b.height &&
    a.heightRule === b.heightRule &&
    (a.width !== undefined || (a.availableWidth === b.availableWidth && a.fit === b.fit)) &&
    a.percentWidth === b.percentWidth &&
    a.percentHeight === b.percentHeight &&
    a.direction === b.direction &&
    a.contentOffset === b.contentOffset
  );
}

/**
 * The unbroken fragment of a box that starts a formatting context, in a space without a fragmentainer. It is cached,
 * so that boxes which measure their children before placing them nest without exponential cost.
 */
export function layoutWhole(box: Box, space: Space): BoxFragment {
  const { counts, resolve } = space.context;
  const entries = memoized(LAYOUTS, box, space.context);
  for (const entry of entries) {
    if (!sameSpace(entry.space, space) || (entry.refers && entry.space.context.resolve !== resolve)) continue;
    if (entry.refers) counts.references++;
    return entry.fragment;
  }
  const before = counts.references;
  const { fragment } = layoutBox(box, space);
  if (entries.push({ space, fragment, refers: counts.references > before }) > CAPACITY) entries.shift();
  return fragment;
}
