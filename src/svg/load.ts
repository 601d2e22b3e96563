import type { Place } from '../diagnostics/diagnostic.ts';
import { checkLimit } from '../diagnostics/limits.ts';
import { type DomDocument, type DomElement, placeOf } from '../dom/node.ts';
import { loadFonts } from '../fonts/index.ts';
import type { Image } from '../graphics/image.ts';
import { sniffImage } from '../images/sniff.ts';
import { BoundedCache } from '../resources/index.ts';
import type { Resource } from '../resources/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { computeStyles, loadStylesheets } from '../style/index.ts';
import { referencesOf } from './box-references.ts';
import { type ParsedSvg, parseSvg } from './parse.ts';
import { hrefOf, type Source, type SvgEnvironment, type SvgView, splitFragment } from './source.ts';

/** The elements whose `href` names another element. */
const REFERRERS = new Set(['use', 'linearGradient', 'radialGradient', 'pattern', 'textPath']);

/** A logo is parsed once for all the documents of a thread. The capacity is in elements. */
const parsedFiles = new BoundedCache<string, ParsedSvg>(50_000);

type StyledDocument = Pick<Source, 'document' | 'styles' | 'fonts'>;

/** Loads one image's sources. A file is known before its references are followed, so cycles end. */
export class SourceLoader {
  readonly #env: SvgEnvironment;
  readonly #sources = new Map<string, Source | undefined>();

  constructor(env: SvgEnvironment) {
    this.#env = env;
  }

  /** Undefined, with a warning, if the file is not SVG. */
  async file(resource: Resource, place: Place | undefined): Promise<Source | undefined> {
    const [url] = splitFragment(resource.url);
    if (this.#sources.has(url)) return this.#sources.get(url);
    const { loader, reporter, limits } = this.#env.services;
    this.#sources.set(url, undefined);
    checkLimit(limits, 'imports', this.#sources.size, place);
    const parsed = this.#parse(resource, url);
    if (parsed.kind === 'document') return this.link(await this.#style(parsed.document, parsed.stylesheets), url);
    const message = `The image ${loader.describe(url)} cannot be read as SVG, as ${parsed.reason}. Mend it or export it again.`;
    reporter.warn('damaged-image', message, place);
    return undefined;
  }

  /** Loads the images and files that a document's SVG elements refer to. */
  async link(styled: StyledDocument, url: string): Promise<Source> {
    const files = new Map<string, Source>();
    const images = new Map<DomElement, Image | SvgView>();
    const source = { ...styled, files, images };
    this.#sources.set(url, source);
    for (const element of styled.document.elements) {
      if (element.namespace !== 'svg' && !referencesOf(styled.styles.of(element))) continue;
      const image = element.name === 'image' && (await this.#image(element));
      if (image) images.set(element, image);
      for (const file of this.#filesNamedBy(element, styled.styles.of(element))) {
        const other = files.get(file) ?? (await this.#referencedFile(file, placeOf(element)));
        if (other) files.set(file, other);
      }
    }
    return source;
  }

  #parse(resource: Resource, url: string): ParsedSvg {
    const { loader, limits } = this.#env.services;
    const origin = { baseUrl: url, file: loader.describe(url) };
    const bounds = [limits.fileSize, limits.nestingDepth, limits.entityExpansion];
    const key = [resource.hash, resource.charset, url, origin.file, ...bounds].join('\0');
    const known = parsedFiles.get(key);
    if (known) return known;
    const parsed = parseSvg(resource, origin, limits);
    const elements = parsed.kind === 'document' ? parsed.document.elements.length : 1;
    // Embedded pictures make a file heavy with few elements.
    return parsedFiles.set(key, parsed, elements + resource.bytes.length / 200);
  }

  /** A file has its own style sheets, and none of the page's. */
  async #style(document: DomDocument, hrefs: readonly string[]): Promise<StyledDocument> {
    const { services, options } = this.#env;
    const { baseUrl, file } = document.root.origin;
    const stylesheetsBefore = hrefs.map((href) => ({ url: services.loader.resolve(href, baseUrl), place: { file } }));
    const own = { ...options, stylesheetsBefore, stylesheetsAfter: [], dpi: 96, compat: undefined };
    const sheets = await loadStylesheets(document, own, services);
    const { fontFaces } = sheets;
    const fonts = fontFaces.length > 0 ? await loadFonts({ ...options, fontFaces }, services) : this.#env.fonts;
    const styles = computeStyles(document, sheets, fonts, services);
    return { document, styles, fonts };
  }

  #filesNamedBy(element: DomElement, style: ComputedStyle): string[] {
    const href = REFERRERS.has(element.name) ? hrefOf(element) : undefined;
    const urls = href ? [href] : [];
    const { fill, stroke, clipPath, maskImage, markerStart, markerMid, markerEnd } = style;
    for (const value of [fill, stroke, clipPath, ...maskImage, markerStart, markerMid, markerEnd]) {
      if (typeof value === 'object' && value.kind === 'reference') urls.push(value.url);
    }
    return urls
      .filter((url) => !url.startsWith('#'))
      .map((url) => splitFragment(this.#env.services.loader.resolve(url, element.origin.baseUrl))[0]);
  }

  async #referencedFile(url: string, place: Place | undefined): Promise<Source | undefined> {
    if (this.#sources.has(url)) return this.#sources.get(url);
    const resource = await this.#read(url, place);
    return resource && this.file(resource, place);
  }

  async #image(element: DomElement): Promise<Image | SvgView | undefined> {
    const href = hrefOf(element);
    if (!href) return undefined;
    const place = placeOf(element);
    const url = this.#env.services.loader.resolve(href, element.origin.baseUrl);
    const resource = await this.#read(url, place);
    if (!resource) return undefined;
    if (sniffImage(resource.bytes) !== 'SVG') return this.#env.loadImage(url, place);
    const source = await this.file(resource, place);
    return source && { kind: 'svg', source, fragment: splitFragment(url)[1] };
  }

  async #read(url: string, place: Place | undefined): Promise<Resource | undefined> {
    const { loader } = this.#env.services;
    await loader.prefetch(url);
    return loader.read(url, 'image', place);
  }
}
