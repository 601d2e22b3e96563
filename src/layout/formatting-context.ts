import type { AnyBox, Box } from '../boxes/box.ts';
import type { ComputedStyle } from '../style/computed-style.ts';

function isRoot({ element, role }: AnyBox): boolean {
  return role === undefined && element !== undefined && element.parent === undefined;
}

/** The `overflow` of the root and of `body` belongs to the page (CSS Overflow 3 §3.5). */
function ownsOverflow(box: AnyBox): boolean {
  return !isRoot(box) && !(box.role === undefined && box.element?.name === 'body');
}

/** Whether the box would scroll on a screen. */
export function isScrollContainer(box: AnyBox): boolean {
  const { overflowX } = box.style;
  return overflowX !== 'visible' && overflowX !== 'clip' && box.kind !== 'replaced' && ownsOverflow(box);
}

/** Whether what overflows the box's bottom is hidden. */
export function clipsBelow(box: AnyBox): boolean {
  return (box.style.overflowY !== 'visible' && ownsOverflow(box)) || box.style.contain.includes('paint');
}

export function isMulticol({ columnCount, columnWidth }: ComputedStyle): boolean {
  return columnCount !== 'auto' || columnWidth !== 'auto';
}

/** Whether `contain` isolates the box's layout. */
export function isContained({ contain }: ComputedStyle): boolean {
  return contain.length > 0 && (contain.includes('layout') || contain.includes('paint'));
}

/** Whether an in-flow, block-level box shares its parent's floats and margins (CSS 2.1 §9.4.1). */
export function sharesFlow(box: Box): boolean {
  const { style } = box;
  if (box.kind !== 'block' || (style.display !== 'block' && style.display !== 'list-item')) return false;
  return (
    !isScrollContainer(box) &&
    !isMulticol(style) &&
    !isContained(style) &&
    style.alignContent.keyword === 'normal' &&
    !isRoot(box)
  );
}

/** Whether a box is never broken (CSS Fragmentation 3 §4.1). */
export function isMonolithic({ kind, style }: Box): boolean {
  return kind === 'replaced' || (style.contain.length > 0 && kind !== 'table' && style.contain.includes('size'));
}
