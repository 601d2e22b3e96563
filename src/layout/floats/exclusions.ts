import type { ComputedStyle } from '../../style/computed-style.ts';
import type { Band } from '../inline/types.ts';
import { EPSILON } from '../space.ts';

/** Float sides and `clear` values as bits, so that "does this clear that" is one test. */
export const SIDES: Readonly<Record<ComputedStyle['clear'], number>> = { none: 0, left: 1, right: 2, both: 3 };

/** A float's margin box, in the coordinates of its block formatting context. */
export interface Exclusion {
  readonly side: 'left' | 'right';
  /** The edge that faces the content. */
  readonly edge: number;
  readonly top: number;
  readonly bottom: number;
}

/** The floats of a block formatting context in one fragmentainer, latest first. Adding one leaves the old value whole. */
export interface Exclusions {
  readonly last: Exclusion | undefined;
  readonly before: Exclusions | undefined;
  /** The lowest bottom edge on each side. */
  readonly leftBottom: number;
  readonly rightBottom: number;
  /** The `SIDES` on which a float goes on in the next fragmentainer. */
  readonly continuing: number;
}

export const NO_EXCLUSIONS: Exclusions = {
  last: undefined,
  before: undefined,
  leftBottom: -Infinity,
  rightBottom: -Infinity,
  continuing: 0,
};

export function addExclusion(before: Exclusions, last: Exclusion, continues: boolean): Exclusions {
  return {
    last,
    before,
    leftBottom: last.side === 'left' ? Math.max(before.leftBottom, last.bottom) : before.leftBottom,
    rightBottom: last.side === 'right' ? Math.max(before.rightBottom, last.bottom) : before.rightBottom,
    continuing: before.continuing | (continues ? SIDES[last.side] : 0),
  };
}

/** The y below the floats that a value of `clear` names; -Infinity if there are none. */
export function clearedY({ leftBottom, rightBottom }: Exclusions, clear: ComputedStyle['clear']): number {
  return Math.max(
    SIDES[clear] & SIDES.left ? leftBottom : -Infinity,
    SIDES[clear] & SIDES.right ? rightBottom : -Infinity,
  );
}

/** A content box's place in its block formatting context. Bands are relative to it. */
export interface FloatArea {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** The room between the floats beside something `height` tall at `y`. */
export function bandAt(exclusions: Exclusions, area: FloatArea, y: number, height: number): Band {
  const top = area.y + y + EPSILON;
  const bottom = Math.max(top, top + height - 2 * EPSILON);
  let left = 0;
  let right = area.width;
  let next = Infinity;
  for (let link: Exclusions | undefined = exclusions; link?.last; link = link.before) {
    if (link.leftBottom <= top && link.rightBottom <= top) break;
    const float = link.last;
    const edge = float.edge - area.x;
    if (float.bottom <= top || float.top >= bottom || (float.side === 'left' ? edge < 0 : edge > area.width)) continue;
    if (float.side === 'left') left = Math.max(left, edge);
    else right = Math.min(right, edge);
    next = Math.min(next, float.bottom - area.y);
  }
  const narrowed = left > 0 || right < area.width;
  return { left, right, next: narrowed ? next : undefined };
}
