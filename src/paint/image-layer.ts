// One image of a background or a mask, sized, placed and repeated (CSS Backgrounds 3 §2).
import type { DisplayItem } from '../graphics/display-list.ts';
import type { Rect, Size } from '../graphics/geometry.ts';
import type { NaturalSize } from '../graphics/image.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import {
  type BackgroundSize,
  type ImageValue,
  type LengthOrAuto,
  type LengthPercentage,
  type RepeatStyle,
  resolveLength,
} from '../style/values.ts';
import { concreteSize, drawPicture, fitSize, resolvePicture } from './picture.ts';
import type { RoundedRect } from './rounded.ts';
import { type Course, paintTiles, roundedTileSize, wholeTiles } from './tiling.ts';

/** A layer's values, each taken from its property's list. */
export interface ImageLayer {
  readonly image: ImageValue | 'none';
  /** What the image is sized and placed in. */
  readonly origin: Rect;
  readonly size: BackgroundSize;
  readonly repeat: { readonly x: RepeatStyle; readonly y: RepeatStyle };
  readonly x: LengthPercentage;
  readonly y: LengthPercentage;
  readonly style: ComputedStyle;
}

/** A layer's value. A list that is too short repeats. */
export function nth<T>(list: readonly T[], index: number): T {
  return list[index % list.length];
}

/** Covers an area with a layer's image. */
export function paintImageLayer(out: DisplayItem[], area: RoundedRect, layer: ImageLayer, images: ImageSet): void {
  const { image, origin, repeat, style } = layer;
  const resolved = image === 'none' ? undefined : resolvePicture(image, images);
  if (!resolved) return;
  const { width, height } = tileSize(layer, resolved.natural);
  const across = course(repeat.x, width, layer.x, [origin.x, origin.width]);
  const down = course(repeat.y, height, layer.y, [origin.y, origin.height]);
  paintTiles(out, area, [across, down], (tile) => drawPicture(resolved.picture, tile, style));
}

/** §2.9. */
function tileSize({ size, repeat, origin }: ImageLayer, natural: NaturalSize): Size {
  const given = (length: LengthOrAuto, basis: number): number | undefined =>
    length === 'auto' ? undefined : resolveLength(length, basis);
  const specified =
    typeof size === 'string'
      ? fitSize(natural, size, origin)
      : { width: given(size.width, origin.width), height: given(size.height, origin.height) };
  const tile = concreteSize(natural, specified, origin);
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
