import type { AnyBox } from '../boxes/box.ts';
import { type Edges, inset, NO_EDGES, type Rect } from '../graphics/geometry.ts';
import type { BoxFragment, Placed } from '../layout/fragment.ts';
import type { Page } from '../pages/page.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { type BoxArea, resolveLength } from '../style/values.ts';
import { scaleEdges } from './border-sides.ts';
import { insetRounded, type RoundedRect, withRadii } from './rounded.ts';

/** The border box that a fragment's decoration is drawn round, in page coordinates. */
export interface Frame extends RoundedRect {
  readonly border: Edges;
  readonly padding: Edges;
  /** Where the fragment is a slice: the box as it would be uncut. */
  readonly whole?: Frame;
  /** With `whole`: how much of it lies beyond each side of the slice. */
  readonly cut?: Edges;
}

/** The extent of all a box's fragments together. */
export type WholeExtent = (box: AnyBox) => number;

/** The frame of a fragment whose top left corner is at `x`, `y`. */
export function frameOf(fragment: BoxFragment, x: number, y: number, extentOf: WholeExtent): Frame {
  const { box, border, padding, slice } = fragment;
  const part = fragment.paint?.frame;
  const { width, height } = part ?? fragment;
  const frame = { x: x + (part?.x ?? 0), y: y + (part?.y ?? 0), width, height, border, padding };
  if (!slice || (slice.first && slice.last) || box.style.boxDecorationBreak === 'clone') return round(frame, box.style);

  const inline = box.kind === 'inline';
  const reach = slice.before + (inline ? width : height);
  // A box that goes on must end beyond this fragment, or its last corners would show here.
  const extent = slice.last ? reach : Math.max(reach + 1, extentOf(box));
  const before = slice.first ? 0 : Math.max(1, slice.before);
  const [left, right] = box.style.direction === 'rtl' ? [extent - reach, before] : [before, extent - reach];
  const cut = inline ? { ...NO_EDGES, left, right } : { ...NO_EDGES, top: before, bottom: extent - reach };
  return sliceOf(frame, cut, box.style);
}

function sliceOf(frame: Frame, cut: Edges, style: ComputedStyle): Frame {
  const { top, right, bottom, left } = frame.border;
  const border = {
    top: cut.top > 0 ? style.borderTopWidth : top,
    right: cut.right > 0 ? style.borderRightWidth : right,
    bottom: cut.bottom > 0 ? style.borderBottomWidth : bottom,
    left: cut.left > 0 ? style.borderLeftWidth : left,
  };
  const uncut = inset(frame, scaleEdges(cut, -1));
  const whole = round({ ...uncut, border, padding: frame.padding }, style);
  if (!whole.radii) return { ...frame, whole, cut };
  const lost = [cut.top + cut.left, cut.top + cut.right, cut.bottom + cut.right, cut.bottom + cut.left];
  const radii = whole.radii.map((radius, corner) => (lost[corner] > 0 ? { x: 0, y: 0 } : radius));
  return { ...frame, ...withRadii(frame, radii), whole, cut };
}

/** Resolves the corner radii, and shrinks them together where they would overlap (CSS Backgrounds 3 §4.5). */
function round(frame: Frame, style: ComputedStyle): Frame {
  const {
    borderTopLeftRadius: a,
    borderTopRightRadius: b,
    borderBottomRightRadius: c,
    borderBottomLeftRadius: d,
  } = style;
  if (a.x === 0 && b.x === 0 && c.x === 0 && d.x === 0) return frame;
  if (style.borderCollapse === 'collapse' && /table(?!-caption)/.test(style.display)) return frame;
  const { width, height } = frame;
  const radii = [a, b, c, d].map(({ x, y }) => ({
    x: Math.max(0, resolveLength(x, width)),
    y: Math.max(0, resolveLength(y, height)),
  }));
  const across = Math.max(radii[0].x + radii[1].x, radii[2].x + radii[3].x);
  const down = Math.max(radii[0].y + radii[3].y, radii[1].y + radii[2].y);
  const scale = Math.min(1, width / across, height / down);
  const fitted = radii.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  return { ...frame, ...withRadii(frame, fitted) };
}

/** A frame with no border or padding. */
export function bareFrame({ x, y, width, height }: Rect): Frame {
  return { x, y, width, height, border: NO_EDGES, padding: NO_EDGES };
}

/** One of a frame's three boxes, with its curve. */
export function areaOf(frame: Frame, area: BoxArea): RoundedRect {
  if (area === 'border-box') return frame;
  const paddingBox = insetRounded(frame, frame.border);
  return area === 'padding-box' ? paddingBox : insetRounded(paddingBox, frame.padding);
}

/** Pagination has measured the boxes that it cut. Those cut by lines and columns are measured here, when first asked. */
export function wholeExtents({ content, extentOf }: Page): WholeExtent {
  let extents: Map<AnyBox, number> | undefined;
  const measure = (children: readonly Placed[], found: Map<AnyBox, number>): Map<AnyBox, number> => {
    for (const { fragment } of children) {
      if (fragment.kind === 'line' || fragment.kind === 'box') measure(fragment.children, found);
      if (fragment.kind !== 'box') continue;
      measure(fragment.positioned, found);
      if (!fragment.slice) continue;
      const reach = fragment.slice.before + (fragment.box.kind === 'inline' ? fragment.width : fragment.height);
      found.set(fragment.box, Math.max(reach, found.get(fragment.box) ?? 0));
    }
    return found;
  };
  return (box) => {
    if (!dependsOnExtent(box.style)) return 0;
    extents ??= measure(content, new Map());
    return Math.max(extents.get(box) ?? 0, extentOf(box));
  };
}

function dependsOnExtent(style: ComputedStyle): boolean {
  const { backgroundImage, borderImageSource, borderTopLeftRadius, borderTopRightRadius } = style;
  const hasImage = borderImageSource !== 'none' || backgroundImage.some((image) => image !== 'none');
  return hasImage || borderTopLeftRadius.x !== 0 || borderTopRightRadius.x !== 0;
}

/** A rectangle with the sides of `atCuts` where the frame is cut, and those of `elsewhere` where it is not. */
export function pickSides({ cut = NO_EDGES }: Frame, atCuts: Rect, elsewhere: Rect): Rect {
  const [top, right, bottom, left] = [cut.top, cut.right, cut.bottom, cut.left].map((lost) =>
    lost > 0 ? atCuts : elsewhere,
  );
  return { x: left.x, y: top.y, width: right.x + right.width - left.x, height: bottom.y + bottom.height - top.y };
}
