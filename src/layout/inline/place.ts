import type { BlockBox, Box, InlineBox } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { usedColor } from '../../style/values.ts';
import { type BoxFragment, NONE, type Placed, place, placeholder, waitingAmong } from '../fragment.ts';
import { relativeShift } from '../positioned/relative.ts';
import { borderOf, marginOf, paddingOf } from '../sizing/edges.ts';
import { showsEdge } from './edges.ts';
import { placeLeader } from './leader.ts';
import type { LineContent } from './line-content.ts';
import { type Extent, strutOf } from './metrics.ts';
import type { Frame } from './nest.ts';
import type { Inline } from './paragraph.ts';
import { type Piece, textFragment } from './piece.ts';
import type { Setter } from './setter.ts';
import { dropOf } from './vertical-align.ts';

/** A line that is measured and aligned. */
interface SettledLine {
  readonly content: LineContent;
  /** From the container's content box to the line box. */
  readonly left: number;
  readonly top: number;
  readonly height: number;
  /** How much of each box with a background image lies on earlier lines. */
  readonly continued: ReadonlyMap<InlineBox, number> | undefined;
}

/** A frame that is being filled: its corner and baseline in the line box, and its fragments so far. */
interface Parent {
  readonly frame: Frame;
  readonly left: number;
  readonly top: number;
  readonly baseline: number;
  readonly placed: Placed[];
}

/** Walks a line from left to right and makes its fragments. Its own coordinates are the line box's. */
export class Placer {
  /** `SettledLine.continued`, for the next line. */
  continued: Map<InlineBox, number> | undefined;
  readonly #line: SettledLine;
  readonly #setter: Setter;
  #x: number;

  constructor(line: SettledLine, setter: Setter, x: number) {
    this.#line = line;
    this.#setter = setter;
    this.#x = x;
  }

