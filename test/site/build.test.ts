import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, ConfigError } from '../../src/index.ts';
import schema from '../../src/site/manifest.schema.json' with { type: 'json' };
import { codes, config, documents, folderWith, serve } from './fixture.ts';

const svg = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9z" fill="${fill}"/></svg>`;

const SITE = {
  'docgen.config.ts': "import { paper } from './paper.ts'; export default { paper };",
  'paper.ts': "export const paper = 'A5';",
  'content/plain.html': '<p>Plain',
  'content/styled.html': '<link rel=stylesheet href=/layouts/a.css><p>Styled<img src=x.svg>',
  'content/x.svg': svg('red'),
  'content/sub/laid.html': '<p>Laid out',
  'content/sub/_defaults.yml': 'layout: own',
  'layouts/own.html': "{% include 'part' %}{{ data.names.first_name }}{{ content }}",
  'layouts/part.html': 'Part',
  'layouts/a.css': "@import 'b.css';",
  'layouts/b.css': 'p { color: red }',
  'data/names.yml': 'first_name: A',
};
const ALL = ['plain.pdf', 'styled.pdf', 'sub/laid.pdf'];

async function built(files, options) {
  const site = folderWith(files);
  const again = (more) => build({ root: site.root, jobs: 1, ...options, ...more });
  return { ...site, again, first: await again() };
}

describe('an incremental build', () => {
  test.each([
    ['a document', { 'content/plain.html': '<p>New' }, ['plain.pdf']],
    ['an imported stylesheet', { 'layouts/b.css': 'p { color: blue }' }, ['styled.pdf']],
    ['an image', { 'content/x.svg': svg('blue') }, ['styled.pdf']],
    ['a layout', { 'layouts/own.html': '{{ content }}' }, ['sub/laid.pdf']],
    ['a partial', { 'layouts/part.html': 'New' }, ['sub/laid.pdf']],
    ['a data file', { 'data/names.yml': 'first_name: B' }, ['sub/laid.pdf']],
    ['defaults', { 'content/sub/_defaults.yml': 'title: T' }, ['sub/laid.pdf']],
    ['new defaults above', { 'content/_defaults.yml': 'author: A' }, ALL],
    ['a new fonts.css', { 'fonts/fonts.css': 'p { color: green }' }, ALL],
    ['a module of the config', { 'paper.ts': "export const paper = 'A6';" }, ALL],
    ['a file that nothing reads', { 'layouts/other.css': '', 'content/notes.txt': '' }, []],
    ['a file saved as it was', { 'layouts/b.css': SITE['layouts/b.css'] }, []],
    ['a damaged PDF', { 'dist/plain.pdf': '%PDF' }, ['plain.pdf']],
  ])('rebuilds exactly the users of %s', async (_, change, expected) => {
    const { write, again, first } = await built(SITE);
    expect(first).toMatchObject({ built: ALL, diagnostics: [], ok: true });
    write(change);
    expect(await again()).toMatchObject({ built: expected, cached: ALL.filter((name) => !expected.includes(name)) });
  });

  test('repeats the warnings of a cached document until the missing file appears', async () => {
    const { write, again, first } = await built({ 'content/a.html': '<p>A\n<img src=x.svg>' });
    expect(first.diagnostics).toMatchObject([{ code: 'missing-image', file: 'content/a.html', line: 2 }]);
    expect(await again({ strict: true })).toMatchObject({
      cached: ['a.pdf'],
      diagnostics: first.diagnostics,
      ok: false,
    });
    write({ 'content/x.svg': svg('red') });
    expect(await again()).toMatchObject({ built: ['a.pdf'], diagnostics: [] });
  });

  test('rebuilds only a document that looked among the installed fonts when one is installed', async () => {
    const fonts = folderWith();
    vi.stubEnv('DOCGEN_FONT_PATH', fonts.root);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { again } = await built({ ...documents(1), 'content/a.html': '<p>\u{13000}' });
    expect((await again()).built).toEqual([]);
    fonts.write({ 'new.ttf': '' });
    expect((await again()).built).toEqual(['a.pdf']);
  });

  test('rebuilds a PDF that was deleted, and all with force', async () => {
    const { remove, again } = await built(documents(2));
    remove('dist/d1.pdf');
    expect((await again()).built).toEqual(['d1.pdf']);
    expect((await again({ force: true })).built).toEqual(['d0.pdf', 'd1.pdf']);
  });

  test('follows a link when its target is renamed, but not when it is only edited', async () => {
    const { write, again } = await built({ 'content/a.html': '<a href="b.html">B</a>', 'content/b.html': 'B' });
    write({ 'content/b.html': 'New' });
    expect((await again()).built).toEqual(['b.pdf']);
    write({ 'content/b.html': '---\npermalink: c\n---\nNew' });
    expect(await again()).toMatchObject({ built: ['a.pdf', 'c.pdf'], removed: ['b.pdf'] });
  });

  test('rebuilds one PDF for one changed record', async () => {
    const { write, again } = await built({
      'content/card.html': '---\neach: people\ntemplate: true\n---\n{{ item.name }}',
      'data/people.csv': 'id,name\na,One\nb,Two\n',
    });
    write({ 'data/people.csv': 'id,name\nc,New\na,One\nb,Changed\n' });
    expect(await again()).toMatchObject({ built: ['card/b.pdf', 'card/c.pdf'], cached: ['card/a.pdf'] });
  });

  test('asks once in each build for a remote file, and follows its changes', async () => {
    let css = 'p { color: red }';
    const server = await serve((_, response) => response.end(css));
    const html = `<link rel=stylesheet href="${server.url}/a.css"><p>A`;
    const { again } = await built({ 'content/a.html': html, 'content/b.html': html }, { remote: [server.host] });
    expect((await again()).built).toEqual([]);
    css = 'p { color: blue }';
    expect((await again()).built).toEqual(['a.pdf', 'b.pdf']);
    expect(server.requests).toHaveLength(3);
  });

  test('is served by a cache restored in another folder', async () => {
    const { root } = await built(SITE);
    const other = folderWith();
    cpSync(root, other.root, { recursive: true });
    utimesSync(other.path('content/plain.html'), 0, 0);
    expect((await build({ root: other.root })).cached).toEqual(ALL);
  });

  test('drops a damaged cache', async () => {
    const { path, read, write, again, snapshot } = await built(documents(2));
    const clean = snapshot();
    const receipts = `.docgen/builds/${readdirSync(path('.docgen/builds'))[0]}/receipts`;
    write({ [receipts]: read(receipts).replaceAll('"pages":1', '"pages":7') });
    expect((await again()).built).toHaveLength(2);
    expect(snapshot()).toEqual(clean);
  });
});

