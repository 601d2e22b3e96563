// Boxes that are painted as a unit, out of the flow's order (CSS 2.1 Appendix E).
import type { DisplayItem, DisplayList, GroupItem } from '../graphics/display-list.ts';
import { invert, multiply } from '../graphics/geometry.ts';
import { type BoxFragment, NONE, type Placed } from '../layout/fragment.ts';
import { clipPathOf, clipRect, transformOf } from './effects.ts';
import { frameOf } from './frame.ts';
import { append, clipped } from './items.ts';
import { Layer, StackingContext } from './layer.ts';
import { isMasked, throughMasks } from './mask.ts';
import { roundedClip } from './rounded.ts';
import { appendClipped, type PageContext, type Scope } from './scope.ts';
import { isPrincipalBox } from './viewport.ts';
import { paintContents, paintLeftOver, paintOwnBox, paintOwnOutline } from './walk.ts';

/** Paints a fragment that stands directly on the page. */
export function paintOutermost(
  out: DisplayItem[],
  placed: Placed<BoxFragment>,
  context: PageContext,
  furniture: boolean,
): void {
  const scope: Scope = {
    context,
    layer: new Layer(),
    stack: new StackingContext(),
    clips: undefined,
    transform: undefined,
    masked: context.propagation.overflow !== undefined,
    decorators: NONE,
    link: undefined,
    furniture,
  };
  paintStackingContext(out, placed, scope);
}

/** Paints a float, an atomic inline or a flex or grid item in one piece, but for its positioned descendants. */
export function paintAtomically(out: DisplayItem[], placed: Placed<BoxFragment>, outer: Scope): void {
  const scope = { ...outer, layer: new Layer() };
  paintOwnBox(out, placed, scope);
  paintContents(placed, scope);
  paintOwnOutline(scope.layer.outlines, placed, scope);
  scope.layer.flatten(out);
}

/** Paints a box in its turn in the stacking context around it. Without a `zIndex` it is not one itself. */
export function paintStacked(placed: Placed<BoxFragment>, scope: Scope, zIndex: number | undefined): void {
  const { x, y, fragment } = placed;
  const { style, element } = fragment.box;
  const items: DisplayItem[] = [];
  scope.stack.add({ zIndex: zIndex ?? 0, order: element?.index ?? -1, items });
  scope.stack.blends ||= style.mixBlendMode !== 'normal';
  if (zIndex !== undefined) {
    paintStackingContext(items, placed, scope);
    return;
  }
  const clip = style.clip === 'auto' ? undefined : clipRect(style, frameOf(fragment, x, y, scope.context.extentOf));
  const clips = clip ? { shape: clip, style, outer: scope.clips } : scope.clips;
  const own: DisplayItem[] = [];
  paintAtomically(own, placed, { ...scope, clips });
  appendClipped(items, own, clips);
}

function paintStackingContext(out: DisplayItem[], placed: Placed<BoxFragment>, outer: Scope): void {
  const { box } = placed.fragment;
  const { opacity, mixBlendMode, isolation } = box.style;
  const frame = frameOf(placed.fragment, placed.x, placed.y, outer.context.extentOf);
  const transform = transformOf(box, frame);
  const clip = clipPathOf(box.style, frame);
  const rect = clipRect(box.style, frame);
  const hasMasks = isMasked(box.style) || (box.style.clipPath !== 'none' && !clip);
  const scope: Scope = {
    ...outer,
    layer: new Layer(),
    stack: new StackingContext(),
    // Only a transform contains every descendant. Otherwise one may escape the clips around, so each takes its own.
    clips: transform ? undefined : outer.clips,
    transform: transform && outer.transform ? multiply(outer.transform, transform) : (transform ?? outer.transform),
    masked: outer.masked || hasMasks || Boolean(clip ?? rect ?? (transform && outer.clips)) || opacity === 0,
  };
  const painted = paintInOrder(placed, scope);
  const contents = hasMasks ? throughMasks(painted, box, frame, outer.context) : painted;
  if (contents.length === 0 || (transform && !invert(transform))) return;
  const items = rect ? [clipped(roundedClip(rect), contents)] : contents;
  const blend = mixBlendMode === 'normal' ? undefined : mixBlendMode;
  // The outermost boxes blend with the canvas.
  const isolated = scope.stack.blends && (isolation === 'isolate' || box.element?.parent !== undefined);
  if (!transform && !clip && !blend && !isolated && opacity === 1) append(out, items);
  else {
    const group: GroupItem = {
      kind: 'group',
      items,
      transform,
      clip,
      blend,
      isolated,
      opacity: opacity < 1 ? opacity : undefined,
    };
    appendClipped(out, [group], transform && outer.clips);
  }
}

function paintInOrder(placed: Placed<BoxFragment>, scope: Scope): DisplayList {
  const { layer, stack, clips, context } = scope;
  const own: DisplayItem[] = [];
  paintOwnBox(own, placed, scope);
  paintContents(placed, scope);
  // The root is the stacking context of the boxes that the page itself contains.
  if (isPrincipalBox(placed.fragment.box, context.propagation.root)) paintLeftOver(context.positioned.boxes, scope);
  paintOwnOutline(layer.outlines, placed, scope);
  const flow: DisplayItem[] = [];
  layer.flatten(flow);
  const { below, above } = stack.sorted();
  const items: DisplayItem[] = [];
  appendClipped(items, below.length > 0 ? own : own.concat(flow), clips);
  append(items, below);
  if (below.length > 0) appendClipped(items, flow, clips);
  append(items, above);
  return items;
}
