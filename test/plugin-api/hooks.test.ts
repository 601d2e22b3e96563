import { describe, expect, test } from 'vitest';
import { instancesOf } from '../../src/content/instances.ts';
import { planDocuments, runAfterBuild, runBeforeBuild } from '../../src/plugin-api/host/build-hooks.ts';
import { makeDocument } from '../../src/plugin-api/host/make-document.ts';
import { Markup } from '../../src/plugin-api/index.ts';
import { BASE_OPTIONS, composed, failure, siteOf } from '../content/support.ts';
import { readPdf } from '../support/pdf.ts';

const STATE = { root: '', outDir: '', frozen: true, watch: false, drafts: false, shard: undefined };
const bare = (text) => `---\nlayout: none\ntemplate: true\n---\n${text}`;
const boom = () => {
  throw new Error('boom');
};

async function make(plugin, files = { 'content/a.html': '<p>Text' }) {
  const site = siteOf(files, { plugins: [{ name: 'mine', ...plugin }] });
  const result = await makeDocument(await site.read(), site.host, BASE_OPTIONS);
  expect(site.warnings).toEqual([]);
  return { ...site, ...result };
}

describe('what a plugin adds', () => {
  const bodyWith = async (plugin, files) => (await composed(files, { plugins: [{ name: 'mine', ...plugin }] })).body;

  test('markdown-it and rehype plugins, with options', async () => {
    const markdownIt = [[(parser, breaks) => parser.set({ breaks }), true]];
    const rehype = [
      [(value) => (tree) => void tree.children[1].children[1].children.push({ type: 'text', value }), '!'],
    ];
    expect(await bodyWith({ markdownIt, rehype }, bare('a\nb'))).toBe('<p>a<br>\nb</p>\n!');
  });

  test('filters, whose result is text unless it is Markup', async () => {
    const filters = {
      text: async (value, suffix) => `<${value}${suffix}>`,
      html(value) {
        return new Markup(`<i>${value} ${this.page.template} ${this.readText('note.txt')}</i>`);
      },
    };
    const files = { 'content/a.html': bare('{{ "a" | text: "b" }} {{ "c" | html }}'), 'note.txt': 'N' };
    expect(await bodyWith({ filters }, files)).toBe('&lt;ab> <i>c true N</i>');
  });

  test('stylesheets that a layout names', async () => {
    const plugins = [
      { name: 'mine', layouts: { x: '---\ncss: mine:x\n---\n' }, stylesheets: { 'mine:x': async () => 'p {}' } },
    ];
    const { options } = await composed({ 'content/a.html': '---\nlayout: x\n---\n' }, { plugins });
    expect(options.stylesheetsBefore).toMatchObject([{ text: 'p {}' }]);
  });

  test('layouts and data, under those of the site', async () => {
    const plugin = {
      layouts: { x: async () => '{{ data.a }}{{ data.b }}{% include "y" %}', y: 'plugin' },
      data: () => ({ a: 1, b: 2 }),
    };
    const files = { 'content/a.md': '---\nlayout: x\n---\n', 'layouts/y.html': 'site', 'data/b.json': '3' };
    expect(await bodyWith(plugin, files)).toBe('13site');
  });
});

