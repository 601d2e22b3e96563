import bidiModule from 'bidi-js';
import type { TextStyle } from '../style/computed-style.ts';
import { bisect } from './bisect.ts';
import { isInvisible } from './characters.ts';

/** The embedding levels of a text (UAX #9). Odd levels run from right to left. */
export interface BidiLevels {
  readonly levels: Uint8Array;
  /** The text between forced breaks; `end` is the last code unit. */
  readonly paragraphs: readonly { readonly end: number; readonly level: number }[];
}

/** Right-to-left letters and controls, and the lead surrogates of the right-to-left ranges. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]|[\ud802\ud803\ud83a\ud83b]/;

/** The library reads code units, so each astral character is replaced by two of the same bidi class. */
const STAND_INS: Readonly<Record<string, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  NSM: '\u0300',
  BN: '\u2060',
};

// The package's types describe its CommonJS build, but its ES module, which is bundled, exports the factory itself.
const createBidi = bidiModule as unknown as typeof bidiModule.default;
let bidi: ReturnType<typeof createBidi> | undefined;

/** The levels of a text in a block of this style; undefined where all runs from left to right. */
export function resolveLevels(text: string, { direction, unicodeBidi }: TextStyle): BidiLevels | undefined {
  const base = unicodeBidi === 'plaintext' ? 'auto' : direction;
  if (base !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return undefined;
  bidi ??= createBidi();
  const { getBidiCharTypeName, getEmbeddingLevels } = bidi;
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (astral) =>
    (STAND_INS[getBidiCharTypeName(astral)] ?? '!').repeat(2),
  );
  return getEmbeddingLevels(units, base);
}

/** The level of the paragraph that holds an offset; undefined in empty text. */
export function baseLevelAt({ paragraphs }: BidiLevels, offset: number): number | undefined {
  return paragraphs[bisect(0, paragraphs.length, (index) => paragraphs[index].end < offset)]?.level;
}

/** Where the visible characters from `start` on stop being at the level of the first. */
export function levelRunEnd(text: string, levels: Uint8Array, start: number, end: number): number {
  let index = start + 1;
  while (index < end && (levels[index] === levels[start] || isInvisible(text.charCodeAt(index)))) index++;
  return index;
}

/** The control characters that `unicode-bidi` puts before and after an inline box (CSS Writing Modes 3 §2.4.2). */
export function bidiControls({ unicodeBidi, direction }: TextStyle): readonly [before: string, after: string] {
  const rtl = direction === 'rtl';
  switch (unicodeBidi) {
    case 'normal':
      return ['', ''];
    case 'embed':
      return [rtl ? '\u202b' : '\u202a', '\u202c'];
    case 'isolate':
      return [rtl ? '\u2067' : '\u2066', '\u2069'];
    case 'bidi-override':
      return [rtl ? '\u202e' : '\u202d', '\u202c'];
    case 'isolate-override':
      return [rtl ? '\u2068\u202e' : '\u2068\u202d', '\u202c\u2069'];
    case 'plaintext':
      return ['\u2068', '\u2069'];
  }
}

/** Whether the text around an inline box sees it as one neutral character. */
export function isolates({ unicodeBidi }: TextStyle): boolean {
  return unicodeBidi === 'isolate' || unicodeBidi === 'isolate-override' || unicodeBidi === 'plaintext';
}

/** The control character that a block container's own `unicode-bidi` puts before its text. */
export function blockOverride({ unicodeBidi, direction }: TextStyle): string {
  if (unicodeBidi !== 'bidi-override' && unicodeBidi !== 'isolate-override') return '';
  return direction === 'rtl' ? '\u202e' : '\u202d';
}

/** Puts the pieces of one line in visual order, in place (UAX #9 rule L2). */
export function reorder(pieces: { readonly level: number }[]): void {
  const highest = pieces.reduce((most, { level }) => Math.max(most, level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < pieces.length; start = ++end) {
      while (end < pieces.length && pieces[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [pieces[left], pieces[right]] = [pieces[right], pieces[left]];
      }
    }
  }
}
