import type { Point } from '../../graphics/geometry.ts';
import { APPEAL } from '../breaks/appeal.ts';
import { below, type Fragmentainer, roomIn } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { standsWhole } from '../breaks/whole.ts';
import { layoutWhole } from '../cache.ts';
import type { LayoutContext } from '../context.ts';
import { type BoxFragment, findPlaceholders, type Placed, type Placeholder, waitingIn } from '../fragment.ts';
import { layoutBox } from '../modes.ts';
import { changeSpace, EPSILON, type Space } from '../space.ts';
import { absoluteOffset, absoluteSpace, type ContainingBlock } from './absolute.ts';

/** A positioned box that is still to be placed, or to be continued. Offsets are from the current fragment. */
export interface Pending {
  readonly at: Placed<Placeholder>;
  readonly containing: ContainingBlock;
  /** False while the containing block's bottom lies in a later fragmentainer, so that its height is a guess. */
  readonly settled: boolean;
  /** Set once the box has been broken or pushed: it then resumes at the top of the next fragmentainer. */
  readonly resume: { readonly x: number; readonly token: BreakToken | undefined } | undefined;
}

/** Where one fragment of a containing block places its positioned boxes. */
export interface Container {
  readonly context: LayoutContext;
  readonly fragmentainer: Fragmentainer | undefined;
  /** The kinds of placeholder that it takes, as `WAITING` bits. */
  readonly kinds: number;
  readonly claim: (at: Placed<Placeholder>) => Pending;
}

export interface PlacedPositioned {
  readonly placed: readonly Placed<BoxFragment>[];
  readonly pending: readonly Pending[];
}

/** Places what falls in this fragmentainer, with any positioned boxes inside those that the same block contains. */
export function placePending(boxes: readonly Pending[], placement: Container): PlacedPositioned {
  const queue = [...boxes];
  const placed: Placed<BoxFragment>[] = [];
  const pending: Pending[] = [];
  for (const box of queue) {
    const { here, later } = placeOne(box, placement);
    if (later) pending.push(movedUp(later, roomIn(placement.fragmentainer)));
    if (!here) continue;
    placed.push(here);
    if (waitingIn(here.fragment) & placement.kinds)
      queue.push(...findPlaceholders([here], placement.kinds).map(placement.claim));
  }
  return { placed, pending };
}

interface Outcome {
  readonly here?: Placed<BoxFragment>;
  readonly later?: Pending;
}

function placeOne(box: Pending, { context, fragmentainer }: Container): Outcome {
  const { at, containing, resume } = box;
  const { style } = at.fragment.box;
  const space = absoluteSpace(at, containing, context);
  if (resume) return breakInto(box, changeSpace(space, { fragmentainer }), { x: resume.x, y: 0 });
  if (!box.settled && style.top === 'auto' && style.bottom !== 'auto') return { later: box };
  const fragment = layoutWhole(at.fragment.box, space);
  const { x, y } = absoluteOffset(at, containing, fragment);
  if (standsWhole(fragment, y, fragmentainer)) return { here: { x, y, fragment } };
  if (y >= roomIn(fragmentainer) - EPSILON) return { later: box };
  return breakInto(box, changeSpace(space, { fragmentainer: below(fragmentainer, y) }), { x, y });
}

function breakInto(box: Pending, space: Space, { x, y }: Point): Outcome {
  const { fragment, token, appeal } = layoutBox(box.at.fragment.box, space, box.resume?.token);
  const pushed = !box.resume && appeal <= APPEAL.breaksAvoid && (space.fragmentainer?.offset ?? 0) > EPSILON;
  if (pushed) return { later: { ...box, resume: { x, token: undefined } } };
  return { here: { x, y, fragment }, later: token && { ...box, resume: { x, token } } };
}

/** The same box as the next fragment sees it. */
function movedUp(box: Pending, distance: number): Pending {
  if (distance === Infinity) return box;
  const { at, containing } = box;
  return { ...box, at: { ...at, y: at.y - distance }, containing: { ...containing, y: containing.y - distance } };
}
