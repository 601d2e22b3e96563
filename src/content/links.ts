import type { Parents } from 'hast';
import type { Place } from '../diagnostics/diagnostic.ts';
import type { Origin } from '../dom/node.ts';
import type { Loader } from '../resources/types.ts';
import { formatOf } from './source.ts';
import { placeIn } from './tree.ts';
import type { ContentContext } from './types.ts';

/** A link to a local file. */
export interface FileLink {
  /** The files that it may mean: `page.html` is how mdBook and its like name `page.md`. */
  readonly urls: readonly string[];
  readonly fragment: string;
}

/** Undefined for a link within the page, or to anything but a local file. */
export function fileLinkOf(href: string, { baseUrl }: Origin, loader: Loader): FileLink | undefined {
  const [, path, fragment = ''] = /^([^#?]*)[^#]*(?:#(.*))?$/s.exec(escapeHashInName(href.trim())) ?? [];
  if (!path || /^[a-z][a-z\d+.-]+:/i.test(path)) return undefined;
  const url = loader.resolve(path.replace(/%5c/gi, '/'), baseUrl);
  if (!url.startsWith('file:')) return undefined;
  if (url.endsWith('/')) return { urls: [`${url}README.md`, `${url}index.md`], fragment };
  return { urls: [...new Set([url, url.replace(/(\.html?)?$/i, '.md')])], fragment };
}

/** In `Issue #1.md` the mark is part of the name, which has not come to its extension yet. */
function escapeHashInName(href: string): string {
  const [path, rest = ''] = href.split('#');
  return /[^/]$/.test(path) && !/\.\w+$|\?/.test(path) && formatOf(rest) ? href.replace('#', '%23') : href;
}

/** Points links to the site's other sources at their PDFs, and reports those that lead nowhere. */
export function linkDocuments(parent: Parents, origin: Origin, context: ContentContext): void {
  for (const node of parent.children) {
    if (node.type !== 'element') continue;
    const own = node.data?.origin ?? origin;
    const { href } = node.properties;
    if (node.tagName === 'a' && href) node.properties.href = linkedHref(String(href), own, placeIn(own, node), context);
    linkDocuments(node, own, context);
  }
}

/** A link's href, pointed at a PDF if it leads to a source that becomes one. */
export function linkedHref(
  href: string,
  origin: Origin,
  place: Place,
  { site, loader, reporter }: ContentContext,
): string {
  const link = fileLinkOf(href, origin, loader);
  if (!link) return href;
  const [url] = link.urls;
  // From the top, a path may start at the content folder as well as at the site's.
  const fromContent = href.startsWith('/') && site.contentUrl && { ...origin, baseUrl: site.contentUrl };
  const others = (fromContent && fileLinkOf(`.${href}`, fromContent, loader)?.urls) || [];
  for (const candidate of [...link.urls, ...others]) {
    const pdf = formatOf(candidate) && site.linkTo?.(candidate);
    if (pdf) return link.fragment ? `${pdf}#${link.fragment}` : pdf;
  }
  // PDFs are made later, and any other path from the top belongs to the web site that will hold them.
  if (/\.pdf$/i.test(url) || (href.startsWith('/') && !formatOf(url))) return href;
  const warn = (problem: string): void => reporter.warn('broken-link', `The link to ${href} ${problem}`, place);
  if (!link.urls.some((candidate) => loader.probe(candidate)))
    warn(`leads nowhere: there is no ${loader.describe(url)}. Mend the path, or use a full URL.`);
  else if (site.linkTo && formatOf(url) === 'markdown')
    warn('leads to a file that becomes no PDF. Add it to chapters, publish it, or use a full URL.');
  return href;
}
