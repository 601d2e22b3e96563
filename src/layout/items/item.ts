import { APPEAL, FITS, type Fit } from '../breaks/appeal.ts';
import { forcesBreak } from '../breaks/between.ts';
import { below, type Fragmentainer, roomIn } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { layoutWhole } from '../cache.ts';
import { isScrollContainer } from '../formatting-context.ts';
import type { BoxFragment } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { layoutBox } from '../modes.ts';
import { reachOf } from '../reach.ts';
import { changeSpace, EPSILON, type Space } from '../space.ts';
import type { ArrangedItem } from './arrangement.ts';

/** An item that has come into view and has not ended. */
export interface OpenItem {
  readonly item: ArrangedItem;
  /** Its place in painting order. */
  readonly index: number;
  /** Where it starts or resumes in this fragment of the container. */
  readonly top: number;
  readonly token: BreakToken | undefined;
}

/** What becomes of an item in one fragmentainer. Without a fragment, it starts in a later one. */
export interface ItemResult {
  readonly fragment: BoxFragment | undefined;
  readonly token: BreakToken | undefined;
  readonly fit: Fit;
}

/** Breaks add room inside an item, which it must hold unless it or its container has a height of its own. */
function spaceFor({ item }: OpenItem, frame: Frame, extra: number): Space {
  const { box, space } = item;
  const own = box.style.height !== 'auto' || box.style.maxHeight !== 'none' || box.kind === 'replaced';
  const confined = frame.heights.preferred !== undefined && (item.stretched || isScrollContainer(box));
  const current = { ...space, context: frame.space.context };
  if (space.height === undefined || own || confined) return changeSpace(current, {});
  return changeSpace(current, { height: space.height + extra, heightRule: 'least' });
}

/** Lays out an item in the container's fragmentainer. `extra` is how much its bands have grown. */
export function layoutItem(
  open: OpenItem,
  frame: Frame,
  fragmentainer: Fragmentainer | undefined,
  extra = 0,
): ItemResult {
  const { item, top, token } = open;
  const room = roomIn(fragmentainer) - top;
  const fits = item.fragment.height <= Math.max(0, room) + EPSILON && !overflows(item.fragment, room);
  if (!token && extra === 0 && fits && !(fragmentainer && forcesBreak(item.box, fragmentainer))) {
    // The page may have changed since the item was measured, and with it the text of page references.
    return {
      fragment: layoutWhole(item.box, changeSpace({ ...item.space, context: frame.space.context }, {})),
      token,
      fit: FITS,
    };
  }
  const result = layoutBox(
    item.box,
    changeSpace(spaceFor(open, frame, extra), { fragmentainer: below(fragmentainer, top) }),
    token,
  );
  const movable = !token && (fragmentainer?.offset ?? 0) + top > EPSILON;
  if (movable && result.appeal <= APPEAL.lastResort) return { fragment: undefined, token: undefined, fit: result };
  return { fragment: result.fragment, token: result.token, fit: result };
}

/** Whether something inside a fragment reaches past `room`. */
function overflows(fragment: BoxFragment, room: number): boolean {
  return room < Infinity && reachOf(fragment) > Math.max(0, room) + EPSILON;
}
