import { describe, expect, test } from 'vitest';
import { ConfigError, DocumentError, pdfResponse, render } from '../../src/index.ts';
import { codes, folderWith } from './fixture.ts';

const same = (a, b) => Buffer.from(a.pdf).equals(b.pdf);
const BREAK = 'p { break-before: page }';
const TWO = '<p>One<p>Two';

describe('render', () => {
  test('gives a file and its text the same PDF', async () => {
    const { root, path } = folderWith({ 'a.md': '# Title\n\nText', 'a.html': TWO });
    const [file, text] = [
      await render({ file: path('a.md') }),
      await render({ markdown: '# Title\n\nText' }, { root }),
    ];
    expect([same(file, text), file.pages, file.diagnostics]).toEqual([true, 1, []]);
    expect(same(await render({ file: path('a.html') }), await render({ html: TWO }, { root }))).toBe(true);
  });

  test.each([
    ['<title>App</title><body><noscript>Turn scripts on</noscript><div></div><script src=app.js></script>', 1],
    ['<h1>Sales</h1><canvas></canvas><script type=module>draw()</script>', 1],
    ['<p>Text<script>count()</script>', 0],
    ['<script type="application/ld+json">{}</script>', 0],
  ])('says what only a script would show in %s', async (html, count) => {
    expect(codes(await render({ html }))).toEqual(Array(count).fill('scripted-content'));
  });

  test('takes stylesheets as text, paths and URLs from the root', async () => {
    const { root, path } = folderWith({ 'a #1.css': BREAK, 'b.css': BREAK });
    for (const css of [BREAK, [path('a #1.css')], '/b.css'])
      expect((await render({ html: TWO }, { root, css })).pages).toBe(2);
  });

  test('resolves against baseDir, within root', async () => {
    const { path } = folderWith({ 'in/a.css': BREAK, 'out/a.css': BREAK });
    const html = `<link rel=stylesheet href=a.css>${TWO}`;
    expect((await render({ html }, { root: path('in'), baseDir: path('in') })).pages).toBe(2);
    expect(codes(await render({ html }, { root: path('in'), baseDir: path('out') }))).toEqual(['missing-stylesheet']);
  });

  test("has dompdf's media and absolute paths under compat", async () => {
    const { root, path } = folderWith({ 'a.css': `@media screen { ${BREAK} }` });
    const html = `<link rel=stylesheet href="${path('a.css')}">${TWO}`;
    expect((await render({ html }, { root, compat: 'dompdf' })).pages).toBe(2);
  });

  test('fills a layout with data', async () => {
    const { root } = folderWith({ 'layouts/card.html': '<p>{{ page.who }} {{ data.n }} {{ item.x }} {{ site.s }}' });
    const values = { page: { who: 'A' }, data: { n: 1 }, item: { x: 'X' }, site: { s: 'S' } };
    const filled = await render({ html: '' }, { root, layout: 'card', ...values });
    expect(same(filled, await render({ html: '<p>A 1 X S' }, { root }))).toBe(true);
  });

  test('makes one record of a source with each, and asks for it', async () => {
    const html = '---\neach: people\ntemplate: true\nwho: "{{ item.name }}"\n---\n<p>{{ page.who }}';
    expect(same(await render({ html }, { item: { name: 'A' } }), await render({ html: '<p>A' }))).toBe(true);
    await expect(render({ html })).rejects.toThrow(/one PDF for each record/);
  });

  test('throws for a file that is missing or outside root', async () => {
    const { path } = folderWith({ 'a.html': 'A', 'in/x': '' });
    await expect(render({ file: path('none.html') })).rejects.toThrow(DocumentError);
    await expect(render({ file: path('a.html') }, { root: path('in') })).rejects.toThrow(DocumentError);
  });

  test.each([
    ['<p>', {}],
    [{ html: '', markdown: '' }, {}],
    [{ html: '' }, { paper: 'A99' }],
    [{ html: '' }, { papre: 'A4' }],
  ])('refuses %j with %j', async (source, options) => {
    await expect(render(source, options)).rejects.toThrow(ConfigError);
  });
});

describe('pdfResponse', () => {
  test('carries the bytes, their type and length', async () => {
    const response = pdfResponse(Uint8Array.of(1, 2));
    expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([1, 2]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/pdf',
      'content-length': '2',
    });
  });

  test.each([
    [{}, 'attachment; filename="document.pdf"'],
    [{ filename: 'a.pdf', attachment: false }, 'inline; filename="a.pdf"'],
    [{ filename: 'März' }, `attachment; filename="M_rz.pdf"; filename*=UTF-8''M%C3%A4rz.pdf`],
    [{ filename: '../"a"\r\nb' }, `attachment; filename="..__a___b.pdf"; filename*=UTF-8''.._%22a%22__b.pdf`],
  ])('names the file for %j', (options, disposition) => {
    expect(pdfResponse(new Uint8Array(), options).headers.get('content-disposition')).toBe(disposition);
  });
});
