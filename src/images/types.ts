import type { DomElement } from '../dom/node.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import type { Image } from '../graphics/image.ts';

/** The URLs of the SVG elements that clip and mask a box. */
export interface BoxReferences {
  readonly clipPath: string | undefined;
  readonly mask: string | undefined;
}

/** Takes what a box draws through the `clipPath` and `mask` elements that it refers to. */
export type ApplyReferences = (
  items: DisplayList,
  element: DomElement,
  references: BoxReferences,
  box: Rect,
) => DisplayList;

/** One document's images, loaded before its boxes are built. What failed to load was reported and is absent. */
export interface ImageSet {
  /** An image that CSS names, by its absolute URL. */
  byUrl(url: string): Image | undefined;
  /** What an `img`, `object`, `embed`, `video`, image `input` or outermost `svg` element shows. */
  byElement(element: DomElement): Image | undefined;
  /** Absent where the document has no need of SVG. */
  readonly applyReferences?: ApplyReferences;
}
