import type { Root } from 'hast';
import type { TypesetOptions } from '../engine/types.ts';
import type { Size } from '../graphics/geometry.ts';
import type { Attachment, Metadata, PdfOptions } from '../pdf/types.ts';
import type { Loader } from '../resources/types.ts';
import { orient, paperSize } from '../style/paper.ts';
import type { StylesheetSource } from '../style/types.ts';
import { instantOf } from './data/dates.ts';
import { isData } from './data/is-data.ts';
import { urlOfPath } from './files.ts';
import type { Page } from './front-matter/check.ts';
import { baseOfKey, placeOfKey } from './front-matter/merge.ts';
import { pageRules } from './page-rules.ts';
import type { ContentContext, Source } from './types.ts';

/** A source whose front matter has been checked. */
export type CheckedSource = Source & { readonly page: Page };

/** A page, and what was learnt in putting it together. */
export interface Assembly {
  readonly tree: Root;
  /** With its layouts' defaults. */
  readonly source: CheckedSource;
  /** Those of its layouts, which come before all others. */
  readonly stylesheets: readonly StylesheetSource[];
  /** The text of the heading that serves as a title where none is given. */
  readonly heading: string | undefined;
}

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  csv: 'text/csv',
  html: 'text/html',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  json: 'application/json',
  md: 'text/markdown',
  pdf: 'application/pdf',
  png: 'image/png',
  txt: 'text/plain',
  xml: 'text/xml',
  zip: 'application/zip',
};

/** Front matter wins over the page's own `lang`, and that over the config's. */
export function languageOf({ page, keys }: CheckedSource, own: string | undefined): string | undefined {
  return page.lang && (keys.has('lang') || !own) ? page.lang : own;
}

/** The engine's options for one document: the site's, with the front matter's over them. */
export function settingsOf(
  assembly: Omit<Assembly, 'tree'>,
  base: TypesetOptions,
  { loader }: ContentContext,
): TypesetOptions {
  const { source, stylesheets, heading } = assembly;
  const { page, origin } = source;
  const metadata = metadataOf(page, { title: heading, ...base.metadata });
  const rules = pageRules(page, metadata);
  const own = (page.css ?? []).map((path) => stylesheetAt(path, source, loader));
  return {
    ...base,
    stylesheetsBefore: [...stylesheets, ...base.stylesheetsBefore],
    stylesheetsAfter: [...base.stylesheetsAfter, ...own, ...(rules ? [{ text: rules, ...origin }] : [])],
    paper: paperOf(page, base.paper),
    startPage: page.startPage ?? base.startPage,
    metadata,
    pdf: pdfOptionsOf(source, base.pdf, loader),
  };
}

/** A stylesheet that the `css` key names. */
export function stylesheetAt(path: string, source: Source, loader: Loader): StylesheetSource {
  return { url: urlOfPath(path, baseOfKey(source, 'css'), loader), place: placeOfKey(source, 'css') };
}

/** The names in `author`, which may be one, a list, or mappings with a `name`. */
export function authorOf({ author }: Page): string | undefined {
  const names = [author].flat().map((entry) => (isData(entry) ? entry.name : entry));
  return names.filter(Boolean).join(', ') || undefined;
}

function metadataOf(page: Page, base: Metadata): Metadata {
  return {
    title: page.title ?? base.title,
    author: authorOf(page) ?? base.author,
    description: page.description ?? base.description,
    keywords: page.keywords ?? base.keywords,
    lang: base.lang,
    date: page.date && /^\d{4}-\d\d-\d\d/.test(page.date) ? instantOf(page.date) : base.date,
  };
}

function paperOf({ paper = '', orientation }: Page, base: Size): Size {
  const [name, turned] = paper.toLowerCase().split(/\s+(?=portrait|landscape)/);
  return orient(paperSize(name) ?? base, (turned as Page['orientation']) ?? orientation);
}

function pdfOptionsOf(source: CheckedSource, base: PdfOptions, loader: Loader): PdfOptions {
  const { tagged = base.tagged, standard: standards = base.standards, attachments = [] } = source.page.pdf ?? {};
  const attached = attachments.map(({ file, ...given }): Attachment => {
    const url = urlOfPath(file, baseOfKey(source, 'pdf'), loader);
    const { bytes } = loader.require(url, 'attachment', placeOfKey(source, 'pdf'));
    const name = file.replace(/.*[\\/]/, '');
    const mediaType = MEDIA_TYPES[name.replace(/.*\./, '').toLowerCase()] ?? 'application/octet-stream';
    return { name, mediaType, relationship: 'Unspecified', ...given, bytes };
  });
  return {
    tagged: tagged || standards.includes('PDF/UA-1'),
    standards,
    attachments: [...base.attachments, ...attached],
  };
}

/** The options with further stylesheets, after all others. */
export function withStylesheets(options: TypesetOptions, added: readonly StylesheetSource[]): TypesetOptions {
  return { ...options, stylesheetsAfter: [...options.stylesheetsAfter, ...added] };
}
