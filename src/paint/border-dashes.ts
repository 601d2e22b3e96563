import type { Color } from '../graphics/color.ts';
import type { DisplayItem, Stroke } from '../graphics/display-list.ts';
import type { Point } from '../graphics/geometry.ts';
import { polylinePath } from '../svg/outlines.ts';
import { type BorderPart, cornersOf, SIDES, type Side, scaleEdges, sideRect, wedges, widthOf } from './border-sides.ts';
import { append, clipped } from './items.ts';
import { insetRounded, type RoundedRect, ring, roundedPath } from './rounded.ts';

type DashStyle = 'dotted' | 'dashed';

/** Thinner dots are square, and thinner dashes are longer, as in browsers. */
const THIN = 3;

/** Draws dotted or dashed sides. */
export function paintDashes(out: DisplayItem[], part: BorderPart, style: DashStyle, color: Color): void {
  const { shape, widths, sides } = part;
  const own = (some: readonly Side[], items: DisplayItem[]): DisplayItem =>
    clipped({ path: wedges({ shape, widths, sides: some }), rule: 'nonzero' }, items);
  if (shape.radii) {
    const curve = dashedCurve(part, style, color);
    out.push(sides.length === 4 ? curve : own(sides, [curve]));
    return;
  }
  const lines = sides.map((side) => dashedSide(part, side, style, color));
  const alone = sides.length === SIDES.filter((side) => widthOf(widths, side) > 0).length;
  // Two sides both draw their corner, which shows if they are translucent.
  if (color.alpha < 1 && sides.length > 1)
    append(
      out,
      sides.map((side, index) => own([side], [lines[index]])),
    );
  else append(out, alone ? lines : [own(sides, lines)]);
}

function dashedSide({ shape, widths }: BorderPart, side: Side, style: DashStyle, color: Color): DisplayItem {
  const [a, b, c, d] = cornersOf(sideRect(shape, widths, side));
  const middle = (p: Point, q: Point): Point => ({ x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 });
  const [from, to] = side % 2 ? [middle(a, b), middle(d, c)] : [middle(a, d), middle(b, c)];
  return dashedLine(from, to, { paint: color, width: widthOf(widths, side) }, style);
}

/** A straight line that starts and ends with a whole dash or dot. */
export function dashedLine(from: Point, to: Point, pen: Stroke, style: DashStyle): DisplayItem {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return { kind: 'path', path: polylinePath([from, to], false), stroke: fitDashes(pen, style, length, false) };
}

function dashedCurve({ shape, widths, sides }: BorderPart, style: DashStyle, color: Color): DisplayItem {
  const middle = insetRounded(shape, scaleEdges(widths, 1 / 2));
  const width = Math.max(...sides.map((side) => widthOf(widths, side)));
  const stroke = fitDashes({ paint: color, width }, style, perimeter(middle), true);
  const curve: DisplayItem = { kind: 'path', path: roundedPath(middle), stroke };
  const even = SIDES.every((side) => widthOf(widths, side) === width);
  return even ? curve : clipped(ring(shape, insetRounded(shape, widths)), [curve]);
}

function perimeter({ width, height, radii }: RoundedRect): number {
  let length = 2 * (width + height);
  // Ramanujan's approximation of an ellipse.
  for (const { x, y } of radii ?? [])
    length += (Math.PI / 4) * (3 * (x + y) - Math.sqrt((3 * x + y) * (x + 3 * y))) - x - y;
  return length;
}

/** Stretches the gaps so that a whole number of dashes fills the length. */
function fitDashes(pen: Stroke, style: DashStyle, length: number, closed: boolean): Stroke {
  const { width } = pen;
  const [dash, idealGap] =
    style === 'dotted' ? [width, width] : width < THIN ? [3 * width, 2 * width] : [2 * width, width];
  const room = closed ? length : length - dash;
  const gaps = Math.max(1, Math.round(room / (dash + idealGap)));
  const gap = room / gaps - dash;
  if (gap <= 0) return pen;
  if (style === 'dashed' || width <= THIN) return { ...pen, dashes: [dash, gap] };
  // A dot is the round cap of a dash with no length, and the first lies half a dot from the line's start.
  return { ...pen, cap: 'round', dashes: [0, dash + gap], dashOffset: closed ? 0 : dash / 2 + gap };
}
