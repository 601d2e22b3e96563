import type { DomDocument } from '../dom/node.ts';
import type { FontSet } from '../fonts/types.ts';
import type { DisplayItem, PaintedPage } from '../graphics/display-list.ts';
import type { ImageSet } from '../images/types.ts';
import type { Page } from '../pages/page.ts';
import type { Services } from '../resources/types.ts';
import type { Styles } from '../style/types.ts';
import { wholeExtents } from './frame.ts';
import { clipped } from './items.ts';
import { LossReport } from './lost-content.ts';
import { Navigation } from './navigation.ts';
import { PositionedBoxes } from './positioned.ts';
import { roundedClip } from './rounded.ts';
import type { PageContext } from './scope.ts';
import { bleedBox, mediaBox, paintPageBox, printersMarks } from './sheet.ts';
import { paintOutermost } from './stacking.ts';
import { propagationOf } from './viewport.ts';

interface PaintedDocument {
  readonly document: DomDocument;
  readonly styles: Styles;
  readonly images: ImageSet;
  readonly fonts: FontSet;
  /** Whether the pages are to say what their content is, and in which order it is read. */
  readonly tagged?: boolean;
}

/** Turns a document's pages into display lists. Call it for each page, in order. */
export function createPainter(
  { document, styles, images, fonts }: PaintedDocument,
  services: Services,
): (page: Page) => PaintedPage {
  const propagation = propagationOf(document, styles);
  const navigation = new Navigation(document, services.reporter);
  const losses = new LossReport(services.reporter);
  const shared = { styles, images, fonts, services, propagation, navigation, losses };
  return (page) => {
    const { width, height, bleed, marks } = page.style;
    const paper = bleedBox(page.style);
    const extentOf = wholeExtents(page);
    const drawn = paintPage({ ...shared, page, paper, extentOf, positioned: new PositionedBoxes() });
    const items = marks.length > 0 ? [clipped(roundedClip(paper), drawn), printersMarks(page.style)] : drawn;
    return { width, height, media: mediaBox(page.style), bleed, label: page.label, items, ...navigation.endPage() };
  };
}

function paintPage(context: PageContext): DisplayItem[] {
  const items: DisplayItem[] = [];
  paintPageBox(items, context);
  for (const placed of context.page.content) paintOutermost(items, placed, context, false);
  for (const placed of context.page.marginBoxes) paintOutermost(items, placed, context, true);
  return items;
}
