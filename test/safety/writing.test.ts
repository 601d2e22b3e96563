import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { page, siteWith } from './support.ts';

/** Builds a document, and gives the result once it is clear that no PDF has landed outside `dist`. */
async function buildWithin(site, yaml) {
  site.write({ 'content/a.html': page(yaml) });
  const result = await site.build();
  const pdfs = readdirSync(site.path('..'), { recursive: true }).filter((name) => name.endsWith('.pdf'));
  expect(pdfs.filter((name) => !/^site.dist./.test(name))).toEqual([]);
  return result;
}

test.each([
  'permalink: ../a',
  'permalink: x/../../../a',
  'permalink: ..\\a',
  'permalink: "{{ item.to }}"\neach: [{ to: ../a }]',
])('%j is refused', async (yaml) => {
  const { diagnostics } = await buildWithin(siteWith({}), yaml);
  expect(diagnostics).toMatchObject([{ code: 'invalid-permalink', file: 'content/a.html', line: 2 }]);
});

test('a permalink that is a file: URL is refused', async () => {
  const site = siteWith({});
  expect((await buildWithin(site, `permalink: ${pathToFileURL(site.path('a'))}`)).failed).toEqual(['content/a.html']);
});

test('an absolute permalink starts at the output folder', async () => {
  expect((await buildWithin(siteWith({}), 'permalink: /x/a')).built).toContain('x/a.pdf');
});

test("a record's id is a name, not a path", async () => {
  expect((await buildWithin(siteWith({}), 'each: [{ id: ../../b }]')).built).toContain('a/..-..-b.pdf');
});

test('a permalink does not lead through a link', async () => {
  const site = siteWith({ '../outside/keep': '' });
  mkdirSync(site.path('dist'));
  symlinkSync(site.path('../outside'), site.path('dist/linked'), 'junction');
  expect((await buildWithin(site, 'permalink: linked/a')).failed).toEqual(['content/a.html']);
});
