import { type AnyBox, isFloated, isInFlow } from '../../boxes/box.ts';
import type { BreakValue } from '../../style/computed-style.ts';
import { isBlank } from '../emptiness.ts';
import { NONE } from '../fragment.ts';
import { BOUNDARY, type Boundary } from './choose.ts';
import type { Fragmentainer } from './fragmentainer.ts';
import type { BreakToken } from './token.ts';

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
export function strongerBreak(earlier: BreakValue, later: BreakValue): BreakValue {
  return STRENGTH[later] >= STRENGTH[earlier] ? later : earlier;
}

/** Whether a box is content of the place where it stands, so that a forced break separates it from its neighbours. */
export function holdsItsPlace(box: AnyBox): boolean {
  const { style } = box;
  // An empty page with a name of its own is meant, as when a cover is all background.
  return isInFlow(style) ? style.page !== '' || !isBlank(box) : isFloated(style) || style.position === 'absolute';
}

/** The child that shares a box's top or bottom edge, and hands its break values and page name up. */
function edgeChild(box: AnyBox, side: Side): AnyBox | undefined {
  const at = side === 'breakBefore' ? 0 : -1;
  switch (box.kind) {
    case 'block':
    case 'flex':
    case 'grid': {
      const child = at === 0 ? box.children.find(holdsItsPlace) : box.children.findLast(holdsItsPlace);
      return child && isInFlow(child.style) ? child : undefined;
    }
    case 'table':
      return box.bodies.at(at);
    case 'table-section':
      return box.rows.at(at);
    default:
      return undefined;
  }
}

function breakAt(box: AnyBox, side: Side): BreakValue {
  if (box.style.position === 'absolute') return 'auto';
  const own = box.style[side];
  const child = edgeChild(box, side);
  if (!child) return own;
  return side === 'breakBefore' ? strongerBreak(own, breakAt(child, side)) : strongerBreak(breakAt(child, side), own);
}

function pageAt(box: AnyBox, side: Side): string {
  const child = edgeChild(box, side);
  return child ? pageAt(child, side) : box.style.page;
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
  const value = strongerBreak(breakAfterOf(previous), breakBeforeOf(next));
  const renamed = isInFlow(next.style) && pageAt(previous, 'breakAfter') !== pageAt(next, 'breakBefore');
  return boundaryFor(renamed ? strongerBreak('page', value) : value, fragmentainer);
}

/** Whether a break is forced somewhere between a box's descendants, so that it breaks even where it would fit. */
export function forcesBreak(box: AnyBox, fragmentainer: Fragmentainer): boolean {
  const children = childrenOf(box);
  return children.some(
    (child, index) =>
      (index > 0 && boundaryBetween(children[index - 1], child, fragmentainer).required) ||
      forcesBreak(child, fragmentainer),
  );
}

function childrenOf(box: AnyBox): readonly AnyBox[] {
  if (box.kind === 'table') return box.bodies;
  if (box.kind === 'table-section') return box.rows;
  return 'children' in box ? box.children : NONE;
}

/** The name of the page that starts at a token, or of the first page. */
export function pageNameAt(root: AnyBox, token: BreakToken | undefined): string {
  if (!token?.started) return pageAt(token?.box ?? root, 'breakBefore');
  const { box, children, nextChild } = token;
  const resumed = children.findLast((child) => !child.atEnd && isInFlow(child.box.style));
  if (resumed) return pageNameAt(root, resumed);
  if (box.kind !== 'block') return box.style.page;
  const next = box.children.find((child, index) => index >= nextChild && isInFlow(child.style) && holdsItsPlace(child));
  return next ? pageAt(next, 'breakBefore') : pageAt(box, 'breakAfter');
}
