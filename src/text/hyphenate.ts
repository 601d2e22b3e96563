import { HYPHEN, type StyledSpan } from './breaks.ts';
import { isInvisible, visibleText } from './characters.ts';
import { type Hyphenator, hyphenatorFor } from './hyphenation-patterns.ts';

/** Anything longer is not a word. */
const LONGEST_WORD = 80;

/** Letters, with the marks and soft hyphens between them. */
const WORD = /\p{L}[\p{L}\p{M}\u00ad\u2063\u2064]{3,}/gu;

/** Sets `HYPHEN` where the language's patterns allow, in text with `hyphens: auto` (CSS Text 3 §5.4). */
export function markHyphens(text: string, spans: readonly StyledSpan[], flags: Uint16Array): void {
  if (!spans.some(({ style }) => style.hyphens === 'auto')) return;
  let spanIndex = 0;
  const spanAt = (offset: number): StyledSpan => {
    while (spanIndex + 1 < spans.length && spans[spanIndex].end <= offset) spanIndex++;
    return spans[spanIndex];
  };
  let language = '';
  let hyphenator: Hyphenator | undefined;
  for (const { 0: written, index } of text.matchAll(WORD)) {
    const { style } = spanAt(index);
    const limits = style.hyphenateLimitChars;
    // A word's own soft hyphens take precedence.
    if (written.length < limits.word || written.length > LONGEST_WORD || written.includes('\u00ad')) continue;
    if (style.language !== language) {
      language = style.language;
      hyphenator = hyphenatorFor(language);
    }
    const word = visibleText(written);
    if (!hyphenator || word.length < limits.word) continue;
    for (const offset of hyphenator(word)) {
      if (offset < limits.before || word.length - offset < limits.after) continue;
      const at = word === written ? index + offset : skipVisible(text, index, offset);
      if (spanAt(at - 1).style.hyphens === 'auto') flags[at] |= HYPHEN;
    }
  }
}

/** The offset of the visible code unit that has `count` others between `start` and it. */
function skipVisible(text: string, start: number, count: number): number {
  let index = start;
  for (let left = count; left > 0 || isInvisible(text.charCodeAt(index)); index++) {
    if (!isInvisible(text.charCodeAt(index))) left--;
  }
  return index;
}
