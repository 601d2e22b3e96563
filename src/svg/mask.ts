import type { DisplayList } from '../graphics/display-list.ts';
import { IDENTITY, isEmpty, type Rect, transformRect } from '../graphics/geometry.ts';
import { referencesOf } from './box-references.ts';
import { drawChildren } from './draw.ts';
import { transformItems } from './drawing.ts';
import { boxMatrix, inBoxUnits, rectOf, usesBoxUnits } from './lengths.ts';
import { findTarget } from './references.ts';
import { referencedScope, type Scope, transformed, warnOnce } from './scope.ts';

/** The items through an element's `mask` (CSS Masking 1 §9). A broken reference masks nothing. */
export function applyMask(scope: Scope, items: DisplayList, box: Rect | undefined): DisplayList {
  if (scope.style.maskImage.some((image) => image !== 'none' && image.kind !== 'reference'))
    warnOnce(scope, 'unsupported-svg', 'Inside SVG, an image cannot be a mask, and is ignored. Use a <mask> element.');
  const url = referencesOf(scope.style)?.mask;
  return url === undefined ? items : maskBy(scope, url, items, box);
}

/** The items through the `mask` element at a URL. */
export function maskBy(scope: Scope, url: string, items: DisplayList, box: Rect | undefined): DisplayList {
  const target = findTarget(scope, url, 'mask');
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
