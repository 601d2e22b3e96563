import { SPACE } from './characters.ts';

const HYPHEN_MINUS = 0x2d;
const EM_DASH = 0x2014;
const OPENING = '([{<';
const CLOSING = '!),./:;?]}';
const QUOTES = '"\'‘’‚“”„«»';
/** A slash parts a path or an address, but not `and/or`: it takes a word this long before it. */
const PATH_LENGTH = 10;

/** Whether `breaksPlainPair` knows the code unit. */
export function isPlainCode(code: number): boolean {
  return code < 0x2b0 || code === 0x2013 || code === EM_DASH || (code >= 0x2018 && code <= 0x2026) || code === 0x20ac;
}

function isLetter(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || (code >= 0xc0 && code < 0x2b0);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Whether the code unit is a Latin letter or a digit. No line breaks between two of these. */
export function isAlphanumeric(code: number): boolean {
  return isLetter(code) || isDigit(code);
}

/**
 * Whether a line may break between two plain characters, neither of them a space. Like browsers, this is more
 * sparing than UAX #14, which would break `C++` and `a|b`; and most documents need not load Unicode's tables.
 */
export function breaksPlainPair(text: string, previous: number, index: number): boolean {
  const before = text.charCodeAt(previous);
  const code = text.charCodeAt(index);
  if (isAlphanumeric(before)) return code === EM_DASH;
  const [left, right] = [text[previous], text[index]];
  if (left === '\u00a0' || right === '\u00a0' || CLOSING.includes(right)) return false;
  if (code === EM_DASH) return before !== EM_DASH && !OPENING.includes(left) && !QUOTES.includes(left);
  const inWord = previous > 0 && text.charCodeAt(previous - 1) > SPACE;
  switch (left) {
    case '-':
      if (isDigit(code)) return isAlphanumeric(text.charCodeAt(previous - 1));
      return inWord && code !== HYPHEN_MINUS && !QUOTES.includes(right) && !isOption(text, previous);
    case '–':
      return inWord && !QUOTES.includes(right);
    case '—':
    case '?':
      return !QUOTES.includes(right);
    case '…':
      return isLetter(code);
    case '/':
      return isLetter(code) && previous >= PATH_LENGTH && !/\s/.test(text.slice(previous - PATH_LENGTH, previous));
    default:
      return OPENING.includes(right) && '!%),.:;]}'.includes(left);
  }
}

/** Whether the hyphen is the second of a word that starts with two, such as `--force`. */
function isOption(text: string, hyphen: number): boolean {
  return text.charCodeAt(hyphen - 1) === HYPHEN_MINUS && !isLetter(text.charCodeAt(hyphen - 2));
}
