import type { Place } from '../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { baseUrls } from '../../dom/base-url.ts';
import { type DomDocument, type DomElement, placeOf, textContent } from '../../dom/node.ts';
import type { FontFaceRule } from '../../fonts/types.ts';
import { BoundedCache } from '../../resources/bounded-cache.ts';
import { decodeText } from '../../resources/decode-text.ts';
import { tidyText } from '../../resources/tidy-text.ts';
import type { Resource, Services } from '../../resources/types.ts';
import dompdfCss from '../defaults/dompdf.css?raw';
import foreignCss from '../defaults/foreign.css?raw';
import htmlCss from '../defaults/html.css?raw';
import quirksCss from '../defaults/quirks.css?raw';
import { type Dialect, STANDARD } from '../grammar/input.ts';
import { keywordAttribute } from '../selectors/element-state.ts';
import { splitWords } from '../selectors/keys.ts';
import { preprocess } from '../syntax/rules.ts';
import { parseTokens } from '../syntax/tokens.ts';
import type { StyleOptions, StylesheetSource } from '../types.ts';
import { matchesMediaLists } from './conditions.ts';
import { defaultViewport, dialectKey, dialectOf, mediaEnvironment } from './environment.ts';
import { parseSheet, TOP_LEVEL } from './parse-sheet.ts';
import type { Group, Sheet, SheetUse, Stylesheets } from './types.ts';

/** Weighed in characters. */
const parsedSheets = new BoundedCache<string, Sheet>(4_000_000);

const PHP_SCRIPT =
  'PHP in a document is not run. For page numbers use counter(page) and counter(pages) in CSS; to draw on pages use the drawPage hook of a plugin.';

/** `identity` is the text, or its hash. */
function cachedSheet(identity: string, text: () => string, dialect: Dialect): Sheet {
  const key = dialectKey(dialect) + identity;
  const cached = parsedSheets.get(key);
  if (cached) return cached;
  const sheet = parseSheet(preprocess(text()), dialect);
  return parsedSheets.set(key, sheet, sheet.text.length + key.length);
}

/** CSS Syntax §3.2. */
function decodeSheet({ bytes, charset }: Resource): string {
  const declared = /^@charset "([^"]*)";/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  return tidyText(decodeText(bytes, charset ?? declared?.replace(/^utf-16.*/i, 'utf-8')));
}

/** `start` is the place of the text's first character. */
function placeIn(text: string, offset: number, start: Place | undefined): Place | undefined {
  if (!start?.line) return start;
  let line = start.line;
  let lineStart = 1 - (start.column ?? 1);
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return { file: start.file, line, column: offset - lineStart + 1 };
}

/** The place just after a start tag, supposing that it is written in the usual way. */
function placeOfContent(element: DomElement): Place | undefined {
  if (element.line === 0) return { file: element.origin.file };
  const attributes = [...element.attributes].map(([name, value]) => ` ${name}="${value}"`).join('');
  return { ...placeOf(element), column: element.column + `<${element.name}${attributes}>`.length };
}

/** A group of a stylesheet, within what the document wraps the stylesheet in. */
export function groupWithin({ group: outer, id }: SheetUse, inner: Group): Group {
  const layer = inner.layer.map((name) => (name.startsWith(' ') ? `${name} ${id}` : name));
  return { media: [...outer.media, ...inner.media], layer: [...outer.layer, ...layer], unsupported: inner.unsupported };
}

/** How a stylesheet is reached. */
interface Route {
  readonly group: Group;
  readonly dialect: Dialect;
  /** The URLs of the stylesheets that import it. */
  readonly importers: readonly string[];
}

/** Gathers a document's stylesheets, each after those that it imports. */
class SheetLoader {
  readonly uses: SheetUse[] = [];
  readonly layers: Group[] = [];
  readonly #options: StyleOptions;
  readonly #services: Services;
  #sheets = 0;
  #imports = 0;

  constructor(options: StyleOptions, services: Services) {
    this.#options = options;
    this.#services = services;
  }

