import type { Box } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';
import { measureContent } from '../modes.ts';
import { tableWidth } from '../table/width.ts';
import { across, insetsOf, marginOf } from './edges.ts';
import { specifiedHeights } from './height.ts';
import { replacedSize } from './replaced.ts';
import { definiteSize, type MinMax } from './size.ts';
import { usedWidth, type WidthInputs, widthLimits } from './width.ts';

const NOTHING: MinMax = { min: 0, max: 0 };

/** By the height that percentages inside refer to, as that sizes boxes with an aspect ratio. */
const CONTENT_WIDTHS: Memo<Box, Map<number | undefined, MinMax>> = { compute: () => new Map() };

/** The min-content and max-content widths of what a box holds, given its content box's height if that is definite. */
export function contentWidths(box: Box, context: LayoutContext, height: number | undefined): MinMax {
  const { contain } = box.style;
  if (contain.length > 0 && box.kind !== 'table' && (contain.includes('size') || contain.includes('inline-size')))
    return NOTHING;
  const known = memoized(CONTENT_WIDTHS, box, context);
  let widths = known.get(height);
  if (!widths) {
    widths = measureContent(box, context, height);
    known.set(height, widths);
  }
  return widths;
}

/** The border-box width of any box. */
export function widthOf(inputs: WidthInputs): number {
  const { box } = inputs;
  if (box.kind === 'replaced') return replacedSize(box, inputs, undefined).width;
  return box.kind === 'table' ? tableWidth(box, inputs) : usedWidth(inputs);
}

/**
 * The widths of a box's margin box under a min-content and a max-content constraint (CSS Sizing 3 §5.2).
 * `stretchedTo` is the height that its parent will give it, if that is known.
 */
export function contribution(
  box: Box,
  context: LayoutContext,
  percentHeight: number | undefined,
  stretchedTo?: number,
): MinMax {
  const { style } = box;
  const insets = insetsOf(style, 0);
  const own = specifiedHeights(style, percentHeight, insets);
  const heights = stretchedTo === undefined ? own : { ...own, preferred: stretchedTo };
  const narrow: WidthInputs = { box, context, insets, heights, basis: undefined, room: 0, stretches: false };
  const margins = across(marginOf(style, 0));
  const min = Math.max(widthLimits(narrow).min, Math.min(widthOf(narrow), compressedWidth(box, insets)));
  return { min: min + margins, max: widthOf({ ...narrow, room: Infinity }) + margins };
}

/** A replaced box with a percentage width can shrink with its container (CSS Sizing 3 §5.2.2). */
function compressedWidth({ kind, style }: Box, insets: Edges): number {
  if (kind !== 'replaced') return Infinity;
  const relative = [style.width, style.maxWidth].find((value) => typeof value === 'object');
  return (relative && definiteSize(relative, 0, across(insets), style)) ?? Infinity;
}
