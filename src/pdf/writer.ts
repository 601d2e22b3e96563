import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { PageLabel, PaintedPage } from '../graphics/display-list.ts';
import { transformRect } from '../graphics/geometry.ts';
import { Drawer } from './content/drawer.ts';
import { PdfFile } from './file/pdf-file.ts';
import { array, dictionary, type Entries, nameTree, optionalText, type Ref } from './file/syntax.ts';
import { FontStore } from './fonts/font-store.ts';
import { infoDictionary } from './info.ts';
import { destination } from './navigation/destinations.ts';
import { collectLinks, linkAnnotation, type PlacedLink } from './navigation/links.ts';
import { type PlacedBookmark, writeOutline } from './navigation/outline.ts';
import { pageLabelTree } from './navigation/page-labels.ts';
import { sheetMatrix, writePageContent } from './pages.ts';
import type { Conformance } from './standards/conformance.ts';
import type { Tagger } from './tags/tagger.ts';
import type { PdfSubject, PdfWriter, WrittenPdf } from './types.ts';

/** What is kept of a page until the end, when it is known which of its links lead somewhere. */
interface PendingPage {
  readonly ref: Ref;
  readonly entries: Entries;
  readonly label: PageLabel;
  readonly links: readonly PlacedLink[];
}

/** What only some documents have. */
interface Extras {
  readonly tagger: Tagger | undefined;
  readonly conformance: Conformance | undefined;
}

/** Writes one document: each page's content as it comes, then fonts, navigation and the catalog. */
export class DocumentWriter implements PdfWriter {
  readonly #subject: PdfSubject;
  readonly #reporter: Reporter;
  readonly #extras: Extras;
  readonly #file: PdfFile;
  readonly #fonts: FontStore;
  readonly #drawer: Drawer;
  readonly #pages: PendingPage[] = [];
  readonly #anchors = new Map<string, string>();
  readonly #bookmarks: PlacedBookmark[] = [];

  constructor(subject: PdfSubject, reporter: Reporter, extras: Extras) {
    this.#subject = subject;
    this.#reporter = reporter;
    this.#extras = extras;
    this.#file = new PdfFile(extras.conformance?.cmykProfile);
    this.#fonts = new FontStore(this.#file);
    this.#drawer = new Drawer(this.#file, this.#fonts);
  }

  addPage(page: PaintedPage): void {
    const { tagger, conformance } = this.#extras;
    const ref = this.#file.reserve();
    const toSheet = sheetMatrix(page);
    const entries = writePageContent(this.#file, this.#drawer, page, tagger?.startPage(ref, page));
    const links = collectLinks(page.items, { matrix: toSheet, visible: transformRect(toSheet, page.media) });
    const number = this.#pages.push({ ref, entries, label: page.label, links });
    conformance?.checkPage(page, number);
    for (const anchor of page.anchors)
      if (!this.#anchors.has(anchor.id)) this.#anchors.set(anchor.id, destination(ref, toSheet, anchor));
    for (const bookmark of page.bookmarks)
      this.#bookmarks.push({ ...bookmark, page: number, destination: destination(ref, toSheet, bookmark) });
  }

  async finish(): Promise<WrittenPdf> {
    const file = this.#file;
    this.#fonts.write();
    const pdf = file.finish({
      Root: await this.#writeCatalog(),
      Info: file.add(infoDictionary(this.#subject.metadata)),
    });
    return { pdf, outline: this.#bookmarks.map(({ title, level, page }) => ({ title, level, page })) };
  }

  #writePageTree(): Ref {
    const file = this.#file;
    const Parent = file.reserve();
    const kids = this.#pages.map(({ ref }) => ref);
    for (const { ref, entries, links } of this.#pages) {
      const annotations = links.flatMap((link) => this.#writeLink(link, ref) ?? []);
      const Annots = annotations.length > 0 ? array(annotations) : undefined;
      const Tabs = this.#extras.tagger && '/S';
      file.add(dictionary({ Type: '/Page', Parent, ...entries, Annots, Tabs }), ref);
    }
    return file.add(dictionary({ Type: '/Pages', Kids: array(kids), Count: kids.length }), Parent);
  }

  #writeLink(link: PlacedLink, page: Ref): Ref | undefined {
    const entries = linkAnnotation(link, this.#anchors, this.#reporter);
    if (!entries) return undefined;
    const ref = this.#file.reserve();
    return this.#file.add(dictionary({ ...entries, ...this.#extras.tagger?.addLink(link, page, ref) }), ref);
  }

  async #writeCatalog(): Promise<Ref> {
    const file = this.#file;
    const { attachments, metadata } = this.#subject;
    const Pages = this.#writePageTree();
    const structure = this.#extras.tagger?.finish(file);
    const attached =
      attachments.length > 0
        ? (await import('./attachments.ts')).writeAttachments(file, attachments, metadata.date)
        : undefined;
    const Dests = this.#anchors.size > 0 ? file.add(nameTree(this.#anchors)) : undefined;
    const entries = {
      Type: '/Catalog',
      Pages,
      Outlines: writeOutline(file, this.#bookmarks),
      Names: Dests || attached ? dictionary({ Dests, EmbeddedFiles: attached?.tree }) : undefined,
      AF: attached?.list,
      PageLabels: pageLabelTree(this.#pages.map(({ label }) => label)),
      Lang: optionalText(metadata.lang),
      ViewerPreferences: metadata.title ? dictionary({ DisplayDocTitle: 'true' }) : undefined,
      ...structure?.entries,
      ...this.#extras.conformance?.finish(file, this.#fonts, structure?.tree),
    };
    return file.add(dictionary(entries));
  }
}
