import type { Box, InlineBox } from '../../boxes/box.ts';
import type { GlyphRun } from '../../fonts/types.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { widthOfRuns } from '../../text/glyph-run.ts';
import { shapeLine } from '../../text/shape-line.ts';
import { type BoxFragment, NONE, type Placed, place, placeholder, waitingAmong } from '../fragment.ts';
import { relativeShift } from '../positioned/relative.ts';
import { borderOf, marginOf, paddingOf } from '../sizing/edges.ts';
import { showsEdge } from './edges.ts';
import { TOLERANCE } from './measure.ts';
import { type Extent, signOf, strutOf } from './metrics.ts';
import type { Frame } from './nest.ts';
import type { Inline } from './paragraph.ts';
import type { LineContent, Piece } from './pieces.ts';
import type { Setter } from './setter.ts';
import { dropOf } from './vertical-align.ts';

/** A line that is measured and aligned. */
export interface SettledLine {
  readonly content: LineContent;
  /** From the container's content box to the line box. */
  readonly left: number;
  readonly top: number;
  readonly height: number;
  /** How much of each box with a background image lies on earlier lines. */
  readonly continued: ReadonlyMap<InlineBox, number> | undefined;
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

  /** The fragments in a frame whose baseline is at `baseline`, relative to the corner `left`, `top`. */
  placeChildren(frame: Frame, baseline: number, left: number, top: number): Placed[] {
    const placed: Placed[] = [];
    for (const child of frame.children) {
      if (child.kind === 'frame') {
        if (child.inline)
          placed.push(
            this.#placeBox(child, child.inline, this.#baselineOf(child.style, child, baseline + child.drop), left, top),
          );
        continue;
      }
      const x = this.#x - left;
      if (child.kind === 'text') {
        const { style, run, wordSpacing, width } = child;
        if (run.end > run.start)
          placed.push({ x, y: baseline - top, fragment: { kind: 'text', style, run, wordSpacing, width } });
      } else if (child.kind === 'atomic') {
        const { style } = child.box;
        const atomic = this.#setter.atomic(child.box);
        const own = this.#baselineOf(
          style,
          atomic,
          baseline + dropOf(style, atomic, frame.style, this.#setter.context),
        );
        placed.push(place(atomic.fragment, x + atomic.marginLeft, own - atomic.above + atomic.marginTop - top));
      } else if (child.kind === 'leader') placed.push(...this.#placeLeader(child, left, baseline - top));
      else if (child.kind === 'out-of-flow') placed.push(this.#placeOutOfFlow(child, child.box, left, top));
      this.#x += child.width;
    }
    return placed;
  }

  #baselineOf({ verticalAlign }: ComputedStyle, { above, below }: Extent, relative: number): number {
    if (verticalAlign === 'top') return above;
    return verticalAlign === 'bottom' ? this.#line.height - below : relative;
  }

  #placeBox(frame: Frame, inline: Inline, baseline: number, parentLeft: number, parentTop: number): Placed {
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
    const children = this.placeChildren(frame, baseline, left, baseline - above);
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
    return place(fragment, left - parentLeft, baseline - above - parentTop);
  }

  /** Notes one more slice of a box, and gives the width of those before it. Only background images ask. */
  #extendBox(box: InlineBox, width: number): number {
    if (box.style.backgroundImage.every((image) => image === 'none')) return 0;
    const before = this.continued?.get(box) ?? this.#line.continued?.get(box) ?? 0;
    this.continued = (this.continued ?? new Map()).set(box, before + width);
    return before;
  }

  /** Repeats the pattern on a grid that starts at the container's edge, so that it lines up from line to line. */
  #placeLeader({ pattern, style, width }: Piece & { kind: 'leader' }, left: number, y: number): Placed[] {
    const { context } = this.#setter;
    const step = widthOfRuns(signOf(pattern, style, context));
    if (step < 0.5 || pattern.trim() === '') return [];
    const start = this.#line.left + this.#x;
    const first = Math.ceil((start - TOLERANCE) / step);
    const count = Math.max(0, Math.floor((start + width + TOLERANCE) / step) - first);
    let x = first * step - this.#line.left - left;
    return shapeLine(pattern.repeat(count), style, context.fonts).map((run: GlyphRun) => {
      x += run.width;
      return { x: x - run.width, y, fragment: { kind: 'text', style, run, wordSpacing: 0, width: run.width } };
    });
  }

  /** A box that was inline would have stood here; a block, on the line after whatever precedes it (CSS 2.1 §10.3.7). */
  #placeOutOfFlow(piece: Piece, box: Box, left: number, top: number): Placed {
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

function cut(edges: Edges, hasLeft: boolean, hasRight: boolean): Edges {
  if (hasLeft && hasRight) return edges;
  return { top: edges.top, right: hasRight ? edges.right : 0, bottom: edges.bottom, left: hasLeft ? edges.left : 0 };
}
