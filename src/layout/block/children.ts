import { type BlockBox, type Box, isFloated, isInFlow } from '../../boxes/box.ts';
import { FITS, type Fit } from '../breaks/appeal.ts';
import { boundaryBetween, holdsItsPlace } from '../breaks/between.ts';
import { BOUNDARY, type Boundary, fill, type Stack, type Step } from '../breaks/choose.ts';
import { endFit } from '../breaks/extent.ts';
import type { Fragmentainer } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { append, type Chain, toArray } from '../chain.ts';
import type { FloatSet } from '../floats/place.ts';
import { isScrollContainer } from '../formatting-context.ts';
import { type BoxFragment, NONE, type Placed, place, placeholder } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { continues } from '../result.ts';
import { marginLength } from '../sizing/edges.ts';
import { EPSILON } from '../space.ts';
import { type LaidChild, layoutChild } from './child.ts';
import { type Leading, leadingMargins, spans } from './leading-margins.ts';
import type { Stacked } from './stacked.ts';
import { addMargin, collapsed, joinStruts, NO_STRUT, type Strut } from './strut.ts';

/** How far the children have come. All y are from the top of the content. */
interface Cursor {
  /** Counts the children that resume, then those not yet seen. */
  readonly next: number;
  readonly y: number;
  readonly strut: Strut;
  /** Margins take no room yet: an ancestor has collapsed them with its own, or a break has truncated them. */
  readonly absorbing: boolean;
  readonly sealed: boolean;
  readonly floats: FloatSet;
  readonly placed: Chain<Placed>;
  readonly tokens: Chain<BreakToken>;
  /** The last child in this fragmentainer that a break could follow. */
  readonly previous: Box | undefined;
  readonly broke: boolean;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
}

/** Stacks a block's block-level children (CSS 2.1 §9.4.1). */
export function stackChildren(frame: Frame<BlockBox>, floats: FloatSet): Stacked {
  const { token, space } = frame;
  const stack = new ChildStack(frame);
  // Margins are truncated after an unforced break, and kept after a forced one (CSS Fragmentation 3 §5.2).
  const absorbing = token ? token.forced === undefined : space.flow !== undefined && frame.insets.top === 0;
  const start: Cursor = {
    next: 0,
    y: 0,
    strut: NO_STRUT,
    absorbing,
    sealed: false,
    floats,
    placed: undefined,
    tokens: undefined,
    previous: undefined,
    broke: false,
    firstBaseline: undefined,
    lastBaseline: undefined,
  };
  const { state: end, fit, forced } = fill(stack, start, frame.fragmentainer);
  return {
    children: toArray(end.placed),
    floats: end.floats,
    y: end.y,
    strut: end.strut,
    sealed: end.sealed,
    firstBaseline: end.firstBaseline,
    lastBaseline: end.lastBaseline,
    fit,
    unfinished: end.broke || !stack.done(end),
    tokens: [...toArray(end.tokens), ...stack.resumed.slice(end.next)],
    nextChild: stack.indexOf(end),
    forced,
    state: undefined,
  };
}

class ChildStack implements Stack<Cursor> {
  /** The in-flow children that continue. Floats that continue have been placed already. */
  readonly resumed: readonly BreakToken[];
  readonly #frame: Frame<BlockBox>;

  constructor(frame: Frame<BlockBox>) {
    this.#frame = frame;
    this.resumed = frame.token?.children.filter(({ box }) => !isFloated(box.style)) ?? NONE;
  }

