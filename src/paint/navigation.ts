import type { Landmarks } from '../boxes/box.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { type DomDocument, type DomElement, placeOf } from '../dom/node.ts';
import type { Anchor, Bookmark, LinkTarget } from '../graphics/display-list.ts';
import type { Point } from '../graphics/geometry.ts';
import { cleanHref, externalLink } from '../graphics/link-target.ts';

/** The anchor of `#` and `#top`, where no element has that name. */
const TOP = 'top';

/** Whether the element is a hyperlink. */
export function isLink(element: DomElement): boolean {
  return element.name === 'a' && element.attributes.has('href');
}

/** A document's links, and the anchors and bookmarks of the page being painted. */
export class Navigation {
  readonly #document: DomDocument;
  readonly #reporter: Reporter;
  readonly #names = new Set<string>();
  readonly #base: string | undefined;
  readonly #targets = new Map<DomElement, LinkTarget | undefined>();
  readonly #seen = new Set<Landmarks>();
  #anchors: Anchor[] = [];
  #bookmarks: Bookmark[] = [];

  constructor(document: DomDocument, reporter: Reporter) {
    this.#document = document;
    this.#reporter = reporter;
    let linksToTop = false;
    for (const { name, attributes } of document.elements) {
      if (name === 'base') this.#base ??= attributes.get('href');
      if (name !== 'a') continue;
      const anchor = attributes.get('name');
      if (anchor) this.#names.add(anchor);
      linksToTop ||= /^\s*#(top)?\s*$/i.test(attributes.get('href') ?? '');
    }
    if (linksToTop && !this.#has(TOP)) this.#anchors.push({ id: TOP, x: 0, y: 0 });
  }

  /** Where a link leads. Undefined, with a warning, for one that is left out. */
  targetOf(link: DomElement): LinkTarget | undefined {
    if (!this.#targets.has(link)) this.#targets.set(link, this.#resolve(link));
    return this.#targets.get(link);
  }

  /** Notes where a box is, the first time that it is painted. */
  mark(landmarks: Landmarks, { x, y }: Point, inOutline: boolean): void {
    if (this.#seen.has(landmarks)) return;
    this.#seen.add(landmarks);
    for (const id of landmarks.anchors) this.#anchors.push({ id, x, y });
    if (landmarks.bookmark && inOutline) this.#bookmarks.push({ ...landmarks.bookmark, x, y });
  }

  /** What was marked since the last page ended. */
  endPage(): { anchors: Anchor[]; bookmarks: Bookmark[] } {
    const marked = { anchors: this.#anchors, bookmarks: this.#bookmarks };
    this.#anchors = [];
    this.#bookmarks = [];
    return marked;
  }

  #has(id: string): boolean {
    return this.#document.ids.has(id) || this.#names.has(id);
  }

  #resolve(link: DomElement): LinkTarget | undefined {
    const href = cleanHref(link.attributes.get('href') ?? '');
    if (href === '') return undefined;
    if (!href.startsWith('#')) return externalLink(this.#onTheWeb(href, link), this.#reporter, placeOf(link));
    const fragment = href.slice(1);
    const id = [fragment, percentDecoded(fragment)].find((name) => this.#has(name));
    if (id !== undefined || /^(top)?$/i.test(fragment)) return { kind: 'anchor', id: id ?? TOP };
    const message = `The link to ${href} leads nowhere. Give an element that id, or correct the link.`;
    this.#reporter.warn('broken-link', message, placeOf(link));
    return undefined;
  }

  /** A relative link stays relative to the PDF, unless the document came from the web or its `<base>` is there. */
  #onTheWeb(href: string, { origin }: DomElement): string {
    const base = this.#base !== undefined && URL.canParse(this.#base, origin.baseUrl) ? this.#base : '';
    if (URL.canParse(href) || !URL.canParse(base, origin.baseUrl)) return href;
    const baseUrl = new URL(base, origin.baseUrl).href;
    return /^https?:/.test(baseUrl) && URL.canParse(href, baseUrl) ? new URL(href, baseUrl).href : href;
  }
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
