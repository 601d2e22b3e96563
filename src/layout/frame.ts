import type { Box } from '../boxes/box.ts';
import type { Edges } from '../graphics/geometry.ts';
import { type Fragmentainer, without } from './breaks/fragmentainer.ts';
import type { BreakToken } from './breaks/token.ts';
import { across, addEdges, borderOf, down, paddingOf } from './sizing/edges.ts';
import { type Heights, heightsIn, withAspectRatio } from './sizing/height.ts';
import { widthOf } from './sizing/intrinsic.ts';
import { widthInputs } from './sizing/width.ts';
import type { Space } from './space.ts';

/** What is known of a fragment before its content is laid out. Every mode starts with one and ends with `finishBox`. */
export interface Frame<B extends Box = Box> {
  readonly box: B;
  readonly space: Space;
  /** Absent in the first fragment. */
  readonly token: BreakToken | undefined;
  /** Of the whole box, wherever it is cut. */
  readonly border: Edges;
  readonly padding: Edges;
  readonly insets: Edges;
  /** Of the border box and of the content box. */
  readonly width: number;
  readonly innerWidth: number;
  readonly heights: Heights;
  /** What the children's percentage heights refer to. */
  readonly percentHeight: number | undefined;
  /** Where the content starts in this fragment. */
  readonly top: number;
  /** The room for the content, with this fragment's top as its offset. */
  readonly fragmentainer: Fragmentainer | undefined;
}

/** Resolves a box's edges and sizes in a space. */
export function openFrame<B extends Box>(box: B, space: Space, from: BreakToken | undefined): Frame<B> {
  const { style } = box;
  const token = from?.started ? from : undefined;
  const border = space.border ?? borderOf(style);
  const padding = paddingOf(style, space.percentWidth);
  const insets = addEdges(border, padding);
  const own = heightsIn(style, space, insets);
  const width = space.width ?? widthOf(widthInputs(box, space, insets, own));
  const heights = withAspectRatio(own, box, width, insets);
  const cloned = style.boxDecorationBreak === 'clone' && !token?.atEnd;
  let { fragmentainer } = space;
  if (fragmentainer && cloned) fragmentainer = without(fragmentainer, token ? insets.top : 0, insets.bottom);
  if (fragmentainer?.spannable && !space.flow) fragmentainer = { ...fragmentainer, spannable: false };
  return {
    box,
    space,
    token,
    border,
    padding,
    insets,
    width,
    innerWidth: Math.max(0, width - across(insets)),
    heights,
    percentHeight: percentHeightInside(box, space, heights.preferred, insets),
    top: (!token || cloned ? insets.top : 0) + space.contentOffset,
    fragmentainer,
  };
}

function percentHeightInside(box: Box, space: Space, height: number | undefined, insets: Edges): number | undefined {
  if (height !== undefined) return space.heightRule === 'indefinite' ? undefined : height - down(insets);
  // Percentages skip anonymous blocks (CSS 2.1 §9.2.1.1), and in quirks mode all blocks of automatic height.
  const skipped = box.role === 'anonymous' ? space.flow !== undefined : space.context.quirks;
  return skipped && box.kind === 'block' ? space.percentHeight : undefined;
}
