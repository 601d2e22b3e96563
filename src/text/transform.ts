import type { TextStyle } from '../style/computed-style.ts';
import { primaryLanguage, visibleText } from './characters.ts';

/** The languages with case mappings of their own. */
const TAILORED = new Set(['az', 'el', 'lt', 'tr']);

const SMALL_KANA = 'ぁぃぅぇぉゕゖっゃゅょゎァィゥェォヵㇰヶㇱㇲッㇳㇴㇵㇶㇷㇸㇹㇺャュョㇻㇼㇽㇾㇿヮｧｨｩｪｫｯｬｭｮ';
const FULL_KANA = 'あいうえおかけつやゆよわアイウエオカクケシスツトヌハヒフヘホムヤユヨラリルレロワｱｲｳｴｵﾂﾔﾕﾖ';
const NARROW_SIGNS = ' ¢£¬¯¦¥₩⦅⦆';
const WIDE_SIGNS = '\u3000￠￡￢￣￤￥￦｟｠';

/** Upper case by the rules of a language, whatever the machine's locale. */
export function upperCase(text: string, language: string): string {
  const primary = primaryLanguage(language);
  // Unicode's capitals for Georgian are a display style, not a case, and few fonts have them.
  return text.replace(/[^\u10d0-\u10ff]+/g, (cased) =>
    TAILORED.has(primary) ? cased.toLocaleUpperCase(primary) : cased.toUpperCase(),
  );
}

function lowerCase(text: string, language: string): string {
  const primary = primaryLanguage(language);
  return TAILORED.has(primary) ? text.toLocaleLowerCase(primary) : text.toLowerCase();
}

/** Unicode's title case, which differs from upper case in digraphs, ligatures and Greek. */
function titleCase(letter: string, language: string): string {
  const code = letter.charCodeAt(0);
  if (code >= 0x1c4 && code <= 0x1cc) return String.fromCharCode(code - ((code - 0x1c4) % 3) + 1);
  if (code >= 0x1f1 && code <= 0x1f3) return '\u01f2';
  if (code >= 0x1f80 && code <= 0x1faf) return String.fromCharCode(code | 8);
  if (code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3) return String.fromCharCode(code + 9);
  const [first, ...rest] = upperCase(letter, primaryLanguage(language) === 'el' ? '' : language);
  return first + rest.join('').toLowerCase();
}

function capitalize(text: string, language: string, before: string): string {
  const context = visibleText(before);
  const dutch = primaryLanguage(language) === 'nl';
  const initial =
    /(?<![\p{L}\p{N}\p{M}_]|\p{L}['’·])(?:ij|[\p{Ll}\u01c4\u01c7\u01ca\u01f1\u2170-\u217f\u24d0-\u24e9])/gu;
  const capitalized = (context + text).replace(initial, (letter, offset: number) => {
    if (offset < context.length) return letter;
    return letter === 'ij' ? upperCase('i', language) + (dutch ? 'J' : 'j') : titleCase(letter, language);
  });
  return capitalized.slice(context.length);
}

function fullWidth(text: string): string {
  return text
    .replace(/[!-~]/g, (narrow) => String.fromCharCode(narrow.charCodeAt(0) + 0xfee0))
    .replace(/[\uff61-\uffee]/g, (half) => (WIDE_SIGNS.includes(half) ? half : half.normalize('NFKC')))
    .replace(/./g, (character) => WIDE_SIGNS[NARROW_SIGNS.indexOf(character)] ?? character);
}

/** Applies `text-transform` (CSS Text 3 §2.1). `before` is the end of the preceding text, which may begin a word. */
export function transformText(text: string, { textTransform, language }: TextStyle, before = ''): string {
  let result = text;
  if (textTransform.includes('uppercase')) result = upperCase(result, language);
  if (textTransform.includes('lowercase')) result = lowerCase(result, language);
  if (textTransform.includes('capitalize')) result = capitalize(result, language, before);
  if (textTransform.includes('full-width')) result = fullWidth(result);
  if (textTransform.includes('full-size-kana'))
    result = result.replace(/./g, (kana) => FULL_KANA[SMALL_KANA.indexOf(kana)] ?? kana);
  return result;
}
