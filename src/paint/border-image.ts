// CSS Backgrounds 3 §5.
import type { DisplayItem } from '../graphics/display-list.ts';
import { type Edges, inset, type Matrix, multiply, type Rect, type Size } from '../graphics/geometry.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { resolveLength } from '../style/values.ts';
import { SIDES, type Side, scaleEdges, widthOf } from './border-sides.ts';
import { type Frame, pickSides } from './frame.ts';
import { append, clipped } from './items.ts';
import { concreteSize, drawPicture, type Picture, resolvePicture } from './picture.ts';
import { roundedClip } from './rounded.ts';
import { type Course, paintTiles, roundedTileSize, wholeTiles } from './tiling.ts';

interface SlicedPicture extends Size {
  readonly picture: Picture;
  readonly slices: Edges;
}

/** Draws the border image. False where there is none, so that the border's lines are drawn instead. */
export function paintBorderImage(out: DisplayItem[], style: ComputedStyle, frame: Frame, images: ImageSet): boolean {
  const resolved = style.borderImageSource === 'none' ? undefined : resolvePicture(style.borderImageSource, images);
  if (!resolved) return false;
  const whole = frame.whole ?? frame;
  const outsets = edgesOf((side) => {
    const outset = style.borderImageOutset[side];
    return typeof outset === 'number' ? outset : outset.times * widthOf(whole.border, side);
  });
  const area = inset(whole, scaleEdges(outsets, -1));
  const size = concreteSize(resolved.natural, {}, area);
  const slices = edgesOf((side) =>
    Math.min(extentAcross(size, side), resolveLength(style.borderImageSlice.sides[side], extentAcross(size, side))),
  );
  const widths = imageWidths(style, whole.border, area, slices);
  const items = paintRegions({ ...size, picture: resolved.picture, slices }, area, widths, style);
  append(out, frame.whole ? [clipped(roundedClip(pickSides(frame, frame, area)), items)] : items);
  return true;
}

function edgesOf(thickness: (side: Side) => number): Edges {
  const [top, right, bottom, left] = SIDES.map(thickness);
  return { top, right, bottom, left };
}

const extentAcross = ({ width, height }: Size, side: Side): number => (side % 2 ? width : height);

/** §5.3. */
function imageWidths(style: ComputedStyle, border: Edges, area: Size, slices: Edges): Edges {
  const widths = edgesOf((side) => {
    const width = style.borderImageWidth[side];
    if (width === 'auto') return widthOf(slices, side);
    if (typeof width === 'object' && 'times' in width) return width.times * widthOf(border, side);
    return resolveLength(width, extentAcross(area, side));
  });
  const fit = Math.min(area.width / (widths.left + widths.right), area.height / (widths.top + widths.bottom));
  return fit < 1 ? scaleEdges(widths, fit) : widths;
}

/** The nine regions that edges cut a rectangle into, row by row. */
function regions({ x, y, width, height }: Rect, { top, right, bottom, left }: Edges): Rect[] {
  const columns = [
    [x, left],
    [x + left, width - left - right],
    [x + width - right, right],
  ];
  const rows = [
    [y, top],
    [y + top, height - top - bottom],
    [y + height - bottom, bottom],
  ];
  return rows.flatMap(([y, height]) => columns.map(([x, width]) => ({ x, y, width, height })));
}

/** §5.6. */
function paintRegions(image: SlicedPicture, area: Rect, widths: Edges, style: ComputedStyle): DisplayItem[] {
  const sources = regions({ x: 0, y: 0, width: image.width, height: image.height }, image.slices);
  const [ruleX, ruleY = ruleX] = style.borderImageRepeat;
  const scaleOf = (...sides: Side[]): number =>
    sides.map((side) => widthOf(widths, side) / widthOf(image.slices, side)).find((s) => s > 0 && s < Infinity) ?? 1;
  const items: DisplayItem[] = [];
  for (const [index, target] of regions(area, widths).entries()) {
    const source = sources[index];
    if (source.width <= 0 || source.height <= 0 || (index === 4 && !style.borderImageSlice.fill)) continue;
    const [row, column] = [Math.floor(index / 3), index % 3];
    const naturalWidth = source.width * (row === 2 ? scaleOf(2) : scaleOf(0, 2));
    const naturalHeight = source.height * (column === 2 ? scaleOf(1) : scaleOf(3, 1));
    const across = course(column === 1 ? ruleX : 'stretch', naturalWidth, target.x, target.width);
    const down = course(row === 1 ? ruleY : 'stretch', naturalHeight, target.y, target.height);
    if (across && down) paintTiles(items, target, [across, down], (tile) => drawSlice(image, source, tile, style));
  }
  return items;
}

/** Undefined where no whole tile fits under `space`. */
function course(
  rule: ComputedStyle['borderImageRepeat'][number],
  size: number,
  from: number,
  length: number,
): Course | undefined {
  if (rule === 'stretch') return { start: from, size: length };
  if (rule === 'repeat') return { start: from + (length - size) / 2, size, step: size };
  const rounded = roundedTileSize(size, length);
  if (rule === 'round') return { start: from, size: rounded, step: rounded };
  const count = wholeTiles(size, length);
  const gap = (length - count * size) / (count + 1);
  return count > 0 ? { start: from + gap, size, step: size + gap } : undefined;
}

function drawSlice(
  { picture, width, height }: SlicedPicture,
  source: Rect,
  tile: Rect,
  style: ComputedStyle,
): DisplayItem {
  const [scaleX, scaleY] = [tile.width / source.width, tile.height / source.height];
  const transform: Matrix = [scaleX, 0, 0, scaleY, tile.x - source.x * scaleX, tile.y - source.y * scaleY];
  const whole = drawPicture(picture, { x: 0, y: 0, width, height }, style);
  if (whole.kind !== 'rect' || whole.fill.kind !== 'gradient')
    return { kind: 'group', transform, clip: roundedClip(source), items: [whole] };
  const fill = { ...whole.fill, transform: multiply(transform, whole.fill.transform) };
  return { kind: 'rect', ...tile, fill };
}
