import { describe, expect, test } from 'vitest';
import { makeDocument } from '../../src/plugin-api/host/make-document.ts';
import { readPdf } from '../support/pdf.ts';
import { BASE_OPTIONS, siteOf } from './support.ts';

/** The text of each page, on one line. */
async function pagesOf(files) {
  const site = siteOf(typeof files === 'string' ? { 'content/a.md': files } : files);
  const { pdf } = await makeDocument(await site.read(), site.host, BASE_OPTIONS);
  expect(site.warnings).toEqual([]);
  return (await readPdf(pdf)).pages.map(({ text }) =>
    text
      .replace(/(\s*\.){3,}/g, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
  );
}

describe('default', () => {
  test('a header and a footer replace the page number', async () => {
    const yaml = 'title: T & U\nheader: "{title}"\nfooter: { right: "{page} of {pages}" }';
    const pages = await pagesOf(`---\n${yaml}\n---\nA\n\n\\newpage\n\nB`);
    expect(pages[1].split(' ').sort()).toEqual('B T & U 2 of 2'.split(' ').sort());
  });

  test('a footnote lands on the page of its call', async () => {
    const pages = await pagesOf('A[^n]\n\n\\newpage\n\nB\n\n[^n]: Noted');
    expect(pages.map((text) => text.includes('Noted'))).toEqual([true, false]);
  });

  test.each([3, 5, 9])('a table of %i long words stays on the page', async (columns) => {
    const [page] = await pagesOf(`${'|`a_rather_long_identifier`'.repeat(columns)}|\n${'|-'.repeat(columns)}|`);
    expect(page.match(/_/g)).toHaveLength(columns * 3);
  });
});

test('report has a cover, and contents with true pages', async () => {
  const pages = await pagesOf('---\nlayout: report\ntitle: Cover\n---\n# One\n\\newpage\n## Two');
  expect(pages.slice(0, 2)).toEqual(['Cover', expect.stringContaining('1 One 3 1.1 Two 4')]);
});

test('book has roman front matter, and chapters that open on the right after a blank page', async () => {
  const pages = await pagesOf({
    'content/a.md': '---\nlayout: book\ntitle: Title\nchapters: { front: _0.md, main: "_*.md" }\n---\n',
    'content/_0.md': '# Preface',
    'content/_1.md': '# One',
    'content/_2.md': '# Two',
  });
  expect(pages).toHaveLength(9);
  expect(pages.filter((_, index) => index % 2 === 1)).toEqual(['', '', '', '']);
  expect(pages[2]).toContain('Preface v 1 One 1 2 Two 3');
  expect(pages[8]).toMatch(/Two/);
});
