import type { Box } from '../../boxes/box.ts';
import type { Point, Rect, Size } from '../../graphics/geometry.ts';
import type { Alignment, LengthOrAuto } from '../../style/values.ts';
import { horizontalAxis, marginsOn, shareBefore, VERTICAL_AXIS } from '../alignment.ts';
import type { LayoutContext } from '../context.ts';
import type { Placed, Placeholder } from '../fragment.ts';
import { insetsOf, marginLength } from '../sizing/edges.ts';
import { aspectRatioOf } from '../sizing/size.ts';
import { stretchedHeight } from '../sizing/stretch.ts';
import { createSpace, type Space } from '../space.ts';
import { insetLength } from './relative.ts';

/** The rectangle that a positioned box's insets and percentages refer to. */
export interface ContainingBlock extends Rect {
  readonly direction: 'ltr' | 'rtl';
}

/** One axis of the inset-modified containing block (CSS Positioned Layout 3 §3.5.1). */
interface Axis {
  readonly start: number;
  readonly size: number;
  /** Where the margin box sits in it: 0 at the left or top, 1 at the far side. */
  readonly align: number;
  /** Neither inset is `auto`, so automatic sizes stretch and automatic margins share what is left. */
  readonly bounded: boolean;
}

interface AxisInputs {
  readonly start: number;
  readonly size: number;
  readonly before: LengthOrAuto;
  readonly after: LengthOrAuto;
  /** The static position, and how the box aligns to it. */
  readonly anchor: number;
  readonly anchorAlign: number;
  /** The alignment between two insets. */
  readonly align: number;
}

function insetAxis({ start, size, before, after, anchor, anchorAlign, align }: AxisInputs): Axis {
  const near = insetLength(before, size);
  const far = insetLength(after, size);
  if (near !== undefined || far !== undefined) {
    const bounded = near !== undefined && far !== undefined;
    const room = size - (near ?? 0) - (far ?? 0);
    return { start: start + (near ?? 0), size: room, align: bounded ? align : near === undefined ? 1 : 0, bounded };
  }
  const toStart = anchor - start;
  const toEnd = size - toStart;
  const room = anchorAlign === 0 ? toEnd : anchorAlign === 1 ? toStart : 2 * Math.min(toStart, toEnd);
  return { start: anchor - room * anchorAlign, size: room, align: anchorAlign, bounded: false };
}

function stretches(box: Box, axis: Axis, { keyword }: Alignment): boolean {
  if (!axis.bounded || box.kind === 'replaced') return false;
  return keyword === 'stretch' || (box.kind !== 'table' && (keyword === 'auto' || keyword === 'normal'));
}

function axesOf({ x, y, fragment }: Placed<Placeholder>, containing: ContainingBlock): readonly [Axis, Axis] {
  const { box, alignX, alignY } = fragment;
  const { left, right, top, bottom, justifySelf, alignSelf } = box.style;
  return [
    insetAxis({
      start: containing.x,
      size: containing.width,
      before: left,
      after: right,
      anchor: x + fragment.width * alignX,
      anchorAlign: alignX,
      align: shareBefore(justifySelf.keyword, horizontalAxis(containing.direction, box.style.direction)),
    }),
    insetAxis({
      start: containing.y,
      size: containing.height,
      before: top,
      after: bottom,
      anchor: y + fragment.height * alignY,
      anchorAlign: alignY,
      align: shareBefore(alignSelf.keyword, VERTICAL_AXIS),
    }),
  ];
}

/** The height of a box that stretches between `top` and `bottom`. An aspect ratio with a known width comes first. */
function heightBetweenInsets(box: Box, containing: ContainingBlock, [x, y]: readonly [Axis, Axis]): number | undefined {
  const { style } = box;
  if ((style.height !== 'auto' && style.height !== 'stretch') || !stretches(box, y, style.alignSelf)) return undefined;
  const insets = insetsOf(style, containing.width);
  if (aspectRatioOf(box, insets) && (style.width !== 'auto' || x.bounded)) return undefined;
  return stretchedHeight(box, { percentWidth: containing.width, percentHeight: containing.height }, y.size);
}

/** Where the border box starts. Automatic margins share the free space, but sideways not a lack of it (CSS 2.1 §10.3.7). */
function offsetOn(
  axis: Axis,
  size: number,
  margins: readonly [LengthOrAuto, LengthOrAuto],
  basis: number,
  sideways: boolean,
): number {
  const [before, after] = margins;
  const free = axis.size - size - marginLength(before, basis) - marginLength(after, basis);
  let { align } = axis;
  if (axis.bounded && before === 'auto' && after === 'auto') align = sideways && free < 0 ? align : 0.5;
  else if (axis.bounded && (before === 'auto' || after === 'auto')) align = before === 'auto' ? 1 : 0;
  return axis.start + marginLength(before, basis) + free * align;
}

/** The space for an absolutely positioned box (CSS Positioned Layout 3 §4.1). Both rectangles share one origin. */
export function absoluteSpace(at: Placed<Placeholder>, containing: ContainingBlock, context: LayoutContext): Space {
  const { box } = at.fragment;
  const axes = axesOf(at, containing);
  return createSpace(context, containing.width, {
    availableWidth: axes[0].size,
    percentHeight: containing.height,
    fit: stretches(box, axes[0], box.style.justifySelf) ? 'stretch' : 'shrink',
    height: heightBetweenInsets(box, containing, axes),
  });
}

/** Where the border box of an absolutely positioned box of some size goes (§4.2). */
export function absoluteOffset(at: Placed<Placeholder>, containing: ContainingBlock, { width, height }: Size): Point {
  const { style } = at.fragment.box;
  const [x, y] = axesOf(at, containing);
  return {
    x: offsetOn(x, width, marginsOn(style, true), containing.width, true),
    y: offsetOn(y, height, marginsOn(style, false), containing.width, false),
  };
}
