import { bisect } from '../../text/bisect.ts';
import { type Paragraph, partIndexAt } from './paragraph.ts';
import type { InlinePosition } from './types.ts';

type Place = Pick<InlinePosition, 'item' | 'offset'>;

/** Where the text of the `InlineItem` with this index starts, or that of the first later one that has any. */
function startOfItem({ parts, text }: Paragraph, item: number): number {
  return parts[bisect(0, parts.length, (index) => parts[index].source < item)]?.start ?? text.length;
}

/** The offset in a paragraph's text that a position names. */
export function offsetOf(paragraph: Paragraph, { item, offset }: Place): number {
  return Math.min(startOfItem(paragraph, item) + offset, startOfItem(paragraph, item + 1));
}

/** The position in `rest` of an offset in `paragraph`. The two differ after a line in the styles of `::first-line`. */
export function positionOf(paragraph: Paragraph, at: number, rest: Paragraph): Place {
  const item = paragraph.parts[partIndexAt(paragraph, at)].source;
  const offset = at - startOfItem(paragraph, item);
  if (rest === paragraph) return { item, offset };
  // `text-transform` may have changed the length of the words, but not their number.
  const written = textOfItem(paragraph, item).slice(0, offset).split(' ');
  const words = textOfItem(rest, item).split(' ', written.length);
  const last = words.length - 1;
  words[last] = words[last].slice(0, written[last].length);
  return { item, offset: words.join(' ').length };
}

function textOfItem(paragraph: Paragraph, item: number): string {
  return paragraph.text.slice(startOfItem(paragraph, item), startOfItem(paragraph, item + 1));
}
