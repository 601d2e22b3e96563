import type { Edges } from '../graphics/geometry.ts';
import { APPEAL, type Appeal, FITS, type Fit, worse } from './breaks/appeal.ts';
import { avoids } from './breaks/between.ts';
import { type Ending, type Extent, extentOf } from './breaks/extent.ts';
import type { BreakToken, ForcedBreak, ModeState } from './breaks/token.ts';
import { type BoxFragment, NONE, type PaintHints, type Placed, waitingAmong } from './fragment.ts';
import type { Frame } from './frame.ts';
import { type AreaFinder, type Positioned, placePositioned } from './positioned/containing-block.ts';
import { relativeShift } from './positioned/relative.ts';
import type { FlowResult, LayoutResult } from './result.ts';

/** What is left of a box's content for the next fragmentainer. */
export interface Rest {
  /** False if all that is left overflows the box, so that the box itself may end here. */
  readonly inFlow: boolean;
  readonly children: readonly BreakToken[];
  readonly nextChild: number;
  readonly forced: ForcedBreak | undefined;
  readonly state: ModeState;
}

/** What a layout mode made of a box's content in one fragmentainer. Offsets are from the border box. */
export interface Contents {
  readonly children: readonly Placed[];
  /** Where the content ends, without the bottom padding. */
  readonly bottom: number;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly fit: Fit;
  readonly rest: Rest | undefined;
  readonly paint?: PaintHints | undefined;
  /** The part of the padding box that contains a positioned box, where that is not all of it: a grid area. */
  readonly areaFor?: AreaFinder | undefined;
  readonly flow?: FlowResult | undefined;
}

/** Sizes and breaks the box round its content, and lays out the positioned boxes that it contains. */
export function finishBox(frame: Frame, contents: Contents): LayoutResult {
  const extent = extentOf(frame, contents.bottom, endingOf(contents.rest));
  const waiting = waitingAmong(contents.children);
  const positioned = waiting !== 0 || frame.token ? placePositioned(frame, contents, extent) : undefined;
  const token = tokenAfter(frame, extent, contents.rest, positioned);
  const { appeal, innerAppeal, shortage } = fitOfBox(frame, contents, extent, token);
  const fragment = fragmentOf(frame, contents, extent, positioned, positioned?.waiting ?? waiting);
  return { fragment, token, flow: contents.flow, appeal, innerAppeal, shortage };
}

function endingOf(rest: Rest | undefined): Ending {
  if (!rest?.inFlow) return 'complete';
  return rest.forced?.value === 'span' ? 'interrupted' : 'continues';
}

function tokenAfter(
  frame: Frame,
  extent: Extent,
  rest: Rest | undefined,
  positioned: Positioned | undefined,
): BreakToken | undefined {
  if (extent.ends && !rest && !positioned?.pending.length) return undefined;
  return {
    box: frame.box,
    started: true,
    consumed: (frame.token?.consumed ?? 0) + extent.consumed,
    atEnd: extent.ends,
    children: rest?.children ?? NONE,
    nextChild: rest?.nextChild ?? Infinity,
    positioned: positioned?.pending ?? NONE,
    forced: rest?.forced,
    state: rest?.state,
  };
}

function fitOfBox(frame: Frame, { fit, rest, bottom }: Contents, extent: Extent, token: BreakToken | undefined): Fit {
  const { fragmentainer, heights } = frame;
  if (!fragmentainer) return FITS;
  const avoided = !frame.token && avoids(frame.box.style.breakInside, fragmentainer);
  const ceiling: Appeal = avoided ? APPEAL.breaksAvoid : APPEAL.perfect;
  const shortage = Math.min(fit.shortage, extent.fit.shortage);
  if (token && !token.atEnd) {
    const appeal = worse(worse(fit.appeal, extent.fit.appeal), rest?.forced ? APPEAL.perfect : ceiling);
    return { appeal, innerAppeal: APPEAL.impossible, shortage };
  }
  // What overflows a box that fits is a parallel flow, which is no reason to move the box.
  const overflowed = token !== undefined || bottom > extent.height;
  const breaksWithContent = !overflowed && heights.preferred === undefined && heights.max === Infinity;
  return {
    appeal: overflowed ? extent.fit.appeal : worse(fit.appeal, extent.fit.appeal),
    innerAppeal: breaksWithContent ? worse(fit.innerAppeal, ceiling) : APPEAL.impossible,
    shortage,
  };
}

function cut(edges: Edges, top: boolean, bottom: boolean): Edges {
  return top && bottom ? edges : { ...edges, top: top ? edges.top : 0, bottom: bottom ? edges.bottom : 0 };
}

function fragmentOf(
  frame: Frame,
  contents: Contents,
  extent: Extent,
  positioned: Positioned | undefined,
  waiting: number,
): BoxFragment {
  const { box, token, space } = frame;
  const past = token?.atEnd === true;
  const cloned = box.style.boxDecorationBreak === 'clone';
  const top = !token || (cloned && !past);
  const bottom = !past && (extent.ends || cloned);
  return {
    kind: 'box',
    box,
    width: frame.width,
    height: extent.height,
    border: cut(frame.border, top, bottom),
    padding: cut(frame.padding, top, bottom),
    children: positioned?.children ?? contents.children,
    positioned: positioned?.placed ?? NONE,
    waiting,
    firstBaseline: contents.firstBaseline,
    lastBaseline: contents.lastBaseline,
    shift: relativeShift(box.style, space.percentWidth, space.percentHeight, space.direction),
    slice:
      token || !extent.ends ? { first: !token, last: extent.ends && !past, before: token?.consumed ?? 0 } : undefined,
    paint: contents.paint,
  };
}
