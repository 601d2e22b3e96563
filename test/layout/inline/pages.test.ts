import { expect, it, vi } from 'vitest';
import { setLines, textsOf } from './set-lines.ts';

it.each(['auto', 'pretty', 'balance'])('resumes on a wider page under text-wrap-style: %s', async (wrap) => {
  const css = '@page { size: 110px 40px } @page :first { size: 50px 40px }';
  const texts = await textsOf(`text-wrap-style: ${wrap}`, 'aa bb cc dd ee ff gg hh ii jj kk ll', { css });
  expect(texts).toEqual(['aa bb', 'cc dd', 'ee ff gg hh', 'ii jj kk ll']);
});

it('gives each page reference the number of its own page', async () => {
  const css = '@page { size: 30px 40px } u::after { content: counter(page) }';
  expect(await textsOf('', 'a<u></u> b<u></u> c<u></u> d<u></u>', { css })).toEqual(['a1', 'b1', 'c2', 'd2']);
});

it('looks each word up once, however often its paragraph is measured and broken', async () => {
  const [{ run }] = (await setLines('', 'a')).runs;
  const calls = vi.spyOn(run.font.face, 'shape');
  const uncacheable = 'long'.repeat(15);
  await setLines('float: left', `${uncacheable} ${uncacheable}`, { css: '@page { size: 700px 20px }' });
  expect(calls.mock.calls.filter(([text]) => text === uncacheable)).toHaveLength(2);
  calls.mockRestore();
});
