import type { ComputedStyle } from '../../style/computed-style.ts';

/** Opening and closing marks for two levels, with the languages that use them (from Unicode's CLDR). */
const MARKS: Readonly<Record<string, string>> = {
  '«»‹›': 'am az-cyrl de-ch de-li fa fr-ch gsw rm',
  '«»«»': 'fr hy tg',
  '«»“”': 'br ca el eu it pt-pt',
  '«»”“': 'fr-ca',
  '«»„“': 'be ky ru uk',
  '«»‘’': 'nb nn no',
  '„“‚‘': 'bs-cyrl cs de dsb et hr hsb is lb mk sk sl',
  '„“„“': 'bg lt',
  '„“«»': 'ka',
  '„”’’': 'sr',
  '„”«»': 'pl ro',
  '„”»«': 'hu',
  '„”‘’': 'bs',
  '””’’': 'fi he sv',
  '”“’‘': 'ar ur',
  '‘’‘’': 'nl',
  '「」『』': 'ja yue zh-hant zh-hk zh-mo zh-tw',
};
const DEFAULT_MARKS = '“”‘’';

const marksByLanguage = new Map(
  Object.entries(MARKS).flatMap(([marks, languages]) => languages.split(' ').map((tag) => [tag, marks] as const)),
);

/** The opening and closing marks at a depth of nesting, from 0 (CSS Content 3 §2.4). */
export function quoteMarks(quotes: ComputedStyle['quotes'], language: string, depth: number): readonly string[] {
  if (quotes !== 'auto') return quotes[Math.min(depth, quotes.length - 1)] ?? ['', ''];
  const [primary, variant] = language.toLowerCase().split(/[-_]/);
  const marks = marksByLanguage.get(`${primary}-${variant}`) ?? marksByLanguage.get(primary) ?? DEFAULT_MARKS;
  return depth === 0 ? [marks[0], marks[1]] : [marks[2], marks[3]];
}
