import { inset, type Rect } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type Extent, remainingHeight } from '../breaks/extent.ts';
import { layoutWhole } from '../cache.ts';
import type { Contents } from '../finish.ts';
import { isContained } from '../formatting-context.ts';
import { findPlaceholders, NONE, type Placed, type Placeholder, WAITING, waitingAmong } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { changeSpace } from '../space.ts';
import type { ContainingBlock } from './absolute.ts';
import { claimForInlines } from './inline-containing-block.ts';
import { type Pending, type PlacedPositioned, placePending } from './pending.ts';

/** The positioned boxes of one fragment, and the kinds of placeholder that still wait below it. */
export interface Positioned extends PlacedPositioned {
  readonly waiting: number;
  /** The fragment's children, in which inline boxes have taken theirs. */
  readonly children: readonly Placed[];
}

/** Narrows the padding box for one positioned box. Both are measured from the whole box's corner. */
export type AreaFinder = (style: ComputedStyle, paddingBox: Rect) => Rect;

/** The kinds of positioned box that a box with this style contains, as `WAITING` bits (CSS Positioned Layout 3 §2.1). */
export function containedKinds(style: ComputedStyle): number {
  const transformed = style.transform.length + style.translate.length + style.rotate.length + style.scale.length > 0;
  if (transformed || isContained(style)) return WAITING.absolute | WAITING.fixed;
  return style.position === 'static' ? 0 : WAITING.absolute;
}

/** The height of the whole border box. Until the box ends it is a guess, which later fragments revise. */
function wholeHeight(frame: Frame, extent: Extent, { top, height }: ComputedStyle): number {
  const { box, space, token, heights } = frame;
  const before = token?.consumed ?? 0;
  if (extent.ends || heights.preferred !== undefined)
    return before + (extent.ends ? extent.height : remainingHeight(frame, 0));
  // A box that stretches to the bottom only needs to know that it goes on. A percentage needs a fair estimate.
  if (typeof top !== 'object' && typeof height !== 'object')
    return before + extent.height + (space.fragmentainer?.height ?? 0);
  const unbroken = layoutWhole(box, changeSpace(space, { fragmentainer: undefined, flow: undefined }));
  return Math.max(before + extent.height + 1, unbroken.height);
}

/** The containing block for a positioned box with this style, from this fragment's corner. */
function containingBlock(
  frame: Frame,
  extent: Extent,
  style: ComputedStyle,
  areaFor: AreaFinder | undefined,
): ContainingBlock {
  const { border, token, box } = frame;
  const paddingBox = inset({ x: 0, y: 0, width: frame.width, height: wholeHeight(frame, extent, style) }, border);
  const area = areaFor?.(style, paddingBox) ?? paddingBox;
  return { ...area, y: area.y - (token?.consumed ?? 0), direction: box.style.direction };
}

/** Lays out the positioned boxes that the frame's box, or an inline box in its lines, contains. Undefined if there are none. */
export function placePositioned(frame: Frame, contents: Contents, extent: Extent): Positioned | undefined {
  const { box, token, space, fragmentainer } = frame;
  const { children, claimed } =
    box.kind === 'block' && box.inline
      ? claimForInlines(contents.children)
      : { children: contents.children, claimed: NONE };
  const kinds = containedKinds(box.style);
  const settled = extent.ends || frame.heights.preferred !== undefined;
  const claim = (at: Placed<Placeholder>): Pending => {
    return {
      at,
      containing: containingBlock(frame, extent, at.fragment.box.style, contents.areaFor),
      settled,
      resume: undefined,
    };
  };
  const resumed = (token?.positioned ?? NONE).map((each) =>
    each.settled ? each : { ...claim(each.at), resume: each.resume },
  );
  const boxes = [...resumed, ...claimed, ...findPlaceholders(children, kinds).map(claim)];
  if (boxes.length === 0) return undefined;
  const { placed, pending } = placePending(boxes, { context: space.context, fragmentainer, kinds, claim });
  return { placed, pending, children, waiting: (waitingAmong(children) | waitingAmong(placed)) & ~kinds };
}
