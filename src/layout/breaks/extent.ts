import type { Frame } from '../frame.ts';
import { down } from '../sizing/edges.ts';
import { usedHeight } from '../sizing/height.ts';
import { EPSILON } from '../space.ts';
import { APPEAL, FITS, type Fit } from './appeal.ts';
import { fitOf, roomIn } from './fragmentainer.ts';

/** How much of a box lies in one fragmentainer. */
export interface Extent {
  readonly height: number;
  /** Whether the box's bottom edge is in this fragment, or in an earlier one. */
  readonly ends: boolean;
  /** The part of `height` that counts towards the box's own: not the borders that are cloned at a break. */
  readonly consumed: number;
  readonly fit: Fit;
}

/** The height of the border and padding that `box-decoration-break: clone` repeats at the top of this fragment. */
function clonedTop({ token, top, space }: Frame): number {
  return token ? top - space.contentOffset : 0;
}

/** From the top of this fragment to the bottom of the box, given where its content ends. */
export function remainingHeight(frame: Frame, bottom: number): number {
  const before = (frame.token?.consumed ?? 0) - clonedTop(frame);
  const { contain } = frame.box.style;
  const contained = contain.length > 0 && frame.box.kind !== 'table' && contain.includes('size');
  const content = contained ? down(frame.insets) : before + Math.max(bottom, frame.top) + frame.insets.bottom;
  return Math.max(0, usedHeight(frame.heights, content) - before);
}

/** How a box's bottom padding and border fit after content that ends at `bottom`. There is no break between them. */
export function endFit(frame: Frame, bottom: number): Fit {
  if (frame.insets.bottom === 0 || frame.token?.atEnd) return FITS;
  const remaining = remainingHeight(frame, bottom);
  const adjoins = Math.abs(remaining - frame.insets.bottom - bottom) <= EPSILON;
  return adjoins ? fitOf(frame.space.fragmentainer, remaining) : FITS;
}

/** What a box's content does at the end of the fragmentainer. `interrupted` is for a box that spans columns. */
export type Ending = 'complete' | 'continues' | 'interrupted';

/** Decides the height of a fragment whose content ends at `bottom` (CSS Fragmentation 3 §5.3, §5.4). */
export function extentOf(frame: Frame, bottom: number, ending: Ending): Extent {
  if (frame.token?.atEnd) return { height: 0, ends: true, consumed: 0, fit: FITS };
  const { fragmentainer } = frame.space;
  const room = Math.max(0, roomIn(fragmentainer));
  const remaining = remainingHeight(frame, ending === 'complete' ? bottom : Infinity);
  const stretches = ending !== 'interrupted' && room < Infinity;
  const reach = stretches || ending === 'complete' ? room : bottom;
  if (remaining <= reach + EPSILON)
    return { height: remaining, ends: true, consumed: remaining - clonedTop(frame), fit: FITS };
  if (ending === 'complete') return splitBox(frame, bottom, remaining, room);
  const cloned = clonedBottom(frame);
  const height = Math.min(Math.max(reach, bottom + cloned), remaining - frame.insets.bottom + cloned);
  return { height, ends: false, consumed: height - clonedTop(frame) - cloned, fit: fitOf(fragmentainer, frame.top) };
}

function clonedBottom({ box, insets }: Frame): number {
  return box.style.boxDecorationBreak === 'clone' ? insets.bottom : 0;
}

/** Breaks a box whose content is all placed, but whose own height does not fit. */
function splitBox(frame: Frame, bottom: number, remaining: number, room: number): Extent {
  const cloned = clonedBottom(frame);
  const contentEnd = remaining - frame.insets.bottom;
  const cut = Math.min(contentEnd, Math.max(room - cloned, bottom, frame.top));
  const overflow = { ...FITS, appeal: APPEAL.lastResort, shortage: remaining - room };
  // What overflows here would overflow anywhere, and a fragment that holds nothing makes no progress.
  const stuck = cut <= clonedTop(frame) + EPSILON && (frame.space.fragmentainer?.offset ?? 0) <= EPSILON;
  if (stuck || (cut > room + EPSILON && cut >= contentEnd - EPSILON)) {
    return { height: remaining, ends: true, consumed: remaining - clonedTop(frame), fit: overflow };
  }
  // Only a gap between the content and the content edge is a proper break point (CSS Fragmentation 3 §4.2, class C).
  const proper = contentEnd > bottom + EPSILON && cut > frame.top + EPSILON && cut <= room + EPSILON;
  const fit = proper ? { ...FITS, shortage: overflow.shortage } : overflow;
  return { height: cut + cloned, ends: false, consumed: cut - clonedTop(frame), fit };
}
