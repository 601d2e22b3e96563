// Rectangles that are sure to hold what items draw. Forms and masks need one, and viewers work faster with a small one.
import type { DisplayItem, DisplayList, Stroke, TextItem } from '../../graphics/display-list.ts';
import { outset, type Rect, transformRect, union } from '../../graphics/geometry.ts';
import type { Path } from '../../graphics/path.ts';

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** A rectangle as PDF gives it: two opposite corners. */
export function corners({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y + height];
}

/** The rectangle around a path's points, control points included. */
export function hullOf(path: Path): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const segment of path) {
    for (let index = 1; index < segment.length; index += 2) {
      left = Math.min(left, segment[index] as number);
      right = Math.max(right, segment[index] as number);
      top = Math.min(top, segment[index + 1] as number);
      bottom = Math.max(bottom, segment[index + 1] as number);
    }
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : NOWHERE;
}

const reachOf = (stroke: Stroke | undefined): number =>
  stroke ? (stroke.width * Math.max(2, stroke.miterLimit ?? 4)) / 2 : 0;

function textBounds({ x, y, run, wordSpacing, stroke }: TextItem): Rect {
  const { face, size } = run.font;
  const reach = size * (0.5 + Math.max(...face.program.bounds.map(Math.abs)) / face.unitsPerEm);
  const width = Math.abs(run.width) + Math.abs(wordSpacing) * (run.end - run.start);
  return outset({ x, y, width, height: 0 }, reach + reachOf(stroke));
}

/** In the coordinates of the list that holds the item. */
export function boundsOf(item: DisplayItem): Rect {
  switch (item.kind) {
    case 'path':
      return outset(hullOf(item.path), reachOf(item.stroke));
    case 'text':
      return textBounds(item);
    case 'group': {
      const inner = item.clip ? hullOf(item.clip.path) : (item.reusable ?? boundsOfAll(item.items));
      return item.transform ? transformRect(item.transform, inner) : inner;
    }
    default:
      return item;
  }
}

/** The rectangle around a whole list. */
export function boundsOfAll(items: DisplayList): Rect {
  return items.length > 0 ? items.map(boundsOf).reduce(union) : NOWHERE;
}
