import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/site/config/load.ts';
import { fingerprint } from '../../src/site/fingerprint.ts';
import { config, folderWith } from './fixture.ts';

const load = ({ root, path }) => loadConfig(root, path('.docgen'));
const faultsOf = (files) => load(folderWith(files)).then(undefined, (error) => error.diagnostics);

test('runs TypeScript that imports docgen, where docgen is not installed', async () => {
  const site = folderWith({
    'docgen.config.ts': `import { type Config, defineConfig } from 'docgen';
      import { basename } from 'node:path';
      import { createRequire } from 'node:module';
      import { paper } from './shared/paper.js';
      import site from './site.json' with { type: 'json' };
      import plugin from 'a-plugin';
      const require = createRequire(import.meta.url);
      enum Dpi { Low = 72 }
      const { lang } = await import('./shared/lazy');
      const own: Config = { paper, site, lang, dpi: Dpi.Low, media: basename(import.meta.url), plugins: [plugin] };
      export default defineConfig(own) satisfies Config;`,
    'shared/paper.ts': "export const paper: string = 'A5';",
    'shared/lazy.mjs': "export const lang = 'de';",
    'site.json': '{ "title": "T" }',
    'node_modules/a-plugin/package.json': '{ "version": "1.0.0", "exports": { "import": "./main.mjs" } }',
    'node_modules/a-plugin/main.mjs': "export default { name: 'a' };",
  });
  const loaded = await load(site);
  expect(loaded.config).toEqual({
    paper: 'A5',
    site: { title: 'T' },
    lang: 'de',
    dpi: 72,
    media: 'docgen.config.ts',
    plugins: [{ name: 'a' }],
  });
  const used = ['shared/paper.ts', 'shared/lazy.mjs', 'site.json', 'node_modules/a-plugin/package.json'];
  expect([...loaded.files.keys()]).toEqual(expect.arrayContaining(used.map(site.path)));
});

test('runs CommonJS', async () => {
  const site = folderWith({
    'docgen.config.cjs':
      "const { defineConfig } = require('docgen'); module.exports = defineConfig(require('./a.cjs'));",
    'a.cjs': "module.exports = { paper: require('node:path').basename('x/A4') };",
  });
  expect((await load(site)).config).toEqual({ paper: 'A4' });
});

test('sees a change to an imported module, and survives a damaged cache', async () => {
  const site = folderWith({
    'docgen.config.ts': "export { default } from './a.ts';",
    'a.ts': 'export default { dpi: 1 }',
  });
  await load(site);
  site.write({ 'a.ts': 'export default { dpi: 2 }' });
  expect((await load(site)).config).toEqual({ dpi: 2 });
  for (const name of readdirSync(site.path('.docgen/modules')))
    writeFileSync(site.path(`.docgen/modules/${name}`), '{');
  expect((await load(site)).config).toEqual({ dpi: 2 });
});

test.each([
  ["{\n  papre: 'A4' }", /key papre is unknown. Did you mean paper\?/, 2],
  ['{ limits: {\n\n page: 3 } }', /key limits.page is unknown. Did you mean pages\?/, 3],
  ["{ outDir: 'x' }", /Did you mean out\?/, 1],
  ["{ paper: 'A99' }", /paper must be a name .* but is "A99"/, 1],
  ["{ dpi: '96' }", /dpi must be a number above 0/, 1],
  ['{ remote: true }', /remote must be false, or a list of hosts/, 1],
  ["{ remote: ['https://a.example/'] }", /remote.0 must be a host without scheme/, 1],
  ['{ plugins: [() => ({})] }', /plugins.0 must be a plugin/, 1],
  ["{ plugins: [{ name: 'a', afterBiuld() {} }] }", /Did you mean afterBuild\?/, 1],
  ['{\n paper: , }', /Unexpected token/, 2],
  ['{\n\n paper: nothing }', /nothing is not defined/, 3],
])('refuses %j', async (text, message, line) => {
  expect(await faultsOf(config(text))).toMatchObject([
    { code: 'invalid-config', file: 'docgen.config.ts', line, message: expect.stringMatching(message) },
  ]);
});

test.each([
  [{ 'docgen.config.ts': 'export const paper = 1;' }, /export default/],
  [{ 'docgen.config.ts': "import './gone.ts';" }, /module .\/gone.ts was not found/],
  [{ 'docgen.config.ts': "import 'gone';" }, /Install the package/],
  [{ ...config('{}'), 'docgen.config.js': '' }, /Keep one/],
])('explains %j', async (files, message) => {
  expect((await faultsOf(files))[0].message).toMatch(message);
});

test('a fingerprint tells values and code apart, but not checkouts', () => {
  const circle = { list: [] };
  circle.list.push(circle);
  const values = [
    1,
    '1',
    1n,
    [1],
    { 0: 1 },
    new Map([[1, 2]]),
    new Date(0),
    new Date(1),
    /a/,
    () => 1,
    () => 2,
    circle,
  ];
  expect(new Set(values.map((value) => fingerprint(value, '/a'))).size).toBe(values.length);
  expect(fingerprint({ css: '/a/x.css' }, '/a')).toBe(fingerprint({ css: '/b/x.css' }, '/b'));
});
