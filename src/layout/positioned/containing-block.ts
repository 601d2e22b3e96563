import type { Rect } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type Extent, remainingHeight } from '../breaks/extent.ts';
import type { Contents } from '../finish.ts';
import { isContained } from '../formatting-context.ts';
import { findPlaceholders, NONE, type Placed, type Placeholder, WAITING, waitingAmong } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { across, down } from '../sizing/edges.ts';
import type { ContainingBlock } from './absolute.ts';
import { type Pending, type PlacedPositioned, placePending } from './pending.ts';

/** The positioned boxes of one fragment, and the kinds of placeholder that still wait below it. */
export interface Positioned extends PlacedPositioned {
  readonly waiting: number;
}

/** Narrows the padding box for one positioned box. Both are measured from the whole box's corner. */
export type AreaFinder = (style: ComputedStyle, paddingBox: Rect) => Rect;

/** The kinds of positioned box that a box with this style contains, as `WAITING` bits (CSS Positioned Layout 3 §2.1). */
export function containedKinds(style: ComputedStyle): number {
  const transformed = style.transform.length + style.translate.length + style.rotate.length + style.scale.length > 0;
  if (transformed || isContained(style)) return WAITING.absolute | WAITING.fixed;
  return style.position === 'static' ? 0 : WAITING.absolute;
}

/** The padding box of the whole box, from this fragment's corner. Until the box ends, its height is the least possible. */
function paddingBox(frame: Frame, extent: Extent): ContainingBlock {
  const { border, token, box } = frame;
  const before = token?.consumed ?? 0;
  const remaining = extent.ends ? extent.height : remainingHeight(frame, extent.height);
  return {
    x: border.left,
    y: border.top - before,
    width: Math.max(0, frame.width - across(border)),
    height: Math.max(0, before + remaining - down(border)),
    direction: box.style.direction,
  };
}

/** Lays out the positioned boxes whose containing block the frame's box is. Undefined if there are none. */
export function placePositioned(
  frame: Frame,
  { children, areaFor }: Contents,
  waiting: number,
  extent: Extent,
): Positioned | undefined {
  const resumed = frame.token?.positioned ?? NONE;
  if (waiting === 0 && resumed.length === 0) return undefined;
  const kinds = containedKinds(frame.box.style);
  if ((waiting & kinds) === 0 && resumed.length === 0) return undefined;
  const whole = paddingBox(frame, extent);
  const settled = extent.ends || frame.heights.preferred !== undefined;
  const before = frame.token?.consumed ?? 0;
  const claim = (at: Placed<Placeholder>): Pending => {
    const area = areaFor?.(at.fragment.box.style, { ...whole, y: whole.y + before });
    return { at, containing: area ? { ...whole, ...area, y: area.y - before } : whole, settled, resume: undefined };
  };
  const boxes = [
    ...resumed.map((box) => (box.settled ? box : { ...claim(box.at), resume: box.resume })),
    ...findPlaceholders(children, kinds).map(claim),
  ];
  const { placed, pending } = placePending(boxes, {
    context: frame.space.context,
    fragmentainer: frame.fragmentainer,
    kinds,
    claim,
  });
  return { placed, pending, waiting: (waiting | waitingAmong(placed)) & ~kinds };
}
