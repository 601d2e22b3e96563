import type { Box } from '../boxes/box.ts';
import { backInFlow } from '../boxes/pieces.ts';
import type { Size } from '../graphics/geometry.ts';
import { alignedLeft, slotIn } from '../layout/block/align.ts';
import type { Appeal } from '../layout/breaks/appeal.ts';
import type { BreakToken } from '../layout/breaks/token.ts';
import type { LayoutContext } from '../layout/context.ts';
import { type BoxFragment, type Placed, place } from '../layout/fragment.ts';
import { createFragmentainer, createSpace, layoutBox } from '../layout/index.ts';
import { marginOf } from '../layout/sizing/edges.ts';
import { EPSILON } from '../layout/space.ts';

/** A footnote or a page float that waits for a place, whole or from where it was broken. */
export interface Queued {
  readonly box: Box;
  readonly token: BreakToken | undefined;
}

/** The strip of a page in which such boxes go one below another. */
export interface Strip extends Size {
  readonly context: LayoutContext;
  /** What percentage heights refer to. */
  readonly pageHeight: number;
}

/** One box's fragment in a strip. */
export interface Stacked {
  readonly placed: Placed<BoxFragment>;
  /** The bottom of the border box, and the margin below it. */
  readonly bottom: number;
  readonly margin: number;
  readonly rest: Queued | undefined;
  /** Whether it stays inside the strip, with no worse break than was asked for. */
  readonly fits: boolean;
}

/** A box at the head of its queue. */
export function queued(box: Box): Queued {
  return { box, token: undefined };
}

/** Lays out as much of a box as fits in a strip, below the one before it. */
export function stackBelow(
  previous: Stacked | undefined,
  { box, token }: Queued,
  strip: Strip,
  least: Appeal,
): Stacked {
  const { context, width, height, pageHeight } = strip;
  const block = backInFlow(box);
  const { style } = block;
  const margin = marginOf(style, width);
  const top = (previous?.bottom ?? 0) + Math.max(previous?.margin ?? -Infinity, token ? 0 : margin.top);
  // The first box is at the top of the strip whatever its margin, so that it makes progress.
  const offset = previous ? top : 0;
  const fragmentainer = { ...createFragmentainer('page', height - top + offset), paged: false, offset };
  const space = createSpace(context, width, { percentHeight: pageHeight, direction: style.direction, fragmentainer });
  const { fragment, token: next, appeal } = layoutBox(block, space, token);
  const bottom = top + fragment.height;
  return {
    placed: place(fragment, alignedLeft(style, fragment.width, slotIn(style, width), style), top),
    bottom,
    margin: next ? 0 : margin.bottom,
    rest: next && { box, token: next },
    fits: appeal >= least && bottom <= height + EPSILON,
  };
}
