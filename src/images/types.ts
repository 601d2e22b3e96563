import type { DomElement } from '../dom/node.ts';
import type { Image } from '../graphics/image.ts';

/** One document's images, loaded before its boxes are built. What failed to load was reported and is absent. */
export interface ImageSet {
  /** An image that CSS names, by its absolute URL. */
  byUrl(url: string): Image | undefined;
  /** What an `img`, `object`, `embed`, `video`, image `input` or outermost `svg` element shows. */
  byElement(element: DomElement): Image | undefined;
}
