import { APPEAL, FITS, type Fit } from '../breaks/appeal.ts';
import { below, type Fragmentainer } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { standsWhole } from '../breaks/whole.ts';
import { layoutWhole } from '../cache.ts';
import type { LayoutContext } from '../context.ts';
import type { BoxFragment } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { layoutBox } from '../modes.ts';
import { contentReach } from '../reach.ts';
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

/** Breaks add room inside an item. If it held its content unbroken it still must, unless it has a fixed height. */
function spaceFor({ box, space, fragment }: ArrangedItem, context: LayoutContext, extra: number): Space {
  const { height } = box.style;
  const current = { ...space, context };
  const sized = space.height !== undefined || typeof height === 'object';
  const grows =
    sized &&
    typeof height !== 'number' &&
    box.kind !== 'replaced' &&
    contentReach(fragment) <= fragment.height + EPSILON;
  return changeSpace(current, grows ? { height: fragment.height + extra, heightRule: 'least' } : {});
}

/** Lays out an item in the container's fragmentainer. `extra` is how much its bands have grown. */
export function layoutItem(
  open: OpenItem,
  frame: Frame,
  fragmentainer: Fragmentainer | undefined,
  extra = 0,
): ItemResult {
  const { item, top, token } = open;
  if (!token && extra === 0 && standsWhole(item.fragment, top, fragmentainer)) {
    // The page may have changed since the item was measured, and with it the text of page references.
    return {
      fragment: layoutWhole(item.box, changeSpace({ ...item.space, context: frame.space.context }, {})),
      token,
      fit: FITS,
    };
  }
  const result = layoutBox(
    item.box,
    changeSpace(spaceFor(item, frame.space.context, extra), { fragmentainer: below(fragmentainer, top) }),
    token,
  );
  const movable = !token && (fragmentainer?.offset ?? 0) + top > EPSILON;
  if (movable && result.appeal <= APPEAL.lastResort) return { fragment: undefined, token: undefined, fit: result };
  return { fragment: result.fragment, token: result.token, fit: result };
}
