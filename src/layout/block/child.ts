import type { Box } from '../../boxes/box.ts';
import { below } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import type { FloatSet } from '../floats/place.ts';
import { sharesFlow } from '../formatting-context.ts';
import type { Band } from '../inline/types.ts';
import { layoutBox } from '../modes.ts';
import type { LayoutResult } from '../result.ts';
import { widthOf } from '../sizing/intrinsic.ts';
import { widthInputsIn } from '../sizing/stretch.ts';
import { changeSpace, createSpace, EPSILON, type FlowSpace, type Space } from '../space.ts';
import { alignedLeft, type Slot, slotIn } from './align.ts';

/** An in-flow child, and where its border box is to start in its parent's content box. */
export interface ChildRequest {
  readonly box: Box;
  readonly token: BreakToken | undefined;
  readonly y: number;
  readonly mustBreak: boolean;
}

/** A child's fragment, at its offset in the parent's content box. */
export interface LaidChild {
  readonly result: LayoutResult;
  readonly x: number;
  readonly y: number;
}

/** Lays out an in-flow, block-level child among the floats. */
export function layoutChild(request: ChildRequest, floats: FloatSet): LaidChild {
  return sharesFlow(request.box) ? layoutInSameFlow(request, floats) : layoutBesideFloats(request, floats);
}

function childSpace(
  { frame }: FloatSet,
  { box, mustBreak }: ChildRequest,
  y: number,
  availableWidth: number,
  flow?: FlowSpace,
): Space {
  return createSpace(frame.space.context, frame.innerWidth, {
    availableWidth,
    percentHeight: frame.percentHeight,
    // A box that fills a flex or grid item grows with it, as Bootstrap's cards of equal height must.
    heightRule: frame.space.heightRule === 'least' && typeof box.style.height === 'object' ? 'least' : 'normal',
    direction: frame.box.style.direction,
    fragmentainer: below(frame.fragmentainer, frame.top + y, mustBreak),
    flow,
  });
}

/** The child's lines avoid the floats, so it must know its place before it is laid out. */
function layoutInSameFlow(request: ChildRequest, floats: FloatSet): LaidChild {
  const { box, token, y } = request;
  const { style } = box;
  const { area, exclusions, frame } = floats;
  const slot = slotIn(style, area.width);
  const flowAt = (x: number): FlowSpace => ({ x: area.x + x, y: area.y + y, exclusions });
  const space = childSpace(floats, request, y, area.width, flowAt(slot.left));
  const width = widthOf(widthInputsIn(box, space));
  const x = alignedLeft(style, width, slot, frame.box.style);
  return { result: layoutBox(box, x === slot.left ? space : changeSpace(space, { flow: flowAt(x) }), token), x, y };
}

/** A box with a formatting context of its own takes the first place where it overlaps no float (CSS 2.1 §9.5). */
export function layoutBesideFloats(request: ChildRequest, floats: FloatSet): LaidChild {
  const { box, token } = request;
  const { area, frame } = floats;
  const whole = slotIn(box.style, area.width);
  let { y } = request;
  let band = floats.band(y, 0);
  for (;;) {
    const slot = slotBeside(whole, band, area.width);
    const lost = whole.right - whole.left - (slot.right - slot.left);
    const result = layoutBox(box, childSpace(floats, request, y, area.width - lost), token);
    const { width, height } = result.fragment;
    const x = alignedLeft(box.style, width, slot, frame.box.style);
    const beside = floats.band(y, height);
    if (beside.next === undefined || token?.atEnd || !overlaps(x, width, beside, area.width)) return { result, x, y };
    // A float further down may narrow the band: try that width here, before moving down.
    if (beside.left > band.left || beside.right < band.right) band = beside;
    else {
      y = beside.next;
      band = floats.band(y, 0);
    }
  }
}

/** Margins are measured from the containing block, so a float may lie inside one. */
function slotBeside(whole: Slot, { left, right }: Band, width: number): Slot {
  return {
    left: left > 0 ? Math.max(whole.left, left) : whole.left,
    right: right < width ? Math.min(whole.right, right) : whole.right,
  };
}

/** Beside a float, a box may not overflow the containing block's other side either. */
function overlaps(x: number, width: number, { left, right }: Band, full: number): boolean {
  if (width > right - left + EPSILON) return true;
  return (left > 0 && x < left - EPSILON) || (right < full && x + width > right + EPSILON);
}
