// The rules of PDF/A-2b and PDF/A-3b (ISO 19005-2 and -3) that a document can break, however it is written.
import type { Place } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../dom/node.ts';
import type { DisplayList, PaintedPage } from '../../graphics/display-list.ts';
import { transformRect } from '../../graphics/geometry.ts';
import { encodeText } from '../file/syntax.ts';
import { toAscii } from '../navigation/links.ts';
import { sheetMatrix } from '../pages.ts';
import type { PdfSubject } from '../types.ts';
import type { Fail } from './conformance.ts';

/** The limits of §6.1.13. Sides are in points. */
const [SHORTEST_SIDE, LONGEST_SIDE] = [3, 14_400];
const LONGEST_STRING = 32_767;
/** Of 28 saved states, a leaf may need two for its paints. */
const DEEPEST_GROUP = 26;

/** Checks what is known before any page. */
export function checkArchival({ metadata, standards, attachments }: PdfSubject, fail: Fail): void {
  if (standards.includes('PDF/A-2b') && standards.includes('PDF/A-3b'))
    fail('conflicting-standards', 'excludes PDF/A-3b. Choose one: only PDF/A-3b allows any attachment.');
  else if (standards.includes('PDF/A-2b') && attachments.length > 0)
    fail(
      'forbidden-attachment',
      `does not allow the attachment ${attachments[0].name}. Use PDF/A-3b, or leave it out.`,
    );
  const { title, author, description, keywords } = metadata;
  for (const [key, text] of Object.entries({ title, author, description, keywords: keywords?.join(', ') }))
    checkString(encodeText(text ?? ''), `the ${key}`, fail);
}

/** Checks a page, counted from 1. */
export function checkArchivalPage(page: PaintedPage, number: number, fail: Fail): void {
  const { width, height } = transformRect(sheetMatrix(page), page.media);
  if (Math.min(width, height) < SHORTEST_SIDE || Math.max(width, height) > LONGEST_SIDE)
    fail('page-size', 'needs each side of a page to be from 3pt to 200in. Change the size in @page.');
  for (const { title } of page.bookmarks) checkString(encodeText(title), `a bookmark on page ${number}`, fail);
  if (checkItems(page.items, fail) > DEEPEST_GROUP)
    fail(
      'deep-nesting',
      `allows ${DEEPEST_GROUP} clips and transforms within one another, and page ${number} has more. Simplify the drawing.`,
    );
}

function checkString(bytes: string, what: string, fail: Fail, place?: Place): void {
  if (bytes.length > LONGEST_STRING)
    fail('long-string', `allows no text of over 32,767 bytes in ${what}. Shorten it.`, place);
}

/** Checks the links, and gives how deep the groups that save the state are nested. */
function checkItems(items: DisplayList, fail: Fail): number {
  let deepest = 0;
  for (const item of items) {
    if (item.kind === 'link' && item.target.kind === 'url')
      checkString(toAscii(item.target.url), "a link's address", fail, placeOf(item.source));
    if (item.kind !== 'group') continue;
    const saves = item.transform ?? item.clip ?? item.mask ?? item.opacity ?? item.blend ?? item.reusable;
    deepest = Math.max(deepest, checkItems(item.items, fail) + (saves === undefined ? 0 : 1));
  }
  return deepest;
}
