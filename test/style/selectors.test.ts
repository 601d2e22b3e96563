import { expect, test } from 'vitest';
import { guessKeys } from '../../src/style/selectors/keys.ts';
import { Matcher } from '../../src/style/selectors/matcher.ts';
import { parseSelectors } from '../../src/style/selectors/parse.ts';
import { parseTokens } from '../../src/style/syntax/tokens.ts';
import { setUp } from '../support/engine.ts';
import { styled } from './support.ts';

const BODY = `<div id=a class="x md:y" lang=de-Latn-CH><p id=b title="one two"></p><p id=c class=x> </p><b id=d><i id=e></i></b></div>
  <fieldset id=f disabled dir=auto>שלום<input id=g type=CheckBox checked></fieldset><a id=h href=""></a>
  <svg id=i><clipPath id=j /><a id=k xlink:href="#a" /></svg>`;

const parse = (selector) => parseSelectors(parseTokens(selector), { namespaces: new Map(), parent: undefined });

test.each([
  ['P', 'bc'],
  ['.x', 'ac'],
  ['.X', ''],
  ['.md\\:y', 'a'],
  ['div i', 'e'],
  ['div > i', ''],
  ['p + p, p ~ b', 'cd'],
  ['[title~=two]', 'b'],
  ['[title^=ONE i][title$="wo"][title*=" "]', 'b'],
  ['[title^=""]', ''],
  ['[lang|=de]', 'a'],
  ['[type=checkbox]', 'g'],
  ['[*|href]', 'hk'],
  ['p:empty', 'b'],
  ['div > :first-child, div > :last-child', 'bd'],
  ['div :only-of-type', 'de'],
  ['div > :nth-child(odd)', 'bd'],
  ['div > :nth-last-child(-n + 2)', 'cd'],
  ['div > :nth-child(n-1):nth-of-type(2)', 'c'],
  ['div :nth-child(1 of .x, b)', 'c'],
  ['div :not(p, b)', 'e'],
  [':is(p, :nonsense).x', 'c'],
  ['div:has(> b i)', 'a'],
  ['p:has(+ b), p:has(~ .x)', 'bc'],
  ['div:has(> i)', ''],
  ['b:lang("*-CH"), i:lang(de-ch), p:lang(d)', 'de'],
  [':dir(rtl)', 'fg'],
  [':checked:disabled', 'g'],
  [':any-link', 'hk'],
  ['a:hover, a:visited', ''],
  ['clipPath', 'j'],
  ['clippath', ''],
])('%s matches "%s"', async (selector, expected) => {
  const { document, of } = await styled(`<style>${selector} { order: 1 }</style>${BODY}`);
  expect([...document.ids.keys()].filter((id) => of(id).order === 1).join('')).toBe(expected);
});

test.each([
  '',
  'a,',
  '> a',
  'a >',
  'a > > b',
  '#1',
  '. a',
  'a:nonsense',
  'a::before b',
  'a::before.b',
  ':not()',
  '[a=1]',
  '[a b]',
  'x|a',
  ':nth-child(n 1)',
  ':nth-child(+ n)',
  'a*',
])('"%s" is invalid', (selector) => expect(parse(selector)).toBeUndefined());

test('specificity', () => {
  const ascending = [':where(#a)', 'a', 'a::before', '.a', 'a:not(.a)', ':nth-child(1 of .a)', ':is(a, #a)'];
  const values = ascending.map((selector) => parse(selector)[0].specificity);
  expect([...new Set(values)].sort((a, b) => a - b)).toEqual(values);
});

test.each([
  'A',
  'a.B.c',
  'a.b#c',
  'a b>.c:hover',
  'a[b], .c:not(.d, #e)',
  'a:is(.b).c',
  '*|a',
  '[a]',
  'a [b="c, d"]:hover',
  '.a > *',
  '::before',
  'a :not(b)',
  '[a|=b]',
  'a:first-child.b::before',
])('the keys guessed for %s are those of the parser', (selector) =>
  expect(guessKeys(selector)).toEqual(parse(selector).map(({ key }) => key)),
);

test('quirks mode matches classes and ids in any case', async () => {
  expect((await styled('<style>#A.b { order: 1 }</style><p id=a class=B>', { quirks: true })).of().order).toBe(1);
});

test.each([
  [' ', '<div>'.repeat(100)],
  ['~', '<p></p>'.repeat(100)],
])('a failing chain of "%s" tests each element once per compound', (combinator, html) => {
  const { document } = setUp(html);
  let tests = 0;
  const compound = (result) => ({ combinator, tests: [() => ++tests > 0 && result] });
  const selector = { compounds: [compound(false), compound(true), compound(true), compound(true)] };
  const matcher = new Matcher(document);
  expect(document.elements.some((element) => matcher.matches(selector, element))).toBe(false);
  expect(tests).toBeLessThanOrEqual(document.elements.length * 4);
});
