// Page objects and their boxes (ISO 32000-1 §7.7.3, §14.11.2).
import type { PaintedPage } from '../graphics/display-list.ts';
import { intersection, type Matrix, outset, type Rect, transformRect } from '../graphics/geometry.ts';
import { corners } from './content/bounds.ts';
import { ContentStream } from './content/content-stream.ts';
import type { Drawer } from './content/drawer.ts';
import type { PdfFile } from './file/pdf-file.ts';
import { array, type Entries } from './file/syntax.ts';
import type { Marker } from './tags/marker.ts';

const POINTS_PER_PIXEL = 0.75;

/** From a page's pixels to points from its sheet's bottom left corner. */
export function sheetMatrix({ media }: PaintedPage): Matrix {
  const scale = POINTS_PER_PIXEL;
  return [scale, 0, 0, -scale, -media.x * scale, (media.y + media.height) * scale];
}

function boxesOf(page: PaintedPage): Entries {
  const box = (rect: Rect): string => array(corners(transformRect(sheetMatrix(page), rect)));
  const trim = { x: 0, y: 0, width: page.width, height: page.height };
  const MediaBox = box(page.media);
  if (box(trim) === MediaBox) return { MediaBox };
  return { MediaBox, BleedBox: box(intersection(page.media, outset(trim, page.bleed))), TrimBox: box(trim) };
}

/** Writes a page's content, and returns the entries of its page object that concern how it looks. */
export function writePageContent(
  file: PdfFile,
  drawer: Drawer,
  page: PaintedPage,
  marker: Marker | undefined,
): Entries {
  const content = new ContentStream(file, 1 / POINTS_PER_PIXEL);
  content.transform(sheetMatrix(page));
  drawer.draw(content, page.items, marker);
  const { data, resources } = content.finish();
  return { ...boxesOf(page), Resources: resources, Contents: file.addStream({}, data), StructParents: marker?.key };
}
