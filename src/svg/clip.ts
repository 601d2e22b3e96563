import type { Clip, DisplayList } from '../graphics/display-list.ts';
import { IDENTITY, invert, type Matrix, multiply, outset } from '../graphics/geometry.ts';
import { basicShapeClip } from './basic-shape.ts';
import { drawChildren } from './draw.ts';
import { type Boxes, clipItems, transformDrawing } from './drawing.ts';
import { boxMatrix, usesBoxUnits } from './lengths.ts';
import { findTarget } from './references.ts';
import { referencedScope, type Scope, transformed } from './scope.ts';
import { referenceBox, transformOf } from './transform.ts';
import { transformPath } from './transform-path.ts';

/** The items within an element's `clip-path` (CSS Masking 1 §5 and §6). A broken reference clips nothing. */
export function applyClip(scope: Scope, items: DisplayList, boxes: Boxes | undefined): DisplayList {
  const value = scope.style.clipPath;
  if (value === 'none') return items;
  if (value.kind === 'shape') {
    const box = referenceBox(scope, value.box, boxes);
    return value.shape ? [{ kind: 'group', clip: basicShapeClip(value.shape, box), items }] : clipItems(items, box);
  }
  return clipBy(scope, value.url, items, boxes);
}

/** The items within the `clipPath` element at a URL. */
export function clipBy(scope: Scope, url: string, items: DisplayList, boxes: Boxes | undefined): DisplayList {
  const target = findTarget(scope, url, 'clipPath');
  const clipPath = target && referencedScope(scope, target);
  return clipPath ? applyClip(clipPath, clipTo(clipPath, items, boxes), boxes) : items;
}

/** One shape is a clipping path. PDF has none for a union, so that becomes a mask, as do text and clipped shapes. */
function clipTo(clipPath: Scope, items: DisplayList, boxes: Boxes | undefined): DisplayList {
  const units = usesBoxUnits(clipPath, 'clipPathUnits', false) ? boxMatrix(boxes?.fill) : IDENTITY;
  const matrix = units && multiply(transformOf(clipPath, 'transform'), units);
  if (!matrix || !invert(matrix)) return [];
  const region = transformDrawing(drawChildren({ ...transformed(clipPath, matrix), clipping: true }), matrix);
  if (region.items.length === 0 || !region.boxes) return [];
  const clip = soleClip(region.items, IDENTITY);
  if (clip) return [{ kind: 'group', clip, items }];
  // Glyphs may reach out of their cells.
  const bounds = outset(region.boxes.fill, region.boxes.fill.height / 2);
  return [{ kind: 'group', mask: { mode: 'luminance', bounds, items: region.items }, items }];
}

function soleClip(region: DisplayList, matrix: Matrix): Clip | undefined {
  const [item] = region;
  if (region.length !== 1) return undefined;
  if (item.kind === 'path') return { path: transformPath(matrix, item.path), rule: item.rule ?? 'nonzero' };
  return item.kind === 'group' && item.transform ? soleClip(item.items, multiply(matrix, item.transform)) : undefined;
}
