import { buildBoxes } from '../boxes/index.ts';
import { DocumentError } from '../diagnostics/diagnostic.ts';
import type { DomDocument } from '../dom/node.ts';
import { loadFonts } from '../fonts/index.ts';
import type { FontSet } from '../fonts/types.ts';
import type { ImageSet } from '../images/types.ts';
import { dumpFragment } from '../layout/index.ts';
import { type Pagination, paginate } from '../pages/index.ts';
import { createPainter } from '../paint/index.ts';
import { createPdfWriter } from '../pdf/index.ts';
import type { Services } from '../resources/types.ts';
import { computeStyles, loadStylesheets } from '../style/index.ts';
import type { Styles } from '../style/types.ts';
import { loadImages } from './load-images.ts';
import { metadataOf } from './metadata.ts';
import { reportScriptedContent } from './scripts.ts';
import type { Typeset, TypesetOptions } from './types.ts';

/** A document with all that it refers to at hand, so that the later stages need not wait. */
export interface StyledDocument {
  readonly document: DomDocument;
  readonly styles: Styles;
  readonly fonts: FontSet;
  readonly images: ImageSet;
}

/** Loads stylesheets, fonts and images, and computes every element's style. */
export async function styleDocument(
  document: DomDocument,
  options: TypesetOptions,
  services: Services,
): Promise<StyledDocument> {
  const sheets = await loadStylesheets(document, options, services);
  const { fontFiles, systemFonts, defaultFont } = options;
  const fonts = await loadFonts({ fontFaces: sheets.fontFaces, fontFiles, systemFonts, defaultFont }, services);
  const styles = computeStyles(document, sheets, fonts, services);
  const images = await loadImages({ document, styles, fonts, options }, services);
  return { document, styles, fonts, images };
}

/** Builds the boxes of a styled document and breaks them into pages. */
export function layOutDocument(
  { document, styles, fonts, images }: StyledDocument,
  options: TypesetOptions,
  services: Services,
): Pagination {
  const tree = buildBoxes(document, styles, images, services);
  return paginate(tree, { styles, fonts, quirks: document.quirks, startPage: options.startPage }, services);
}

/** The whole engine: a parsed document in, a PDF out. */
export async function typeset(document: DomDocument, options: TypesetOptions, services: Services): Promise<Typeset> {
  try {
    return await runStages(document, options, services);
  } catch (error) {
    // Anonymous boxes can make a tree several times as deep as its elements, and the limit can be raised.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    const message = 'The boxes are nested too deeply to lay out (see the limit nestingDepth). Flatten the markup.';
    throw new DocumentError('limit-exceeded', message, { file: document.root.origin.file });
  }
}

async function runStages(document: DomDocument, options: TypesetOptions, services: Services): Promise<Typeset> {
  reportScriptedContent(document, services.reporter);
  const styled = await styleDocument(document, options, services);
  const { count, pages } = layOutDocument(styled, options, services);
  const metadata = metadataOf(document, options.metadata);
  const paint = createPainter({ ...styled, tagged: options.pdf.tagged }, services);
  const writer = await createPdfWriter({ document, metadata, ...options.pdf }, services.reporter);
  for (const page of pages) {
    options.debug?.(`page ${page.index + 1}\n${page.content.map(dumpFragment).join('\n')}`);
    const painted = paint(page);
    const { width, height } = painted;
    const overlay = await options.overlay?.({
      number: page.index + 1,
      count: count(),
      width,
      height,
      fonts: styled.fonts,
    });
    writer.addPage(overlay ? { ...painted, items: [...overlay.under, ...painted.items, ...overlay.over] } : painted);
  }
  const { pdf, outline } = await writer.finish();
  return { pdf, pages: count(), metadata, outline };
}
