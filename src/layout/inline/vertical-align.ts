// Line height calculations (CSS 2.1 §10.8).
import type { ComputedStyle } from '../../style/computed-style.ts';
import { resolveLength } from '../../style/values.ts';
import type { LayoutContext } from '../context.ts';
import { hasEdge } from './edges.ts';
import { type Extent, strutOf, strutOfFont } from './metrics.ts';
import type { Frame } from './nest.ts';
import type { TextPiece } from './piece.ts';
import type { Setter } from './setter.ts';

/** A subtree that is aligned with the top or bottom of the line. */
interface Pinned extends Extent {
  readonly side: 'top' | 'bottom';
}

/** Sets the reach of every frame and its drop from its parent. The root's reach is the line box's. */
export function alignVertically(root: Frame, setter: Setter): void {
  const pinned: Pinned[] = [];
  measureFrame(root, setter, pinned);
  for (const { side, above, below } of pinned) {
    if (side === 'top') root.below = Math.max(root.below, above + below - root.above);
    else root.above = Math.max(root.above, above + below - root.below);
  }
}

function measureFrame(frame: Frame, setter: Setter, pinned: Pinned[]): boolean {
  const { context } = setter;
  frame.above = frame.below = -Infinity;
  if (!context.quirks || hasStrutInQuirksMode(frame)) include(frame, strutOf(frame.style, context), 0);
  for (const child of frame.children) {
    if (child.kind === 'text') includeText(frame, child, context);
    else if (child.kind === 'atomic') {
      const extent = setter.atomic(child.box);
      includeAligned(frame, extent, child.box.style, dropOf(child.box.style, extent, frame.style, context), pinned);
    } else if (child.kind === 'frame') {
      const isSolid = measureFrame(child, setter, pinned);
      child.drop = dropOf(child.style, child, frame.style, context);
      if (isSolid) includeAligned(frame, child, child.style, child.drop, pinned);
    }
  }
  if (frame.above > -Infinity) return true;
  frame.above = frame.below = 0;
  return false;
}

function include(frame: Frame, { above, below }: Extent, drop: number): void {
  frame.above = Math.max(frame.above, above - drop);
  frame.below = Math.max(frame.below, below + drop);
}

function includeAligned(
  frame: Frame,
  extent: Extent,
  { verticalAlign: side }: ComputedStyle,
  drop: number,
  pinned: Pinned[],
): void {
  if (side === 'top' || side === 'bottom') pinned.push({ side, above: extent.above, below: extent.below });
  else include(frame, extent, drop);
}

/** Under `line-height: normal`, fallback fonts make room for themselves. */
function includeText(frame: Frame, { style, run }: TextPiece, context: LayoutContext): void {
  if (style === frame.style && style.lineHeight !== 'normal') return;
  const strut = strutOf(style, context);
  include(frame, strut, 0);
  if (style.lineHeight === 'normal' && run.font !== strut.font) include(frame, strutOfFont(run.font, 'normal'), 0);
}

/** In quirks mode a box with no text of its own takes no height (Quirks Mode §3.3, §3.4). */
function hasStrutInQuirksMode({ inline, style, children }: Frame): boolean {
  if (inline ? hasEdge(style, 'start') || hasEdge(style, 'end') : style.display === 'list-item') return true;
  const hasText = children.some(({ kind }) => kind === 'text' || kind === 'invisible' || kind === 'leader');
  return hasText || (children.some(({ kind }) => kind === 'line-break') && !children.some(takesHeight));
}

function takesHeight(child: Frame['children'][number]): boolean {
  return child.kind === 'frame' ? child.children.some(takesHeight) : child.kind === 'text' || child.kind === 'atomic';
}

/** How far `vertical-align` puts a box's baseline below its parent's. */
export function dropOf(
  style: ComputedStyle,
  { above, below }: Extent,
  parent: ComputedStyle,
  context: LayoutContext,
): number {
  const { verticalAlign } = style;
  switch (verticalAlign) {
    case 'baseline':
    case 'top':
    case 'bottom':
      return 0;
    case 'sub':
      return parent.fontSize / 5 + 1;
    case 'super':
      return -(parent.fontSize / 3 + 1);
    case 'text-top':
      return above - strutOf(parent, context).ascent;
    case 'text-bottom':
      return strutOf(parent, context).descent - below;
    case 'middle':
      return (above - below - strutOf(parent, context).font.metrics.xHeight) / 2;
    default: {
      const strut = strutOf(style, context);
      return -resolveLength(verticalAlign, strut.above + strut.below);
    }
  }
}
