// One walk over a page's fragments, which sorts what they draw into the steps of the painting order.
import { type AnyBox, isFloated } from '../boxes/box.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { type BoxFragment, NONE, type Placed } from '../layout/fragment.ts';
import { markLandmarks, paintImage, paintLink, paintTextFragment } from './content.ts';
import {
  isDecorated,
  paintDecoration,
  paintOutline,
  paintRule,
  paintTableBackground,
  type Surroundings,
} from './decoration.ts';
import { clipsOverflow, formsStackingContext, overflowClip } from './effects.ts';
import { frameOf } from './frame.ts';
import { onBaseline, scopeOfBox, scopeOfContents } from './inherit.ts';
import { roundedClip } from './rounded.ts';
import type { Scope } from './scope.ts';
import { paintAtomically, paintStacked } from './stacking.ts';
import { isPrincipalBox } from './viewport.ts';

/** The box whose children are being walked, with their origin on the page. */
interface Parent {
  readonly x: number;
  readonly y: number;
  readonly box: AnyBox;
  readonly inLine: boolean;
}

/** Paints what belongs to the box itself and lies under its contents. */
export function paintOwnBox(out: DisplayItem[], placed: Placed<BoxFragment>, scope: Scope): void {
  const { x, y, fragment } = placed;
  markLandmarks(placed, scope);
  if (fragment.box.style.visibility !== 'visible') return;
  if (isDecorated(fragment))
    paintDecoration(out, fragment, frameOf(fragment, x, y, scope.context.extentOf), surroundings(scope));
  paintLink(scope.layer.inlines, placed, scope);
}

/** Paints the box's outline, if it has one. */
export function paintOwnOutline(out: DisplayItem[], { x, y, fragment }: Placed<BoxFragment>, scope: Scope): void {
  const { style } = fragment.box;
  if (style.outlineStyle !== 'none' && style.outlineWidth > 0 && style.visibility === 'visible')
    paintOutline(out, style, frameOf(fragment, x, y, scope.context.extentOf));
}

function surroundings({ context: { images, page, propagation }, transform }: Scope): Surroundings {
  const backgroundTaken = ({ box }: BoxFragment): boolean => isPrincipalBox(box, propagation.background);
  return { images, viewport: transform ? undefined : page.area, backgroundTaken };
}

/** Paints what a box holds, inside its overflow clip. */
export function paintContents(placed: Placed<BoxFragment>, outer: Scope): void {
  const { x, y, fragment } = placed;
  const { box } = fragment;
  const scope = scopeOfContents(placed, outer);
  if (!clipsOverflow(box) || isPrincipalBox(box, scope.context.propagation.overflow)) {
    paintUnclipped(placed, scope);
    return;
  }
  const shape = overflowClip(box, frameOf(fragment, x, y, scope.context.extentOf));
  const clips = { shape, style: box.style, outer: scope.clips };
  scope.layer.clipping(roundedClip(shape), () => paintUnclipped(placed, { ...scope, clips }));
}

function paintUnclipped(placed: Placed<BoxFragment>, scope: Scope): void {
  const { x, y, fragment } = placed;
  const { box, children, positioned } = fragment;
  if (box.kind === 'replaced') paintImage(placed, scope);
  if (positioned.length > 0) scope.context.positioned.expect(placed, scope.clips);
  // Column rules lie under the columns' blocks, and collapsed borders over the cells.
  if (box.kind === 'block') paintRules(placed, scope);
  paintChildren(children, { x, y, box, inLine: box.kind === 'inline' }, scope);
  if (box.kind !== 'block' && box.kind !== 'inline') paintRules(placed, scope);
  if (positioned.length > 0)
    paintLeftOver(
      positioned.map((child) => child.fragment.box),
      scope,
    );
}

function paintRules({ x, y, fragment: { box, children } }: Placed<BoxFragment>, { layer }: Scope): void {
  if (box.style.visibility !== 'visible') return;
  for (const child of children)
    if (child.fragment.kind === 'rule') paintRule(layer.blocks, child.fragment, x + child.x, y + child.y);
}

function paintChildren(children: readonly Placed[], parent: Parent, scope: Scope): void {
  for (const child of children) {
    const { fragment } = child;
    const x = parent.x + child.x;
    const y = parent.y + child.y;
    if (fragment.kind === 'box') paintBox({ x, y, fragment }, parent, scope);
    else if (fragment.kind === 'text') paintTextFragment({ x, y, fragment }, parent.box.element, scope);
    else if (fragment.kind === 'line') {
      const inner = scope.decorators.length > 0 ? onBaseline(scope, () => y + fragment.baseline) : scope;
      paintChildren(fragment.children, { x, y, box: parent.box, inLine: true }, inner);
    } else if (fragment.kind === 'placeholder') paintPositioned(fragment.box, scope);
    else if (fragment.kind === 'background' && fragment.style.visibility === 'visible') {
      const { width, height } = fragment;
      paintTableBackground(scope.layer.blocks, fragment, { x, y, width, height }, surroundings(scope));
    }
  }
}

function paintBox(placed: Placed<BoxFragment>, parent: Parent, outer: Scope): void {
  const { box } = placed.fragment;
  const scope = scopeOfBox(placed.fragment, parent.box, parent.inLine, outer);
  const { layer } = scope;
  const isItem = parent.box.kind === 'flex' || parent.box.kind === 'grid';
  const isPositioned = box.style.position === 'relative' || box.style.position === 'sticky';
  const zIndex = stackLevel(box, isItem || isPositioned, scope);
  if (isPositioned || zIndex !== undefined) paintStacked(placed, scope, zIndex);
  else if (isItem) paintAtomically(layer.inlines, placed, scope);
  else if (isFloated(box.style)) paintAtomically(layer.floats, placed, scope);
  else if (box.kind !== 'inline' && (parent.inLine || box.role === 'marker'))
    paintAtomically(layer.inlines, placed, scope);
  else {
    paintOwnBox(box.kind === 'inline' ? layer.inlines : layer.blocks, placed, scope);
    paintContents(placed, scope);
    paintOwnOutline(layer.outlines, placed, scope);
  }
}

/** Undefined where the box is not a stacking context. */
function stackLevel(box: AnyBox, takesZIndex: boolean, { context }: Scope): number | undefined {
  if (takesZIndex && box.style.zIndex !== 'auto') return box.style.zIndex;
  return formsStackingContext(box) || isPrincipalBox(box, context.propagation.root) ? 0 : undefined;
}

/** Paints an absolutely positioned box in the stacking context of this scope, with its containing block's clips. */
function paintPositioned(box: AnyBox, scope: Scope): void {
  for (const waiting of scope.context.positioned.take(box)) {
    paintStacked(waiting, { ...scope, clips: waiting.clips, decorators: NONE }, stackLevel(box, true, scope));
  }
}

/** Paints those of the positioned boxes whose placeholders are on other pages. A fixed one is then a repeat. */
export function paintLeftOver(boxes: readonly AnyBox[], scope: Scope): void {
  for (const box of boxes) {
    const { turn } = scope.stack;
    paintPositioned(box, box.style.position === 'fixed' ? { ...scope, furniture: true } : scope);
    scope.stack.reorder(turn);
  }
}
