import type { Box } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { MaxSizeValue, SizeValue } from '../../style/values.ts';
import type { LayoutContext } from '../context.ts';
import { isScrollContainer } from '../formatting-context.ts';
import type { Space } from '../space.ts';
import { across, down, marginLength } from './edges.ts';
import type { Heights } from './height.ts';
import { contentWidths } from './intrinsic.ts';
import { aspectRatioOf, clamp, definiteSize, hasOnlyRatio, type MinMax } from './size.ts';

/** What a box's width depends on. */
export interface WidthInputs {
  readonly box: Box;
  readonly context: LayoutContext;
  readonly insets: Edges;
  readonly heights: Heights;
  /** What percentages refer to; absent while the containing block is itself being measured. */
  readonly basis: number | undefined;
  /** The room for the border box: 0 and Infinity give the min-content and max-content contributions. */
  readonly room: number;
  readonly stretches: boolean;
}

/** The inputs for a box in a space. */
export function widthInputs(box: Box, space: Space, insets: Edges, heights: Heights): WidthInputs {
  const { context, percentWidth: basis } = space;
  const margins = marginLength(box.style.marginLeft, basis) + marginLength(box.style.marginRight, basis);
  return {
    box,
    context,
    insets,
    heights,
    basis,
    room: space.availableWidth - margins,
    stretches: space.fit === 'stretch',
  };
}

/** The border-box widths of the content alone. */
function fromContent({ box, context, insets, heights }: WidthInputs): MinMax {
  const height = heights.preferred === undefined ? undefined : heights.preferred - down(insets);
  const { min, max } = contentWidths(box, context, height);
  return { min: min + across(insets), max: max + across(insets) };
}

/** The min-content and max-content widths, which an aspect ratio ties to the height (CSS Sizing 4 §5.2). */
function intrinsic(inputs: WidthInputs): MinMax {
  const { box, insets, heights } = inputs;
  const ratio = aspectRatioOf(box, insets);
  if (!ratio) return fromContent(inputs);
  if (heights.preferred !== undefined) {
    const width = ratio.widthFor(heights.preferred);
    return { min: width, max: width };
  }
  const { min, max } = fromContent(inputs);
  return { min: withinTransferredLimits(min, inputs), max: withinTransferredLimits(max, inputs) };
}

function withinTransferredLimits(width: number, { box, insets, heights }: WidthInputs): number {
  const ratio = aspectRatioOf(box, insets);
  return ratio ? clamp(width, ratio.widthFor(heights.min), ratio.widthFor(heights.max)) : width;
}

/** The border-box width that a value of `width`, `min-width` or `max-width` gives, if any. */
export function resolveWidthValue(value: SizeValue | MaxSizeValue, inputs: WidthInputs): number | undefined {
  switch (value) {
    case 'min-content':
      return intrinsic(inputs).min;
    case 'max-content':
      return intrinsic(inputs).max;
    case 'fit-content': {
      const { min, max } = intrinsic(inputs);
      return clamp(inputs.room, min, max);
    }
    case 'stretch':
      return inputs.basis === undefined ? undefined : Math.max(inputs.room, across(inputs.insets));
    default:
      return definiteSize(value, inputs.basis, across(inputs.insets), inputs.box.style);
  }
}

/** The border-box limits of `min-width` and `max-width`. */
export function widthLimits(inputs: WidthInputs): MinMax {
  const { style } = inputs.box;
  const inset = across(inputs.insets);
  const min = resolveWidthValue(style.minWidth, inputs) ?? definiteSize(style.minWidth, 0, inset, style) ?? inset;
  return { min, max: resolveWidthValue(style.maxWidth, inputs) ?? Infinity };
}

function automaticWidth(inputs: WidthInputs): number {
  const { box, insets, heights, room } = inputs;
  const ratio = heights.preferred === undefined ? undefined : aspectRatioOf(box, insets);
  if (ratio && heights.preferred !== undefined) {
    const holdsContent = box.style.minWidth === 'auto' && !isScrollContainer(box);
    return Math.max(ratio.widthFor(heights.preferred), holdsContent ? fromContent(inputs).min : 0);
  }
  if (inputs.stretches) return withinTransferredLimits(room, inputs);
  const { min, max } = intrinsic(inputs);
  return clamp(room, min, max);
}

/** The border-box width of a box that is neither replaced nor a table (CSS 2.1 §10.3, §10.4). */
export function usedWidth(inputs: WidthInputs): number {
  const { min, max } = widthLimits(inputs);
  return clamp(resolveWidthValue(inputs.box.style.width, inputs) ?? automaticWidth(inputs), min, max);
}

/** The least border-box width that holds a box's content and honours its aspect ratio. */
export function leastContentWidth(inputs: WidthInputs): number {
  if (hasOnlyRatio(inputs.box) && inputs.heights.preferred === undefined) return across(inputs.insets);
  const { min } = intrinsic(inputs);
  return inputs.box.kind === 'replaced' ? min : Math.max(min, fromContent(inputs).min);
}
