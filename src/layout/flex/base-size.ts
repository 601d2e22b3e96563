import type { Box } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { SizeValue } from '../../style/values.ts';
import { layoutWhole } from '../cache.ts';
import { isScrollContainer } from '../formatting-context.ts';
import { across, down, insetsOf, marginOf } from '../sizing/edges.ts';
import { specifiedHeights } from '../sizing/height.ts';
import { widthOf } from '../sizing/intrinsic.ts';
import { aspectRatioOf, clamp, definiteSize, hasOnlyRatio, isContentSize } from '../sizing/size.ts';
import { stretchedHeight, stretchedWidth, widthInputsIn } from '../sizing/stretch.ts';
import { leastContentWidth, resolveWidthValue, widthLimits } from '../sizing/width.ts';
import { type FlexContainer, isStretched, itemSpace } from './container.ts';

/** An item's sizes on the main axis, all of the border box. */
export interface FlexItem {
  readonly box: Box;
  readonly margin: Edges;
  /** Both margins, and border and padding, on the main axis. */
  readonly margins: number;
  readonly insets: number;
  readonly base: number;
  /** The base size comes from a length or percentage, not from the content. */
  readonly definite: boolean;
  readonly min: number;
  readonly max: number;
  readonly hypothetical: number;
}

type MainSizes = Pick<FlexItem, 'base' | 'definite' | 'min' | 'max'>;

/** The flex base size and hypothetical main size (CSS Flexbox 1 §9.2 step 3). */
export function determineBaseSize(container: FlexContainer, box: Box): FlexItem {
  const margin = marginOf(box.style, container.width);
  const along = container.row ? across : down;
  const sizes = container.row ? sizesAcross(container, box) : sizesDown(container, box);
  const insets = along(insetsOf(box.style, container.width));
  return {
    box,
    margin,
    margins: along(margin),
    insets,
    ...sizes,
    hypothetical: clamp(sizes.base, sizes.min, sizes.max),
  };
}

/** The cross size of a stretched item in a single line of definite size is known from the start (§9.8). */
export function earlyCrossSize(container: FlexContainer, box: Box): number | undefined {
  const { row, wraps, height } = container;
  if (wraps || !isStretched(container, box)) return undefined;
  const space = itemSpace(container, {});
  if (!row) return stretchedWidth(box, space);
  return height === undefined ? undefined : stretchedHeight(box, space, height);
}

function basisOf({ style }: Box, size: SizeValue): SizeValue {
  return style.flexBasis === 'auto' ? size : style.flexBasis === 'content' ? 'auto' : style.flexBasis;
}

/** The automatic minimum size (§4.5). */
function automaticMinimum(box: Box, content: () => number, specified: number | undefined, max: number): number {
  return isScrollContainer(box) ? 0 : Math.min(content(), specified ?? Infinity, max);
}

function sizesAcross(container: FlexContainer, box: Box): MainSizes {
  const { style } = box;
  const inputs = widthInputsIn(box, itemSpace(container, { height: earlyCrossSize(container, box) }));
  const basis = basisOf(box, style.width);
  const limits = widthLimits(inputs);
  const least = (): number => leastContentWidth(inputs);
  const automatic =
    style.minWidth === 'auto' ? automaticMinimum(box, least, resolveWidthValue(style.width, inputs), limits.max) : 0;
  const sizeless = hasOnlyRatio(box) && style.width === 'auto';
  return {
    base:
      resolveWidthValue(basis, inputs) ??
      (sizeless ? widthOf(inputs) : (resolveWidthValue('max-content', inputs) ?? 0)),
    definite: typeof basis !== 'string',
    min: Math.max(limits.min, automatic, box.kind === 'table' ? least() : 0),
    max: limits.max,
  };
}

function sizesDown(container: FlexContainer, box: Box): MainSizes {
  const { style } = box;
  const insets = insetsOf(style, container.width);
  const definite = (value: SizeValue): number | undefined => definiteSize(value, container.height, down(insets), style);
  const content = (): number => contentHeight(container, box);
  const limits = specifiedHeights(style, container.height, insets);
  const max = isContentSize(style.maxHeight) ? content() : limits.max;
  const given = definite(basisOf(box, style.height));
  // A table's height leaves its captions out, but as an item it includes them.
  const basis = given !== undefined && box.kind === 'table' ? given + captionsHeight(container, box) : given;
  const automatic = style.minHeight === 'auto' ? automaticMinimum(box, content, definite(style.height), max) : 0;
  const min = Math.max(limits.min, automatic, box.kind === 'table' || isContentSize(style.minHeight) ? content() : 0);
  return { base: basis ?? content(), definite: basis !== undefined, min, max };
}

/** The height of an item's content at the width that it will have, or that its ratio gives at that width. */
function contentHeight(container: FlexContainer, box: Box): number {
  const unsized = itemSpace(container, { heightRule: 'content' });
  const hasRatio = aspectRatioOf(box, insetsOf(box.style, container.width)) !== undefined;
  const width =
    earlyCrossSize(container, box) ?? widthOf(widthInputsIn(box, hasRatio ? unsized : itemSpace(container, {})));
  return layoutWhole(box, itemSpace(container, { width, heightRule: 'content' })).height;
}

function captionsHeight(container: FlexContainer, table: Box): number {
  const { height, paint } = layoutWhole(table, itemSpace(container, { width: earlyCrossSize(container, table) }));
  return height - (paint?.frame?.height ?? height);
}