  addDefault(text: string): void {
    const sheet = cachedSheet(text, () => text, { ...STANDARD, px: 96 / this.#options.dpi });
    this.uses.push({ sheet, origin: 'default', group: TOP_LEVEL, id: -1, baseUrl: '', placeAt: () => undefined });
  }

  async addSource(source: StylesheetSource, route: Route): Promise<void> {
    if ('url' in source) await this.addUrl(source.url, source.place, route);
    else await this.addText(source.text, source.baseUrl, { file: source.file, line: 1 }, route);
  }

  async addText(text: string, baseUrl: string, start: Place | undefined, route: Route): Promise<void> {
    if (this.#mayApply(route))
      await this.#add(
        cachedSheet(text, () => text, route.dialect),
        baseUrl,
        start,
        route,
      );
  }

  async addUrl(url: string, place: Place | undefined, route: Route): Promise<void> {
    if (!this.#mayApply(route) || route.importers.includes(url)) return;
    const { loader } = this.#services;
    await loader.prefetch(url);
    const resource = loader.read(url, 'stylesheet', place);
    if (!resource) return;
    const sheet = cachedSheet(`\0${resource.hash} ${resource.charset}`, () => decodeSheet(resource), route.dialect);
    const importers = [...route.importers, url];
    await this.#add(sheet, resource.url, { file: loader.describe(resource.url), line: 1 }, { ...route, importers });
  }

  #mayApply({ group }: Route): boolean {
    return matchesMediaLists(group.media, mediaEnvironment(this.#options, undefined)) !== false;
  }

  async #add(sheet: Sheet, baseUrl: string, start: Place | undefined, route: Route): Promise<void> {
    const { loader, limits } = this.#services;
    const placeAt = (offset: number): Place | undefined => placeIn(sheet.text, offset, start);
    const use: SheetUse = { sheet, origin: 'author', group: route.group, id: this.#sheets++, baseUrl, placeAt };
    let declared = 0;
    const declareLayers = (upTo: number): void => {
      while (sheet.layers[declared]?.offset <= upTo) this.layers.push(groupWithin(use, sheet.layers[declared++].group));
    };
    for (const { url, group, offset } of sheet.imports) {
      declareLayers(offset);
      checkLimit(limits, 'imports', ++this.#imports, placeAt(offset));
      await this.addUrl(loader.resolve(url, baseUrl), placeAt(offset), { ...route, group: groupWithin(use, group) });
    }
    declareLayers(Infinity);
    this.uses.push(use);
  }
}

function isCss(element: DomElement): boolean {
  return /^\s*(?:text\/css\s*(?:;.*)?)?$/.test(keywordAttribute(element, 'type'));
}

function isPhp(script: DomElement): boolean {
  return keywordAttribute(script, 'type') === 'text/php' || keywordAttribute(script, 'language') === 'php';
}

function linksStylesheet(element: DomElement): boolean {
  const relations = splitWords(keywordAttribute(element, 'rel'));
  const enabled = !relations.includes('alternate') && !element.attributes.has('disabled');
  return relations.includes('stylesheet') && enabled && Boolean(element.attributes.get('href')?.trim());
}

function fontFacesOf(uses: readonly SheetUse[], options: StyleOptions, { loader }: Services): FontFaceRule[] {
  const environment = mediaEnvironment(options, defaultViewport(options));
  return uses.flatMap((use) =>
    use.sheet.fontFaces
      .filter(({ group }) => matchesMediaLists(groupWithin(use, group).media, environment))
      .map(({ value, offset }) => {
        const sources = value.sources.map((source) =>
          source.kind === 'url' ? { ...source, url: loader.resolve(source.url, use.baseUrl) } : source,
        );
        return { ...value, sources, place: use.placeAt(offset) };
      }),
  );
}

/** Reads and parses the default stylesheets, those of the options, and all that the document holds, links or imports. */
export async function loadStylesheets(
  document: DomDocument,
  options: StyleOptions,
  services: Services,
): Promise<Stylesheets> {
  const sheets = new SheetLoader(options, services);
  const baseUrlOf = baseUrls(document, services.loader);
  const routeFrom = (element: DomElement, media = ''): Route => {
    const group = media ? { ...TOP_LEVEL, media: [parseTokens(media)] } : TOP_LEVEL;
    return { group, dialect: dialectOf(element, document, options), importers: [] };
  };
  sheets.addDefault(htmlCss);
  if (document.elements.some(({ namespace }) => namespace !== 'html')) sheets.addDefault(foreignCss);
  if (options.compat === 'dompdf') sheets.addDefault(dompdfCss);
  else if (document.quirks) sheets.addDefault(quirksCss);
  for (const source of options.stylesheetsBefore) await sheets.addSource(source, routeFrom(document.root));
  for (const element of document.elements) {
    const { name, attributes } = element;
    if (name === 'style' && isCss(element)) {
      const route = routeFrom(element, attributes.get('media'));
      await sheets.addText(textContent(element), baseUrlOf(element), placeOfContent(element), route);
    } else if (name === 'link' && linksStylesheet(element) && isCss(element)) {
      const url = services.loader.resolve(attributes.get('href') ?? '', baseUrlOf(element));
      await sheets.addUrl(url, placeOf(element), routeFrom(element, attributes.get('media')));
    } else if (name === 'script' && isPhp(element)) {
      services.reporter.warn('php-script', PHP_SCRIPT, placeOf(element));
    }
  }
  for (const source of options.stylesheetsAfter) await sheets.addSource(source, routeFrom(document.root));
  return {
    options,
    baseUrlOf,
    uses: sheets.uses,
    layers: sheets.layers,
    fontFaces: fontFacesOf(sheets.uses, options, services),
  };
}
