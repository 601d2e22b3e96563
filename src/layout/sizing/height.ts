import type { Box } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { MaxSizeValue, SizeValue } from '../../style/values.ts';
import { isScrollContainer } from '../formatting-context.ts';
import type { Space } from '../space.ts';
import { down, marginOf } from './edges.ts';
import { aspectRatioOf, clamp, definiteSize, isContentSize } from './size.ts';

/** What is known of a border box's height before its content is laid out. */
export interface Heights {
  /** Within the limits. Absent where the content decides. */
  readonly preferred: number | undefined;
  readonly min: number;
  readonly max: number;
  /** The content's height is a further minimum or maximum. */
  readonly contentLimit: 'min' | 'max' | undefined;
}

function resolve(
  value: SizeValue | MaxSizeValue,
  basis: number | undefined,
  insets: number,
  style: ComputedStyle,
): number | undefined {
  if (value !== 'stretch' || basis === undefined) return definiteSize(value, basis, insets, style);
  return Math.max(insets, basis - down(marginOf(style, 0)));
}

/** The heights that a box's own properties give (CSS 2.1 §10.5, §10.7). */
export function specifiedHeights(style: ComputedStyle, basis: number | undefined, insets: Edges): Heights {
  const inset = down(insets);
  const min = resolve(style.minHeight, basis, inset, style) ?? definiteSize(style.minHeight, 0, inset, style) ?? inset;
  const max = resolve(style.maxHeight, basis, inset, style) ?? Infinity;
  const height = resolve(style.height, basis, inset, style);
  const contentLimit = isContentSize(style.minHeight) ? 'min' : isContentSize(style.maxHeight) ? 'max' : undefined;
  return { preferred: height === undefined ? undefined : clamp(height, min, max), min, max, contentLimit };
}

/** The heights of a box in a space, leaving its aspect ratio aside. */
export function heightsIn(style: ComputedStyle, space: Space, insets: Edges): Heights {
  if (space.height !== undefined) {
    const height = Math.max(space.height, down(insets));
    const grows = space.heightRule === 'least';
    return { preferred: height, min: height, max: grows ? Infinity : height, contentLimit: grows ? 'min' : undefined };
  }
  if (space.heightRule === 'least')
    return { ...specifiedHeights(style, space.percentHeight, insets), contentLimit: 'min' };
  if (space.heightRule !== 'content') return specifiedHeights(style, space.percentHeight, insets);
  return { preferred: undefined, min: down(insets), max: Infinity, contentLimit: undefined };
}

/** Lets an automatic height follow the width through an aspect ratio (CSS Sizing 4 §5.1, §5.3). */
export function withAspectRatio(heights: Heights, box: Box, width: number, insets: Edges): Heights {
  const ratio = heights.preferred === undefined ? aspectRatioOf(box, insets) : undefined;
  if (!ratio) return heights;
  const { min, max } = heights;
  const holdsContent = box.style.minHeight === 'auto' && !isScrollContainer(box);
  return {
    preferred: clamp(ratio.heightFor(width), min, max),
    min,
    max,
    contentLimit: holdsContent ? 'min' : heights.contentLimit,
  };
}

/** The height of the border box, given the height that its content asks for. */
export function usedHeight({ preferred, min, max, contentLimit }: Heights, content: number): number {
  if (preferred === undefined) return clamp(content, min, contentLimit === 'min' ? Infinity : max);
  if (contentLimit === undefined) return preferred;
  return contentLimit === 'min' ? clamp(content, preferred, max) : clamp(content, min, preferred);
}

/** Whether any of a box's heights is a percentage. */
export function hasPercentHeight({ height, minHeight, maxHeight }: ComputedStyle): boolean {
  return typeof height === 'object' || typeof minHeight === 'object' || typeof maxHeight === 'object';
}
