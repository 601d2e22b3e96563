import { type Color, sameColor } from '../graphics/color.ts';
import type { Clip, DisplayItem, DisplayList, GroupItem } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import { type RoundedRect, roundedPath } from './rounded.ts';

const near = (a: number, b: number): boolean => Math.abs(a - b) < 0.001;

/** Fills a rectangle. One that continues the last is joined to it, which is shorter and leaves no seam. */
export function fillRect(out: DisplayItem[], { x, y, width, height }: Rect, fill: Color): void {
  if (!(width > 0 && height > 0 && fill.alpha > 0)) return;
  const last = out.at(-1);
  if (last?.kind === 'rect' && last.fill.kind === 'color' && sameColor(last.fill, fill)) {
    const beside = near(last.x + last.width, x) && near(last.y, y) && near(last.height, height);
    const below = near(last.y + last.height, y) && near(last.x, x) && near(last.width, width);
    if (beside || below) {
      out.pop();
      const joined = { x: last.x, y: last.y, width: x + width - last.x, height: y + height - last.y };
      fillRect(out, joined, fill);
      return;
    }
  }
  out.push({ kind: 'rect', x, y, width, height, fill });
}

/** Fills a rectangle that may have round corners. */
export function fillRounded(out: DisplayItem[], shape: RoundedRect, fill: Color): void {
  if (!shape.radii) fillRect(out, shape, fill);
  else if (fill.alpha > 0) out.push({ kind: 'path', path: roundedPath(shape), fill });
}

/** The items, shown only inside the clip. */
export function clipped(clip: Clip, items: DisplayList): GroupItem {
  return { kind: 'group', clip, items };
}

/** Appends a list of any length, which spreading into `push` cannot. */
export function append(out: DisplayItem[], items: DisplayList): void {
  for (const item of items) out.push(item);
}
