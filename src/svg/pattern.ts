import type { Paint } from '../graphics/display-list.ts';
import { IDENTITY, invert, isEmpty, type Matrix, multiply, transformRect, translation } from '../graphics/geometry.ts';
import { drawChildren } from './draw.ts';
import { type Boxes, transformItems } from './drawing.ts';
import { boxMatrix, inBoxUnits, rectOf, usesBoxUnits } from './lengths.ts';
import type { Inapplicable } from './paint.ts';
import { withTemplates } from './references.ts';
import { referencedScope, type Scope, transformed } from './scope.ts';
import type { Target } from './source.ts';
import { transformOf } from './transform.ts';
import { fitMatrix, viewBoxOf } from './view-box.ts';

const hasContent = ({ element }: Target): boolean => element.children.some(({ kind }) => kind === 'element');

/** The paint of a `pattern` for geometry with these boxes (SVG 2 §14.3). */
export function patternPaint(server: Scope, { fill: box }: Boxes): Paint | Inapplicable | undefined {
  const { merged, content } = withTemplates(server, ['pattern'], hasContent);
  const relative = usesBoxUnits(merged, 'patternUnits', true);
  const units = relative ? boxMatrix(box) : IDENTITY;
  if (!units) return 'inapplicable';
  const area = transformRect(
    units,
    rectOf(relative ? inBoxUnits(merged) : merged, { x: 0, y: 0, width: 0, height: 0 }),
  );
  if (isEmpty(area)) return 'inapplicable';

  const tile = { ...area, x: 0, y: 0 };
  const transform = multiply(transformOf(merged, 'patternTransform'), translation(area.x, area.y));
  const viewBox = viewBoxOf(merged.element.attributes);
  const scale: Matrix = usesBoxUnits(merged, 'patternContentUnits', false)
    ? [box.width, 0, 0, box.height, 0, 0]
    : IDENTITY;
  const inner = viewBox ? fitMatrix(viewBox, tile, merged.element.attributes) : scale;
  const placed = multiply(transform, inner);
  const owner = content === server ? server : referencedScope(server, content);
  if (!owner || !invert(placed)) return undefined;
  const items = transformItems(drawChildren(transformed(owner, placed)).items, inner);
  return items.length > 0 ? { kind: 'pattern', tile, step: tile, items, transform } : undefined;
}