  /** The first child not yet seen. */
  indexOf({ next }: Cursor): number {
    return (this.#frame.token?.nextChild ?? 0) + Math.max(0, next - this.resumed.length);
  }

  done(cursor: Cursor): boolean {
    return cursor.next >= this.resumed.length && this.indexOf(cursor) >= this.#frame.box.children.length;
  }

  y(cursor: Cursor): number {
    return this.#frame.top + cursor.y;
  }

  end(cursor: Cursor): Fit {
    return endFit(this.#frame, this.y(cursor) + collapsed(cursor.strut));
  }

  boundary(cursor: Cursor): Boundary {
    const { box: parent, fragmentainer } = this.#frame;
    if (cursor.next < this.resumed.length || !fragmentainer) return BOUNDARY.none;
    const box = parent.children[this.indexOf(cursor)];
    const blocked = isInFlow(box.style) && cursor.floats.blocks(box.style.clear);
    if (!holdsItsPlace(box)) return blocked ? BOUNDARY.required : this.#boundaryAhead(cursor, fragmentainer);
    // The breaks round a spanner are its multi-column container's to decide.
    if (spans(box, fragmentainer)) return cursor.floats.blocks('both') ? BOUNDARY.required : BOUNDARY.none;
    const boundary = cursor.previous ? boundaryBetween(cursor.previous, box, fragmentainer) : BOUNDARY.first;
    if (boundary.required) return boundary;
    if (!isInFlow(box.style)) return BOUNDARY.none;
    if (blocked) return BOUNDARY.required;
    // Absolute boxes take no room, so a break after them alone would leave the fragment empty.
    return cursor.absorbing && cursor.floats.placed === undefined ? BOUNDARY.first : boundary;
  }

  /** An anchor, running element or fixed box before a forced break goes with the content that follows. */
  #boundaryAhead(cursor: Cursor, fragmentainer: Fragmentainer): Boundary {
    const { children } = this.#frame.box;
    let index = this.indexOf(cursor);
    if (!cursor.previous || children[index - 1] !== cursor.previous) return BOUNDARY.none;
    while (index < children.length && !holdsItsPlace(children[index])) index++;
    const boundary =
      index < children.length ? boundaryBetween(cursor.previous, children[index], fragmentainer) : undefined;
    return boundary?.required && !spans(children[index], fragmentainer) ? boundary : BOUNDARY.none;
  }

  place(cursor: Cursor, mustBreak: boolean): Step<Cursor> {
    const token = this.resumed.at(cursor.next);
    const box = (token?.box as Box | undefined) ?? this.#frame.box.children[this.indexOf(cursor)];
    if (!isInFlow(box.style)) return { state: this.#placeOutOfFlow(cursor, box), fit: FITS, broke: false };
    if (!token && spans(box, this.#frame.fragmentainer)) {
      const state = { ...cursor, next: cursor.next + 1, broke: true };
      return { state, fit: FITS, broke: true, forced: { value: 'span', spanner: box } };
    }
    const start = token ? { y: cursor.y, leading: undefined, cleared: false } : this.#startOf(cursor, box);
    const laid = layoutChild({ box, token, y: start.y, mustBreak }, cursor.floats);
    const { result } = laid;
    const interrupted = result.token?.forced?.value === 'span';
    const broke = continues(result) || interrupted;
    const state = this.#withChild(cursor, laid, this.#edgeAfter(cursor, start, laid, token), broke);
    return { state, fit: result, broke, forced: result.token?.forced };
  }

  #placeOutOfFlow(cursor: Cursor, box: Box): Cursor {
    const { insets, top, innerWidth, box: parent } = this.#frame;
    const y = cursor.y + collapsed(cursor.strut);
    const next = cursor.next + 1;
    const previous = holdsItsPlace(box) ? box : cursor.previous;
    if (isFloated(box.style)) return { ...cursor, next, previous, floats: cursor.floats.add(box, y) };
    const start = parent.style.direction === 'rtl' ? 1 : 0;
    // A box that was inline would have started a line: between the floats, and aligned as text is.
    const { left, right } = box.style.wasInline ? cursor.floats.band(y, 0) : { left: 0, right: innerWidth };
    const along = box.style.wasInline ? textPosition(parent, start) : start;
    const rect = { x: insets.left + left + (right - left) * along, y: top + y, width: 0, height: 0 };
    return { ...cursor, next, previous, placed: append(cursor.placed, placeholder(box, rect, start, 0)) };
  }

  /** Where a child's border box starts, after collapsing margins and clearance (CSS 2.1 §8.3.1, §9.5.2). */
  #startOf(cursor: Cursor, box: Box): Start {
    const leading = leadingMargins(box, this.#frame, cursor);
    const { marginBreak, clear } = box.style;
    const atBreak = this.#frame.token !== undefined && cursor.previous === undefined;
    const absorbed = atBreak && marginBreak !== 'auto' ? marginBreak === 'discard' : cursor.absorbing;
    const y = absorbed ? cursor.y : cursor.y + collapsed(joinStruts(cursor.strut, leading.strut));
    const floor = cursor.floats.cleared(clear);
    return y < floor - EPSILON ? { y: floor, leading, cleared: true } : { y, leading, cleared: false };
  }

  #withChild(cursor: Cursor, { result, x, y }: LaidChild, edge: Edge, broke: boolean): Cursor {
    const box = result.fragment.box as Box;
    const { fragment, token, flow } = result;
    const top = this.#frame.top + y;
    const last = inlineBlockBaseline(fragment, this.#frame.innerWidth);
    const onlyOverflow = fragment.slice?.last === false && !continues(result);
    return {
      next: cursor.next + 1,
      y: edge.y,
      strut: edge.strut,
      absorbing: edge.absorbing,
      sealed: edge.sealed,
      floats: flow ? cursor.floats.with(flow.exclusions) : cursor.floats,
      placed: append(cursor.placed, place(fragment, this.#frame.insets.left + x, top)),
      tokens: token ? append(cursor.tokens, token) : cursor.tokens,
      previous: onlyOverflow || !holdsItsPlace(box) ? cursor.previous : box,
      broke,
      firstBaseline:
        cursor.firstBaseline ?? (fragment.firstBaseline === undefined ? undefined : top + fragment.firstBaseline),
      lastBaseline: last === undefined ? cursor.lastBaseline : top + last,
    };
  }

  /** The edge and the margins that the next child starts from. */
  #edgeAfter(
    cursor: Cursor,
    { leading, cleared }: Start,
    { result, y }: LaidChild,
    from: BreakToken | undefined,
  ): Edge {
    if (from?.atEnd) return { y: cursor.y, strut: cursor.strut, absorbing: cursor.absorbing, sealed: cursor.sealed };
    const { fragment, flow } = result;
    const margin = continues(result) ? 0 : marginLength(fragment.box.style.marginBottom, this.#frame.innerWidth);
    if (!leading?.through || fragment.height > 0) {
      return {
        y: y + fragment.height,
        strut: addMargin(flow?.trailing ?? NO_STRUT, margin),
        absorbing: false,
        sealed: false,
      };
    }
    const own = addMargin(leading.strut, margin);
    if (cleared) return { y: y - collapsed(leading.strut), strut: own, absorbing: false, sealed: true };
    const { absorbing, sealed } = cursor;
    return { y: cursor.y, strut: absorbing ? NO_STRUT : joinStruts(cursor.strut, own), absorbing, sealed };
  }
}

type Edge = Pick<Cursor, 'y' | 'strut' | 'absorbing' | 'sealed'>;

interface Start {
  readonly y: number;
  /** Absent for a child that resumes. */
  readonly leading: Leading | undefined;
  readonly cleared: boolean;
}

/** How far across a line `text-align` puts something of no width. */
function textPosition({ style: { textAlign } }: BlockBox, start: number): number {
  if (textAlign.endsWith('center')) return 0.5;
  if (textAlign.endsWith('left')) return 0;
  if (textAlign.endsWith('right')) return 1;
  return textAlign === 'end' ? 1 - start : start;
}

/** An inline block takes no baseline from a table inside it, and a scrolling block's bottom margin edge (CSS 2.1 §10.8.1). */
function inlineBlockBaseline({ box, height, lastBaseline }: BoxFragment, basis: number): number | undefined {
  if (box.kind === 'block' && isScrollContainer(box)) return height + marginLength(box.style.marginBottom, basis);
  return box.kind === 'table' ? undefined : lastBaseline;
}
