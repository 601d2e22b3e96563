// CSS Backgrounds 3 §3: line styles, and how sides meet at corners.
import { type Color, rgb, sameColor } from '../graphics/color.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { type Edges, isEmpty, outset } from '../graphics/geometry.ts';
import { rectPath } from '../graphics/path.ts';
import type { LineStyle, Sides } from '../style/values.ts';
import { paintDashes } from './border-dashes.ts';
import { LEFT, RIGHT, SIDES, type Side, scaleEdges, sideRect, TOP, wedges, widthOf } from './border-sides.ts';
import { clipped, fillRect } from './items.ts';
import { insetRounded, type RoundedRect, ring } from './rounded.ts';

/** How one side is drawn. */
export interface BorderLine {
  readonly style: LineStyle;
  readonly color: Color;
}

/** What some sides draw alike, between two depths of the border: 0 is its outer edge and 1 its inner. */
interface Band extends BorderLine {
  readonly from: number;
  readonly to: number;
  readonly sides: Side[];
}

const SHADE_STEP = 0.33;

/** Draws a border inside `shape`. Sides that look alike are drawn as one, so that no seam shows between them. */
export function paintBorder(out: DisplayItem[], shape: RoundedRect, widths: Edges, lines: Sides<BorderLine>): void {
  const bands: Band[] = [];
  for (const side of SIDES) {
    const width = widthOf(widths, side);
    if (width > 0 && lines[side].color.alpha > 0) addBands(bands, side, lines[side], width);
  }
  for (const { style, color, from, to, sides } of bands) {
    if (style === 'dotted' || style === 'dashed') paintDashes(out, { shape, widths, sides }, style, color);
    else if (to - from === 1) fillSides(out, shape, widths, sides, color);
    else fillSides(out, insetRounded(shape, depthEdges(widths, from)), bandWidths(widths, from, to), sides, color);
  }
}

function addBands(bands: Band[], side: Side, { style, color }: BorderLine, width: number): void {
  const faceUp = side === TOP || side === LEFT;
  if (style === 'dotted' || style === 'dashed') addBand(bands, side, { style, color }, 0, 1);
  else if (style === 'solid' || (style === 'double' && width < 3)) addBand(bands, side, solid(color), 0, 1);
  else if (style === 'double') {
    addBand(bands, side, solid(color), 0, 1 / 3);
    addBand(bands, side, solid(color), 2 / 3, 1);
  } else if (style === 'inset' || style === 'outset') {
    addBand(bands, side, solid(shade(color, faceUp === (style === 'inset'))), 0, 1);
  } else if (style === 'groove' || style === 'ridge') {
    addBand(bands, side, solid(shade(color, faceUp === (style === 'groove'))), 0, 1 / 2);
    addBand(bands, side, solid(shade(color, faceUp !== (style === 'groove'))), 1 / 2, 1);
  }
}

const solid = (color: Color): BorderLine => ({ style: 'solid', color });

function addBand(bands: Band[], side: Side, { style, color }: BorderLine, from: number, to: number): void {
  for (const band of bands) {
    if (band.style !== style || band.from !== from || band.to !== to || !sameColor(band.color, color)) continue;
    band.sides.push(side);
    return;
  }
  bands.push({ style, color, from, to, sides: [side] });
}

/** Bands of a border that is a whole number of pixels wide are too, as in browsers. */
function depthEdges(widths: Edges, depth: number): Edges {
  const { top, right, bottom, left } = widths;
  if (![top, right, bottom, left].every((width) => Number.isInteger(width) && width !== 1))
    return scaleEdges(widths, depth);
  const at = (width: number): number => Math.round(width * depth);
  return { top: at(top), right: at(right), bottom: at(bottom), left: at(left) };
}

function bandWidths(widths: Edges, from: number, to: number): Edges {
  const [a, b] = [depthEdges(widths, from), depthEdges(widths, to)];
  return { top: b.top - a.top, right: b.right - a.right, bottom: b.bottom - a.bottom, left: b.left - a.left };
}

/** The shaded or the lit face of a three-dimensional border. Near black and white, both faces still differ. */
function shade(color: Color, shaded: boolean): Color {
  const luma = 0.2126 * color.red + 0.7152 * color.green + 0.0722 * color.blue;
  if (luma <= 0.126) return brighten(color, shaded ? SHADE_STEP : 2 * SHADE_STEP);
  if (shaded) return brighten(color, -SHADE_STEP);
  return luma > 0.922 ? color : brighten(color, SHADE_STEP);
}

function brighten({ red, green, blue, alpha }: Color, step: number): Color {
  const value = Math.max(red, green, blue);
  const wanted = Math.min(1, Math.max(0, value + step));
  const part = (channel: number): number => (value === 0 ? wanted : (channel * wanted) / value);
  return rgb(part(red), part(green), part(blue), alpha);
}

function fillSides(out: DisplayItem[], shape: RoundedRect, widths: Edges, sides: readonly Side[], fill: Color): void {
  const { top, right, bottom, left } = widths;
  const inner = insetRounded(shape, widths);
  if (shape.radii) {
    const band: DisplayItem = { kind: 'path', ...ring(shape, inner), fill };
    out.push(sides.length === 4 ? band : clipped({ path: wedges({ shape, widths, sides }), rule: 'nonzero' }, [band]));
  } else if (sides.length === 4) {
    if (isEmpty(inner)) fillRect(out, shape, fill);
    else if (top !== right || top !== bottom || top !== left) out.push({ kind: 'path', ...ring(shape, inner), fill });
    else out.push({ kind: 'path', path: rectPath(outset(shape, -top / 2)), stroke: { paint: fill, width: top } });
  } else if (sides.every((side) => (side === RIGHT || side === LEFT ? top + bottom : left + right) === 0)) {
    for (const side of sides) fillRect(out, sideRect(shape, widths, side), fill);
  } else out.push({ kind: 'path', path: wedges({ shape, widths, sides }), fill });
}
