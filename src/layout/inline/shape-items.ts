import type { DomElement } from '../../dom/node.ts';
import type { FontSet } from '../../fonts/types.ts';
import { levelRunEnd } from '../../text/bidi.ts';
import { BARRIER, isInvisible } from '../../text/characters.ts';
import { itemize, type Segment, type TextRange } from '../../text/itemize.ts';
import { TextSetting } from '../../text/setting.ts';
import { shapeSegment } from '../../text/shape.ts';
import type { Collected } from './collect.ts';
import type { Item, Part } from './paragraph.ts';

/** What shaping needs besides the text. Missing glyphs are reported at `element` or the nearest inline box. */
interface ShapingInput {
  readonly fonts: FontSet;
  readonly levels: Uint8Array | undefined;
  readonly element: DomElement | undefined;
}

/** Shapes the text items, across the boxes that do not part them, and splits them where font or direction changes. */
export function shapeItems(collected: Collected, input: ShapingInput): Part[] {
  const { text, items } = collected;
  const parts: Part[] = [];
  for (let index = 0; index < items.length; ) {
    const item = items[index];
    if (item.kind === 'text') {
      const setting = TextSetting.of(item.style, input.fonts);
      const last = lastShapedWith(collected, index, setting, input.fonts);
      const range = { text, start: item.start, end: items[last].end, setting, rtl: false };
      const element = item.parent?.box.element ?? input.element;
      const segments = input.levels ? itemizeByLevel(range, input.levels, element) : itemize(range, element);
      distribute(items.slice(index, last + 1), segments, parts);
      index = last + 1;
    } else {
      parts.push(item);
      index++;
    }
  }
  // An array that grew keeps its spare room, and this one lasts as long as the document.
  return parts.slice();
}

/** The last text item that is shaped in one go with the one at `first`. */
function lastShapedWith({ text, items }: Collected, first: number, setting: TextSetting, fonts: FontSet): number {
  let last = first;
  for (let index = first + 1; index < items.length; index++) {
    const { kind, start, end, style } = items[index];
    if (kind === 'text') {
      if (!setting.shapesLike(TextSetting.of(style, fonts))) break;
      last = index;
    } else if (!isInvisible(text.charCodeAt(start)) || text.slice(start, end).includes(BARRIER)) break;
  }
  return last;
}

function itemizeByLevel(range: TextRange, levels: Uint8Array, element: DomElement | undefined): Segment[] {
  const segments: Segment[] = [];
  for (let start = range.start, end = start; start < range.end; start = end) {
    end = levelRunEnd(range.text, levels, start, range.end);
    for (const segment of itemize({ ...range, start, end, rtl: levels[start] % 2 === 1 }, element))
      segments.push(segment);
  }
  return segments;
}

/** Shapes the segments, and adds a part for each stretch that one of them shares with a text item. */
function distribute(items: readonly Item[], segments: readonly Segment[], parts: Part[]): void {
  let index = 0;
  let run = shapeSegment(segments[0]);
  for (const item of items) {
    if (item.kind !== 'text') {
      parts.push(item);
      continue;
    }
    const { source, parent, style } = item;
    for (let start = item.start, end = start; start < item.end; start = end) {
      while (segments[index].end <= start) run = shapeSegment(segments[++index]);
      end = Math.min(item.end, segments[index].end);
      parts.push({ kind: 'text', source, start, end, parent, style, segment: segments[index], run });
    }
  }
}
