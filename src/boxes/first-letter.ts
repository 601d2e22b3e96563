import type { DomElement } from '../dom/node.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import { type BlockBox, type BoxBase, type InlineItem, isFloated } from './box.ts';
import { withFirstLine } from './first-line.ts';
import { changeFirstParagraph, paragraphOf } from './flow.ts';
import { enclose, inlineBox, isCollapsibleSpace, textItem } from './pieces.ts';

/** The first letter's share of one text item. */
interface LetterPart {
  readonly index: number;
  readonly item: Extract<InlineItem, { kind: 'text' }>;
  readonly start: number;
  readonly end: number;
}

const PUNCTUATION = String.raw`[\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}]\p{M}*`;
const CHARACTER = String.raw`[^\s\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}](?:\u200d.|[\p{M}\p{Emoji_Modifier}])*`;
let letterPattern: RegExp | undefined;

/** Splits off white space, and then one letter with the punctuation round it (CSS Pseudo-Elements 4 §2.2.1). */
function matchLetter(text: string): { start: number; end: number; hasLetter: boolean } {
  letterPattern ??= new RegExp(String.raw`^(\s*)(?:${PUNCTUATION})*(${CHARACTER}(?:${PUNCTUATION})*)?`, 'u');
  const [whole = '', space = '', letter] = letterPattern.exec(text) ?? [];
  return { start: space.length, end: whole.length, hasLetter: letter !== undefined };
}

/** The part of a text that `::first-letter` would take. */
export function firstLetterOf(text: string): string {
  const { start, end, hasLetter } = matchLetter(text);
  return hasLetter ? text.slice(start, end) : '';
}

/** The box with its element's `::first-letter` set apart, as an inline box or a float. */
export function applyFirstLetter(box: BlockBox, element: DomElement, styles: Styles): BlockBox {
  const change = (paragraph: BlockBox): BlockBox => {
    const { inline } = paragraph;
    const parts = inline ? findLetter(inline.items) : [];
    if (!inline || parts.length === 0) return paragraph;
    const items = setApart(inline.items, parts, element, styles);
    const changed = { ...paragraph, inline: { ...inline, items } };
    return inline.firstLine ? withFirstLine(changed, inline.firstLine.style, styles) : changed;
  };
  return changeFirstParagraph(box, change) ?? box;
}

/** Opening punctuation may stand in an earlier item than the letter, as a generated quotation mark does. */
function findLetter(items: readonly InlineItem[]): LetterPart[] {
  const parts: LetterPart[] = [];
  let inMarker = false;
  for (const [index, item] of items.entries()) {
    if (item.kind === 'open' || item.kind === 'close' || item.kind === 'float') {
      const { role } = item.box;
      if (role === 'first-letter') return [];
      if (role === 'marker' || role === 'footnote-marker') inMarker = item.kind === 'open';
    } else if (!inMarker && item.kind !== 'out-of-flow' && !isCollapsibleSpace(item)) {
      if (item.kind !== 'text') return [];
      const { start, end, hasLetter } = matchLetter(item.text);
      if (end > start) parts.push({ index, item, start, end });
      if (hasLetter) return parts;
      if (end < item.text.length) return [];
    }
  }
  return [];
}

function setApart(
  items: readonly InlineItem[],
  parts: readonly LetterPart[],
  element: DomElement,
  styles: Styles,
): InlineItem[] {
  const letterOf = ({ item, start, end }: LetterPart): string => item.text.slice(start, end);
  const unlessEmpty = (text: string, style: ComputedStyle): InlineItem[] => (text ? [textItem(text, style)] : []);
  return items.flatMap((item, index) => {
    const part = parts.find((candidate) => candidate.index === index);
    const style = part && styles.pseudo(element, 'first-letter', part.item.style);
    if (!part || !style) return item;
    const base: BoxBase = { style, element, role: 'first-letter', landmarks: undefined };
    let letter: InlineItem[] = [];
    if (!isFloated(style)) letter = enclose(inlineBox(base), [textItem(letterOf(part), style)]);
    else if (part === parts.at(-1)) {
      letter = [{ kind: 'float', box: paragraphOf(base, [textItem(parts.map(letterOf).join(''), style)], false) }];
    }
    const { text, style: around } = part.item;
    return [...unlessEmpty(text.slice(0, part.start), around), ...letter, ...unlessEmpty(text.slice(part.end), around)];
  });
}
