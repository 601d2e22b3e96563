import type { Element } from 'hast';
import picomatch from 'picomatch';
import { DocumentError, type Place } from '../../diagnostics/diagnostic.ts';
import { pathBelow, urlOfPath } from '../files.ts';
import { checkPage } from '../front-matter/check.ts';
import { baseOfKey, placeOfKey } from '../front-matter/merge.ts';
import { DIVISIONS } from '../front-matter/readers.ts';
import { type Part, readPart } from '../part.ts';
import type { CheckedSource } from '../settings.ts';
import { formatOf, readAlone } from '../source.ts';
import { addClass, element, headingLevel, walk } from '../tree.ts';
import type { ContentContext } from '../types.ts';

export type Division = (typeof DIVISIONS)[number];

/** One entry of a book: a file, or without `url` the title of a part. */
export interface Entry {
  readonly url?: string;
  readonly title?: string;
  /** The level that its first heading must have, where a summary decides that. */
  readonly depth?: number;
  readonly division: Division;
  readonly place: Place;
}

/** A book's files, and the front, main and back matter that hold them. */
export interface Book {
  readonly parts: readonly Part[];
  readonly divisions: readonly Element[];
}

/** Reads what `chapters` names. A file that is named twice stands where it is named first. */
export async function readChapters(book: CheckedSource, context: ContentContext): Promise<Book> {
  const parts: Part[] = [];
  const divisions = new Map(DIVISIONS.map((name) => [name, element('div', { className: [`${name}-matter`] })]));
  for (const entry of await entriesOf(book, context)) {
    const part = entry.url ? await readChapter(entry.url, entry, book, context) : partTitle(entry, book);
    parts.push(part);
    divisions.get(entry.division)?.children.push(part.root);
  }
  return { parts, divisions: [...divisions.values()].filter(({ children }) => children.length > 0) };
}

async function entriesOf(book: CheckedSource, context: ContentContext): Promise<Entry[]> {
  const place = placeOfKey(book, 'chapters');
  const found: (Entry & { readonly isMatch?: boolean })[] = [];
  for (const division of DIVISIONS) {
    for (const path of book.page.chapters?.[division] ?? []) {
      const url = urlOfPath(path, baseOfKey(book, 'chapters'), context.loader);
      if (/(^|[\\/])_?summary\.md$/i.test(path))
        found.push(...(await (await import('./summary.ts')).readSummary(url, division, place, context)));
      else if (formatOf(path) && (!/[*?[{]/.test(path) || context.loader.probe(url)))
        found.push({ url, division, place });
      else found.push(...matches(path, book, context).map((match) => ({ url: match, division, place, isMatch: true })));
    }
  }
  // A glob leaves out what is named elsewhere, such as the appendix.
  const nameOf = (url: string): string => context.loader.describe(url).normalize('NFC');
  const named = new Set(found.flatMap(({ url, isMatch }) => (url && !isMatch ? nameOf(url) : [])));
  const seen = new Set([book.origin.file?.normalize('NFC')]);
  return found.filter(({ url, isMatch }) => {
    if (!url) return true;
    const name = nameOf(url);
    return !seen.has(name) && !(isMatch && named.has(name)) && seen.add(name);
  });
}

/** The sources that a glob matches or a folder holds, with 2 before 10. */
function matches(glob: string, book: CheckedSource, { loader }: ContentContext): string[] {
  const { base, glob: pattern } = picomatch.scan(glob.replaceAll('\\', '/').normalize('NFC'), { unescape: true });
  const folder = urlOfPath(`${base || '.'}/`.replace(/\/+$/, '/'), baseOfKey(book, 'chapters'), loader);
  const isMatch = picomatch(pattern || '**', { nocase: true });
  const orderOf = (url: string): string =>
    pathBelow(folder, url)
      .toLowerCase()
      .replace(/(^|\/)(readme|index)\.\w+$/, '$1')
      .replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  const urls = loader
    .list(folder)
    .filter((url) => formatOf(url) && !/\/_?summary\.md$/i.test(url) && isMatch(pathBelow(folder, url)))
    .sort((a, b) => Number(orderOf(a) > orderOf(b)) - Number(orderOf(a) < orderOf(b)));
  if (urls.length > 0) return urls;
  const message = `No Markdown or HTML file matches ${glob}. Chapters are relative to the document, and inside the site.`;
  throw new DocumentError('missing-chapter', message, placeOfKey(book, 'chapters'));
}

async function readChapter(url: string, entry: Entry, book: CheckedSource, context: ContentContext): Promise<Part> {
  const source = await readAlone({ url }, context, entry.place);
  const own = checkPage(source, 'final');
  const part = await readPart({ ...source, item: book.item, page: { ...book.page, ...own } }, context);
  const { root, origin } = part;
  Object.assign(root, { tagName: 'section', data: { origin }, properties: { className: ['chapter'], lang: own.lang } });
  if (own.numbering === false) addClass(root, 'unnumbered');
  setLevels(root, own.title, entry);
  return part;
}

/** Gives a chapter its title if it has none, and moves its headings to the depth at which a summary lists it. */
function setLevels(root: Element, title: string | undefined, { depth, title: listed }: Entry): void {
  const headings: Element[] = [];
  walk(root, (node) => {
    if (headingLevel(node)) headings.push(node);
  });
  const first = headings[0] && headingLevel(headings[0]);
  const missing = first ? first > (depth ?? 1) && title : (title ?? listed);
  if (missing) root.children.unshift(element(`h${Math.min(depth ?? 1, 6)}`, {}, [missing]));
  if (!depth || !first) return;
  const shift = missing ? depth + 1 - first : depth - first;
  for (const heading of headings) heading.tagName = `h${Math.max(1, Math.min(headingLevel(heading) + shift, 6))}`;
}

function partTitle({ title = '' }: Entry, { origin }: CheckedSource): Part {
  return {
    origin,
    root: element('section', { className: ['part'] }, [element('h1', { className: ['part-title'] }, [title])]),
  };
}
