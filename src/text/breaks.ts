import type { TextStyle } from '../style/computed-style.ts';
import {
  graphemeEnd,
  isBreakingSpace,
  isInvisible,
  isPlain,
  NEWLINE,
  NO_BREAK_SPACE,
  OBJECT,
  SOFT_HYPHEN,
  SPACE,
  TAB,
  ZERO_WIDTH_SPACE,
} from './characters.ts';
import { breaksPlainPair, isAlphanumeric, isPlainCode } from './plain-breaks.ts';
import { unicodeBreaks } from './unicode-breaks.ts';

/** A line may break before this code unit. */
export const BREAK = 1;
/** A line may break before this code unit, with a hyphen. */
export const HYPHEN = 2;
/** A line may break before this code unit if it would otherwise overflow. */
export const EMERGENCY = 4;
/** An `EMERGENCY` that also counts towards the min-content width. */
export const ANYWHERE = 8;

/** A range of a paragraph's text in one style. Between spans stand only invisible characters. */
export interface StyledSpan {
  readonly start: number;
  readonly end: number;
  readonly style: TextStyle;
}

const OBJECT_CODE = OBJECT.charCodeAt(0);

/** Sets, for each visible character, the ways in which a line may break between it and the one before (CSS Text 3 §5). */
export function markBreaks(text: string, spans: readonly StyledSpan[], flags: Uint16Array): void {
  const byUnicode = !isPlain(text) || spans.some(({ style }) => style.wordBreak === 'break-all');
  const scan: Scan = {
    text,
    unicode: byUnicode ? unicodeBreaks(text, spans) : undefined,
    previous: -1,
    previousStyle: spans[0]?.style,
    gap: 0,
  };
  for (const { start, end, style } of spans) {
    const emergency = emergencyOf(style);
    const keepsWords = !byUnicode && style.lineBreak !== 'anywhere';
    for (let index = start; index < end; ) {
      const code = text.charCodeAt(index);
      if (isInvisible(code)) {
        index++;
        continue;
      }
      if (scan.previous >= 0) flags[index] |= breaksBefore(scan, index, style, emergency);
      // Nearly all text is the inside of words, where there is nothing to decide.
      if (keepsWords && isAlphanumeric(code)) {
        while (index + 1 < end && isAlphanumeric(text.charCodeAt(index + 1))) flags[++index] |= emergency;
      }
      scan.previous = index;
      scan.previousStyle = style;
      index = byUnicode && code !== OBJECT_CODE ? Math.min(end, graphemeEnd(text, index)) : index + 1;
      scan.gap = index;
    }
  }
}

interface Scan {
  readonly text: string;
  /** Where UAX #14 allows a break; absent in plain text. */
  readonly unicode: Uint8Array | undefined;
  /** Where the last visible character starts, and its style. */
  previous: number;
  previousStyle: TextStyle;
  /** Where it ends, and any invisible characters start. */
  gap: number;
}

function emergencyOf({ overflowWrap, wordBreak }: TextStyle): number {
  if (overflowWrap === 'anywhere' || wordBreak === 'break-word') return EMERGENCY | ANYWHERE;
  return overflowWrap === 'break-word' ? EMERGENCY : 0;
}

function breaksBefore(scan: Scan, index: number, style: TextStyle, emergency: number): number {
  const { text, previousStyle } = scan;
  const code = text.charCodeAt(index);
  const before = text.charCodeAt(scan.previous);
  if (code === NEWLINE || before === NEWLINE) return 0;
  const anywhere = previousStyle.lineBreak === 'anywhere';
  const fallback = previousStyle === style ? emergency : emergency & emergencyOf(previousStyle);
  if (isBreakingSpace(code)) {
    if (style.whiteSpaceCollapse !== 'break-spaces') return 0;
    return anywhere || isBreakingSpace(before) || before === OBJECT_CODE ? BREAK : fallback;
  }
  if (anywhere || before === SPACE || before === TAB) return BREAK;
  if (code >= 0x300 && scan.gap < index && graphemeEnd(`a${text[index]}`, 0) > 1) return 0;
  const controlled = scan.gap < index ? controlledBreak(scan, index) : undefined;
  if (controlled !== undefined) return controlled | fallback;
  return breaksBetweenLetters(scan, index, style) ? BREAK : fallback;
}

/** What the invisible characters before `index` say, if anything. */
function controlledBreak({ text, gap, previousStyle }: Scan, index: number): number | undefined {
  let result: number | undefined;
  for (let at = gap; at < index; at++) {
    const code = text.charCodeAt(at);
    if (code === ZERO_WIDTH_SPACE) return BREAK;
    if (code === 0x2060 || code === 0xfeff) result = 0;
    if (code === SOFT_HYPHEN && previousStyle.hyphens !== 'none') result = HYPHEN;
  }
  return result;
}

function breaksBetweenLetters(
  { text, unicode, previous, previousStyle }: Scan,
  index: number,
  style: TextStyle,
): boolean {
  const code = text.charCodeAt(index);
  const before = text.charCodeAt(previous);
  if (code === OBJECT_CODE)
    return breaksBesideObject(text.charCodeAt(index - 1) === 0x200d ? 0x200d : before, '([{‘“', previousStyle);
  if (before === OBJECT_CODE) return breaksBesideObject(code, ',.;:!?)]}’”', style);
  const breakAll =
    (style.wordBreak === 'break-all' || previousStyle.wordBreak === 'break-all') &&
    (isLetterAt(text, previous) || isLetterAt(text, index));
  if (!unicode || (!breakAll && isPlainCode(before) && isPlainCode(code)))
    return breaksPlainPair(text, previous, index);
  if (unicode[index] === 0) return false;
  return style.wordBreak !== 'keep-all' || !(isLetterAt(text, previous) && isLetterAt(text, index));
}

/** An atomic inline breaks from all but glue. Fine setting also keeps the given punctuation with it, as with a formula. */
function breaksBesideObject(code: number, punctuation: string, style: TextStyle): boolean {
  if (code === NO_BREAK_SPACE) return style.textWrapStyle !== 'pretty';
  const character = String.fromCharCode(code);
  if ('\u034f\u0f08\u0f0c\u0f12\u180e\u2007\u200d\u2011\u202f'.includes(character)) return false;
  return style.textWrapStyle !== 'pretty' || !punctuation.includes(character);
}

function isLetterAt(text: string, index: number): boolean {
  return /^[\p{L}\p{N}]/u.test(text.slice(index, index + 2));
}
