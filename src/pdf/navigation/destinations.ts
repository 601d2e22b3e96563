// Places that can be jumped to (ISO 32000-1 §12.3.2).
import { type Matrix, type Point, transformPoint } from '../../graphics/geometry.ts';
import { roundTo } from '../file/byte-writer.ts';
import { array, type Ref } from '../file/syntax.ts';

/** A point of a page, shown at the viewer's present zoom. `toSheet` leads from pixels to the page's own space. */
export function destination(page: Ref, toSheet: Matrix, { x, y }: Point): string {
  const point = transformPoint(toSheet, x, y);
  return array([page, '/XYZ', roundTo(point.x, 2), roundTo(point.y, 2), 0]);
}
