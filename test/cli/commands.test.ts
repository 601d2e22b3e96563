import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { codeFrame, inert } from '../../src/cli/terminal.ts';
import { render } from '../../src/index.ts';
import { createExcerpter } from '../../src/site/excerpt.ts';
import { STARTER_NAMES } from '../../src/site/init.ts';
import { config, docgen, documents, folderWith, serve, start } from '../site/fixture.ts';
import { readPdf } from '../support/pdf.ts';

/** Makes the command take its output for a terminal. */
const ON_TERMINAL = {
  node: ['--import', 'data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true'],
  env: { TERM: 'xterm' },
};

describe('usage', () => {
  test.each([
    ['biuld', /Did you mean build\?/],
    ['build --strcit', /Did you mean --strict\?/],
    ['build --jobs many', /whole number/],
    ['build --out --force', /--out DIR/],
    ['render', /Name a Markdown or HTML file/],
    ['render a.html -p A99', /paper A99 is unknown/],
    ['render a.html -o sideways', /portrait or landscape/],
    ['render a.html -f a.html', /would replace its source/],
  ])('%s exits with 2', async (line, message) => {
    const { status, stderr } = await docgen(line.split(' '), { cwd: folderWith({ 'a.html': 'A' }).root });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test("help lists a plugin's commands, which see their options and the documents", async () => {
    const run = 'async run(c) { c.print([c.options.word, (await c.documents()).length].join()); return 3; }';
    const command = `{ summary: 'Counts.', options: { word: { type: 'string', summary: '' } }, ${run} }`;
    const { root } = folderWith({
      ...documents(2),
      ...config(`{ plugins: [{ name: 'p', commands: { tally: ${command} } }] }`),
    });
    expect((await docgen(['--help'], { cwd: root })).stdout).toMatch(/tally +Counts/);
    expect(await docgen(['tally', '--word', 'w', '--root', root])).toMatchObject({ status: 3, stdout: 'w,2\n' });
  });
});

describe('render', () => {
  test("gives the library's bytes from standard input to standard output", async () => {
    const { root } = folderWith();
    const { pdf } = await render({ html: '<p>A' }, { root, paper: 'A5', orientation: 'landscape' });
    const result = await docgen(['render', '-', '-p', 'a5', '-o', 'landscape'], { cwd: root, input: '<p>A' });
    expect(result).toEqual({ status: 0, stdout: Buffer.from(pdf).toString('latin1'), stderr: '' });
  });

  test('writes beside the source, or where -o says', async () => {
    const { root, snapshot } = folderWith({ 'in/a.html': 'A' });
    await docgen(['render', 'in/a.html'], { cwd: root });
    const { stdout } = await docgen(['render', 'in/a.html', '-o', 'out/b.pdf', '-d'], { cwd: root });
    expect([Object.keys(snapshot('.')), stdout]).toEqual([
      ['in/a.html', 'in/a.pdf', 'out/b.pdf'],
      expect.stringMatching(/^page 1/),
    ]);
  });

  test('tells a person where the PDF is', async () => {
    const { stderr } = await docgen(['render', 'a.html'], { cwd: folderWith({ 'a.html': 'A' }).root, ...ON_TERMINAL });
    expect(stderr).toMatch(/^Wrote a.pdf \(1 page, [^\n]*\n$/);
  });

  test('lists the paper names', async () => {
    const { stdout } = await docgen(['render', '-l']);
    expect(stdout).toMatch(/^ +a4 +210 x 297 mm$/m);
    expect(stdout.trim().split('\n').length).toBeGreaterThanOrEqual(57);
  });

  test('fetches a URL with its stylesheets, and from no other host', async () => {
    const other = await serve((_, response) => response.end());
    const server = await serve(({ url }, response) =>
      response.end(url === '/a.css' ? '' : `<link rel=stylesheet href=a.css><img src="${other.url}/x.png">A`),
    );
    const { root, path } = folderWith();
    const { status } = await docgen(['render', `${server.url}/page.html`], { cwd: root });
    expect([status, existsSync(path('page.pdf'))]).toEqual([0, true]);
    expect([server.requests, other.requests]).toEqual([['/page.html', '/a.css'], []]);
  });

  test('fails on a missing file without a stack trace', async () => {
    const { status, stderr } = await docgen(['render', 'none.md'], { cwd: folderWith().root });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^(none.md:1:1 .*\n)+$/)]);
  });
});

