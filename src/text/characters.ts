export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;
export const NO_BREAK_SPACE = 0xa0;
export const SOFT_HYPHEN = 0xad;
export const ZERO_WIDTH_SPACE = 0x200b;

/** Holds a place in a paragraph's text, such as an inline box's edge. Words and shaping run on across it. */
export const MARK = '\u2063';
/** A `MARK` that letters do not join across (CSS Text 3 §7.3). */
export const BARRIER = '\u2064';
/** Stands for an atomic inline. */
export const OBJECT = '\ufffc';

/** The characters that steer line breaking and bidi but are never drawn, for use in a character class. */
export const INVISIBLE_CLASS = '\\u00ad\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060-\\u2069\\ufeff';

/** The hyphens that many fonts lack. Such a font's hyphen-minus suits its letters better than another font's glyph. */
export const HYPHENS = /[\u2010\u2011]/g;

const INVISIBLES = new RegExp(`[${INVISIBLE_CLASS}]`, 'g');
const NOT_PLAIN = /[^\0-\u02af\u2013\u2014\u2018-\u201e\u2020-\u2022\u2026\u2063\u2064\u20ac\u2122\ufffc]/;
const GRAPHEME =
  /\p{RI}{2}|[\u1100-\u115f]*.(?:[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\u200d?\p{Lo}|\u200d\p{ExtPict}?|[\p{M}\p{EMod}\u0e33\u0eb3\u1160-\u11ff\u200c\uff9e\uff9f\u{e0020}-\u{e007f}])*/suy;

/** Whether the code unit is in `INVISIBLE_CLASS`. */
export function isInvisible(code: number): boolean {
  if (code < ZERO_WIDTH_SPACE) return code === SOFT_HYPHEN || code === 0x61c;
  if (code > 0x2069) return code === 0xfeff;
  return code >= 0x2060 || (code >= 0x202a && code <= 0x202e) || code === 0x200b || code === 0x200e || code === 0x200f;
}

/** The text without its invisible characters. */
export function visibleText(text: string): string {
  return text.replace(INVISIBLES, '');
}

/** Whether the text is Latin with common punctuation: one script, one direction, one code unit to a character. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/** Whether the code unit is a space separator other than U+0020 and U+00A0 (CSS Text 3 §4.1). */
export function isOtherSpace(code: number): boolean {
  if (code < 0x1680) return false;
  return (code >= 0x2000 && code <= 0x200a) || code === 0x1680 || code === 0x202f || code === 0x205f || code === 0x3000;
}

/** Whether the code unit is white space that lines may break after. */
export function isBreakingSpace(code: number): boolean {
  return code === SPACE || code === TAB || (isOtherSpace(code) && code !== 0x2007 && code !== 0x202f);
}

/** Whether word spacing and justification widen the code unit. */
export function isWordSeparator(code: number): boolean {
  return code === SPACE || code === NO_BREAK_SPACE;
}

/** Whether the code point is a Chinese or Japanese character or full-width sign: text set without spaces. */
export function isIdeographic(point: number): boolean {
  if (point < 0x2e80) return false;
  if (point <= 0x9fff) return point < 0x3130 || point > 0x318f;
  if (point > 0xffff) return point >= 0x20000 && point <= 0x3ffff;
  return (
    (point >= 0xf900 && point <= 0xfaff) || (point >= 0xfe30 && point <= 0xfe4f) || (point > 0xff00 && point <= 0xff9f)
  );
}

/** Where the grapheme cluster that starts at `index` ends. `Intl.Segmenter` takes quadratic time on Node 20. */
export function graphemeEnd(text: string, index: number): number {
  if (text.charCodeAt(index) < 0x300 && !(text.charCodeAt(index + 1) >= 0x300)) return index + 1;
  GRAPHEME.lastIndex = index;
  return GRAPHEME.test(text) ? GRAPHEME.lastIndex : index + 1;
}

/** The primary subtag of a language tag, in lower case. */
export function primaryLanguage(language: string): string {
  return language.toLowerCase().split(/[-_]/, 1)[0];
}
