import type { Box } from '../../boxes/box.ts';
import type { Edges, Point } from '../../graphics/geometry.ts';
import { APPEAL } from '../breaks/appeal.ts';
import { below, roomIn } from '../breaks/fragmentainer.ts';
import { type BreakToken, tokenBefore } from '../breaks/token.ts';
import { layoutWhole } from '../cache.ts';
import { append, type Chain } from '../chain.ts';
import { type BoxFragment, type Placed, place } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import type { Band, Floats } from '../inline/types.ts';
import { layoutBox } from '../modes.ts';
import { across, marginOf } from '../sizing/edges.ts';
import { widthOf } from '../sizing/intrinsic.ts';
import { widthInputsIn } from '../sizing/stretch.ts';
import { changeSpace, createSpace, EPSILON, type Space } from '../space.ts';
import { addExclusion, bandAt, clearedY, type Exclusions, type FloatArea, SIDES } from './exclusions.ts';

/** What a float leaves in this fragmentainer and for the next. */
interface Laid {
  readonly fragment: BoxFragment | undefined;
  readonly token: BreakToken | undefined;
  readonly shortage: number;
}

/** The floats that one block sees, with those that it has placed itself. All y are from the top of its content. */
export class FloatSet implements Floats {
  readonly frame: Frame;
  readonly area: FloatArea;
  readonly exclusions: Exclusions;
  /** The block's own floats, with offsets from its border box. */
  readonly placed: Chain<Placed>;
  readonly tokens: Chain<BreakToken>;
  readonly shortage: number;
  /** Floats that were placed ahead of their line. */
  readonly ignored: readonly Box[];

  constructor(parts: Pick<FloatSet, 'frame' | 'area' | 'exclusions' | 'placed' | 'tokens' | 'shortage' | 'ignored'>) {
    this.frame = parts.frame;
    this.area = parts.area;
    this.exclusions = parts.exclusions;
    this.placed = parts.placed;
    this.tokens = parts.tokens;
    this.shortage = parts.shortage;
    this.ignored = parts.ignored;
  }

  ignoring(ignored: readonly Box[]): FloatSet {
    return new FloatSet({ ...this, ignored });
  }

  /** With the floats that a child has added. */
  with(exclusions: Exclusions): FloatSet {
    return exclusions === this.exclusions ? this : new FloatSet({ ...this, exclusions });
  }

  band(y: number, height: number): Band {
    return bandAt(this.exclusions, this.area, y, height);
  }

  /** The y below the floats that `clear` names. */
  cleared(clear: keyof typeof SIDES): number {
    return clearedY(this.exclusions, clear) - this.area.y;
  }

  /** Whether `clear` names a float that goes on in the next fragmentainer. */
  blocks(clear: keyof typeof SIDES): boolean {
    return (this.exclusions.continuing & SIDES[clear]) !== 0;
  }

  measure(box: Box): number {
    if (this.ignored.includes(box)) return 0;
    const width = widthOf(widthInputsIn(box, this.#space()));
    return width + across(marginOf(box.style, this.area.width));
  }

  /** Places a float, or resumes one. `shift` is that of relative inline boxes round it. */
  add(box: Box, from: number, token?: BreakToken, shift: Point = { x: 0, y: 0 }): FloatSet {
    if (this.ignored.includes(box)) return this;
    const { frame, area } = this;
    const all = marginOf(box.style, area.width);
    const margin: Edges = token?.started ? { ...all, top: 0 } : all;
    const { x, y, width } = this.#findRoom(box, from);
    const { fragment, token: rest, shortage } = this.#layOut(box, y, margin.top, token);
    const continues = rest !== undefined && !rest.atEnd;
    const end = roomIn(frame.fragmentainer) - frame.top;
    // A float that waits for the next fragmentainer takes no room here, but later floats must wait as well.
    const top = fragment ? y : Math.max(y, end);
    const edge = top + margin.top + (fragment?.height ?? 0);
    const bottom = token?.atEnd
      ? top
      : Math.max(top, Math.min(edge + (continues ? 0 : margin.bottom), Math.max(end, edge)));
    const side = box.style.float === 'right' ? 'right' : 'left';
    const exclusion = {
      side,
      edge: area.x + (side === 'left' ? x + width : x),
      top: area.y + top,
      bottom: area.y + bottom,
    } as const;
    const placed =
      fragment && place(fragment, frame.insets.left + x + margin.left + shift.x, frame.top + y + margin.top + shift.y);
    return new FloatSet({
      ...this,
      exclusions: addExclusion(this.exclusions, exclusion, continues),
      placed: placed ? append(this.placed, placed) : this.placed,
      tokens: rest ? append(this.tokens, rest) : this.tokens,
      shortage: Math.min(this.shortage, shortage),
    });
  }

  /** The place for a float's margin box: as high and as far to its side as CSS 2.1 §9.5.1 allows. */
  #findRoom(box: Box, from: number): Point & { readonly width: number } {
    const width = this.measure(box);
    let y = Math.max(from, (this.exclusions.last?.top ?? -Infinity) - this.area.y, this.cleared(box.style.clear));
    let band = this.band(y, 0);
    while (band.next !== undefined && band.right - band.left < width - EPSILON) {
      y = band.next;
      band = this.band(y, 0);
    }
    return { x: box.style.float === 'right' ? band.right - width : band.left, y, width };
  }

  #space(): Space {
    const { space, percentHeight, box } = this.frame;
    return createSpace(space.context, this.area.width, {
      percentHeight,
      fit: 'shrink',
      direction: box.style.direction,
    });
  }

  /** A float that cannot break well moves whole to the next fragmentainer, while the text beside it goes on. */
  #layOut(box: Box, y: number, marginTop: number, token: BreakToken | undefined): Laid {
    const { fragmentainer, top } = this.frame;
    if (!fragmentainer && !token)
      return { fragment: layoutWhole(box, this.#space()), token: undefined, shortage: Infinity };
    const movable = fragmentainer && !token?.started && fragmentainer.offset + top + y > EPSILON;
    const behind = this.exclusions.continuing !== 0 && top + y >= roomIn(fragmentainer) - EPSILON;
    if (movable && (behind || this.blocks(box.style.clear)))
      return { fragment: undefined, token: tokenBefore(box), shortage: Infinity };
    const space = changeSpace(this.#space(), { fragmentainer: below(fragmentainer, top + y + marginTop) });
    const result = layoutBox(box, space, token);
    if (!movable || result.appeal === APPEAL.perfect) return result;
    return { fragment: undefined, token: tokenBefore(box), shortage: result.shortage };
  }
}
