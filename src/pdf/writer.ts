import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { PageLabel, PaintedPage } from '../graphics/display-list.ts';
import { transformRect } from '../graphics/geometry.ts';
import { Drawer } from './content/drawer.ts';
import { PdfFile } from './file/pdf-file.ts';
import { array, dictionary, type Entries, type Ref, textString } from './file/syntax.ts';
import { FontStore } from './fonts/font-store.ts';
import { infoDictionary } from './info.ts';
import { destination, destinationTree } from './navigation/destinations.ts';
import { collectLinks, linkAnnotation, type PlacedLink } from './navigation/links.ts';
import { type PlacedBookmark, writeOutline } from './navigation/outline.ts';
import { pageLabelTree } from './navigation/page-labels.ts';
import { sheetMatrix, writePageContent } from './pages.ts';
import type { Metadata, PdfWriter, WrittenPdf } from './types.ts';

/** What is kept of a page until the end, when it is known which of its links lead somewhere. */
interface PendingPage {
  readonly ref: Ref;
  readonly entries: Entries;
  readonly label: PageLabel;
  readonly links: readonly PlacedLink[];
}

/** Writes one document: each page's content as it comes, then fonts, navigation and the catalog. */
export class DocumentWriter implements PdfWriter {
  readonly #metadata: Metadata;
  readonly #reporter: Reporter;
  readonly #file = new PdfFile();
  readonly #fonts = new FontStore(this.#file);
  readonly #drawer = new Drawer(this.#file, this.#fonts);
  readonly #pages: PendingPage[] = [];
  readonly #anchors = new Map<string, string>();
  readonly #bookmarks: PlacedBookmark[] = [];

  constructor(metadata: Metadata, reporter: Reporter) {
    this.#metadata = metadata;
    this.#reporter = reporter;
  }

  addPage(page: PaintedPage): void {
    const ref = this.#file.reserve();
    const toSheet = sheetMatrix(page);
    const entries = writePageContent(this.#file, this.#drawer, page);
    const links = collectLinks(page.items, toSheet, transformRect(toSheet, page.media));
    const number = this.#pages.push({ ref, entries, label: page.label, links });
    for (const anchor of page.anchors)
      if (!this.#anchors.has(anchor.id)) this.#anchors.set(anchor.id, destination(ref, toSheet, anchor));
    for (const bookmark of page.bookmarks)
      this.#bookmarks.push({ ...bookmark, page: number, destination: destination(ref, toSheet, bookmark) });
  }

  async finish(): Promise<WrittenPdf> {
    const file = this.#file;
    this.#fonts.write();
    const pdf = file.finish({ Root: this.#writeCatalog(), Info: file.add(infoDictionary(this.#metadata)) });
    return { pdf, outline: this.#bookmarks.map(({ title, level, page }) => ({ title, level, page })) };
  }

  #writePageTree(): Ref {
    const file = this.#file;
    const Parent = file.reserve();
    const kids = this.#pages.map(({ ref }) => ref);
    for (const { ref, entries, links } of this.#pages) {
      const annotations = links.flatMap((link) => linkAnnotation(link, this.#anchors, this.#reporter) ?? []);
      const Annots = annotations.length > 0 ? array(annotations.map((body) => file.add(body))) : undefined;
      file.add(dictionary({ Type: '/Page', Parent, ...entries, Annots }), ref);
    }
    return file.add(dictionary({ Type: '/Pages', Kids: array(kids), Count: kids.length }), Parent);
  }

  #writeCatalog(): Ref {
    const file = this.#file;
    const { lang, title } = this.#metadata;
    const entries = {
      Type: '/Catalog',
      Pages: this.#writePageTree(),
      Outlines: writeOutline(file, this.#bookmarks),
      Names: this.#anchors.size > 0 ? dictionary({ Dests: file.add(destinationTree(this.#anchors)) }) : undefined,
      PageLabels: pageLabelTree(this.#pages.map(({ label }) => label)),
      Lang: lang ? textString(lang) : undefined,
      ViewerPreferences: title ? dictionary({ DisplayDocTitle: 'true' }) : undefined,
    };
    return file.add(dictionary(entries));
  }
}
