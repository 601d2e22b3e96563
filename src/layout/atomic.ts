import type { Box } from '../boxes/box.ts';
import type { Edges } from '../graphics/geometry.ts';
import { layoutWhole } from './cache.ts';
import type { LayoutContext } from './context.ts';
import { isScrollContainer } from './formatting-context.ts';
import type { BoxFragment } from './fragment.ts';
import { marginOf } from './sizing/edges.ts';
import { createSpace, type Space } from './space.ts';

/** An inline-level box that lines treat as one glyph. */
export interface Atomic {
  readonly fragment: BoxFragment;
  readonly margin: Edges;
  /** From the top of the border box. Absent where the bottom margin edge stands in (CSS 2.1 §10.8.1). */
  readonly baseline: number | undefined;
}

/** An atomic inline shrinks to fit its line's container. */
export function atomicSpace(
  box: Box,
  context: LayoutContext,
  containingWidth: number,
  percentHeight: number | undefined,
): Space {
  return createSpace(context, containingWidth, { percentHeight, fit: 'shrink', direction: box.style.direction });
}

/** Lays out an inline block, inline table, inline flex or grid container, or inline replaced box. */
export function layoutAtomic(
  box: Box,
  context: LayoutContext,
  containingWidth: number,
  percentHeight: number | undefined,
): Atomic {
  const fragment = layoutWhole(box, atomicSpace(box, context, containingWidth, percentHeight));
  return { fragment, margin: marginOf(box.style, containingWidth), baseline: inlineBaseline(box, fragment) };
}

function inlineBaseline(box: Box, fragment: BoxFragment): number | undefined {
  if (box.kind !== 'block') return fragment.firstBaseline;
  // A form control clips its text, yet lines up with the text around it.
  const control = box.element?.name === 'input' || box.element?.name === 'select' || box.element?.name === 'button';
  return isScrollContainer(box) && !control ? undefined : fragment.lastBaseline;
}
