import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from '../../src/index.ts';
import { config, docgen, documents, folderWith, start } from '../site/fixture.ts';

async function cleanOutput(files) {
  const { root, snapshot } = folderWith(files);
  await build({ root, jobs: 1 });
  return snapshot();
}

const withPlugin = (hooks) => config(`{ plugins: [{ name: 'p', ${hooks} }] }`);
const buildAsJson = async (root, args, options) =>
  JSON.parse((await docgen(['build', '--json', ...args], { cwd: root, ...options })).stdout);

test('workers run the plugins and give the same bytes, in any time zone and locale', async () => {
  const note = "context.warn('thread', String((await import('node:worker_threads')).isMainThread), { file: 'all' })";
  const files = { ...documents(6), ...withPlugin(`async beforeDocument(d, context) { d.body += '!'; ${note} }`) };
  const { root, snapshot } = folderWith(files);
  const { diagnostics } = await buildAsJson(root, ['--jobs', '2'], {
    env: { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8' },
  });
  expect(diagnostics).toMatchObject([{ message: 'false (plugin p)' }]);
  expect(snapshot()).toEqual(await cleanOutput(files));
});

test.each([
  ['exits', 'process.exit(1)', /died/],
  ['runs out of memory', 'for (const hoard = []; ; ) hoard.push(new Array(1e6).fill(0.5))', /more memory/],
])('a worker that %s costs one document', async (_, fault, message) => {
  const { root } = folderWith({
    ...documents(5),
    ...withPlugin(`beforeDocument(d) { if (d.source.includes('d1')) ${fault}; }`),
  });
  const result = await buildAsJson(root, ['--jobs', '2'], { node: ['--max-old-space-size=128'] });
  expect(result).toMatchObject({
    built: ['d0.pdf', 'd2.pdf', 'd3.pdf', 'd4.pdf'],
    failed: ['content/d1.html'],
    diagnostics: [{ code: 'worker-died', message: expect.stringMatching(message) }],
  });
});

test('a source that is large for the heap is kept off the main thread', async () => {
  const { root } = folderWith({
    ...documents(1),
    'content/large.html': 'word '.repeat(400_000),
    ...withPlugin("beforeDocument(d) { if (d.source.includes('large')) process.exit(1); }"),
  });
  const result = await buildAsJson(root, [], { node: ['--max-old-space-size=64', '--max-semi-space-size=8'] });
  expect(result).toMatchObject({ built: ['d0.pdf'], diagnostics: [{ code: 'worker-died' }] });
});

test('a build killed at any moment leaves whole files, and the next one mends it', async () => {
  const files = documents(40);
  const clean = await cleanOutput(files);
  for (const lines of fc.sample(fc.integer({ min: 1, max: 35 }), { seed: 4, numRuns: 3 })) {
    const { root, snapshot, remove } = folderWith(files);
    const { child, stdout, ended } = start(['build', '--jobs', '1'], { cwd: root });
    child.stdout.on('data', () => stdout().split('\n').length > lines && child.kill('SIGKILL'));
    await ended;
    for (const [name, hash] of Object.entries(snapshot())) if (!name.startsWith('.')) expect(hash).toBe(clean[name]);
    const first = /\] (\w+)\.pdf/.exec(stdout())[1];
    remove(`content/${first}.html`);
    await docgen(['build'], { cwd: root });
    const { [`${first}.pdf`]: gone, ...rest } = clean;
    expect(snapshot()).toEqual({ ...rest, 'manifest.json': expect.any(String) });
  }
});

test('two builds at once do the work once, and leave a clean result', async () => {
  const { root, snapshot } = folderWith(documents(20));
  const results = await Promise.all([buildAsJson(root, []), buildAsJson(root, [])]);
  expect(results.map(({ built }) => built.length).sort()).toEqual([0, 20]);
  expect(snapshot()).toEqual(await cleanOutput(documents(20)));
});

test('a full disk leaves the old output whole', async () => {
  const { root, path, write, snapshot } = folderWith({
    ...documents(2),
    'full.mjs': `import fs from 'node:fs';
      const write = fs.writeFileSync;
      fs.writeFileSync = (path, data, options) => {
        write(path, data.slice(0, 9), options);
        if (data.length > 9) throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
      };
      (await import('node:module')).syncBuiltinESMExports();`,
  });
  await docgen(['build'], { cwd: root });
  const before = snapshot();
  write({ 'content/d0.html': 'New' });
  const { status, stderr } = await docgen(['build'], {
    cwd: root,
    node: ['--import', pathToFileURL(path('full.mjs')).href],
  });
  expect([status, stderr, snapshot()]).toEqual([1, expect.stringMatching(/the disk is full/), before]);
  expect((await buildAsJson(root, [])).built).toEqual(['d0.pdf']);
});
