import { expect, test } from 'vitest';
import { render } from '../../src/index.ts';
import { codes } from '../site/fixture.ts';
import { rawObjects, readPdf } from '../support/pdf.ts';
import { page, siteWith, svg } from './support.ts';

const CODE = 'globalThis.hasRun = true';

test.each([
  ['a document', { 'content/a.md': `---js\n{ title: (${CODE}) }\n---\n` }],
  ['a layout', { 'content/a.md': page('layout: x'), 'layouts/x.html': `---javascript\n{ a: (${CODE}) }\n---\n` }],
  ['a chapter', { 'content/a.md': page('chapters: _b.md'), 'content/_b.md': `---js\n{ a: (${CODE}) }\n---\n` }],
])('JavaScript front matter in %s is refused', async (_, files) => {
  expect((await siteWith(files).build()).diagnostics).toMatchObject([{ code: 'invalid-front-matter', line: 1 }]);
  expect(globalThis.hasRun).toBeUndefined();
});

test.each([
  ['a script', { 'content/a.html': `<script>${CODE}</script><script type="text/php">echo 1;</script>Text` }],
  ['an event handler', { 'content/a.html': `<body onload="${CODE}">Text` }],
  ['a script in SVG', { 'content/a.html': '<img src="a.svg">Text', 'content/a.svg': svg(`<script>${CODE}</script>`) }],
  ['a YAML tag', { 'content/a.html': page(`a: !!js/function "(${CODE})"`) }],
  ['a module in data', { 'content/a.html': page('template: true', 'Text{{ data.a }}'), 'data/a.js': CODE }],
  ['a constructor', { 'content/a.html': page('template: true', 'Text{{ page.constructor }}{{ data.__proto__ }}') }],
  ['a key named __proto__', { 'content/a.html': page('__proto__: { hasRun: true }'), 'content/_defaults.yml': 'a: 1' }],
])('%s does nothing', async (_, files) => {
  const site = siteWith(files);
  await site.build();
  expect((await readPdf(site.bytes('dist/a.pdf'))).text).toBe('Text');
  expect(globalThis.hasRun).toBeUndefined();
});

test.each([
  { html: '<a href="javascript:run()">Text</a>' },
  { html: '<a href=" Java&#10;Script:run()">Text</a>' },
  { html: '<a href="data:text/html,run">Text</a>' },
  { html: svg('<a href="javascript:run()"><text y="15">Text</text></a>') },
  { markdown: '[Text](javascript:run())' },
  { markdown: page('template: true\nto: "javascript:run()"', '[Text]({{ page.to }})') },
])('%j keeps its text and is no link', async (source) => {
  const result = await render(source);
  expect(codes(result)).toEqual(['unsafe-link']);
  expect((await readPdf(result.pdf)).text).toContain('Text');
  expect(rawObjects(result.pdf).filter(({ body }) => /\/URI|\/JS|\/Launch/.test(body))).toEqual([]);
});

test('a base does not make a link run code', async () => {
  const { pdf } = await render({ html: '<base href="javascript://a/"><a href="%0arun()">Text</a>' });
  expect(rawObjects(pdf).filter(({ body }) => body.includes('javascript'))).toEqual([]);
});
