import type { Paint } from '../graphics/display-list.ts';
import { invert, type Matrix, multiply, transformRect } from '../graphics/geometry.ts';
import { type SvgPaint, usedColor } from '../style/values.ts';
import { type Boxes, fadeColor } from './drawing.ts';
import { GRADIENTS, gradientPaint } from './gradient.ts';
import { patternPaint } from './pattern.ts';
import { findTarget, lookUp } from './references.ts';
import { referencedScope, type Scope } from './scope.ts';

const SERVERS = [...GRADIENTS, 'pattern'];

/** A paint server's answer where it does not apply, so that the fallback colour does. */
export type Inapplicable = 'inapplicable';

/** What an element is filled or stroked with, its opacity included (SVG 2 §13.2). Undefined for nothing. */
export function paintOf(scope: Scope, part: 'fill' | 'stroke', boxes: Boxes): Paint | undefined {
  const opacity = part === 'fill' ? scope.style.fillOpacity : scope.style.strokeOpacity;
  const paint = opacity > 0 ? resolvePaint(scope, scope.style[part], boxes) : undefined;
  const faded = paint && opacity < 1 ? fadePaint(paint, opacity) : paint;
  return faded?.kind === 'color' && faded.alpha === 0 ? undefined : faded;
}

/** The same paint for coordinates that `matrix` leads to. */
export function transformPaint(paint: Paint, matrix: Matrix): Paint {
  return paint.kind === 'color' ? paint : { ...paint, transform: multiply(matrix, paint.transform) };
}

function resolvePaint(scope: Scope, value: SvgPaint, boxes: Boxes): Paint | undefined {
  if (value === 'none') return undefined;
  if (value === 'context-fill') return contextPaint(scope, 'fill', boxes);
  if (value === 'context-stroke') return contextPaint(scope, 'stroke', boxes);
  if (value === 'currentcolor' || value.kind === 'color') return usedColor(value, scope.style);

  // An author who gives a fallback expects the server to be missing at times.
  const target = value.fallback ? lookUp(scope, value.url) : findTarget(scope, value.url, ...SERVERS);
  const server = target && SERVERS.includes(target.element.name) ? referencedScope(scope, target) : undefined;
  const serve = server?.element.name === 'pattern' ? patternPaint : gradientPaint;
  const paint = server ? serve(server, boxes) : 'inapplicable';
  return paint === 'inapplicable' ? resolvePaint(scope, value.fallback ?? 'none', boxes) : paint;
}

/** A gradient or pattern taken from the context element lies as it does on that element. */
function contextPaint(scope: Scope, part: 'fill' | 'stroke', boxes: Boxes): Paint | undefined {
  if (!scope.context) return undefined;
  const { scope: owner, box } = scope.context;
  const value = owner.style[part];
  const isServer = typeof value === 'object' && value.kind === 'reference';
  const fromCanvas = invert(owner.toCanvas);
  const toOwner = fromCanvas && multiply(fromCanvas, scope.toCanvas);
  const fromOwner = toOwner && invert(toOwner);
  if (!toOwner || !fromOwner) return undefined;
  const fill = (isServer && box()) || transformRect(toOwner, boxes.fill);
  const ownerBoxes = { fill, stroke: transformRect(toOwner, boxes.stroke) };
  // With this element as the caller, a pattern that leads back here is seen to be a cycle.
  const paint = resolvePaint({ ...owner, caller: scope, depth: scope.depth }, value, ownerBoxes);
  return paint && transformPaint(paint, fromOwner);
}

function fadePaint(paint: Paint, opacity: number): Paint {
  switch (paint.kind) {
    case 'color':
      return fadeColor(paint, opacity);
    case 'gradient':
      return {
        ...paint,
        stops: paint.stops.map(({ offset, color }) => ({ offset, color: fadeColor(color, opacity) })),
      };
    case 'pattern':
      return { ...paint, items: [{ kind: 'group', opacity, items: paint.items }] };
  }
}
