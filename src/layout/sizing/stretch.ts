import type { Box } from '../../boxes/box.ts';
import type { Space } from '../space.ts';
import { down, insetsOf, marginOf } from './edges.ts';
import { heightsIn, specifiedHeights } from './height.ts';
import { clamp } from './size.ts';
import { type WidthInputs, widthInputs, widthLimits } from './width.ts';

/** The inputs to a box's width in a space. */
export function widthInputsIn(box: Box, space: Space): WidthInputs {
  const insets = insetsOf(box.style, space.percentWidth);
  return widthInputs(box, space, insets, heightsIn(box.style, space, insets));
}

/** The border-box width at which a box's margin box fills the available width, within its limits. */
export function stretchedWidth(box: Box, space: Space): number {
  const inputs = widthInputsIn(box, space);
  const { min, max } = widthLimits(inputs);
  return clamp(inputs.room, min, max);
}

/** The border-box height at which a box's margin box fills `available`, within its limits. */
export function stretchedHeight(
  { style }: Box,
  { percentWidth, percentHeight }: Pick<Space, 'percentWidth' | 'percentHeight'>,
  available: number,
): number {
  const { min, max } = specifiedHeights(style, percentHeight, insetsOf(style, percentWidth));
  return clamp(available - down(marginOf(style, percentWidth)), min, max);
}
