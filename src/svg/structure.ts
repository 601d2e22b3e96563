import type { DomElement } from '../dom/node.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import { isEmpty, type Matrix, type Rect, translation } from '../graphics/geometry.ts';
import { meetsConditions } from './conditions.ts';
import { drawChildren, drawElement } from './draw.ts';
import { clipItems, type Drawing, NOTHING, transformDrawing } from './drawing.ts';
import { lengthOf, rectOf } from './lengths.ts';
import { linkOver } from './link.ts';
import { findTarget } from './references.ts';
import { childScope, referencedScope, type Scope, transformed } from './scope.ts';
import { hrefOf } from './source.ts';
import { fitMatrix, type View, viewBoxOf } from './view-box.ts';

/** The elements that a `switch` chooses among. */
const ALTERNATIVES = /^(?:a|circle|ellipse|foreignObject|g|image|line|path|polygon|polyline|rect|svg|switch|text|use)$/;

/** From the coordinates inside a viewport to those around it. */
export function viewportMatrix(viewport: Rect, view: View): Matrix {
  const box = viewBoxOf(view);
  return box ? fitMatrix(box, viewport, view) : translation(viewport.x, viewport.y);
}

/** An element's children in a new viewport, not clipped to it. */
export function drawInViewport(scope: Scope, viewport: Rect, view: View): Drawing {
  const inside = viewBoxOf(view) ?? viewport;
  if (isEmpty(viewport) || isEmpty(inside)) return NOTHING;
  const matrix = viewportMatrix(viewport, view);
  return transformDrawing(drawChildren({ ...transformed(scope, matrix), viewport: inside }), matrix);
}

/** The items, cut off at the element's viewport unless its `overflow` shows them. */
export function clipOverflow({ style }: Scope, items: DisplayList, viewport: Rect): DisplayList {
  return style.overflowX === 'visible' || style.overflowX === 'auto' ? items : clipItems(items, viewport);
}

/** An inner `svg` or a `symbol`. The `use` that shows it may give its size (SVG 2 §5.6.2). */
export function drawNestedSvg(scope: Scope): Drawing {
  const use = scope.caller?.element.name === 'use' ? scope.caller : undefined;
  const own = rectOf(scope, { x: 0, y: 0, width: scope.viewport.width, height: scope.viewport.height });
  const width = (use && lengthOf(use, 'width')) ?? own.width;
  const height = (use && lengthOf(use, 'height')) ?? own.height;
  const viewport = { ...own, width, height };
  const { items, boxes } = drawInViewport(scope, viewport, scope.element.attributes);
  return { items: clipOverflow(scope, items, viewport), boxes };
}

/** The element that a `use` names, inheriting from the `use`. */
export function drawUse(scope: Scope): Drawing {
  const href = hrefOf(scope.element);
  const target = href === undefined ? undefined : findTarget(scope, href);
  const used = target && referencedScope(scope, target, target.source.styles.under(target.element, scope.style));
  if (!used) return NOTHING;
  const draw = (box: () => Rect | undefined): Drawing => drawElement({ ...used, context: { scope, box } });
  // Only context paint needs the box of the whole before its parts are drawn, which costs a trial drawing.
  let trial: Drawing | undefined;
  return draw(() => {
    trial ??= draw(() => undefined);
    return trial.boxes?.fill;
  });
}

/** The first child whose conditions hold. A `foreignObject` is the last resort, as its fallback looks better. */
export function drawSwitch(scope: Scope): Drawing {
  const candidates = scope.element.children.filter(
    (child): child is DomElement =>
      child.kind === 'element' &&
      child.namespace === 'svg' &&
      ALTERNATIVES.test(child.name) &&
      meetsConditions(child, scope.source),
  );
  const chosen = candidates.find(({ name }) => name !== 'foreignObject') ?? candidates.at(0);
  return chosen ? drawElement(childScope(scope, chosen)) : NOTHING;
}

/** An `a` element: its children, and a link over their box. */
export function drawLink(scope: Scope): Drawing {
  const { items, boxes } = drawChildren(scope);
  return { items: boxes ? [...items, ...linkOver(scope, boxes.stroke)] : items, boxes };
}
