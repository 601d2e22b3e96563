import { type Box, type FlexBox, type GridBox, outOfFlowKind } from '../../boxes/box.ts';
import type { BoxFragment, Placed } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import type { AreaFinder } from '../positioned/containing-block.ts';
import { down } from '../sizing/edges.ts';
import { usedHeight } from '../sizing/height.ts';
import type { Space } from '../space.ts';

/** A flex or grid item as it would lie unbroken. Offsets are from the container's content box. */
export interface ArrangedItem {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
  readonly space: Space;
  readonly fragment: BoxFragment;
  /** The first and last of the bands that it lies in. */
  readonly first: number;
  readonly last: number;
  /** It fills its bands, and so grows with them. */
  readonly stretched: boolean;
}

/** A strip across the container that a break may come before: a flex line, a grid row, an item of a flex column. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** A flex or grid container's content as it would lie unbroken. */
export interface Arrangement {
  /** In painting order. */
  readonly items: readonly ArrangedItem[];
  /** From the top down. */
  readonly bands: readonly Band[];
  /** Between bands. It vanishes at a break. */
  readonly gap: number;
  /** The height that the content asks for. */
  readonly height: number;
  /** What goes in the first fragment as it is, such as the placeholders of positioned children. */
  readonly extras: readonly Placed[];
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly areaFor?: AreaFinder;
}

/** A container's items, in order-modified document order (CSS Display 3 §3). */
export function itemsOf({ children }: FlexBox | GridBox): Box[] {
  return children.filter(({ style }) => !outOfFlowKind(style)).sort((a, b) => a.style.order - b.style.order);
}

/** The height of a container's content box round content of some height. */
export function innerHeight({ heights, insets, box }: Frame, content: number): number {
  return usedHeight(heights, (box.style.contain.includes('size') ? 0 : content) + down(insets)) - down(insets);
}

/** An item's first or last baseline from its own top, made from its border box if it has none (CSS Box Alignment 3 §9.1). */
export function baselineOf(fragment: BoxFragment, which: 'firstBaseline' | 'lastBaseline'): number {
  return fragment[which] ?? fragment.height;
}
