// CSS Backgrounds 3 §2.
import type { Clip, DisplayItem } from '../graphics/display-list.ts';
import type { Rect, Size } from '../graphics/geometry.ts';
import type { NaturalSize } from '../graphics/image.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import {
  type LengthOrAuto,
  type LengthPercentage,
  type RepeatStyle,
  resolveLength,
  usedColor,
} from '../style/values.ts';
import { areaOf, type Frame } from './frame.ts';
import { clipped, fillRounded } from './items.ts';
import { concreteSize, drawPicture, fitSize, resolvePicture } from './picture.ts';
import type { RoundedRect } from './rounded.ts';
import { type Course, paintTiles, roundedTileSize, wholeTiles } from './tiling.ts';

/** Where a background goes. */
export interface Backdrop {
  /** What it covers, and `background-clip` narrows. */
  readonly painted: Frame;
  /** What its images are placed in, and `background-origin` narrows. */
  readonly positioned: Frame;
  /** What fixed images are placed in. Absent under a transform, where they scroll. */
  readonly viewport: Rect | undefined;
  /** The shapes for `background-clip: text`. */
  readonly text?: () => Clip;
}

/** Whether the style has any background to paint. */
export function hasBackground(style: ComputedStyle): boolean {
  return usedColor(style.backgroundColor, style).alpha > 0 || hasBackgroundImage(style);
}

function hasBackgroundImage({ backgroundImage }: ComputedStyle): boolean {
  return backgroundImage.length > 1 || (backgroundImage[0] ?? 'none') !== 'none';
}

/** Draws the colour, and the images over it from last to first. */
export function paintBackground(out: DisplayItem[], style: ComputedStyle, backdrop: Backdrop, images: ImageSet): void {
  const color = usedColor(style.backgroundColor, style);
  const last = Math.max(0, style.backgroundImage.length - 1);
  if (!hasBackgroundImage(style) && style.backgroundClip[0] !== 'text') {
    fillRounded(out, areaOf(backdrop.painted, style.backgroundClip[0]), color);
    return;
  }
  const blends = style.backgroundBlendMode.some((mode) => mode !== 'normal');
  const layers = blends ? [] : out;
  paintClipped(layers, backdrop, nth(style.backgroundClip, last), (items, area) => fillRounded(items, area, color));
  for (let index = last; index >= 0; index--) {
    const blend = nth(style.backgroundBlendMode, index);
    const layer = blend === 'normal' ? layers : [];
    paintClipped(layer, backdrop, nth(style.backgroundClip, index), (items, area) =>
      paintImageLayer(items, area, { style, index, backdrop }, images),
    );
    if (layer !== layers) layers.push({ kind: 'group', items: layer, blend });
  }
  if (blends) out.push({ kind: 'group', items: layers, isolated: true });
}

/** A shorter list repeats. */
function nth<T>(list: readonly T[], index: number): T {
  return list[index % list.length];
}

function paintClipped(
  out: DisplayItem[],
  { painted, text }: Backdrop,
  clip: ComputedStyle['backgroundClip'][number],
  paint: (items: DisplayItem[], area: RoundedRect) => void,
): void {
  const items = clip === 'text' && text ? [] : out;
  paint(items, clip === 'text' ? painted : areaOf(painted, clip));
  if (items !== out && items.length > 0 && text) out.push(clipped(text(), items));
}

interface ImageLayer {
  readonly style: ComputedStyle;
  readonly index: number;
  readonly backdrop: Backdrop;
}

function paintImageLayer(out: DisplayItem[], area: RoundedRect, layer: ImageLayer, images: ImageSet): void {
  const { style, index, backdrop } = layer;
  const value = style.backgroundImage[index];
  const resolved = value === 'none' ? undefined : resolvePicture(value, images);
  if (!resolved) return;
  const fixedIn = nth(style.backgroundAttachment, index) === 'fixed' ? backdrop.viewport : undefined;
  const origin = fixedIn ?? areaOf(backdrop.positioned, nth(style.backgroundOrigin, index));
  const { width, height } = tileSize(layer, resolved.natural, origin);
  const repeat = nth(style.backgroundRepeat, index);
  const across = course(repeat.x, width, nth(style.backgroundPositionX, index), [origin.x, origin.width]);
  const down = course(repeat.y, height, nth(style.backgroundPositionY, index), [origin.y, origin.height]);
  paintTiles(out, area, [across, down], (tile) => drawPicture(resolved.picture, tile, style));
}

/** §2.9. */
function tileSize({ style, index }: ImageLayer, natural: NaturalSize, origin: Size): Size {
  const size = nth(style.backgroundSize, index);
  const given = (length: LengthOrAuto, basis: number): number | undefined =>
    length === 'auto' ? undefined : resolveLength(length, basis);
  const specified =
    typeof size === 'string'
      ? fitSize(natural, size, origin)
      : { width: given(size.width, origin.width), height: given(size.height, origin.height) };
  const tile = concreteSize(natural, specified, origin);
  const repeat = nth(style.backgroundRepeat, index);
  const width = repeat.x === 'round' ? roundedTileSize(tile.width, origin.width) : tile.width;
  const height = repeat.y === 'round' ? roundedTileSize(tile.height, origin.height) : tile.height;
  // Where only one side is rounded, an automatic other side keeps the ratio.
  return {
    width: repeat.x !== 'round' && specified.width === undefined ? width * (height / tile.height) : width,
    height: repeat.y !== 'round' && specified.height === undefined ? height * (width / tile.width) : height,
  };
}

/** §2.4 and §2.6. */
function course(
  repeat: RepeatStyle,
  size: number,
  position: LengthPercentage,
  [from, length]: readonly [number, number],
): Course {
  const count = repeat === 'space' ? wholeTiles(size, length) : 0;
  if (count > 1) return { start: from, size, step: (length - size) / (count - 1) };
  const start = from + resolveLength(position, length - size);
  if (repeat !== 'repeat' && repeat !== 'round') return { start, size };
  // Viewers lose tiles that are smaller than their pixels, so those grow to one pixel, as in browsers.
  const step = size > 0 ? Math.max(1, size) : 0;
  return { start, size: step, step };
}
