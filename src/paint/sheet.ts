// What lies under and around a page's content (CSS Paged Media 3 §4 and §7).
import { type Color, rgb } from '../graphics/color.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { inset, outset, type Rect } from '../graphics/geometry.ts';
import type { Segment } from '../graphics/path.ts';
import type { Placed } from '../layout/fragment.ts';
import type { Page } from '../pages/page.ts';
import type { PageStyle } from '../style/types.ts';
import { ellipsePath } from '../svg/outlines.ts';
import { hasBackground, paintBackground } from './background.ts';
import { isDecorated, paintDecoration } from './decoration.ts';
import { bareFrame, type Frame, frameOf } from './frame.ts';
import type { PageContext } from './scope.ts';
import { isPrincipalBox } from './viewport.ts';

/** The strip outside the bleed that holds printer's marks. */
const MARK_ROOM = 24;
const MARK_GAP = 4;
/** Every ink, so that the marks show on every plate. */
const REGISTRATION: Color = { ...rgb(0, 0, 0), cmyk: [1, 1, 1, 1] };

/** The page with its bleed. */
export function bleedBox({ width, height, bleed }: PageStyle): Rect {
  return outset({ x: 0, y: 0, width, height }, bleed);
}

/** The whole sheet. */
export function mediaBox(style: PageStyle): Rect {
  return outset(bleedBox(style), style.marks.length > 0 ? MARK_ROOM : 0);
}

/** Draws the page's background, the canvas over it, and the page's border. */
export function paintPageBox(out: DisplayItem[], context: PageContext): void {
  const { page, images, styles, propagation, extentOf } = context;
  const { x, y, fragment } = page.frame;
  const frame = frameOf(fragment, x, y, extentOf);
  const viewport = { x: 0, y: 0, width: page.style.width, height: page.style.height };
  const { style } = fragment.box;
  if (hasBackground(style))
    paintBackground(out, style, { painted: bareFrame(bleedBox(page.style)), positioned: frame, viewport }, images);
  if (propagation.background) {
    const positioned = rootFrame(page.content, 0, 0, context) ?? bareFrame(page.area);
    const backdrop = { painted: bareFrame(canvasArea(page)), positioned, viewport: page.area };
    paintBackground(out, styles.of(propagation.background), backdrop, images);
  }
  if (isDecorated(fragment)) paintDecoration(out, fragment, frame, { images, viewport, backgroundTaken: () => true });
}

/** The page area, which runs on into the bleed where it reaches the page's edge. */
function canvasArea({ area, style: { width, height, bleed } }: Page): Rect {
  const margins = [area.y, width - area.x - area.width, height - area.y - area.height, area.x];
  const [top, right, bottom, left] = margins.map((margin) => (margin < 0.01 ? -bleed : 0));
  return inset(area, { top, right, bottom, left });
}

/** The root element's box, which lies in anonymous ones. */
function rootFrame(children: readonly Placed[], left: number, top: number, context: PageContext): Frame | undefined {
  for (const { x, y, fragment } of children) {
    if (fragment.kind !== 'box') continue;
    if (isPrincipalBox(fragment.box, context.propagation.root)) {
      const frame = frameOf(fragment, left + x, top + y, context.extentOf);
      return frame.whole ?? frame;
    }
    if (fragment.box.element && fragment.box.element !== context.propagation.root) continue;
    const found = rootFrame([...fragment.children, ...fragment.positioned], left + x, top + y, context);
    if (found) return found;
  }
  return undefined;
}

/** The crop marks that show where to trim, and the crosses that align the plates. */
export function printersMarks({ width, height, bleed, marks }: PageStyle): DisplayItem {
  const path: Segment[] = [];
  const line = (x: number, y: number, dx: number, dy: number): void => {
    path.push(['M', x, y], ['L', x + dx, y + dy]);
  };
  const length = MARK_ROOM - MARK_GAP;
  const before = -bleed - MARK_ROOM;
  const after = bleed + MARK_GAP;
  if (marks.includes('crop')) {
    for (const y of [0, height]) for (const x of [before, width + after]) line(x, y, length, 0);
    for (const x of [0, width]) for (const y of [before, height + after]) line(x, y, 0, length);
  }
  const cross = (x: number, y: number): void => {
    line(x - length / 2, y, length, 0);
    line(x, y - length / 2, 0, length);
    path.push(...ellipsePath({ x, y }, length / 4, length / 4));
  };
  if (marks.includes('cross')) {
    const distance = bleed + MARK_ROOM / 2;
    for (const y of [-distance, height + distance]) cross(width / 2, y);
    for (const x of [-distance, width + distance]) cross(x, height / 2);
  }
  return { kind: 'path', path, stroke: { paint: REGISTRATION, width: 1 / 3 } };
}
