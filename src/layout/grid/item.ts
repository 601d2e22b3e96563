import type { Box, GridBox } from '../../boxes/box.ts';
import type { Alignment } from '../../style/values.ts';
import { canStretch, marginsOn, selfOrDefault } from '../alignment.ts';
import { layoutWhole } from '../cache.ts';
import type { LayoutContext } from '../context.ts';
import { isScrollContainer } from '../formatting-context.ts';
import type { BoxFragment } from '../fragment.ts';
import { across, down, insetsOf, marginOf } from '../sizing/edges.ts';
import { specifiedHeights } from '../sizing/height.ts';
import { contribution } from '../sizing/intrinsic.ts';
import { aspectRatioOf, clamp, definiteSize, isContentSize, type MinMax } from '../sizing/size.ts';
import { stretchedHeight, stretchedWidth } from '../sizing/stretch.ts';
import { changeSpace, createSpace, type Space } from '../space.ts';
import type { GridItem } from './placement.ts';
import type { TrackItem } from './track.ts';

/** A grid container, for its items. */
export interface GridParent {
  readonly box: GridBox;
  readonly context: LayoutContext;
}

/** How an item aligns in its area on an axis. */
export function alignmentOf({ box }: GridParent, { style }: Box, horizontal: boolean): Alignment {
  return horizontal
    ? selfOrDefault(style.justifySelf, box.style.justifyItems)
    : selfOrDefault(style.alignSelf, box.style.alignItems);
}

/** `normal` stretches, but gives way to a natural size or an aspect ratio (CSS Grid 1 §6.2). */
function stretchOf(parent: GridParent, box: Box, horizontal: boolean): 'asked' | 'default' | undefined {
  const { keyword } = alignmentOf(parent, box, horizontal);
  if (!canStretch(box.style, horizontal)) return undefined;
  if (keyword === 'stretch') return 'asked';
  return keyword === 'normal' && box.kind !== 'replaced' ? 'default' : undefined;
}

/** The space for an item in an area. Without a height, the item is being measured. */
export function itemSpace(parent: GridParent, box: Box, width: number, height: number | undefined): Space {
  const sideways = stretchOf(parent, box, true);
  const upright = stretchOf(parent, box, false);
  const space = createSpace(parent.context, width, {
    percentHeight: height,
    direction: parent.box.style.direction,
    fit: sideways ? 'stretch' : 'shrink',
  });
  const hasRatio = aspectRatioOf(box, insetsOf(box.style, width)) !== undefined;
  const followsWidth = hasRatio && upright === 'default' && (sideways !== undefined || box.style.width !== 'auto');
  return changeSpace(space, {
    width: sideways === 'asked' || (sideways && box.kind === 'table') ? stretchedWidth(box, space) : undefined,
    height: upright && !followsWidth && height !== undefined ? stretchedHeight(box, space, height) : undefined,
  });
}

/** What decides a minimum contribution on one axis. */
interface Minimum {
  /** The item has a size of its own, or a minimum that its content gives. */
  readonly sized: boolean;
  /** Its `min-width` or `min-height` is `auto`, and it does not scroll. */
  readonly automatic: boolean;
  /** Its outer size at its own minimum. */
  readonly floor: number;
}

function minimumContribution({ sized, automatic, floor }: Minimum, content: () => number, cap: number): number {
  if (sized) return content();
  return automatic && cap > 0 ? clamp(content(), floor, cap) : floor;
}

/** An item as the columns see it. `height` is that of its area, if known. */
export function columnItem(parent: GridParent, { box, columns }: GridItem, height: number | undefined): TrackItem {
  const { style } = box;
  let known: MinMax | undefined;
  const stretched = height !== undefined && stretchOf(parent, box, false) === 'asked';
  const stretchedTo = stretched ? stretchedHeight(box, { percentWidth: 0, percentHeight: height }, height) : undefined;
  const widths = (): MinMax => (known ??= contribution(box, parent.context, height, stretchedTo));
  const insets = across(insetsOf(style, 0));
  const minimum: Minimum = {
    sized: typeof style.width === 'number' || isContentSize(style.width) || isContentSize(style.minWidth),
    automatic: style.minWidth === 'auto' && !isScrollContainer(box),
    floor: (definiteSize(style.minWidth, 0, insets, style) ?? insets) + across(marginOf(style, 0)),
  };
  const minContent = (): number => widths().min;
  return {
    ...columns,
    minContent,
    maxContent: () => widths().max,
    minimum: (cap) => minimumContribution(minimum, minContent, cap),
  };
}

/** An item at the width of its area, before its rows have a height. */
export function measureItem(parent: GridParent, box: Box, width: number): BoxFragment {
  return layoutWhole(box, itemSpace(parent, box, width, undefined));
}

/** An item as the rows see it. `shim` is the room that aligning its baseline adds. */
export function rowItem(parent: GridParent, { box, rows }: GridItem, width: number, shim: number): TrackItem {
  const { style } = box;
  const outside = down(marginOf(style, width)) + shim;
  const content = (): number => measureItem(parent, box, width).height + outside;
  const minimum: Minimum = {
    sized: typeof style.height === 'number' || isContentSize(style.height) || isContentSize(style.minHeight),
    automatic: style.minHeight === 'auto' && !isScrollContainer(box),
    floor: specifiedHeights(style, undefined, insetsOf(style, width)).min + outside,
  };
  return {
    ...rows,
    minContent: content,
    maxContent: content,
    minimum: (cap) => minimumContribution(minimum, content, cap),
  };
}

/** The baseline that an item shares with others in its row, if any (§10.6). */
export function sharedBaseline(parent: GridParent, box: Box): 'firstBaseline' | 'lastBaseline' | undefined {
  const { keyword } = alignmentOf(parent, box, false);
  if (marginsOn(box.style, false).includes('auto')) return undefined;
  return keyword === 'baseline' ? 'firstBaseline' : keyword === 'last-baseline' ? 'lastBaseline' : undefined;
}
