import type { DomElement } from '../dom/node.ts';

/** The file that an element shows. */
export interface ImageSource {
  readonly reference: string;
  /** Image pixels per CSS pixel. */
  readonly density: number;
}

/** What `media` and `sizes` attributes are judged by. */
export interface Viewport {
  readonly width: number;
  matches(mediaQuery: string): boolean;
}

const SUPPORTED_TYPE = /^\s*(image\/(a?png|jpe?g|gif|bmp|webp|svg\+xml)\s*(;|$)|$)/i;
/** A URL, and then either commas or its descriptors. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s+([^,]*)|$)/g;

/** The image that an HTML element names, if any. */
export function imageSourceOf(element: DomElement, viewport: Viewport): ImageSource | undefined {
  switch (element.name) {
    case 'img':
      return (
        pictureSource(element, viewport) ?? sharpestCandidate(element, viewport) ?? attributeSource(element, 'src')
      );
    case 'object':
      return attributeSource(element, 'data');
    case 'embed':
      return attributeSource(element, 'src');
    case 'video':
      return attributeSource(element, 'poster');
    case 'input':
      return element.attributes.get('type')?.toLowerCase() === 'image' ? attributeSource(element, 'src') : undefined;
    default:
      return undefined;
  }
}

function attributeSource(element: DomElement, name: string): ImageSource | undefined {
  const reference = element.attributes.get(name)?.trim();
  return reference ? { reference, density: 1 } : undefined;
}

/** The first fitting `<source>` before an image in a `<picture>`. */
function pictureSource(image: DomElement, viewport: Viewport): ImageSource | undefined {
  if (image.parent?.name !== 'picture') return undefined;
  for (const child of image.parent.children) {
    if (child === image) break;
    if (child.kind !== 'element' || child.name !== 'source') continue;
    const media = child.attributes.get('media');
    const fits = SUPPORTED_TYPE.test(child.attributes.get('type') ?? '') && (!media || viewport.matches(media));
    const source = fits ? sharpestCandidate(child, viewport) : undefined;
    if (source) return source;
  }
  return undefined;
}

/** Paper is finer than any screen, so the densest candidate of `srcset` is the best. */
function sharpestCandidate(element: DomElement, viewport: Viewport): ImageSource | undefined {
  let best: ImageSource | undefined;
  for (const [, reference, descriptor] of (element.attributes.get('srcset') ?? '').matchAll(CANDIDATE)) {
    const [, amount, unit] = /^([\d.]+)([xw])(?:\s|$)/.exec(descriptor || '1x') ?? [];
    const density = Number(amount) / (unit === 'w' ? slotWidth(element, viewport) : 1);
    if (density > (best?.density ?? 0)) best = { reference, density };
  }
  return best;
}

/** The first plain length of `sizes` whose condition holds. */
function slotWidth(element: DomElement, viewport: Viewport): number {
  for (const entry of (element.attributes.get('sizes') ?? '').split(',')) {
    const size = /(?<![\d.])([\d.]+)(px|vw|r?em)\s*$/i.exec(entry);
    if (!size || !(Number(size[1]) > 0)) continue;
    const condition = entry.slice(0, size.index).trim();
    if (condition && !viewport.matches(condition)) continue;
    return Number(size[1]) * ({ px: 1, vw: viewport.width / 100 }[size[2].toLowerCase()] ?? 16);
  }
  return viewport.width;
}
