import type { ComputedStyle } from '../../style/computed-style.ts';
import { horizontalAxis, shareBefore } from '../alignment.ts';
import { marginLength } from '../sizing/edges.ts';

const LEGACY_SHARES: Partial<Record<ComputedStyle['textAlign'], number>> = {
  'legacy-left': 0,
  'legacy-center': 0.5,
  'legacy-right': 1,
};

/** The room for a block-level box's border box, with its margins already taken off. */
export interface Slot {
  readonly left: number;
  readonly right: number;
}

/** The room in a content box `width` wide. */
export function slotIn(style: ComputedStyle, width: number): Slot {
  return { left: marginLength(style.marginLeft, width), right: width - marginLength(style.marginRight, width) };
}

/** The left edge of a block-level box that may be narrower than its slot (CSS 2.1 §10.3.3). */
export function alignedLeft(style: ComputedStyle, width: number, slot: Slot, container: ComputedStyle): number {
  const free = slot.right - slot.left - width;
  if (free === 0) return slot.left;
  const start = container.direction === 'rtl' ? 1 : 0;
  return slot.left + free * (free < 0 ? start : (shareOnLeft(style, container) ?? start));
}

function shareOnLeft(
  { marginLeft, marginRight, justifySelf, direction }: ComputedStyle,
  container: ComputedStyle,
): number | undefined {
  if (marginLeft === 'auto') return marginRight === 'auto' ? 0.5 : 1;
  if (marginRight === 'auto') return 0;
  const { keyword } = justifySelf.keyword === 'auto' ? container.justifyItems : justifySelf;
  if (keyword !== 'normal' && keyword !== 'auto')
    return shareBefore(keyword, horizontalAxis(container.direction, direction));
  return LEGACY_SHARES[container.textAlign];
}
