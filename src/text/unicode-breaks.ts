import type { TextStyle } from '../style/computed-style.ts';
import type { StyledSpan } from './breaks.ts';
import { isInvisible, primaryLanguage, visibleText } from './characters.ts';

const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g;
const CJK_HYPHENS = /[〜゠]/g;
const LOOSE = /[々〻ゝゞヽヾ]|(?<=[‥…])[‥…]|(?<=[\u3040-\u9fff])[‐–]/g;
const LOOSE_IN_CJK = /[・：；･‼⁇⁈⁉！？°‰′″‵℃℉﹪％￠±№﹩＄￡￥￦]/g;
const ALPHABETIC = /[\p{L}\p{N}#&*<=>@^_`~]/gu;
/** Thai, Lao, Myanmar and Khmer, whose words only a dictionary can find. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;

/** The segmenter takes quadratic time, so it sees this many code units at once. */
const WINDOW = 600;

let words: Intl.Segmenter | undefined;

/** Marks with 1 the code units that UAX #14, as CSS tailors it, lets a line start at. */
export function unicodeBreaks(text: string, spans: readonly StyledSpan[]): Uint8Array {
  const origins: number[] = [];
  let visible = '';
  for (const { start, end, style } of spans) {
    visible += tailor(visibleText(text.slice(start, end)), style);
    for (let index = start; index < end; index++) if (!isInvisible(text.charCodeAt(index))) origins.push(index);
  }
  // The bundler turns this into a module that unpacks its tables on first use, which layout cannot await.
  const { LineBreaker } = require('linebreak') as typeof import('linebreak');
  const allowed = new Uint8Array(text.length);
  const breaker = new LineBreaker(visible);
  for (let found = breaker.nextBreak(); found && found.position < visible.length; found = breaker.nextBreak()) {
    allowed[origins[found.position]] = 1;
  }
  for (const { 0: phrase, index } of visible.matchAll(UNSPACED)) {
    for (const start of wordStarts(phrase)) allowed[origins[index + start]] = 1;
  }
  return allowed;
}

/** Where the words of a phrase start, after the first. */
function wordStarts(phrase: string): number[] {
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  const starts: number[] = [];
  for (let from = 0; from < phrase.length; ) {
    const isLast = from + WINDOW >= phrase.length;
    let next = from + WINDOW;
    for (const { index, isWordLike } of words.segment(phrase.slice(from, from + WINDOW))) {
      if (index === 0 || !isWordLike) continue;
      starts.push(from + index);
      // The window's end may cut a word, so the next window starts well before it.
      if (isLast || index < WINDOW / 2) continue;
      next = from + index;
      break;
    }
    from = next;
  }
  return starts;
}

/** Replaces with ideographs the characters that `line-break` and `word-break` let break as such (CSS Text 3 §5.2, §5.3). */
function tailor(text: string, { lineBreak, wordBreak, language }: TextStyle): string {
  const cjk = ['ja', 'zh'].includes(primaryLanguage(language));
  const freed = wordBreak === 'break-all' ? [ALPHABETIC] : [];
  if (lineBreak === 'loose') freed.push(LOOSE, ...(cjk ? [LOOSE_IN_CJK] : []));
  if (lineBreak !== 'strict') freed.push(SMALL_KANA);
  if (cjk && (lineBreak === 'normal' || lineBreak === 'loose')) freed.push(CJK_HYPHENS);
  return freed.reduce(
    (result, pattern) => result.replace(pattern, (found) => (found.length > 1 ? '\u{20000}' : '一')),
    text,
  );
}
