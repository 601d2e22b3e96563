import type { ReplacedBox } from '../../boxes/box.ts';
import type { Size } from '../../graphics/geometry.ts';
import { across, down } from './edges.ts';
import { type AspectRatio, aspectRatioOf, clamp, isContentSize, type MinMax } from './size.ts';
import { resolveWidthValue, type WidthInputs, widthLimits } from './width.ts';

/** The default object size (CSS 2.1 §10.3.2, §10.6.2). */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };

/** The content-box width that a replaced box has when nothing constrains it. */
export function naturalWidth({ width, height, ratio }: ReplacedBox): number {
  return width ?? (height !== undefined && ratio ? height * ratio : DEFAULT_SIZE.width);
}

/** The border-box size of a replaced box. `decidedWidth` is the parent's, if it has decided one. */
export function replacedSize(box: ReplacedBox, inputs: WidthInputs, decidedWidth: number | undefined): Size {
  const { insets, heights } = inputs;
  const ratio = aspectRatioOf(box, insets);
  const limits = widthLimits(inputs);
  const own = isContentSize(box.style.width) ? undefined : resolveWidthValue(box.style.width, inputs);
  const width = decidedWidth ?? (own === undefined ? undefined : clamp(own, limits.min, limits.max));
  const height = heights.preferred;
  if (ratio && width === undefined && height === undefined) {
    return keepRatio(unconstrainedWidth(box, inputs, ratio), ratio, limits, heights);
  }
  const autoWidth = ratio && height !== undefined ? ratio.widthFor(height) : naturalWidth(box) + across(insets);
  const autoHeight =
    ratio && width !== undefined ? ratio.heightFor(width) : (box.height ?? DEFAULT_SIZE.height) + down(insets);
  return {
    width: width ?? clamp(autoWidth, limits.min, limits.max),
    height: height ?? clamp(autoHeight, heights.min, heights.max),
  };
}

/** With a ratio and no natural size, a box fills the room that it has. */
function unconstrainedWidth(box: ReplacedBox, { insets, room, basis }: WidthInputs, ratio: AspectRatio): number {
  if (box.width !== undefined) return box.width + across(insets);
  if (box.height !== undefined) return ratio.widthFor(box.height + down(insets));
  return Math.max(across(insets), basis === undefined ? Math.min(room, DEFAULT_SIZE.width + across(insets)) : room);
}

/** The table of constraint violations in CSS 2.1 §10.4: the ratio gives way only where the limits contradict it. */
function keepRatio(natural: number, ratio: AspectRatio, widths: MinMax, heights: MinMax): Size {
  const withinHeights = clamp(natural, ratio.widthFor(heights.min), ratio.widthFor(heights.max));
  const width = clamp(withinHeights, widths.min, widths.max);
  return { width, height: clamp(ratio.heightFor(width), heights.min, heights.max) };
}
