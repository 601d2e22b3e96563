import { expect, it } from 'vitest';
import { hyphenatorFor } from '../../src/text/hyphenation-patterns.ts';

it.each([
  ['en', 'hy-phen-ation'],
  ['en-US', 'type-set-ting'],
  ['en', 'as-so-ciate'],
  ['en', 'project'],
  ['en', 'con-struc-tor'],
  ['de-AT', 'sil-ben-tren-nung'],
  ['fr_CA', 'ty-po-gra-phie'],
  ['ru', 'пе-ре-нос'],
])('hyphenates in %s as %s', (language, expected) => {
  const word = expected.replaceAll('-', '');
  const offsets = hyphenatorFor(language)(word);
  expect([...word].map((letter, index) => (offsets.includes(index) ? `-${letter}` : letter)).join('')).toBe(expected);
});

it.each(['', 'ja', 'constructor', '../package'])('has no patterns for "%s"', (language) => {
  expect(hyphenatorFor(language)).toBeUndefined();
});
