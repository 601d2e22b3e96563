import type { DisplayList } from '../graphics/display-list.ts';
import { IDENTITY, isEmpty, type Rect, transformRect } from '../graphics/geometry.ts';
import { drawChildren } from './draw.ts';
import { transformItems } from './drawing.ts';
import { boxMatrix, inBoxUnits, rectOf, usesBoxUnits } from './lengths.ts';
import { findTarget } from './references.ts';
import { referencedScope, type Scope, transformed } from './scope.ts';

/** The items through an element's `mask` (CSS Masking 1 §9). A broken reference masks nothing. */
export function applyMask(scope: Scope, items: DisplayList, box: Rect | undefined): DisplayList {
  const reference = scope.style.maskImage
    .filter((image) => image !== 'none')
    .find((image) => image.kind === 'reference');
  const target = reference && findTarget(scope, reference.url, 'mask');
  const mask = target && referencedScope(scope, target);
  if (!mask || items.length === 0) return items;

  const bounds = regionOf(mask, box);
  const units = usesBoxUnits(mask, 'maskContentUnits', false) ? boxMatrix(box) : IDENTITY;
  if (!bounds || !units) return [];
  const coverage = transformItems(drawChildren(transformed(mask, units)).items, units);
  if (coverage.length === 0) return [];
  return applyMask(mask, [{ kind: 'group', mask: { mode: mask.style.maskType, bounds, items: coverage }, items }], box);
}

function regionOf(mask: Scope, box: Rect | undefined): Rect | undefined {
  const relative = usesBoxUnits(mask, 'maskUnits', true);
  const units = relative ? boxMatrix(box) : IDENTITY;
  const scope = relative ? inBoxUnits(mask) : mask;
  const { width, height } = scope.viewport;
  const region = rectOf(scope, { x: -0.1 * width, y: -0.1 * height, width: 1.2 * width, height: 1.2 * height });
  return units && !isEmpty(region) ? transformRect(units, region) : undefined;
}
