import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ConfigError, watch } from '../../src/index.ts';
import { codes, config, folderWith } from './fixture.ts';

const titled = (title) => `<title>${title}</title><p>${title}`;

async function watching(files, options) {
  const site = folderWith({ 'content/a.html': titled('A'), ...files });
  const watcher = watch({ root: site.root, ...options });
  onTestFinished(() => watcher.close());
  const results = [];
  watcher.on('build', (result) => results.push(result));
  await watcher.ready;
  const until = (check) => vi.waitFor(() => check(results.at(-1)), { timeout: 30_000, interval: 10 });
  const untilTitles = (...titles) =>
    until(({ manifest }) => expect(manifest.documents.map(({ title }) => title)).toEqual(titles));
  return { ...site, watcher, results, until, untilTitles };
}

test('follows saves by rename, and new and deleted files and folders', async () => {
  const { write, remove, path, untilTitles, snapshot } = await watching();
  for (const title of ['B', 'C']) {
    write({ 'content/.a.tmp': titled(title) });
    renameSync(path('content/.a.tmp'), path('content/a.html'));
    await untilTitles(title);
  }
  write({ 'content/new/deep/b.html': titled('D') });
  await untilTitles('C', 'D');
  remove('content/new');
  await untilTitles('C');
  expect(Object.keys(snapshot())).toEqual(['a.pdf', 'manifest.json']);
});

test('ends a burst of saves on the last, in fewer builds', async () => {
  const { write, untilTitles, results } = await watching();
  for (let i = 1; i <= 20; i++) {
    write({ 'content/a.html': titled(i) });
    await new Promise(setImmediate);
  }
  await untilTitles('20');
  expect(results.length).toBeLessThan(20);
});

test('sees a save during a build', async () => {
  let save = () => {};
  const plugin = { name: 'saver', afterDocument: () => save() };
  const { write, untilTitles } = await watching({}, { plugins: [plugin] });
  save = () => {
    save = () => {};
    write({ 'content/a.html': titled('C') });
  };
  write({ 'content/a.html': titled('B') });
  await untilTitles('C');
});

test('keeps the last good PDF through a broken save', async () => {
  const { write, until, untilTitles, snapshot } = await watching();
  const good = snapshot();
  write({ 'content/a.html': '---\ntitle: [\n---' });
  await until(({ failed }) => expect(failed).toEqual(['content/a.html']));
  expect(snapshot()).toEqual(good);
  write({ 'content/a.html': titled('B') });
  await untilTitles('B');
});

test('follows the config and its imports through a broken state', async () => {
  const { write, until } = await watching();
  write({ 'docgen.config.ts': "export { default } from './more.ts';" });
  await until((result) => expect(codes(result)).toEqual(['invalid-config']));
  for (const baseUrl of ['/one', '/two']) {
    write({ 'more.ts': `export default { baseUrl: '${baseUrl}' };` });
    await until(({ manifest }) => expect(manifest.documents[0].url).toBe(`${baseUrl}/a.pdf`));
  }
});

test('watches a file in node_modules once a document reads it', async () => {
  const { write, until } = await watching({
    ...config("{ css: 'node_modules/theme/a.css' }"),
    'node_modules/theme/a.css': '',
  });
  await until(({ manifest }) => {
    write({ 'node_modules/theme/a.css': 'p::after { content: "x"; display: block; break-before: page }' });
    return new Promise((done) => setTimeout(done, 150)).then(() => expect(manifest.documents[0].pages).toBe(2));
  });
});

test('tries again a PDF that could not be written', async () => {
  const { write, remove, path, until, untilTitles } = await watching();
  mkdirSync(path('dist/b.pdf'));
  writeFileSync(path('dist/b.pdf/x'), '');
  write({ 'content/b.html': titled('B') });
  await until((result) => expect(codes(result)).toEqual(['write-failed']));
  remove('dist/b.pdf');
  await untilTitles('A', 'B');
});

test('does not start with a wrong config', async () => {
  const { root } = folderWith(config('{ dpi: 0 }'));
  await expect(watch({ root }).ready).rejects.toThrow(ConfigError);
});

test('the preview serves the output and nothing else, under its own name only', async () => {
  const { watcher } = await watching({ 'secret.txt': 'secret' }, { port: 0 });
  const { hostname, port } = new URL(watcher.url);
  const status = (path, headers) =>
    new Promise((done, fail) =>
      get({ hostname, port, path, headers }, (r) => done(r.resume().statusCode)).on('error', fail),
    );
  expect(hostname).toBe('127.0.0.1');
  expect(await status('/dist/a.pdf?1')).toBe(200);
  expect(await status('/dist/a.pdf', { host: `rebound.example:${port}` })).toBe(403);
  for (const path of ['/secret.txt', '/dist/../secret.txt', '/dist/%2e%2e%2fsecret.txt', '/../server.ts', '/dist/%00'])
    expect(await status(path)).toBe(404);
  expect(await status('/%')).toBe(400);
  await expect(watch({ root: folderWith().root, port: Number(port) }).ready).rejects.toThrow(/in use/);
});