describe('build', () => {
  const WARNED = { 'content/a.html': '<p>A\n  <img src="x.png">' };

  test('prints one JSON object, and diagnostics with their place', async () => {
    const { root } = folderWith(WARNED);
    const { status, stdout, stderr } = await docgen(['build', '--json', '--root', root]);
    const diagnostics = [expect.objectContaining({ code: 'missing-image' })];
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      { built: ['a.pdf'], cached: [], removed: [], failed: [], diagnostics },
    ]);
    expect(stderr).toMatch(/^content\/a.html:2:3 warning missing-image: [^\n]*\n$/);
  });

  test('says that it failed where it made nothing', async () => {
    const { stdout } = await docgen(['build'], { cwd: folderWith({ 'content/a.md': '---\nlayout: x\n---' }).root });
    expect(stdout).toMatch(/^Build failed in .*\(1 failed\)$/m);
  });

  test('on a terminal, draws a bar and shows the source line', async () => {
    const { stdout, stderr } = await docgen(['build'], { cwd: folderWith(WARNED).root, ...ON_TERMINAL });
    expect(stdout).toContain('1/1 content/a.html\r\x1b[K\x1b[32mBuilt a.pdf');
    expect(stderr).toContain('<img src="x.png">');
  });

  test('dates a PDF by SOURCE_DATE_EPOCH, and builds it again when that changes', async () => {
    const { root, path } = folderWith(documents(1));
    for (const [epoch, date] of [
      ['86400', /^D:19700102/],
      ['172800', /^D:19700103/],
    ]) {
      await docgen(['build'], { cwd: root, env: { SOURCE_DATE_EPOCH: epoch } });
      expect((await readPdf(readFileSync(path('dist/d0.pdf')))).info.CreationDate).toMatch(date);
    }
  });

  test('annotates under GitHub Actions, and fails on a warning under --strict', async () => {
    const { root, path } = folderWith({ 'docs/content/a,b.html': WARNED['content/a.html'] });
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root, NO_COLOR: '1', FORCE_COLOR: '1' };
    const { status, stdout, stderr } = await docgen(['build', '--strict'], { cwd: path('docs'), env });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^\[1\/1\] a,b.pdf\nBuilt a,b.pdf in .*1 warning/)]);
    expect(stderr).toContain('\n::warning file=docs/content/a%2Cb.html,line=2,col=3,title=missing-image::The image');
  });
});

test.each(STARTER_NAMES)('init writes a %s site that builds without a warning', async (template) => {
  const { root, path, read } = folderWith({ 'site/.gitignore': 'mine' });
  await docgen(['init', 'site', '--template', template], { cwd: root });
  expect(await docgen(['build', '--strict'], { cwd: path('site') })).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(read('site/dist/manifest.json')).documents).not.toEqual([]);
  expect(read('site/.gitignore')).toBe('mine');
});

test('init says what the files that it keeps need', async () => {
  const { root } = folderWith({ '.gitignore': '/dist\r\nnode_modules/', 'docgen.config.js': 'export default {}' });
  const { stdout } = await docgen(['init', '--template', 'invoice'], { cwd: root });
  expect(stdout).toMatch(/kept +docgen.config.js, .*serials: .*kept +.gitignore, .*:\s+.docgen\/\s+Next/s);
});

test('fonts lists the built-in families, and says how to convert a Type 1 font', async () => {
  const { stdout, stderr } = await docgen([
    'fonts',
    '--root',
    folderWith({ 'fonts/old.pfa': '%!PS-AdobeFont-1.0: Old' }).root,
  ]);
  expect([stdout, stderr]).toEqual([expect.stringMatching(/Tinos \(built in/), expect.stringMatching(/Type 1/)]);
});

test.skipIf(process.platform === 'win32')('watch serves the preview until Ctrl-C', async () => {
  const { root, snapshot } = folderWith(documents(1));
  const { child, stdout, ended } = start(['watch', '--port', '0'], { cwd: root });
  await vi.waitFor(() => expect(stdout()).toMatch(/Watching/), { timeout: 60_000 });
  const url = /http:\S+/.exec(stdout())[0];
  for (const path of ['', 'pdfjs/pdf.min.mjs']) expect((await fetch(url + path, { method: 'HEAD' })).status).toBe(200);
  child.kill('SIGINT');
  expect([(await ended).status, Object.keys(snapshot())]).toEqual([0, ['d0.pdf', 'manifest.json']]);
});

describe('the terminal', () => {
  test('frames the line and column', () => {
    vi.stubEnv('NO_COLOR', '1');
    const place = { file: 'a.md', line: 2, column: 3, severity: 'error' };
    const excerpt = createExcerpter([folderWith({ 'a.md': 'one\r\n\ttwo\r\nthree\r\nfour' }).root])(place);
    expect(codeFrame(excerpt, place)).toEqual(['  1 | one', '> 2 |  two', '    |   ^', '  3 | three', '']);
    vi.unstubAllEnvs();
  });

  test.each([
    ['a\n::error::b', 'a ::error::b'],
    ['::error::b', ': :error::b'],
    ['##[error]', '# #[error]'],
    ['\x1b[2J', '\ufffd[2J'],
  ])('shows %j as text', (text, shown) => {
    expect(inert(text)).toBe(shown);
  });
});
