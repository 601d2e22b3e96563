import type { DomDocument } from '../dom/node.ts';
import type { FontSet } from '../fonts/types.ts';
import type { DisplayItem, GroupItem, PaintedPage } from '../graphics/display-list.ts';
import type { ImageSet } from '../images/types.ts';
import type { BoxFragment, Placed } from '../layout/fragment.ts';
import type { Page } from '../pages/page.ts';
import type { Services } from '../resources/types.ts';
import type { Styles } from '../style/types.ts';
import { wholeExtents } from './frame.ts';
import { clipped } from './items.ts';
import { LossReport } from './lost-content.ts';
import { Navigation } from './navigation.ts';
import { PositionedBoxes } from './positioned.ts';
import { ReadingOrder } from './reading-order.ts';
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
  { document, styles, images, fonts, tagged }: PaintedDocument,
  services: Services,
): (page: Page) => PaintedPage {
  const propagation = propagationOf(document, styles);
  const navigation = new Navigation(document, services.reporter);
  const losses = new LossReport(services.reporter);
  const order = tagged ? new ReadingOrder() : undefined;
  const shared = { styles, images, fonts, services, propagation, navigation, losses };
  return (page) => {
    const { width, height, bleed, marks } = page.style;
    const paper = bleedBox(page.style);
    const extentOf = wholeExtents(page);
    const elements = order?.read(page);
    const passages = elements?.passages;
    const drawn = paintPage({ ...shared, page, paper, extentOf, passages, positioned: new PositionedBoxes() });
    const items = marks.length > 0 ? [clipped(roundedClip(paper), drawn), printersMarks(page.style)] : drawn;
    const media = mediaBox(page.style);
    return { width, height, media, bleed, label: page.label, items, elements, ...navigation.endPage() };
  };
}

function paintPage(context: PageContext): DisplayItem[] {
  const items: DisplayItem[] = [];
  paintPageBox(items, context);
  for (const placed of context.page.content) paintOutermost(items, placed, context, false);
  for (const placed of context.page.marginBoxes) {
    const own = context.passages ? [] : items;
    paintOutermost(own, placed, context, true);
    if (own !== items) items.push({ kind: 'group', items: own, margin: marginOf(placed, context.page) });
  }
  return items;
}

function marginOf({ y, fragment }: Placed<BoxFragment>, { area }: Page): GroupItem['margin'] {
  const middle = y + fragment.height / 2;
  return middle < area.y ? 'top' : middle > area.y + area.height ? 'bottom' : 'side';
}