describe("a document's hooks", () => {
  test('change its body, paper, CSS and HTML', async () => {
    const { pdf } = await make({
      beforeDocument(document) {
        document.body += ' more';
        document.page.paper = '300px 400px';
        document.addCss('p::after { content: "!" }');
      },
      transformHtml: (html) => html.replace('Text', 'A'),
    });
    expect((await readPdf(pdf)).pages).toMatchObject([{ width: 300, text: 'A more!' }]);
  });

  test('another renderer gets a whole page, and afterDocument its bytes', async () => {
    const { pdf, pages } = await make(
      {
        render: async (document) => ({ pdf: Buffer.from(await document.html()), pages: 3 }),
        afterDocument: ({ pdf }) => Buffer.concat([pdf, Buffer.from('signed')]),
      },
      { 'content/a.md': '![x](x.png)' },
    );
    expect(pdf.toString()).toMatch(/--font-body.*src="file:.*content\/x\.png".*signed$/s);
    expect(pages).toBe(3);
  });

  test('draw on each page, and what they read is recorded', async () => {
    const drawPage = (canvas) => {
      canvas.text('{page}/{pages} שלום', canvas.width - canvas.textWidth('1/2'), 500, {
        color: 'teal',
        align: 'right',
      });
      canvas.rect(10, 10, 20, 20, { fill: '#eee', under: true });
      canvas.circle(50, 50, 5);
      canvas.image('logo.svg', 100, 100, 40, { opacity: 0.5 });
    };
    const logo = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><text y="15">Logo</text></svg>';
    const files = { 'content/a.html': '<p style="break-after: page">A<p>B', 'logo.svg': logo };
    const { pdf, host } = await make({ drawPage }, files);
    const texts = (await readPdf(pdf)).pages.map(({ text }) => text);
    expect(texts).toEqual([expect.stringMatching(/1\/2.*Logo/s), expect.stringMatching(/2\/2.*Logo/s)]);
    expect(host.loader.reads()).toHaveProperty(['file:logo.svg']);
  });

  test.each([
    ['markdownIt', { markdownIt: [boom] }],
    ['markdownIt', { markdownIt: [(parser) => parser.core.ruler.push('boom', boom)] }],
    ['rehype', { rehype: [() => boom] }],
    ['the filter upcase', { filters: { upcase: boom } }],
    ['data', { data: boom }],
    ...['beforeDocument', 'transformHtml', 'render', 'drawPage', 'afterDocument'].map((hook) => [
      hook,
      { [hook]: async () => boom() },
    ]),
  ])('an error in %s names the plugin', async (hook, plugin) => {
    const { message } = await failure(make(plugin, { 'content/a.md': bare('{{ data.a | upcase }}') }));
    expect(message).toBe(`The plugin mine failed in ${hook}: boom`);
  });
});

describe("a build's hooks", () => {
  test('plan changes, skips and fails documents, and later plugins see only the rest', async () => {
    const seen = [];
    const first = {
      name: 'first',
      plan([a, b, c, d], { frozen }) {
        a.page.frozen = frozen;
        b.skip();
        c.fail('no-good', 'No good.', c.placeOf('n'));
        d.page.paper = 'nonsense';
      },
    };
    const second = { name: 'second', plan: (documents) => void seen.push(...documents.map(({ page }) => page)) };
    const { host, read } = siteOf({ 'content/a.md': '---\nn: 1\n---\n' }, { plugins: [first, second] });
    expect(await planDocuments(Array(4).fill(await read()), host, STATE)).toMatchObject([
      { kind: 'build', source: { page: { n: 1, frozen: true } } },
      { kind: 'skip' },
      { kind: 'fail', diagnostic: { message: 'No good. (plugin first)', file: 'content/a.md', line: 2 } },
      { kind: 'fail', diagnostic: { code: 'invalid-front-matter' } },
    ]);
    expect(seen).toEqual([{ n: 1, frozen: true }]);
  });

  test('front matter that names page waits for the plan, and check finds what the data breaks', async () => {
    const seen = [];
    const plugin = {
      name: 'mine',
      async plan(documents) {
        for (const document of documents) {
          document.page.n = 7;
          seen.push(await document.check());
        }
      },
    };
    const text = '---\neach: [2025-03-01, soon]\ntemplate: true\ntitle: No. {{ page.n }}\n---\n{{ item | date }}';
    const { host, read } = siteOf({ 'content/a.md': text }, { plugins: [plugin] });
    const source = await read();
    const sources = (await instancesOf(source, host)).map((instance) => ({ ...source, ...instance }));
    expect(await planDocuments(sources, host, STATE)).toMatchObject([
      { source: { page: { title: 'No. 7' } } },
      { diagnostic: { code: 'template-error', line: 6 } },
    ]);
    expect(seen).toEqual([true, false]);
  });

  test('read the site, and nothing outside it', async () => {
    const found = [];
    const plugin = {
      name: 'mine',
      beforeBuild: async (build) => void found.push(build.list('locales'), await build.readData('locales/de.yml')),
      afterBuild: (_, build) => void found.push(build.readText('../secret.txt')),
    };
    const { host } = siteOf({ 'locales/de.yml': 'a: b', '../secret.txt': 'S' }, { plugins: [plugin] });
    await runBeforeBuild(host, STATE);
    await runAfterBuild({}, host, STATE);
    expect(found).toEqual([['locales/de.yml'], { a: 'b' }, undefined]);
  });
});
