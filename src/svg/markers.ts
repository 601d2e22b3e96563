import type { DisplayList } from '../graphics/display-list.ts';
import { type Matrix, multiply, type Rect, transformPoint, translation } from '../graphics/geometry.ts';
import { ANGLE_UNITS } from '../style/units.ts';
import type { ElementReference } from '../style/values.ts';
import { fadeItems, transformItems } from './drawing.ts';
import { lengthOf } from './lengths.ts';
import type { Outline } from './path-data.ts';
import { findTarget } from './references.ts';
import { referencedScope, type Scope, transformed } from './scope.ts';
import { strokeWidth } from './stroke.ts';
import { clipOverflow, drawInViewport, viewportMatrix } from './structure.ts';
import { radians, rotation } from './transform.ts';
import { type Vertex, verticesOf } from './vertices.ts';
import { viewBoxOf } from './view-box.ts';

const MARKABLE = new Set(['path', 'line', 'polyline', 'polygon']);
/** The keywords of `refX` and `refY`, as shares of the marker's size. */
const SHARES: ReadonlyMap<string | undefined, number> = new Map([
  ['left', 0],
  ['top', 0],
  ['center', 0.5],
  ['right', 1],
  ['bottom', 1],
]);

/** A shape's markers (SVG 2 §13.7). */
export function drawMarkers(scope: Scope, outline: Outline, box: Rect | undefined): DisplayList {
  const { markerStart, markerMid, markerEnd } = scope.style;
  const hasNone = markerStart === 'none' && markerMid === 'none' && markerEnd === 'none';
  if (hasNone || !MARKABLE.has(scope.element.name)) return [];
  const vertices = verticesOf(outline);
  const mark = (reference: ElementReference | 'none', where: readonly Vertex[], isStart: boolean): DisplayList => {
    const target = reference === 'none' ? undefined : findTarget(scope, reference.url, 'marker');
    if (!target) return [];
    return where.flatMap((vertex) => {
      const marker = referencedScope(scope, target);
      if (!marker) return [];
      const size = marker.element.attributes.get('markerUnits') === 'userSpaceOnUse' ? 1 : strokeWidth(scope);
      const turn = rotation(angleOf(marker, vertex, isStart));
      const matrix = multiply([size, 0, 0, size, vertex.x, vertex.y], turn);
      return size > 0 ? drawMarker({ ...marker, context: { scope, box: () => box } }, matrix) : [];
    });
  };
  return [
    ...mark(markerStart, vertices.slice(0, 1), true),
    ...mark(markerMid, vertices.slice(1, -1), false),
    ...mark(markerEnd, vertices.slice(-1), false),
  ];
}

function angleOf({ element }: Scope, vertex: Vertex, isStart: boolean): number {
  const orient = element.attributes.get('orient')?.trim() ?? '';
  if (orient === 'auto') return vertex.angle;
  if (orient === 'auto-start-reverse') return vertex.angle + (isStart ? Math.PI : 0);
  const unit = ANGLE_UNITS.get(/[a-z]{1,4}$/.exec(orient)?.[0] ?? 'deg') ?? 0;
  return radians(Number.parseFloat(orient) * unit || 0);
}

/** A marker with its reference point at the origin of `atVertex`. */
function drawMarker(marker: Scope, atVertex: Matrix): DisplayList {
  const view = marker.element.attributes;
  const viewport = {
    x: 0,
    y: 0,
    width: lengthOf(marker, 'markerWidth') ?? 3,
    height: lengthOf(marker, 'markerHeight') ?? 3,
  };
  const { width, height } = viewBoxOf(view) ?? viewport;
  const coordinate = (name: string, size: number): number => {
    const share = SHARES.get(view.get(name));
    return share === undefined ? (lengthOf(marker, name) ?? 0) : share * size;
  };
  const reference = transformPoint(
    viewportMatrix(viewport, view),
    coordinate('refX', width),
    coordinate('refY', height),
  );
  const matrix = multiply(atVertex, translation(-reference.x, -reference.y));
  const { items } = drawInViewport(transformed(marker, matrix), viewport, view);
  return transformItems(fadeItems(clipOverflow(marker, items, viewport), marker.style.opacity), matrix);
}