describe('the output folder', () => {
  test.each([[['content/sub']], [['content/sub', '.docgen']], [['content/sub', 'dist/manifest.json']]])(
    'loses only its own stale PDFs when %j go',
    async (names) => {
      const site = await built({
        ...documents(1),
        'content/sub/a.html': 'A',
        'dist/mine.pdf': 'x',
        'dist/index.html': 'x',
      });
      for (const name of names) site.remove(name);
      expect((await site.again()).removed).toEqual(['sub/a.pdf']);
      expect(readdirSync(site.path('dist')).sort()).toEqual(['d0.pdf', 'index.html', 'manifest.json', 'mine.pdf']);
    },
  );

  test("keeps a file that someone has put in a stale PDF's place", async () => {
    const { write, remove, read, again } = await built(documents(2));
    write({ 'dist/d1.pdf': 'mine' });
    remove('content/d1.html');
    expect([(await again()).removed, read('dist/d1.pdf')]).toEqual([[], 'mine']);
  });

  test('removes nothing outside itself, whatever the manifest says', async () => {
    const { write, read, path, again, first } = await built(documents(1));
    cpSync(path('dist/d0.pdf'), path('outside.pdf'));
    write({ 'dist/manifest.json': read('dist/manifest.json').replace('"d0.pdf"', '"../outside.pdf"') });
    expect((await again()).manifest).toEqual(first.manifest);
    expect(existsSync(path('outside.pdf'))).toBe(true);
  });

  test('is not left through a link', async () => {
    const { root, path } = folderWith({
      'content/a.html': '---\npermalink: up/a\n---\nA',
      'dist/x': '',
      'other/x': '',
    });
    symlinkSync(path('other'), path('dist/up'), 'junction');
    expect(codes(await build({ root }))).toEqual(['output-outside']);
    expect(readdirSync(path('other'))).toEqual(['x']);
  });

  test("refuses to replace someone else's manifest.json", async () => {
    const { root } = folderWith({ ...documents(1), 'dist/manifest.json': '{ "name": "App" }' });
    await expect(build({ root })).rejects.toThrow(/not docgen's/);
  });

  test('reports a PDF that cannot be written, and builds the rest', async () => {
    const { root, path, snapshot } = folderWith(documents(2));
    mkdirSync(path('dist/d0.pdf/x'), { recursive: true });
    const result = await build({ root });
    expect([result.built, result.failed, codes(result)]).toEqual([['d1.pdf'], ['content/d0.html'], ['write-failed']]);
    expect(Object.keys(snapshot())).toEqual(['d1.pdf', 'manifest.json']);
  });
});

describe('sources', () => {
  test('are found under any ordinary name', async () => {
    const names = [
      'A.MD',
      'b.markdown',
      'c.htm',
      'd #1 100%.html',
      'e\u0301.html',
      '_no.md',
      '.no.md',
      '_x/no.md',
      '~$no.htm',
      'c_files/header.htm',
    ];
    const { first } = await built(Object.fromEntries(names.map((name) => [`content/${name}`, 'Text'])));
    expect(first.diagnostics).toEqual([]);
    const urls = ['/A.pdf', '/b.pdf', '/c.pdf', '/d%20%231%20100%25.pdf', '/%C3%A9.pdf'];
    expect(first.manifest.documents.map(({ url }) => url)).toEqual(urls);
  });

  test('that fail leave the others built', async () => {
    const { first } = await built({
      ...documents(1),
      'content/a.md': '---\nlayout: gone\n---',
      'content/b.md': '---\na: [\n---',
    });
    expect(first).toMatchObject({ built: ['d0.pdf'], failed: ['content/a.md', 'content/b.md'], ok: false });
    expect(first.diagnostics.map(({ line }) => line > 0)).toEqual([true, true]);
  });

  test('with one output both fail', async () => {
    const { first } = await built({ 'content/a.html': 'A', 'content/b.html': '---\ntitle: B\npermalink: a.pdf\n---' });
    expect(first.diagnostics).toMatchObject([
      { code: 'duplicate-output', file: 'content/a.html', line: 1 },
      { code: 'duplicate-output', file: 'content/b.html', line: 3 },
    ]);
  });

  test('past a limit are refused by its name', async () => {
    const { first } = await built({ ...documents(1), 'content/a.html': 'A'.repeat(99) }, { limits: { fileSize: 50 } });
    expect(first).toMatchObject({ built: ['d0.pdf'], diagnostics: [{ message: expect.stringContaining('fileSize') }] });
  });

  test('that are drafts are built only when asked for', async () => {
    const { first, again } = await built({ 'content/a.html': '---\ndraft: true\n---\nA' });
    expect(first.built).toEqual([]);
    expect((await again({ drafts: true })).built).toEqual(['a.pdf']);
    expect((await again()).removed).toEqual(['a.pdf']);
  });

  test.each(['content/sub/*.html', 'sub', 'sub/', 'sub\\laid.html', '!*.html'])(
    'can be limited to %s',
    async (glob) => {
      const { write, again } = await built(SITE);
      write({ 'content/_defaults.yml': 'author: A' });
      const limited = await again({ globs: [glob] });
      expect(limited).toMatchObject({ built: ['sub/laid.pdf'], cached: [], removed: [] });
      expect(limited.manifest.documents.map(({ output }) => output)).toEqual(ALL);
      expect((await again()).built).toEqual(['plain.pdf', 'styled.pdf']);
    },
  );

  test.each([
    [documents(1), { globs: ['nothing'] }],
    [{ ...documents(1), ...config("{ out: '.' }") }, {}],
    [documents(1), { shard: '0/2' }],
    [documents(1), { forse: true }],
    [{}, {}],
  ])('are not built with %j and %j', async (files, options) => {
    const { root } = folderWith(files);
    await expect(build({ root, ...options })).rejects.toThrow(ConfigError);
  });
});

describe('publishing', () => {
  const POST = { 'content/a b.html': '---\ntitle: <i>T</i>\nlang: de\ntags: [x]\nsecret: s\n---\n<h1>Head</h1>' };

  test('the manifest describes each PDF, with the keys of its schema', async () => {
    const site = await built({
      ...POST,
      ...config("{ baseUrl: 'https://example.com/docs/', meta: ['tags', 'none'] }"),
    });
    const entry = {
      source: 'content/a b.html',
      output: 'a b.pdf',
      url: 'https://example.com/docs/a%20b.pdf',
      title: '<i>T</i>',
      lang: 'de',
      pages: 1,
      bytes: readFileSync(site.path('dist/a b.pdf')).length,
      sha256: site.snapshot()['a b.pdf'],
      outline: [{ title: 'Head', level: 1, page: 1 }],
      meta: { tags: ['x'] },
    };
    expect(JSON.parse(site.read('dist/manifest.json'))).toEqual({ version: 1, documents: [entry] });
    expect(Object.keys(schema.$defs.document.properties).sort()).toEqual([...Object.keys(entry), 'serial'].sort());
  });

  test('the index keeps titles as text, can be replaced, and goes when it is turned off', async () => {
    const { read, write, again, snapshot } = await built(POST, { index: true });
    expect(read('dist/index.html')).toContain('href="a%20b.pdf" type="application/pdf">&#60;i&#62;T&#60;/i&#62;</a>');
    write({
      'layouts/index.html': '---\nlayout: outer\n---\n{{ documents.size }}<br>',
      'layouts/outer.html': '[{{ content }}]',
    });
    await again();
    expect(read('dist/index.html')).toMatch(/^\[1<br>\]/);
    await again({ index: false });
    expect(Object.keys(snapshot())).toEqual(['a b.pdf', 'manifest.json']);
  });

  test('a ZIP file holds the output', async () => {
    const { path, again } = await built({ ...documents(1), 'dist/mine.txt': '' });
    await again({ zip: path('all.zip') });
    const files = unzipSync(readFileSync(path('all.zip')));
    expect(Object.keys(files)).toEqual(['manifest.json', 'd0.pdf']);
    expect(readFileSync(path('dist/d0.pdf')).equals(files['d0.pdf'])).toBe(true);
  });
});

describe('plugins', () => {
  test('plan on every build, and what they decide counts in the cache', async () => {
    let number = 'N1';
    const summaries = [];
    const plugin = {
      name: 'numbers',
      plan([first, second]) {
        first.page.number = number;
        second.skip();
      },
      afterBuild: (summary) => void summaries.push(summary.built),
    };
    const { again } = await built(documents(2), { plugins: [plugin], meta: ['number'] });
    await again();
    number = 'N2';
    expect((await again()).manifest.documents).toMatchObject([{ meta: { number: 'N2' } }]);
    expect(summaries).toEqual([['d0.pdf'], [], ['d0.pdf']]);
  });

  test('that are built in put serial numbers in the manifest, unless frozen', async () => {
    const files = { 'content/a.html': '---\ndate: 2026-01-05\nserial: { format: PPYYCCCC, prefix: IN }\n---\nA' };
    const { first, again } = await built(files, { frozen: true });
    expect(first.failed).toEqual(['content/a.html']);
    expect((await again({ frozen: false })).manifest.documents).toMatchObject([{ serial: 'IN260001' }]);
  });

  test('that stop the build leave the output as it was', async () => {
    const { again, snapshot } = await built(documents(1));
    const before = snapshot();
    const result = await again({ plugins: [{ name: 'stop', plan: () => Promise.reject(new Error('no')) }] });
    expect([result.ok, codes(result), snapshot()]).toEqual([false, ['plugin-error'], before]);
  });
});
