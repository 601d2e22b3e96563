import { expect, it } from 'vitest';
import { transformText } from '../../src/text/transform.ts';

it.each([
  ['uppercase', 'de', 'straße', 'STRASSE'],
  ['uppercase', 'tr', 'ıi', 'Iİ'],
  ['uppercase', 'el', 'ώρα', 'ΩΡΑ'],
  ['uppercase', 'ka', 'აa', 'აA'],
  ['lowercase', 'en', 'ΟΔΟΣ I', 'οδος i'],
  ['capitalize', 'en', 'it’s (a) well-made 1st iPod', 'It’s (A) Well-Made 1st IPod'],
  ['capitalize', 'nl', 'ijs', 'IJs'],
  ['capitalize', 'hr', 'ǆep ﬁn', 'ǅep Fin'],
  ['full-width', 'ja', 'a1 ｶ', 'ａ１\u3000カ'],
  ['full-size-kana', 'ja', 'きょっ', 'きよつ'],
])('%s in %s turns %s into %s', (transform, language, text, expected) => {
  expect(transformText(text, { textTransform: [transform], language })).toBe(expected);
});

it('does not capitalize the rest of a word', () => {
  expect(transformText('ord two', { textTransform: ['capitalize'], language: '' }, 'w')).toBe('ord Two');
});
