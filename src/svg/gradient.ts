import type { DomElement, DomNode } from '../dom/node.ts';
import type { Gradient, GradientStop, Paint } from '../graphics/display-list.ts';
import { IDENTITY, invert, multiply, outset, type Point, transformPoint } from '../graphics/geometry.ts';
import { usedColor } from '../style/values.ts';
import { diagonal } from './basic-shape.ts';
import { type Boxes, fadeColor } from './drawing.ts';
import { boxMatrix, inBoxUnits, lengthOf, sizeOf, usesBoxUnits } from './lengths.ts';
import type { Inapplicable } from './paint.ts';
import { withTemplates } from './references.ts';
import { countParts, type Scope } from './scope.ts';
import type { Target } from './source.ts';
import { type Ramp, spread } from './spread.ts';
import { transformOf } from './transform.ts';

export const GRADIENTS = ['linearGradient', 'radialGradient'];

const isStop = (node: DomNode): node is DomElement => node.kind === 'element' && node.name === 'stop';

/** The paint of a `linearGradient` or `radialGradient` for geometry with these boxes (SVG 2 §14.2). */
export function gradientPaint(server: Scope, boxes: Boxes): Paint | Inapplicable | undefined {
  const { merged, content } = withTemplates(server, GRADIENTS, ({ element }) => element.children.some(isStop));
  const relative = usesBoxUnits(merged, 'gradientUnits', true);
  const units = relative ? boxMatrix(boxes.fill) : IDENTITY;
  if (!units) return 'inapplicable';
  const stops = stopsOf(content);
  countParts(server, stops.length);
  const scope = relative ? inBoxUnits(merged) : merged;
  const shape = scope.element.name === 'linearGradient' ? linearShape(scope) : radialShape(scope);
  if (!shape || stops.length < 2) return stops.at(-1)?.color;

  const transform = multiply(units, transformOf(merged, 'gradientTransform'));
  const inverse = invert(transform);
  if (!inverse) return undefined;
  const gradient: Gradient = { kind: 'gradient', shape, stops, transform };
  const method = scope.element.attributes.get('spreadMethod');
  if (method !== 'repeat' && method !== 'reflect') return gradient;
  // Mitres reach past the stroke's box.
  const { x, y, width, height } = outset(boxes.stroke, 2 * Math.max(0, boxes.stroke.width - boxes.fill.width));
  const corners = [x, x + width].flatMap((across) =>
    [y, y + height].map((down) => transformPoint(inverse, across, down)),
  );
  return { ...gradient, ...spread(shape, stops, method, corners) };
}

function stopsOf({ element, source }: Target): GradientStop[] {
  let offset = 0;
  return element.children.filter(isStop).map((stop) => {
    const text = stop.attributes.get('offset')?.trim() ?? '';
    const given = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
    if (given > offset) offset = Math.min(given, 1);
    const style = source.styles.of(stop);
    return { offset, color: fadeColor(usedColor(style.stopColor, style), style.stopOpacity) };
  });
}

/** Undefined where it has no length, so that the last stop's colour is used. */
function linearShape(scope: Scope): Ramp | undefined {
  const from = { x: lengthOf(scope, 'x1') ?? 0, y: lengthOf(scope, 'y1') ?? 0 };
  const to = { x: lengthOf(scope, 'x2') ?? scope.viewport.width, y: lengthOf(scope, 'y2') ?? 0 };
  return from.x === to.x && from.y === to.y ? undefined : { kind: 'linear', from, to };
}

function radialShape(scope: Scope): Ramp | undefined {
  const { viewport } = scope;
  const to: Point = { x: lengthOf(scope, 'cx') ?? viewport.width / 2, y: lengthOf(scope, 'cy') ?? viewport.height / 2 };
  const from = { x: lengthOf(scope, 'fx') ?? to.x, y: lengthOf(scope, 'fy') ?? to.y };
  const toRadius = lengthOf(scope, 'r') ?? diagonal(viewport) / 2;
  if (toRadius <= 0) return undefined;
  // Between equal circles PDF paints nothing, where SVG has a sharp edge.
  const fromRadius = sizeOf(scope, 'fr') ?? 0;
  return { kind: 'radial', from, fromRadius: fromRadius === toRadius ? toRadius * 0.999 : fromRadius, to, toRadius };
}
