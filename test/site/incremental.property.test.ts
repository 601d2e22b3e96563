import { cpSync, existsSync, renameSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from '../../src/index.ts';
import { folderWith } from './fixture.ts';

const DOCUMENTS = [
  '<p>Plain',
  '<link rel=stylesheet href=/layouts/a.css><p>Styled',
  '<p><img src=/content/x.svg><a href=/content/b.html>Link</a>',
  '---\nlayout: own\n---\n<p>Laid out',
  '---\npermalink: b\n---\nMoved',
  '---\ndraft: true\n---\nDraft',
  '---\ntitle: [\n---\nBroken',
  '---\neach: list\ntemplate: true\n---\n{{ item.name }}',
];
const svg = (size) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="9"><path d="M0 0h9v9z"/></svg>`;

/** Each file that a site may have, with the contents that it may have. */
const VERSIONS = {
  'content/a.html': DOCUMENTS,
  'content/b.html': DOCUMENTS,
  'content/sub/c.html': DOCUMENTS,
  'content/sub/d.html': DOCUMENTS,
  'content/x.svg': [svg(9), svg(20)],
  'content/_defaults.yml': ['author: A', 'paper: A6'],
  'content/sub/_defaults.yml': ['layout: own', 'title: T'],
  'layouts/own.html': ["{% include 'part' %}{{ content }}", '{{ data.list.size }}{{ content }}'],
  'layouts/part.html': ['One', 'Two'],
  'layouts/a.css': ["@import 'b.css';", 'p { color: green }'],
  'layouts/b.css': ['p { color: red }', 'p { color: blue }'],
  'fonts/fonts.css': ['p { font-size: 20px }', ''],
  'data/list.yml': ['[{ id: a, name: A }, { id: b, name: B }]', '[{ id: b, name: C }]'],
  'docgen.config.ts': ["export default { index: true, meta: ['title'] }", "export default { paper: 'A5' }"],
};
const NAMES = Object.keys(VERSIONS);
const SOURCES = NAMES.slice(0, 4);

const edit = fc.oneof(
  { weight: 5, arbitrary: fc.record({ write: fc.constantFrom(...NAMES, ...SOURCES), version: fc.nat(7) }) },
  { weight: 2, arbitrary: fc.record({ remove: fc.constantFrom(...NAMES, 'dist/a.pdf', '.docgen') }) },
  { weight: 1, arbitrary: fc.record({ from: fc.constantFrom(...SOURCES), to: fc.constantFrom(...SOURCES) }) },
);

function apply(site, { write, version, remove, from, to }) {
  if (write) site.write({ [write]: VERSIONS[write][version % VERSIONS[write].length] });
  else if (!existsSync(site.path(remove ?? from))) return;
  else if (remove) site.remove(remove);
  else renameSync(site.path(from), site.path(to));
}

test('after any edits, an incremental build equals a clean one', async () => {
  const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(steps, async (batches) => {
    const site = folderWith(Object.fromEntries(NAMES.map((name, i) => [name, VERSIONS[name][i < 4 ? i : 0]])));
    await build({ root: site.root, jobs: 1 });
    for (const edits of batches) {
      for (const each of edits) apply(site, each);
      const incremental = await build({ root: site.root, jobs: 1 });
      const copy = folderWith();
      cpSync(site.root, copy.root, { recursive: true, filter: (path) => !/[\\/](dist|\.docgen)$/.test(path) });
      const clean = await build({ root: copy.root, jobs: 1 });
      expect(site.snapshot()).toEqual(copy.snapshot());
      expect([incremental.diagnostics, incremental.failed]).toEqual([clean.diagnostics, clean.failed]);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 6, endOnFailure: true });
});
