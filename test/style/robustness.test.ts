import fc from 'fast-check';
import { expect, test } from 'vitest';
import { physicalNames } from '../../src/style/properties/longhands.ts';
import { findProperty } from '../../src/style/properties/lookup.ts';
import { expandNames, SHORTHANDS } from '../../src/style/properties/shorthands.ts';
import { guessKeys } from '../../src/style/selectors/keys.ts';
import { parseSelectors } from '../../src/style/selectors/parse.ts';
import { parseTokens } from '../../src/style/syntax/tokens.ts';
import { styled } from './support.ts';

const RUNS = 15;
const NAMES = [...physicalNames(), ...SHORTHANDS.keys()];
const words = (text) => fc.constantFrom(...text.split(' '));
const soup = (pieces, joint, maxLength) => fc.array(pieces, { maxLength }).map((list) => list.join(joint));

const value = soup(
  words(`0 1 -1 2.5 1e999 1px -1e99px 2em 50% 1fr 9deg auto none normal left top center red #abc a "s" / , ( ) [a] span
    calc( calc(1px/0) calc(0/0) min(1%,1px) var(--a) var( attr(id%) rgb( color-mix( from in linear-gradient( repeat( url(a) * +`),
  ' ',
  5,
);

const hasNaN = (item) =>
  Number.isNaN(item) || (typeof item === 'object' && item !== null && Object.values(item).some(hasNaN));

test('no value of any property throws or computes to NaN', async () => {
  const property = fc.asyncProperty(value, async (text) => {
    const css = NAMES.map((name) => `<style>p { ${name}: ${text}</style>`).join('');
    expect(hasNaN((await styled(`${css}<p id=a style="--a: 1px">`, { warns: true })).of())).toBe(false);
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS });
});

test('no stylesheet throws', async () => {
  const piece = words(
    '{ } { } ; : ( ) , & p * > = < " \\ /* */ ! @media @supports @layer @page @font-face @property @counter-style @namespace @top-left not width 1px order --a',
  );
  const property = fc.asyncProperty(soup(piece, ' ', 25), async (css) => {
    expect((await styled(`<style>${css}</style><p id=a>`, { warns: true })).of().display).toBe('block');
  });
  await fc.assert(property, { seed: 2, numRuns: RUNS * 5 });
});

test('guessed keys agree with the parser', () => {
  const piece = fc.oneof(
    words(
      'a B .c #d * | & [e] [f="g"] [*|h] [i|=j] :hover ::before :is(k) :not(.l,m) , > + /**/ [n=")"] :is([o=")"],p)',
    ),
    fc.constant(' '),
  );
  const property = fc.property(soup(piece, '', 6), (prelude) => {
    const keys = parseSelectors(parseTokens(prelude), { namespaces: new Map(), parent: undefined })?.map(
      ({ key }) => key,
    );
    if (keys) expect(guessKeys(prelude) ?? keys).toEqual(keys);
  });
  fc.assert(property, { seed: 3, numRuns: RUNS * 50 });
});

test('every longhand that a shorthand lists exists', () => {
  for (const [name, [longhands]] of SHORTHANDS)
    expect(findProperty(name).longhands, name).toHaveLength(expandNames(longhands).length);
});

test.each([
  ['brackets', `p { width: ${'calc('.repeat(5000)}`],
  ['rules', '* { '.repeat(2000) + '}'.repeat(2000)],
  ['selectors', `${':is('.repeat(5000)}${')'.repeat(5000)} { order: 1 }`],
  ['sums', `p { width: calc(${'1% + '.repeat(20000)}1px) }`],
])('deep %s give a warning', async (_, css) => {
  expect((await styled(`<style>${css}</style><p>`, { warns: true })).diagnostics).toMatchObject([
    { code: 'invalid-css' },
  ]);
});
