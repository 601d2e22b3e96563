import { type BlockBox, type Box, isFloated, isInFlow } from '../../boxes/box.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { boundaryBetween } from '../breaks/between.ts';
import type { Fragmentainer } from '../breaks/fragmentainer.ts';
import { append, type Chain, toArray } from '../chain.ts';
import { startsLine } from '../emptiness.ts';
import type { FloatSet } from '../floats/place.ts';
import { sharesFlow } from '../formatting-context.ts';
import { type Frame, openFrame } from '../frame.ts';
import { marginLength } from '../sizing/edges.ts';
import { usedHeight } from '../sizing/height.ts';
import { widthOf } from '../sizing/intrinsic.ts';
import { widthInputsIn } from '../sizing/stretch.ts';
import { createSpace, EPSILON } from '../space.ts';
import { addMargin, collapsed, joinStruts, NO_STRUT, type Strut } from './strut.ts';

/** The margins that adjoin a block's top margin from inside it. */
export interface Leading {
  /** With the block's own top margin. */
  readonly strut: Strut;
  /** The block is empty, so that its bottom margin adjoins them too. */
  readonly through: boolean;
  /** The floats that come before any content, and so move with these margins. */
  readonly floats: Chain<Box>;
}

/** Where the margins start: the floats there, and the edge and margins above. */
export interface MarginOrigin {
  readonly floats: FloatSet;
  readonly y: number;
  readonly strut: Strut;
}

/**
 * Collects the margins that collapse at the top of a child of `parent` (CSS 2.1 §8.3.1). Knowing them before the child
 * is laid out gives its floats and its breaks their final position at once, so that nothing is laid out twice.
 */
export function leadingMargins(box: Box, parent: Frame, origin: MarginOrigin, before: Leading = START): Leading {
  const { style } = box;
  const strut = addMargin(before.strut, marginLength(style.marginTop, parent.innerWidth));
  const closed: Leading = { strut, through: false, floats: before.floats };
  if (box.kind !== 'block' || style.borderTopWidth > 0 || !sharesFlow(box) || spans(box, parent.fragmentainer))
    return closed;
  if (box.inline?.items.some(startsLine)) return closed;
  const { percentHeight, fragmentainer } = parent;
  const flow = { x: 0, y: 0, exclusions: origin.floats.exclusions };
  const frame = openFrame(
    box,
    createSpace(parent.space.context, parent.innerWidth, { percentHeight, fragmentainer, flow }),
    undefined,
  );
  if (frame.insets.top > 0) return closed;
  const inside = marginsInside(frame, origin, { strut, through: true, floats: before.floats });
  const empty = frame.insets.bottom === 0 && usedHeight(frame.heights, 0) === 0 && !box.marker;
  return inside.through && !empty ? { ...inside, through: false } : inside;
}

const START: Leading = { strut: NO_STRUT, through: true, floats: undefined };

function marginsInside(frame: Frame<BlockBox>, origin: MarginOrigin, start: Leading): Leading {
  const { box, fragmentainer } = frame;
  let { strut, floats } = start;
  let previous: Box | undefined;
  for (const item of box.inline?.items ?? []) if (item.kind === 'float') floats = append(floats, item.box);
  for (const child of box.children) {
    if (isFloated(child.style)) floats = append(floats, child);
    if (!isInFlow(child.style)) continue;
    const apart =
      spans(child, fragmentainer) ||
      (previous && fragmentainer && boundaryBetween(previous, child, fragmentainer).required);
    const leading = apart ? undefined : leadingMargins(child, frame, origin, { strut, through: true, floats });
    if (
      !leading ||
      hasClearance(child.style, floats, leading.strut, origin) ||
      dropsBelow(child, floats, frame, origin)
    )
      return { strut, through: false, floats };
    if (!leading.through) return leading;
    strut = addMargin(leading.strut, marginLength(child.style.marginBottom, frame.innerWidth));
    floats = leading.floats;
    previous = child;
  }
  return { strut, through: true, floats };
}

/** A box that may not overlap floats, and has no room beside those that move with the margins, parts from them too. */
function dropsBelow(box: Box, adjoining: Chain<Box>, parent: Frame, { floats }: MarginOrigin): boolean {
  if (!adjoining || sharesFlow(box)) return false;
  const availableWidth = toArray(adjoining).reduce((room, float) => room - floats.measure(float), parent.innerWidth);
  return (
    widthOf(widthInputsIn(box, createSpace(parent.space.context, parent.innerWidth, { availableWidth }))) >
    availableWidth + EPSILON
  );
}

/** Clearance parts a box's margin from those above. A float that moves with the margins can never be cleared by them. */
function hasClearance({ clear }: ComputedStyle, adjoining: Chain<Box>, strut: Strut, origin: MarginOrigin): boolean {
  if (clear === 'none') return false;
  return (
    toArray(adjoining).some(({ style }) => clear === 'both' || clear === style.float) ||
    origin.y + collapsed(joinStruts(origin.strut, strut)) < origin.floats.cleared(clear)
  );
}

/** Whether an in-flow box spans the columns that it is in (CSS Multi-column 1 §6). */
export function spans({ style }: Box, fragmentainer: Fragmentainer | undefined): boolean {
  return style.columnSpan === 'all' && fragmentainer?.spannable === true;
}
