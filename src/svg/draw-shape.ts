import { WHITE } from '../graphics/color.ts';
import type { DisplayItem, DisplayList } from '../graphics/display-list.ts';
import { isEmpty } from '../graphics/geometry.ts';
import type { Path } from '../graphics/path.ts';
import { type Boxes, type Drawing, NOTHING } from './drawing.ts';
import { drawMarkers } from './markers.ts';
import { paintOf } from './paint.ts';
import { pathBounds } from './path-bounds.ts';
import type { Outline } from './path-data.ts';
import type { Scope } from './scope.ts';
import { outlineOf } from './shapes.ts';
import { boxesOf, strokeItems } from './stroke.ts';

/** A path or basic shape. */
export function drawShape(scope: Scope): Drawing {
  const outline = outlineOf(scope);
  if (!outline) return NOTHING;
  const bounds = pathBounds(outline.path);
  const isVisible = scope.style.visibility === 'visible';
  // A path that only moves still has vertices: charts mark a lone point so.
  if (!bounds)
    return isVisible && !scope.clipping ? { ...NOTHING, items: drawMarkers(scope, outline, bounds) } : NOTHING;
  const boxes = boxesOf(scope, bounds);
  if (!isVisible) return { items: [], boxes };
  if (!scope.clipping) return { items: paintShape(scope, outline, boxes), boxes };
  return { items: [{ kind: 'path', path: outline.path, fill: WHITE, rule: scope.style.clipRule }], boxes };
}

function paintShape(scope: Scope, outline: Outline, boxes: Boxes): DisplayList {
  return scope.style.paintOrder.flatMap((part) => {
    if (part === 'fill') return fillItems(scope, outline.path, boxes);
    return part === 'stroke' ? strokeItems(scope, outline.path, boxes) : drawMarkers(scope, outline, boxes.fill);
  });
}

/** Viewers draw a hairline for a filled path without area, where SVG draws nothing. */
function fillItems(scope: Scope, path: Path, boxes: Boxes): DisplayItem[] {
  const filled = withoutBareLines(path);
  const fill = filled.length > 0 && !isEmpty(boxes.fill) && paintOf(scope, 'fill', boxes);
  return fill ? [{ kind: 'path', path: filled, fill, rule: scope.style.fillRule }] : [];
}

/** The path without its subpaths of one straight line. */
function withoutBareLines(path: Path): Path {
  const endsAt = (index: number): boolean => index >= path.length || path[index][0] === 'M';
  const isBare = (start: number): boolean =>
    path[start]?.[0] === 'M' && path[start + 1]?.[0] === 'L' && endsAt(start + 2);
  return path.some((_, index) => isBare(index))
    ? path.filter((_, index) => !isBare(index) && !isBare(index - 1))
    : path;
}
