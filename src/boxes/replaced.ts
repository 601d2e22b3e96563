import type { DomElement } from '../dom/node.ts';
import type { Image, NaturalSize } from '../graphics/image.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { ImageValue } from '../style/values.ts';
import type { BoxBase, ReplacedBox } from './box.ts';
import { integerAttribute, type Source } from './source.ts';

const NO_SIZE: NaturalSize = { width: undefined, height: undefined, ratio: undefined };
const EMPTY: NaturalSize = { width: 0, height: 0, ratio: undefined };

/** A replaced box with the given natural size. */
export function replacedBox(base: BoxBase, image: ReplacedBox['image'], size: NaturalSize): ReplacedBox {
  const { style, element, role, landmarks } = base;
  const { width, height, ratio } = size;
  return { kind: 'replaced', style, element, role, landmarks, image, width, height, ratio };
}

/** The box of an image that CSS names, unless it failed to load. */
export function imageBox(base: BoxBase, value: ImageValue, { images }: Source): ReplacedBox | undefined {
  if (value.kind === 'gradient') return replacedBox(base, value, NO_SIZE);
  const image = images.byUrl(value.url);
  return image && replacedBox(base, image, naturalSize(image, base.style, value.resolution));
}

/** The box of an element that embeds something, or the text that stands in for a missing image. */
export function embeddedContent(base: BoxBase, element: DomElement, { images }: Source): ReplacedBox | string {
  const image = images.byElement(element);
  if (image) return replacedBox(base, image, naturalSize(image, base.style));
  switch (element.name) {
    case 'img':
    case 'input':
      return element.attributes.get('alt') || replacedBox(base, undefined, EMPTY);
    case 'canvas':
      return replacedBox(base, undefined, canvasSize(element));
    case 'audio':
      return replacedBox(base, undefined, EMPTY);
    default:
      return replacedBox(base, undefined, NO_SIZE);
  }
}

function naturalSize(image: Image, style: ComputedStyle, density = 1): NaturalSize {
  const scale = 1 / (density * (image.kind === 'raster' ? style.imageResolution : 1));
  const width = image.width === undefined ? undefined : image.width * scale;
  const height = image.height === undefined ? undefined : image.height * scale;
  // Orientations from 5 up turn the image on its side.
  const turnsBack = image.kind === 'raster' && image.orientation >= 5 && style.imageOrientation === 'none';
  if (turnsBack) return { width: height, height: width, ratio: image.ratio && 1 / image.ratio };
  return { width, height, ratio: image.ratio };
}

function canvasSize(canvas: DomElement): NaturalSize {
  const side = (name: string, initial: number): number => {
    const stated = integerAttribute(canvas, name);
    return stated !== undefined && stated >= 0 ? stated : initial;
  };
  const width = side('width', 300);
  const height = side('height', 150);
  return { width, height, ratio: width > 0 && height > 0 ? width / height : undefined };
}