  /** The children of the line box. Under `::first-line` they stand in an inline box, if that has anything to show. */
  placeLine(root: Frame, container: BlockBox): Placed[] {
    const { style } = root;
    const line: Parent = { frame: root, left: 0, top: 0, baseline: root.above, placed: [] };
    if (style === container.style || !hasBackground(style)) return this.#placeChildren(line);
    const box: InlineBox = {
      kind: 'inline',
      style,
      element: container.element,
      role: 'first-line',
      landmarks: undefined,
    };
    const inline = { box, parent: undefined, start: 0, end: 0, hasStart: true, hasEnd: true };
    return [this.#placeBox(root, inline, root.above, line)];
  }

  #placeChildren(parent: Parent): Placed[] {
    for (const child of parent.frame.children) {
      if (child.kind !== 'frame') {
        this.#placePiece(child, parent);
        this.#x += child.width;
      } else if (child.inline) {
        const baseline = this.#baselineOf(child.style, child, parent.baseline + child.drop);
        parent.placed.push(this.#placeBox(child, child.inline, baseline, parent));
      }
    }
    // An array that grew keeps its spare room, and a long table holds a great many of these.
    return parent.placed.slice();
  }

  #placePiece(piece: Piece, parent: Parent): void {
    const { placed } = parent;
    const x = this.#x - parent.left;
    const y = parent.baseline - parent.top;
    switch (piece.kind) {
      case 'text':
        if (piece.run.end > piece.run.start) placed.push({ x, y, fragment: textFragment(piece) });
        break;
      case 'atomic':
        placed.push(this.#placeAtomic(piece.box, x, parent));
        break;
      case 'leader':
        placed.push(...placeLeader(piece, { x, y }, this.#line.left + this.#x, this.#setter.context));
        break;
      case 'out-of-flow':
        placed.push(this.#placeOutOfFlow(piece, piece.box, parent));
    }
  }

  #placeAtomic(box: Box, x: number, parent: Parent): Placed {
    const atomic = this.#setter.atomic(box);
    const drop = dropOf(box.style, atomic, parent.frame.style, this.#setter.context);
    const top = this.#baselineOf(box.style, atomic, parent.baseline + drop) - atomic.above;
    return place(atomic.fragment, x + atomic.marginLeft, top + atomic.marginTop - parent.top);
  }

  #baselineOf({ verticalAlign }: ComputedStyle, { above, below }: Extent, relative: number): number {
    if (verticalAlign === 'top') return above;
    return verticalAlign === 'bottom' ? this.#line.height - below : relative;
  }

  #placeBox(frame: Frame, inline: Inline, baseline: number, parent: Parent): Placed {
    const { style } = frame;
    const { context, basis, space, paragraph } = this.#setter;
    const { first, last, hasLeft, hasRight } = endsOf(frame, inline, this.#line.content);
    const margin = marginOf(style, basis);
    const border = cut(borderOf(style), hasLeft, hasRight);
    const padding = cut(paddingOf(style, basis), hasLeft, hasRight);
    const { ascent, descent } = strutOf(style, context);
    const above = border.top + padding.top + ascent;
    const left = this.#x + (hasLeft ? margin.left : 0);
    this.#x = left + border.left + padding.left;
    const children = this.#placeChildren({ frame, left, top: baseline - above, baseline, placed: [] });
    const width = this.#x + padding.right + border.right - left;
    this.#x = left + width + (hasRight ? margin.right : 0);
    const fragment: BoxFragment = {
      kind: 'box',
      box: inline.box,
      width: Math.max(0, width),
      height: above + descent + padding.bottom + border.bottom,
      border,
      padding,
      children,
      positioned: NONE,
      waiting: waitingAmong(children),
      firstBaseline: above,
      lastBaseline: above,
      shift: relativeShift(style, basis, space.percentHeight, paragraph.style.direction),
      slice: first && last ? undefined : { first, last, before: this.#extendBox(inline.box, width) },
      paint: undefined,
    };
    return place(fragment, left - parent.left, baseline - above - parent.top);
  }

  /** Notes one more slice of a box, and gives the width of those before it. Only background images ask. */
  #extendBox(box: InlineBox, width: number): number {
    if (!hasBackgroundImage(box.style)) return 0;
    const before = this.continued?.get(box) ?? this.#line.continued?.get(box) ?? 0;
    this.continued = (this.continued ?? new Map()).set(box, before + width);
    return before;
  }

  /** A box that was inline would have stood here; a block, on the line after whatever precedes it (CSS 2.1 §10.3.7). */
  #placeOutOfFlow(piece: Piece, box: Box, { left, top }: Parent): Placed {
    const { basis, paragraph } = this.#setter;
    const alignX = Number(paragraph.style.direction === 'rtl');
    if (box.style.wasInline) return placeholder(box, { x: this.#x - left, y: 0 - top, width: 0, height: 0 }, alignX, 0);
    const y = piece.offset !== 0 ? this.#line.height : this.#setter.space.y - this.#line.top;
    return placeholder(box, { x: 0 - this.#line.left - left, y: y - top, width: basis, height: 0 }, alignX, 0);
  }
}

/** Which ends of its box a frame holds, and on which sides it has margin, border and padding (CSS 2.1 §8.6). */
function endsOf(
  { style, isLeftmost, isRightmost }: Frame,
  inline: Inline,
  { start, end }: LineContent,
): Record<'first' | 'last' | 'hasLeft' | 'hasRight', boolean> {
  const ltr = style.direction === 'ltr';
  const clones = style.boxDecorationBreak === 'clone';
  const opens = inline.start >= start;
  const closes = inline.end < end.offset;
  const hasStart = (ltr ? isLeftmost : isRightmost) && (opens || clones) && showsEdge(inline, 'start');
  const hasEnd = (ltr ? isRightmost : isLeftmost) && (closes || clones) && showsEdge(inline, 'end');
  return {
    first: hasStart && opens && inline.hasStart,
    last: hasEnd && closes && inline.hasEnd,
    hasLeft: ltr ? hasStart : hasEnd,
    hasRight: ltr ? hasEnd : hasStart,
  };
}

function hasBackgroundImage({ backgroundImage }: ComputedStyle): boolean {
  return backgroundImage.some((image) => image !== 'none');
}

function hasBackground(style: ComputedStyle): boolean {
  return usedColor(style.backgroundColor, style).alpha > 0 || hasBackgroundImage(style);
}

function cut(edges: Edges, hasLeft: boolean, hasRight: boolean): Edges {
  if (hasLeft && hasRight) return edges;
  return { top: edges.top, right: hasRight ? edges.right : 0, bottom: edges.bottom, left: hasLeft ? edges.left : 0 };
}
