import { type AnyBox, isFloated, isInFlow } from '../../boxes/box.ts';
import type { BreakValue } from '../../style/computed-style.ts';
import { isBlank } from '../emptiness.ts';
import { NONE } from '../fragment.ts';
import { BOUNDARY, type Boundary } from './choose.ts';
import type { Fragmentainer } from './fragmentainer.ts';

type Side = 'breakBefore' | 'breakAfter';

/** Where several values meet at one point, the strongest holds (CSS Fragmentation 3 §3.1.1, §4.3). */
const STRENGTH: Readonly<Record<BreakValue, number>> = {
  auto: 0,
  'avoid-column': 1,
  'avoid-page': 2,
  avoid: 3,
  column: 4,
  page: 5,
  left: 6,
  right: 6,
  recto: 6,
  verso: 6,
};

/** The value that holds where two meet. Of two equally strong, the later in the document. */
function strongerBreak(earlier: BreakValue, later: BreakValue): BreakValue {
  return STRENGTH[later] >= STRENGTH[earlier] ? later : earlier;
}

/** Whether a box is content of the place where it stands, so that a forced break separates it from its neighbours. */
export function holdsItsPlace(box: AnyBox): boolean {
  const { style } = box;
  return isInFlow(style) ? !isBlank(box) : isFloated(style) || style.position === 'absolute';
}

const isContentInFlow = (box: AnyBox): boolean => isInFlow(box.style) && holdsItsPlace(box);

function childrenOf(box: AnyBox): readonly AnyBox[] {
  if (box.kind === 'table') return box.bodies;
  if (box.kind === 'table-section') return box.rows;
  return 'children' in box ? box.children : NONE;
}

/** The first or last child that passes a test. */
function edgeChild(box: AnyBox, side: Side, counts: (child: AnyBox) => boolean): AnyBox | undefined {
  const children = childrenOf(box);
  if (children.length === 0) return undefined;
  return side === 'breakBefore' ? children.find(counts) : children.findLast(counts);
}

/** A child that shares a box's top or bottom edge hands its value up. All of a row's cells share both. */
function breakAt(box: AnyBox, side: Side): BreakValue {
  if (box.style.position === 'absolute') return 'auto';
  let own = box.style[side];
  if (box.kind === 'table-row') for (const cell of box.cells) own = strongerBreak(own, breakAt(cell.box, side));
  const child = edgeChild(box, side, holdsItsPlace);
  if (!child || !isInFlow(child.style)) return own;
  return side === 'breakBefore' ? strongerBreak(own, breakAt(child, side)) : strongerBreak(breakAt(child, side), own);
}

function pageAt(box: AnyBox, side: Side): string {
  const child = edgeChild(box, side, isContentInFlow);
  return child ? pageAt(child, side) : box.style.page;
}

/** The name of the page that a box starts on. */
export function firstPageOf(box: AnyBox): string {
  return pageAt(box, 'breakBefore');
}

/** A box's `break-before`, with what its first descendants hand up. */
export function breakBeforeOf(box: AnyBox): BreakValue {
  return breakAt(box, 'breakBefore');
}

/** A box's `break-after`, with what its last descendants hand up. */
export function breakAfterOf(box: AnyBox): BreakValue {
  return breakAt(box, 'breakAfter');
}

/** Whether a `break-*` value asks not to break this kind of fragmentainer. */
export function avoids(value: BreakValue, { kind }: Fragmentainer): boolean {
  return value === 'avoid' || value === (kind === 'page' ? 'avoid-page' : 'avoid-column');
}

/** What a value means in this kind of fragmentainer. */
export function boundaryFor(value: BreakValue, fragmentainer: Fragmentainer): Boundary {
  switch (value) {
    case 'auto':
    case 'avoid':
    case 'avoid-page':
    case 'avoid-column':
      return avoids(value, fragmentainer) ? BOUNDARY.avoided : BOUNDARY.free;
    default: {
      const applies = value === 'column' ? fragmentainer.kind === 'column' : fragmentainer.paged;
      return applies ? { ...BOUNDARY.required, forced: { value } } : BOUNDARY.free;
    }
  }
}

/** The boundary between two siblings. A change of page name forces a break (CSS Paged Media 3 §8.1). */
export function boundaryBetween(previous: AnyBox, next: AnyBox, fragmentainer: Fragmentainer): Boundary {
  return withPageName(strongerBreak(breakAfterOf(previous), breakBeforeOf(next)), previous, next, fragmentainer);
}

/** The boundary between two rows of boxes, either of which may be empty. */
export function boundaryAcross(
  above: readonly AnyBox[],
  below: readonly AnyBox[],
  fragmentainer: Fragmentainer,
): Boundary {
  const value = [...above.map(breakAfterOf), ...below.map(breakBeforeOf)].reduce(strongerBreak, 'auto');
  if (above.length === 0 || below.length === 0) return boundaryFor(value, fragmentainer);
  return withPageName(value, above[above.length - 1], below[0], fragmentainer);
}

function withPageName(value: BreakValue, previous: AnyBox, next: AnyBox, fragmentainer: Fragmentainer): Boundary {
  const page = isInFlow(next.style) ? firstPageOf(next) : undefined;
  const renamed =
    page !== undefined && previous.style.position !== 'absolute' && pageAt(previous, 'breakAfter') !== page;
  const boundary = boundaryFor(renamed ? strongerBreak('page', value) : value, fragmentainer);
  return boundary.forced ? { ...boundary, forced: { ...boundary.forced, page } } : boundary;
}

/** Whether a break is forced somewhere between a box's descendants, so that it breaks even where it would fit. */
export function forcesBreak(box: AnyBox, fragmentainer: Fragmentainer): boolean {
  if (box.kind === 'table-row') return box.cells.some((cell) => forcesBreak(cell.box, fragmentainer));
  let previous: AnyBox | undefined;
  for (const child of childrenOf(box)) {
    if (!holdsItsPlace(child)) continue;
    if ((previous && boundaryBetween(previous, child, fragmentainer).required) || forcesBreak(child, fragmentainer))
      return true;
    previous = child;
  }
  return false;
}
