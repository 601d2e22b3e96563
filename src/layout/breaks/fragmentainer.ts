import { EPSILON } from '../space.ts';
import { APPEAL, FITS, type Fit } from './appeal.ts';

/** The page or column that a box is being laid out in. */
export interface Fragmentainer {
  readonly kind: 'page' | 'column';
  /** Infinite while columns measure their content. */
  readonly height: number;
  /** From its top to the box's border box. At 0 nothing has been placed, so moving on would gain nothing. */
  readonly offset: number;
  /** Whether forced page breaks apply: on a page, and in columns that are on one. */
  readonly paged: boolean;
  /** The height of the outermost fragmentainer. What is taller fits nowhere. */
  readonly sheet: number;
  /** How many multi-column containers are around it. */
  readonly depth: number;
  /** Whether the box is in the column's own formatting context, where `column-span` applies. */
  readonly spannable: boolean;
  /** Asks the box to take its best inner break although it fits. */
  readonly mustBreak: boolean;
}

/** An empty page, or an empty column that may lie in another fragmentainer. */
export function createFragmentainer(kind: Fragmentainer['kind'], height: number, outer?: Fragmentainer): Fragmentainer {
  const column = kind === 'column';
  return {
    kind,
    // Each takes at least a pixel, so that layout always ends (CSS Fragmentation 3 §4).
    height: Math.max(1, height),
    offset: 0,
    paged: !column || outer?.paged === true,
    sheet: outer?.sheet ?? height,
    depth: column ? (outer?.depth ?? 0) + 1 : 0,
    spannable: column,
    mustBreak: false,
  };
}

/** The fragmentainer as a child sees it, whose top is `y` below its parent's. */
export function below(
  fragmentainer: Fragmentainer | undefined,
  y: number,
  mustBreak = false,
): Fragmentainer | undefined {
  if (!fragmentainer) return undefined;
  const { kind, height, offset, paged, sheet, depth, spannable } = fragmentainer;
  return { kind, height, offset: offset + y, paged, sheet, depth, spannable, mustBreak };
}

/** The fragmentainer without strips that repeat in each one: `top` is already used, and `bottom` is kept free. */
export function without(fragmentainer: Fragmentainer, top: number, bottom: number): Fragmentainer {
  return {
    ...fragmentainer,
    height: Math.max(1, fragmentainer.height - top - bottom),
    offset: fragmentainer.offset - top,
  };
}

/** From the box's top to the end of the fragmentainer. */
export function roomIn(fragmentainer: Fragmentainer | undefined): number {
  return fragmentainer ? fragmentainer.height - fragmentainer.offset : Infinity;
}

/** The fit of something unbreakable that ends `bottom` below the box's top. */
export function fitOf(fragmentainer: Fragmentainer | undefined, bottom: number): Fit {
  const shortage = bottom - roomIn(fragmentainer);
  return shortage > EPSILON ? { appeal: APPEAL.lastResort, innerAppeal: APPEAL.impossible, shortage } : FITS;
}
