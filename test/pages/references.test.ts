import { expect, test } from 'vitest';
import { buildBoxes } from '../../src/boxes/index.ts';
import { styleDocument } from '../../src/engine/typeset.ts';
import { createLayoutContext } from '../../src/layout/context.ts';
import { draftPages } from '../../src/pages/drafts.ts';
import { setUp } from '../support/engine.ts';
import { lines, paged } from './support.ts';

const PAGE_OF = 'a::after { content: target-counter(attr(href), page) }';

test('a reference finds a later page, and an earlier one', async () => {
  const { text } = await paged(PAGE_OF, `<p id=x><a href=#y></a></p>${lines(9)}<p id=y><a href=#x></a></p>`);
  expect([text[0].split('|')[0], text[2]]).toEqual(['3', '1']);
});

test.each([
  ['a table row', '<table><tr id=x><td>x</table>'],
  ['a table column', '<table><col id=x><td>x</table>'],
  ['a named anchor', '<p><a name=x>x</a></p>'],
  ['a footnote', '<p>x<i id=x style="float:footnote">n</i></p>'],
  ['a hidden element at the end', '<p>x</p><i id=x hidden></i>'],
])('a reference finds %s', async (_, target) => {
  const { lines: pages } = await paged(PAGE_OF, `<p><a href=#x></a></p>${lines(4)}${target}`);
  expect(pages[0][0]).toBe('2');
});

test('the text knows its own page and the count', async () => {
  const css = 'b::after { content: counter(page) "/" counter(pages) } h1 { counter-reset: page 7 }';
  const { text } = await paged(css, `<p><b></b></p>${lines(4)}<h1><b></b></h1>`);
  expect(text).toEqual(['1/2|a1|a2|a3|a4', '7/2']);
});

test('a reference that moves its target by growing is corrected again', async () => {
  const html = `<p>aaaa <a href=#x></a></p>${lines(48)}<p id=x>x</p>`;
  const { text } = await paged(PAGE_OF, html, { width: 37 });
  expect([text[0], text[10]]).toEqual(['aaaa|11|a1|a2|a3', 'x']);
});

test('references that never settle are reported', async () => {
  const css = 'a::after { content: target-counter(attr(href), page, upper-roman) }';
  const html = `<p>aaa <a href=#x></a></p>${lines(13)}<p id=x>x</p>`;
  const { diagnostics } = await paged(css, html, { width: 37, warnings: true });
  expect(diagnostics.map(({ code }) => code)).toEqual(['unsettled-references']);
});

/** How many lines are laid out to paginate `content` and a long paragraph. */
async function linesLaidOut(content) {
  const css = `@page { size: 200px 100px; margin: 0 } a::after { content: ${content} }`;
  const { document, options, services } = setUp(
    `<style>${css}</style><div><a href=#x></a></div>${'word '.repeat(600)}<b id=x>x</b>`,
  );
  const { styles, fonts, images } = await styleDocument(document, options, services);
  const context = createLayoutContext({ ...services, styles, fonts, quirks: false, resolve: () => '' });
  const drafts = draftPages({
    tree: buildBoxes(document, styles, images, services),
    styles,
    context,
    startPage: 1,
  }).rest();
  return { pages: drafts.length, lines: context.counts.lines };
}

test('only the page with the reference is laid out again', async () => {
  const plain = await linesLaidOut('"00"');
  const { lines: withReference } = await linesLaidOut('target-counter(attr(href), page)');
  expect(plain.pages).toBeGreaterThan(15);
  expect(withReference).toBeGreaterThan(plain.lines);
  expect(withReference).toBeLessThan(plain.lines * (1 + 2 / plain.pages));
});

test('a reference into a fixed box is reported', async () => {
  const html = '<a href=#x></a><p style="position:fixed" id=x>x</p>';
  const { diagnostics } = await paged(PAGE_OF, html, { warnings: true });
  expect(diagnostics.map(({ code }) => code)).toEqual(['missing-target']);
});
