import { textContent } from '../dom/node.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import { invert, type Matrix, multiply, translation } from '../graphics/geometry.ts';
import { applyClip } from './clip.ts';
import { meetsConditions } from './conditions.ts';
import { drawShape } from './draw-shape.ts';
import { combine, type Drawing, fadeItems, NOTHING, transformDrawing } from './drawing.ts';
import { drawImage } from './image.ts';
import { lengthOf } from './lengths.ts';
import { applyMask } from './mask.ts';
import { childScope, type Scope, transformed, warnOnce } from './scope.ts';
import { SHAPES } from './shapes.ts';
import { drawLink, drawNestedSvg, drawSwitch, drawUse } from './structure.ts';
import { drawText } from './text/draw-text.ts';
import { drawForeignObject } from './text/foreign-object.ts';
import { transformOf } from './transform.ts';

type Drawer = (scope: Scope) => Drawing;

/** An element's children, in order. */
export function drawChildren(scope: Scope): Drawing {
  const drawings: Drawing[] = [];
  for (const child of scope.element.children) {
    if (child.kind === 'element' && child.namespace === 'svg') drawings.push(drawElement(childScope(scope, child)));
  }
  return combine(drawings);
}

/** An element in its parent's coordinates. Definitions and unknown elements draw nothing. */
export function drawElement(scope: Scope): Drawing {
  const drawer = drawerOf(scope);
  // `display` does not apply to a symbol, which only a `use` can show.
  const isHidden = scope.style.display === 'none' && scope.element.name !== 'symbol';
  if (!drawer || isHidden || !meetsConditions(scope.element, scope.source)) return NOTHING;
  return scope.style.display === 'contents' ? drawUnboxed(scope) : drawWithEffects(scope, drawer);
}

/** `display: contents` leaves the content of a container, and nothing of other elements (CSS Display 3 §B). */
function drawUnboxed(scope: Scope): Drawing {
  const { name } = scope.element;
  if (name === 'use') return drawUse(scope);
  return name === 'g' || name === 'a' || name === 'svg' ? drawChildren(scope) : NOTHING;
}

function drawerOf({ element, caller, clipping }: Scope): Drawer | undefined {
  const { name } = element;
  const isUsed = caller?.element.name === 'use';
  if (SHAPES.has(name)) return drawShape;
  if (name === 'text') return drawText;
  // A clip path holds shapes and text, directly or through one `use` (CSS Masking 1 §6.1).
  if (clipping) return name === 'use' && !isUsed ? drawUse : undefined;
  switch (name) {
    case 'g':
      return drawChildren;
    case 'use':
      return drawUse;
    case 'svg':
      return drawNestedSvg;
    case 'symbol':
      return isUsed ? drawNestedSvg : undefined;
    case 'switch':
      return drawSwitch;
    case 'a':
      return drawLink;
    case 'image':
      return drawImage;
    case 'foreignObject':
      return drawForeignObject;
    case 'flowRoot':
      return reportFlowedText;
    default:
      return undefined;
  }
}

function reportFlowedText(scope: Scope): Drawing {
  const message = 'A <flowRoot> is not standard SVG, and is not drawn. In Inkscape, use Text > Convert to Text.';
  if (textContent(scope.element).trim() !== '') warnOnce(scope, 'unsupported-svg', message);
  return NOTHING;
}

/** What `drawer` draws, then clipped, masked, faded, blended and transformed as the element's style says. */
export function drawWithEffects(scope: Scope, drawer: Drawer): Drawing {
  const early = placement(scope);
  const inner = transformed(scope, early);
  const { clipPath, isolation } = scope.style;
  const content = clipPath === 'none' && isolation === 'auto' ? drawer(inner) : drawIsolated(inner, drawer);
  // Only now is the box known that the transform may refer to.
  const matrix = scope.style.transformBox === 'view-box' ? early : placement(scope, content);
  if (!invert(matrix)) return NOTHING;
  const items = content.items.length > 0 ? applyEffects(inner, content) : content.items;
  return transformDrawing(items === content.items ? content : { items, boxes: content.boxes }, matrix);
}

/** What `drawer` draws, kept from blending with what lies behind it (Compositing 1 §3.2). */
export function drawIsolated(scope: Scope, drawer: Drawer): Drawing {
  const before = scope.canvas.blends;
  const drawing = drawer(scope);
  if (scope.canvas.blends === before) return drawing;
  return { items: [{ kind: 'group', isolated: true, items: drawing.items }], boxes: drawing.boxes };
}

/** The position of a `use` is part of its transform, and so moves its clip and mask too. */
function placement(scope: Scope, content?: Drawing): Matrix {
  const matrix = transformOf(scope, 'transform', content?.boxes);
  if (scope.element.name !== 'use') return matrix;
  return multiply(matrix, translation(lengthOf(scope, 'x') ?? 0, lengthOf(scope, 'y') ?? 0));
}

function applyEffects(scope: Scope, content: Drawing): DisplayList {
  const clipped = applyClip(scope, content.items, content.boxes);
  if (scope.clipping) return clipped;
  const { opacity, mixBlendMode } = scope.style;
  const items = applyMask(scope, clipped, content.boxes?.fill);
  if (mixBlendMode === 'normal') return fadeItems(items, opacity);
  scope.canvas.blends++;
  return [{ kind: 'group', opacity, blend: mixBlendMode, items }];
}
