// One title with the marks of every language that it passes through.
import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { render } from '../../src/index.ts';
import { docgen } from '../site/fixture.ts';
import { rawObjects, readPdf } from '../support/pdf.ts';
import { page, siteWith } from './support.ts';

const TITLE = `</style><b>)\\"';}*a*&amp;]]>{{1}}`;
const titled = (yaml, body) => page(`title: ${JSON.stringify(TITLE)}\n${yaml}`, body);

async function textOf(source, options) {
  const { pdf, diagnostics } = await render(source, options);
  expect(diagnostics).toEqual([]);
  return (await readPdf(pdf)).text.replace(/\s/g, '');
}

test.each(['default', 'report', 'book', 'letter'])('in the layout %s', async (layout) => {
  expect(await textOf({ markdown: titled(`layout: ${layout}`) })).toContain(TITLE);
});

test('in a header', async () => {
  expect(await textOf({ html: titled('header: "{title}"', '') })).toBe(TITLE);
});

test.each([
  ['HTML', 'html', '{{ item }}'],
  ['an attribute', 'html', '<style>p::after { content: attr(title) }</style><p title="{{ item }}">'],
  ['CSS content', 'html', '<style>p::after { content: "{{ item }}" }</style><p>'],
  ['Markdown', 'markdown', '{{ item }}'],
  ['code in Markdown', 'markdown', '`{{ item }}`'],
  ['a style element in Markdown', 'markdown', '<style>p::after { content: "{{ item }}" }</style><p>'],
])('as data in %s', async (_, format, body) => {
  expect(await textOf({ [format]: page('template: true\nlayout: none', body) }, { item: TITLE })).toBe(TITLE);
});

test('a value in a style attribute adds no declaration', async () => {
  const html = page('template: true', '<p style="--a: {{ item | css_escape }}">Text');
  expect(await textOf({ html }, { item: '; display: none' })).toBe('Text');
});

test('in PDF strings and XMP', async () => {
  const heading = TITLE.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const html = titled(`author: ${JSON.stringify(TITLE)}\nlang: en\npdf: { standard: PDF/A-2b }`, `<h1>${heading}</h1>`);
  const { pdf } = await render({ html });
  expect(await readPdf(pdf)).toMatchObject({ info: { Title: TITLE, Author: TITLE }, outline: [{ title: TITLE }] });
  const xmp = rawObjects(pdf).find(({ body }) => body.includes('/Type/Metadata'));
  expect(parseXml(xmp.stream.toString()).text).toContain(TITLE);
});

test('in index.html and the manifest', async () => {
  const site = siteWith({ 'content/a.html': titled('') });
  const { manifest } = await site.build({ index: true, site: { title: TITLE } });
  expect(manifest.documents[0].title).toBe(TITLE);
  expect(site.bytes('dist/index.html').toString()).not.toContain('<b>');
});

test('in a terminal and in CI annotations', async () => {
  const site = siteWith({ 'content/a.html': page('layout: "x\\n::notice::y\\e[2J"') });
  const { stderr } = await docgen(['build', '--root', site.path('.')], { env: { GITHUB_ACTIONS: 'true' } });
  expect(stderr.match(/^\s*::\w+/gm)).toEqual(['::error']);
  expect(stderr).not.toContain('\x1b');
});

test('in the preview, whose scripts never parse text as HTML', () => {
  const scripts = import.meta.glob('../../src/site/preview/client/*.js', {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  expect(Object.keys(scripts)).not.toEqual([]);
  for (const script of Object.values(scripts)) expect(script).not.toMatch(/(inner|outer|Adjacent)HTML|document\.write/);
});
