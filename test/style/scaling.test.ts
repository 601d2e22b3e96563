import { expect, test, vi } from 'vitest';
import { Matcher } from '../../src/style/selectors/matcher.ts';
import { styled } from './support.ts';

const repeat = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');

/** How often a selector is tried on an element. */
async function tries(css, html) {
  const matches = vi.spyOn(Matcher.prototype, 'matches');
  await styled(`<style>${css}</style>${html}`);
  const count = matches.mock.calls.length;
  matches.mockRestore();
  return count;
}

test('rules for other ids, classes and tags are never tried', async () => {
  const html = repeat(50, () => '<p class=used>Text');
  const used = 'body > .used { color: red }';
  const others = repeat(200, (n) => `p #i${n}, body .c${n}, p > x-${n} { color: blue }`);
  const alone = await tries(used, html);
  expect(alone).toBeGreaterThan(0);
  expect(await tries(used + others, html)).toBe(alone);
});

test.each([
  ['a rule for each element', (count) => repeat(count, (n) => `div > .c${n} { color: red }`)],
  ['counting among siblings', () => 'p:nth-child(odd of :not(.c1)) { color: red }'],
  ['a search among earlier siblings', () => ':is(h1, h2) ~ p { color: red }'],
  ['a search among later siblings', () => 'p:has(~ :is(h1, h2)) { color: red }'],
])('the work is linear with %s', async (_, css) => {
  const work = (count) => tries(css(count), `<div>${repeat(count, (n) => `<p class=c${n}>Text`)}</div>`);
  expect(await work(500)).toBeLessThan(5.5 * (await work(100)));
});
