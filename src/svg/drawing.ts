import type { Color } from '../graphics/color.ts';
import type { DisplayItem, DisplayList } from '../graphics/display-list.ts';
import { IDENTITY, type Matrix, type Rect, transformRect, union } from '../graphics/geometry.ts';
import { rectPath } from '../graphics/path.ts';

/** The bounding boxes of SVG 2 §8.10. */
export interface Boxes {
  readonly fill: Rect;
  readonly stroke: Rect;
}

/** What an element draws. It has boxes if it has geometry, even an invisible one. */
export interface Drawing {
  readonly items: DisplayList;
  readonly boxes: Boxes | undefined;
}

export const NOTHING: Drawing = { items: [], boxes: undefined };

/** The drawings, one over the other. */
export function combine(drawings: readonly Drawing[]): Drawing {
  if (drawings.length === 1) return drawings[0];
  const items: DisplayItem[] = [];
  let all: Boxes | undefined;
  for (const { items: own, boxes } of drawings) {
    for (const item of own) items.push(item);
    if (boxes) all = all ? { fill: union(all.fill, boxes.fill), stroke: union(all.stroke, boxes.stroke) } : boxes;
  }
  return { items, boxes: all };
}

/** The items in a group with that transform, if they need one. */
export function transformItems(items: DisplayList, transform: Matrix): DisplayList {
  if (items.length === 0 || transform.every((value, index) => value === IDENTITY[index])) return items;
  return [{ kind: 'group', transform, items }];
}

/** A drawing in its parent's coordinates. */
export function transformDrawing(drawing: Drawing, matrix: Matrix): Drawing {
  if (matrix === IDENTITY) return drawing;
  const { items, boxes } = drawing;
  return {
    items: transformItems(items, matrix),
    boxes: boxes && { fill: transformRect(matrix, boxes.fill), stroke: transformRect(matrix, boxes.stroke) },
  };
}

/** The items, cut off at a rectangle. */
export function clipItems(items: DisplayList, rect: Rect): DisplayList {
  return items.length === 0 ? items : [{ kind: 'group', clip: { path: rectPath(rect), rule: 'nonzero' }, items }];
}

/** A colour with its alpha multiplied. */
export function fadeColor(color: Color, opacity: number): Color {
  return { ...color, alpha: color.alpha * opacity };
}

/** The items, faded as one. A path in one colour needs no transparency group for that. */
export function fadeItems(items: DisplayList, opacity: number): DisplayList {
  if (opacity <= 0) return [];
  if (opacity >= 1 || items.length === 0) return items;
  const [item] = items;
  if (items.length === 1 && item.kind === 'path') {
    const { fill, stroke } = item;
    if (fill?.kind === 'color' && !stroke) return [{ ...item, fill: fadeColor(fill, opacity) }];
    if (stroke?.paint.kind === 'color' && !fill)
      return [{ ...item, stroke: { ...stroke, paint: fadeColor(stroke.paint, opacity) } }];
  }
  return [{ kind: 'group', opacity, items }];
}
