import type { InlineItem } from '../../boxes/box.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { isIdeographic, ZERO_WIDTH_SPACE } from '../../text/characters.ts';

const UNCOLLAPSED = /[\t\n\f\r]| {2}/;

/** Collapses the white space within the text of `items[index]` (CSS Text 3 §4.1.1). */
export function collapseWhiteSpace(
  text: string,
  style: ComputedStyle,
  items: readonly InlineItem[],
  index: number,
): string {
  if (!UNCOLLAPSED.test(text)) return text;
  if (style.whiteSpaceCollapse === 'preserve-breaks') return text.replace(/[ \t\f\r]+/g, ' ').replace(/ ?\n ?/g, '\n');
  if (style.whiteSpaceCollapse !== 'collapse') return text.replace(/[\f\r]/g, '');
  return text.replace(/[ \t\n\f\r]{2,}|[\t\n\f\r]/g, (spaces, offset: number) => {
    if (!spaces.includes('\n')) return ' ';
    const end = offset + spaces.length;
    const before = offset > 0 ? text.charCodeAt(offset - 1) : neighbour(items, index, -1);
    const after = end < text.length ? text.charCodeAt(end) : neighbour(items, index, 1);
    return joinsLines(before, after) ? '' : ' ';
  });
}

/** Whether a segment break between two characters goes away rather than becomes a space (§4.1.3). */
function joinsLines(before: number, after: number): boolean {
  if (before === ZERO_WIDTH_SPACE || after === ZERO_WIDTH_SPACE) return true;
  return isIdeographic(before) && isIdeographic(after);
}

/** The nearest code unit of text before or after an item, looking through the edges of inline boxes; else 0. */
function neighbour(items: readonly InlineItem[], index: number, step: 1 | -1): number {
  let at = index + step;
  while (items[at]?.kind === 'open' || items[at]?.kind === 'close') at += step;
  const item = items[at];
  return item?.kind === 'text' ? item.text.charCodeAt(step === 1 ? 0 : item.text.length - 1) : 0;
}
