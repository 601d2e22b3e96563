import type { Place } from '../diagnostics/diagnostic.ts';
import type { DomDocument, DomElement } from '../dom/node.ts';
import type { FontSet } from '../fonts/types.ts';
import type { Image } from '../graphics/image.ts';
import type { Services } from '../resources/types.ts';
import type { StyleOptions, Styles } from '../style/types.ts';

/** What the document that shows an SVG provides. */
export interface SvgEnvironment {
  readonly services: Services;
  readonly fonts: FontSet;
  readonly options: StyleOptions & {
    readonly fontFiles: readonly string[];
    readonly systemFonts: boolean | 'fallback';
  };
  /** Asked only for raster images. Undefined, with a warning, where that fails. */
  loadImage(url: string, place: Place | undefined): Promise<Image | undefined>;
}

/** An SVG file, or a page with inline SVG, with all that it refers to at hand. What failed to load was reported. */
export interface Source {
  readonly document: DomDocument;
  readonly styles: Styles;
  readonly fonts: FontSet;
  /** The files that hold elements which it names, by URL without the fragment. */
  readonly files: ReadonlyMap<string, Source>;
  /** What each `image` element shows. */
  readonly images: ReadonlyMap<DomElement, Image | SvgView>;
}

/** An element of some source. */
export interface Target {
  readonly source: Source;
  readonly element: DomElement;
}

/** An SVG file as an image, with the fragment of its URL. */
export interface SvgView {
  readonly kind: 'svg';
  readonly source: Source;
  readonly fragment: string;
}

/** What an element links or refers to, as written. */
export function hrefOf({ attributes }: DomElement): string | undefined {
  return (attributes.get('href') ?? attributes.get('xlink:href'))?.trim() || undefined;
}

/** A URL's file, and its fragment decoded. In a `data:` URL, a `#` with markup after it is data. */
export function splitFragment(url: string): [file: string, fragment: string] {
  const hash = url.startsWith('data:') ? url.search(/#[\w.:(),=-]*$/) : url.indexOf('#');
  if (hash < 0) return [url, ''];
  try {
    return [url.slice(0, hash), decodeURIComponent(url.slice(hash + 1))];
  } catch {
    return [url.slice(0, hash), url.slice(hash + 1)];
  }
}
