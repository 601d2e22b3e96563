// Viewers sample a shading at a few hundred points, which frays hard edges. So stripes are drawn as shapes.
import { sameColor } from '../graphics/color.ts';
import type { DisplayItem, GradientStop } from '../graphics/display-list.ts';
import type { Point, Rect } from '../graphics/geometry.ts';
import { polylinePath } from '../svg/outlines.ts';
import { cornersOf } from './border-sides.ts';

/** Whether the colour changes, and only in jumps. */
export function isStriped(stops: readonly GradientStop[]): boolean {
  const changes = stops.flatMap((stop, index) =>
    index > 0 && !sameColor(stop.color, stops[index - 1].color) ? [stop.offset - stops[index - 1].offset] : [],
  );
  return changes.length > 0 && changes.every((distance) => distance < 1e-6);
}

/** Fills a rectangle with stripes across a line, which is given from the rectangle's corner. */
export function paintStripes(
  { from, to }: { readonly from: Point; readonly to: Point },
  stops: readonly GradientStop[],
  rect: Rect,
): DisplayItem {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const offsetOf = ({ x, y }: Point): number =>
    ((x - rect.x - from.x) * dx + (y - rect.y - from.y) * dy) / (dx * dx + dy * dy);
  const starts = stops.filter((stop, index) => index === 0 || !sameColor(stop.color, stops[index - 1].color));
  const items = starts.flatMap(({ offset, color }, index): DisplayItem[] => {
    const next = starts.at(index + 1);
    const afterNext = starts.at(index + 2)?.offset ?? 1;
    // Running on under an opaque neighbour leaves no seam.
    const end = next ? (next.color.alpha === 1 ? (next.offset + afterNext) / 2 : next.offset) : 1;
    const started = cutPolygon(cornersOf(rect), (point) => offsetOf(point) - offset);
    const stripe = cutPolygon(started, (point) => end - offsetOf(point));
    return color.alpha > 0 && end > offset ? [{ kind: 'path', path: polylinePath(stripe, true), fill: color }] : [];
  });
  return { kind: 'group', items };
}

/** The part of a convex polygon where a linear function is not negative. */
function cutPolygon(points: readonly Point[], depth: (point: Point) => number): Point[] {
  return points.flatMap((point, index) => {
    const next = points[(index + 1) % points.length];
    const [here, there] = [depth(point), depth(next)];
    const kept = here >= 0 ? [point] : [];
    if (here * there >= 0) return kept;
    const share = here / (here - there);
    return [...kept, { x: point.x + (next.x - point.x) * share, y: point.y + (next.y - point.y) * share }];
  });
}
