import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { config, docgen, documents, folderWith } from '../site/fixture.ts';

/** The packages that a command loaded, bundled or not. The bundler names each file's package in a comment. */
async function packagesLoaded(args, cwd) {
  const coverage = folderWith();
  expect((await docgen(args, { cwd, env: { NODE_V8_COVERAGE: coverage.root } })).status).toBe(0);
  const scripts = readdirSync(coverage.root).flatMap((name) => JSON.parse(coverage.read(name)).result);
  const texts = scripts.filter(({ url }) => url.startsWith('file:')).map(({ url }) => url + readFileSync(new URL(url)));
  return new Set(Array.from(texts.join('\n').matchAll(/node_modules\/([\w.-]+)\//g), (match) => match[1]));
}

test('rendering HTML loads nothing that only sites, Markdown or templates need', async () => {
  const loaded = await packagesLoaded(['render', 'a.html'], folderWith({ 'a.html': '<p>A' }).root);
  const unneeded = ['valibot', 'markdown-it', 'liquidjs', 'yaml', 'chokidar', 'picomatch', 'sucrase'];
  expect(['parse5', ...unneeded].filter((name) => loaded.has(name))).toEqual(['parse5']);
});

test('an unchanged build loads neither the config compiler nor the parsers', async () => {
  const { root } = folderWith({ ...documents(1), ...config("{ paper: 'A4' }") });
  const heavy = ['sucrase', 'parse5', 'css-tree'];
  const [first, second] = [await packagesLoaded(['build'], root), await packagesLoaded(['build'], root)];
  expect([first, second].map((loaded) => heavy.filter((name) => loaded.has(name)))).toEqual([heavy, []]);
});
