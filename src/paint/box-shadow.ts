// CSS Backgrounds 3 §6.
import type { Color } from '../graphics/color.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { evenEdges, isEmpty, outset, type Rect, union } from '../graphics/geometry.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { type Shadow, usedColor } from '../style/values.ts';
import { BLUR_REACH, paintBlurred } from './blur.ts';
import { areaOf, type Frame, pickSides } from './frame.ts';
import { clipped, fillRounded } from './items.ts';
import { insetRounded, type RoundedRect, ring, roundedClip, roundedPath } from './rounded.ts';

/** Draws the shadows that fall outside the border box. */
export function paintOuterShadows(out: DisplayItem[], style: ComputedStyle, frame: Frame): void {
  const items: DisplayItem[] = [];
  let reach: Rect = frame;
  for (const [shadow, color] of visibleShadows(style, false)) {
    const shape = castShape(beyondCuts(frame, shadow), shadow, -shadow.spread);
    if (isEmpty(shape)) continue;
    const area = pickSides(frame, frame, outset(shape, shadow.blur * BLUR_REACH));
    reach = union(reach, area);
    if (shadow.blur === 0) fillRounded(items, shape, color);
    else paintBlurred(items, { path: roundedPath(shape), blur: shadow.blur, color, inverse: false }, area);
  }
  if (items.length === 0) return;
  // Running a little way under an opaque background leaves no light fringe between the two.
  const opaque = usedColor(style.backgroundColor, style).alpha === 1 && style.backgroundClip.at(-1) === 'border-box';
  const hole = opaque && !frame.cut ? insetRounded(frame, evenEdges(1)) : frame;
  out.push(clipped(ring(pickSides(frame, frame, outset(reach, 1)), hole), items));
}

/** Draws the shadows that fall inside the padding box. */
export function paintInnerShadows(out: DisplayItem[], style: ComputedStyle, frame: Frame): void {
  const items: DisplayItem[] = [];
  const padding = areaOf(frame, 'padding-box');
  for (const [shadow, color] of visibleShadows(style, true)) {
    const hole = castShape(areaOf(beyondCuts(frame, shadow), 'padding-box'), shadow, shadow.spread);
    if (isEmpty(hole)) fillRounded(items, padding, color);
    else if (shadow.blur === 0)
      items.push({ kind: 'path', ...ring(outset(union(padding, hole), 1), hole), fill: color });
    else {
      const soft = { path: roundedPath(hole), blur: shadow.blur, color, inverse: true };
      paintBlurred(items, soft, outset(padding, shadow.blur * BLUR_REACH));
    }
  }
  if (items.length > 0) out.push(clipped(roundedClip(padding), items));
}

/** Back to front. */
function visibleShadows(style: ComputedStyle, inset: boolean): (readonly [Shadow, Color])[] {
  return style.boxShadow
    .map((shadow) => [shadow, usedColor(shadow.color, style)] as const)
    .filter(([shadow, color]) => shadow.inset === inset && color.alpha > 0)
    .reverse();
}

/** A slice, drawn out past its cuts until the shadow of its ends no longer falls on it. */
function beyondCuts(frame: Frame, { x, y, blur, spread }: Shadow): Frame {
  if (!frame.whole) return frame;
  const far = outset(frame, Math.abs(x) + Math.abs(y) + Math.abs(spread) + 2 * blur * BLUR_REACH);
  return { ...frame, ...pickSides(frame, far, frame) };
}

function castShape(shape: RoundedRect, { x, y }: Shadow, inwards: number): RoundedRect {
  return insetRounded({ ...shape, x: shape.x + x, y: shape.y + y }, evenEdges(inwards));
}
