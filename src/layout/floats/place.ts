import type { Box } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import { APPEAL } from '../breaks/appeal.ts';
import { below, roomIn } from '../breaks/fragmentainer.ts';
import { type BreakToken, tokenBefore } from '../breaks/token.ts';
import { layoutWhole } from '../cache.ts';
import { append, type Chain } from '../chain.ts';
import { type BoxFragment, type Placed, place } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import type { Band, Floats } from '../inline/types.ts';
import { layoutBox } from '../modes.ts';
import { across, down, marginOf } from '../sizing/edges.ts';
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

  /** Places a float as high and as far to its side as CSS 2.1 §9.5.1 allows, or resumes one. */
  add(box: Box, from: number, token?: BreakToken): FloatSet {
    if (this.ignored.includes(box)) return this;
    const { frame, area, ignored } = this;
    const side = box.style.float === 'right' ? 'right' : 'left';
    const all = marginOf(box.style, area.width);
    const margin: Edges = token?.started ? { ...all, top: 0 } : all;
    const width = this.measure(box);
    let y = Math.max(from, (this.exclusions.last?.top ?? -Infinity) - area.y, this.cleared(box.style.clear));
    let band = this.band(y, 0);
    while (band.next !== undefined && band.right - band.left < width - EPSILON && y < Infinity) {
      y = band.next;
      band = this.band(y, 0);
    }
    const { fragment, token: rest, shortage } = this.#layOut(box, y, margin.top, token);
    const continues = rest !== undefined && !rest.atEnd;
    const end = roomIn(frame.fragmentainer) - frame.top;
    const left = side === 'left' ? band.left : band.right - width;
    // A float that waits for the next fragmentainer takes no room here, but later floats must wait as well.
    const top = fragment ? y : Math.max(y, end);
    const height = token?.atEnd ? 0 : Math.max(0, (fragment?.height ?? 0) + (continues ? margin.top : down(margin)));
    const bottom = Math.min(top + height, Math.max(end, top + margin.top + (fragment?.height ?? 0)));
    const edge = area.x + (side === 'left' ? left + width : left);
    return new FloatSet({
      frame,
      area,
      ignored,
      exclusions: addExclusion(this.exclusions, { side, edge, top: area.y + top, bottom: area.y + bottom }, continues),
      placed: fragment
        ? append(this.placed, place(fragment, frame.insets.left + left + margin.left, frame.top + y + margin.top))
        : this.placed,
      tokens: rest ? append(this.tokens, rest) : this.tokens,
      shortage: Math.min(this.shortage, shortage),
    });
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
    const result = layoutBox(
      box,
      changeSpace(this.#space(), { fragmentainer: below(fragmentainer, top + y + marginTop) }),
      token,
    );
    const movable = fragmentainer && !token?.started && fragmentainer.offset + top + y > EPSILON;
    if (!movable || (result.appeal === APPEAL.perfect && !this.blocks(box.style.clear))) return result;
    return { fragment: undefined, token: tokenBefore(box), shortage: result.shortage };
  }
}
