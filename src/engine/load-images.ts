import type { Place } from '../diagnostics/diagnostic.ts';
import { baseUrls } from '../dom/base-url.ts';
import { type DomDocument, type DomElement, placeOf } from '../dom/node.ts';
import type { FontSet } from '../fonts/types.ts';
import type { Image } from '../graphics/image.ts';
import { decodeImage, sniffImage } from '../images/index.ts';
import { imageSourceOf } from '../images/sources.ts';
import type { ImageSet } from '../images/types.ts';
import type { Services } from '../resources/types.ts';
import { matchesMedia } from '../style/index.ts';
import type { Styles } from '../style/types.ts';
import { referencesOf } from '../svg/box-references.ts';
import type { SvgEnvironment } from '../svg/index.ts';
import type { TypesetOptions } from './types.ts';

interface ImageUsers {
  readonly document: DomDocument;
  readonly styles: Styles;
  readonly fonts: FontSet;
  readonly options: TypesetOptions;
}

/** An element that shows a file. */
interface Embedding {
  readonly element: DomElement;
  readonly url: string;
  readonly density: number;
}

/** Loads the images that a document's displayed elements show and its styles name. */
export async function loadImages(users: ImageUsers, services: Services): Promise<ImageSet> {
  const { document, styles, fonts, options } = users;
  const { embeddings, drawings, hasReferences } = findImageElements(users, services);
  const urls = new Set([...styles.imageUrls.keys(), ...embeddings.map(({ url }) => url)]);
  await Promise.all(Array.from(urls, (url) => services.loader.prefetch(url)));

  // One at a time from here, so that diagnostics come in one order.
  const byUrl = new Map<string, Image | undefined>();
  const env: SvgEnvironment = {
    services,
    fonts,
    options,
    async loadImage(url, place) {
      if (byUrl.has(url)) return byUrl.get(url);
      // An image that includes itself finds nothing there.
      byUrl.set(url, undefined);
      return byUrl.set(url, await readImage(url, place, env)).get(url);
    },
  };
  const byElement = new Map<DomElement, Image>();
  for (const [url, place] of styles.imageUrls) await env.loadImage(url, place);
  for (const { element, url, density } of embeddings) {
    const image = await env.loadImage(url, placeOf(element));
    if (image) byElement.set(element, atDensity(image, density));
  }
  const images: ImageSet = { byUrl: (url) => byUrl.get(url), byElement: (element) => byElement.get(element) };
  if (drawings.length === 0 && !hasReferences) return images;
  const { imageOf, applyReferences } = await (await import('../svg/index.ts')).loadInlineSvg(document, styles, env);
  for (const element of drawings) byElement.set(element, imageOf(element));
  return { ...images, applyReferences };
}

function findImageElements(
  { document, styles, options }: ImageUsers,
  { loader }: Services,
): { embeddings: Embedding[]; drawings: DomElement[]; hasReferences: boolean } {
  const embeddings: Embedding[] = [];
  const drawings: DomElement[] = [];
  let hasReferences = false;
  const viewport = { width: options.paper.width, matches: (query: string) => matchesMedia(query, options) };
  const baseUrlOf = baseUrls(document, loader);
  const visit = (element: DomElement): void => {
    const style = styles.of(element);
    if (style.display === 'none') return;
    hasReferences ||= referencesOf(style) !== undefined;
    if (element.namespace === 'svg' && element.name === 'svg') {
      drawings.push(element);
      return;
    }
    const source = imageSourceOf(element, viewport);
    if (source) {
      embeddings.push({ element, url: loader.resolve(source.reference, baseUrlOf(element)), density: source.density });
    }
    for (const child of element.children) if (child.kind === 'element') visit(child);
  };
  visit(document.root);
  return { embeddings, drawings, hasReferences };
}

async function readImage(url: string, place: Place | undefined, env: SvgEnvironment): Promise<Image | undefined> {
  const resource = env.services.loader.read(url, 'image', place);
  if (!resource) return undefined;
  if (sniffImage(resource.bytes) !== 'SVG') return decodeImage(resource, env.services, place);
  const { loadSvgImage } = await import('../svg/index.ts');
  return loadSvgImage(resource, env, place);
}

function atDensity(image: Image, density: number): Image {
  const { width, height } = image;
  return density === 1 ? image : { ...image, width: width && width / density, height: height && height / density };
}
