import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { knownKey } from '../../src/content/front-matter/check.ts';
import { build } from '../../src/index.ts';
import { jpeg } from '../images/files.ts';
import { folderWith } from '../site/fixture.ts';
import { examples, ROOT } from './pages.ts';

const FONT = createRequire(import.meta.url).resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');

/** The files that the examples name. */
const PROPS = {
  'content/quay.jpg': jpeg(),
  'content/inter.woff2': readFileSync(FONT),
  'content/figures.csv': 'a',
  'content/order.xml': '<order/>',
  'content/_chapters/1.md': '# One',
  ...Object.fromEntries(
    ['preface', '1', 'tables', 'glossary'].map((name) => [`content/_book/${name}.md`, `# ${name}`]),
  ),
  'data/members.csv': 'name,joined\nA,2020-01-31',
  'layouts/house.css': '',
  'layouts/memo.css': '',
  'layouts/parts/letterhead.html': '',
  'locales/en.yml': 'greeting: Hello, {name}\nparcel: { count: { one: a parcel, other: parcels } }',
};

async function expectToBuild(files) {
  const { root } = folderWith({ ...PROPS, ...files });
  const { built, diagnostics } = await build({ root, jobs: 1, frozen: false, systemFonts: false });
  expect(diagnostics).toEqual([]);
  expect(built).not.toEqual([]);
}

test.each(examples('markdown'))('the document at %s builds', (_, text) => expectToBuild({ 'content/a.md': text }));

test.each([...examples('html'), ...examples('liquid')])('the HTML at %s builds', (_, text) =>
  expectToBuild(
    text.includes('{{ content }}')
      ? { 'layouts/a.html': text, 'content/a.md': '---\nlayout: a\n---\nText' }
      : { 'content/a.html': `---\ntemplate: true\nlang: en\n---\n${text}` },
  ),
);

test.each(examples('css'))('the CSS at %s is understood', (_, text) =>
  expectToBuild({
    'content/a.css': text,
    'content/a.html': '<link rel="stylesheet" href="a.css"><html lang="en"><main><h1>Title</h1><p>Text',
  }),
);

const isFrontMatter = ([, text]) => Object.keys(parse(text)).every(knownKey);

test.each(examples('yaml').filter(isFrontMatter))('the front matter at %s builds', (_, text) =>
  expectToBuild({ 'content/a.md': `---\n${text}---\nText`, 'content/_defaults.yml': 'title: A\ndate: 2025-03-31' }),
);

test.each([...examples('yaml'), ...examples('json')])('the data at %s parses', (_, text) => {
  expect(parse(text)).toBeTypeOf('object');
});

test.each(examples('ts').filter(([, text]) => text.includes('export default')))('the config at %s works', (_, text) =>
  expectToBuild({
    'docgen.config.ts': text.includes('import ') ? text : `import { defineConfig } from 'docgen';\n${text}`,
    'content/a.html': '---\nconfidential: true\n---\nText',
  }),
);

test('the programs run against the compiled package', async () => {
  const programs = examples('js').map(([place, text]) => [`${place.replace(/\W/g, '-')}.mjs`, text]);
  const { root, path } = folderWith({
    ...Object.fromEntries(programs),
    'all.mjs': programs.map(([name]) => `await import('./${name}');`).join('\n'),
    'docs/content/a.html': 'Text',
    'node_modules/.keep': '',
  });
  symlinkSync(ROOT, path('node_modules/docgen'), 'junction');
  const { stderr } = await promisify(execFile)(process.execPath, ['all.mjs'], { cwd: root });
  expect(stderr).toBe('');
  expect(readFileSync(path('hello.pdf'), 'latin1')).toMatch(/^%PDF/);
});
