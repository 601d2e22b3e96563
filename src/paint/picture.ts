import type { DisplayItem } from '../graphics/display-list.ts';
import { type Rect, type Size, translation } from '../graphics/geometry.ts';
import type { Image, NaturalSize } from '../graphics/image.ts';
import type { Passage } from '../graphics/reading.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { GradientValue, ImageValue } from '../style/values.ts';
import { paintGradient } from './gradient.ts';
import { roundedClip } from './rounded.ts';

/** Anything that CSS can use as an image. */
export type Picture = Image | GradientValue;

const NO_SIZE: NaturalSize = { width: undefined, height: undefined, ratio: undefined };

/** What a CSS image stands for, with its natural size. Undefined where it failed to load. */
export function resolvePicture(
  value: ImageValue,
  images: ImageSet,
): { picture: Picture; natural: NaturalSize } | undefined {
  if (value.kind === 'gradient') return { picture: value, natural: NO_SIZE };
  const picture = images.byUrl(value.url);
  if (!picture) return undefined;
  const { width, height, ratio } = picture;
  const resolution = value.resolution ?? 1;
  return { picture, natural: { width: width && width / resolution, height: height && height / resolution, ratio } };
}

/** The default sizing algorithm (CSS Images 3 §4.3.1). */
export function concreteSize(natural: NaturalSize, specified: Partial<Size>, fallback: Size): Size {
  const { ratio } = natural;
  const { width, height } = specified.width === undefined && specified.height === undefined ? natural : specified;
  if (width !== undefined)
    return { width, height: height ?? (ratio ? width / ratio : (natural.height ?? fallback.height)) };
  if (height !== undefined) return { width: ratio ? height * ratio : (natural.width ?? fallback.width), height };
  return fitSize(natural, 'contain', fallback);
}

/** The contain and cover constraints (§4.3.2). */
export function fitSize({ ratio }: NaturalSize, fit: 'contain' | 'cover', { width, height }: Size): Size {
  if (!ratio) return { width, height };
  const byWidth = width / ratio <= height === (fit === 'contain');
  return byWidth ? { width, height: width / ratio } : { width: height * ratio, height };
}

/** A picture stretched over a rectangle. */
export function drawPicture(picture: Picture, rect: Rect, style: ComputedStyle, source?: Passage): DisplayItem {
  const { x, y, width, height } = rect;
  if (picture.kind === 'gradient') return paintGradient(picture, rect, style);
  if (picture.kind === 'raster') {
    const smooth = style.imageRendering === 'auto' || style.imageRendering === 'smooth';
    return { kind: 'image', x, y, width, height, image: picture, smooth, source };
  }
  const viewport = { x: 0, y: 0, width, height };
  const items = picture.draw(width, height);
  return {
    kind: 'group',
    items,
    transform: translation(x, y),
    clip: roundedClip(viewport),
    reusable: viewport,
    source,
  };
}
