import { describe, expect, test } from 'vitest';
import { textContent } from '../../src/dom/node.ts';
import { composed, failure } from './support.ts';

const book = (yaml, chapters, settings) => {
  const files = Object.entries(chapters).map(([name, text]) => [`content/${name}`, text]);
  return composed({ 'content/book.md': `---\n${yaml}\n---\n`, ...Object.fromEntries(files) }, settings);
};
const texts = (elements) => elements.map((element) => textContent(element).replaceAll('\u00a0', ' '));
const hrefs = (elements) => elements.map(({ attributes }) => attributes.get('href'));

describe('chapters', () => {
  test('a glob sorts numbers by value, and leaves out the book and what is named elsewhere', async () => {
    const { all } = await book('chapters: ["**/*.{md,html}", 1.md]', {
      '10.md': '# Ten',
      '2.html': '<h1>Two</h1>',
      '1.md': '# One',
    });
    expect(texts(all('h1'))).toEqual(['Two', 'Ten', 'One']);
  });

  test('names may have backslashes, spaces, # and %', async () => {
    expect(texts((await book("chapters: ['x\\C# 100%.MD']", { 'x/C# 100%.MD': '# A' })).all('h1'))).toEqual(['A']);
  });

  test('each has its own folder, and its title if it has no heading', async () => {
    const { all } = await book('chapters: x', { 'x/a.md': '---\ntitle: A\n---\n![i](i.png)' });
    expect(all('img')[0].origin.baseUrl).toMatch(/content\/x\/a\.md$/);
    expect(texts(all('h1'))).toEqual(['A']);
  });

  test.each(['gone.md', 'gone/*.md', '../../secret.md', '../../*.md'])('%s is an error', async (path) => {
    const diagnostic = await failure(book(`chapters: ["${path}"]`, { '../../secret.md': 'S' }));
    expect(diagnostic).toMatchObject({ code: 'missing-chapter', file: 'content/book.md', line: 2 });
  });

  test('a summary gives order, depth, parts, and front and back matter', async () => {
    const summary =
      '# Summary\n[Pre](p.md)\n\n# Basics\n- [One](1.md)\n  - [Sub](s.md)\n- [Draft]()\n\n---\n[End](e.md)';
    const files = { 'SUMMARY.md': summary, 'p.md': 'Text', '1.md': '# One', 's.md': '# Sub\n## Deep', 'e.md': '# End' };
    const { document } = await book('chapters: SUMMARY.md\nnumbering: 2', files);
    const headings = document.elements.filter(({ name }) => /^h\d/.test(name));
    expect(headings.map((each) => `${each.name} ${textContent(each)}`)).toEqual([
      'h1 Pre',
      'h1 Basics',
      'h1 1 One',
      'h2 1.1 Sub',
      'h3 Deep',
      'h1 A End',
    ]);
  });
});

describe('links', () => {
  test('equal ids do not clash, and links between chapters are internal', async () => {
    const { all } = await book('chapters: [a.md, x/b.md]', {
      'a.md': '# A\n## Été\n[1](#été) [2](x/b.md#%C3%A9t%C3%A9) [3](x/b.html)',
      'x/b.md': '# B\n## Été\n[4](#été) [5](../a.md#été)',
    });
    expect(all('h2').map(({ attributes }) => attributes.get('id'))).toEqual(['été', 'été-2']);
    expect(hrefs(all('a')).map(decodeURI)).toEqual(['#été', '#été-2', '#b', '#été-2', '#été']);
  });

  test('an SVG keeps its own definitions', async () => {
    const svg = '<svg><linearGradient id="g"/><rect fill="url(#g)"/></svg>';
    const { all } = await book('chapters: "*.html"', { 'a.html': svg, 'b.html': svg });
    expect(all('rect').map(({ attributes }) => attributes.get('fill'))).toEqual(['url(#g)', 'url(#g-2)']);
  });

  test('another document becomes its PDF', async () => {
    const linkTo = (url) => (url.endsWith('/content/b.md') ? 'b.pdf' : undefined);
    const { all } = await composed('[1](b.md#x) [2](/b.md) [3](b.html) [4](https://example.com/b.md) [5](c.pdf)', {
      linkTo,
    });
    expect(hrefs(all('a'))).toEqual(['b.pdf#x', 'b.pdf', 'b.pdf', 'https://example.com/b.md', 'c.pdf']);
  });

  test('broken ones are reported where they stand', async () => {
    const { warnings } = await book(
      'chapters: a.md',
      { 'a.md': '# A\n[1](a.md#no)\n[2](no.md)\n@fig:no' },
      { warns: true },
    );
    expect(warnings.map(({ code, file, line }) => `${code} ${file}:${line}`).sort()).toEqual(
      Array.of(2, 2, 3).map((line) => `broken-link content/a.md:${line}`),
    );
  });
});

describe('numbers', () => {
  const exhibits =
    '![A cat](c.png){#fig:cat}\n\nTable: Costs {#tbl:costs}\n\n|a|\n|-|\n\n::: figure Code\n    x\n:::\n\n';

  test('references name figures, tables and headings, forwards too', async () => {
    const { all } = await composed(
      `---\nlang: de\nnumbering: true\n---\n@fig:cat, [@tbl:costs], [](#b), [](#c).\n\n## A\n### B\n## C {-}\n${exhibits}`,
    );
    expect(texts(all('p'))).toEqual(['Abbildung 1, Tabelle 1, Abschnitt 1.1, C.']);
    expect(texts([...all('figcaption'), ...all('caption')])).toEqual([
      'Abbildung 1 A cat',
      'Abbildung 2 Code',
      'Tabelle 1 Costs',
    ]);
  });

  test('a book counts within each chapter', async () => {
    const { all } = await book('layout: book\ntoc: false\nchapters: [a.md, b.md]', {
      'a.md': `# A\n${exhibits}`,
      'b.md': `# B\n[](a.md) @fig:cat [](a.md#fig:cat)\n\n${exhibits}`,
    });
    expect(texts(all('a'))).toEqual(['Chapter 1', 'Figure 2.1', 'Figure 1.1']);
  });
});

describe('contents', () => {
  const text = '# T\nIntro\n\n## A[^n] *b*\n#### Deep\n> ## Aside\n## C\n\n[^n]: Note';
  test('list the headings, without the title, asides or notes', async () => {
    const { all } = await composed(`---\ntoc: true\n---\n${text}`);
    expect(texts(all('a'))).toEqual(['A b', 'Deep', 'C']);
    expect(hrefs(all('a'))).toEqual(['#a-b', '#deep', '#c']);
  });

  test('go as deep as toc says', async () => {
    expect(texts((await composed(`---\ntoc: 1\n---\n${text}`)).all('a'))).toEqual(['A b', 'C']);
  });

  test.each(['[[toc]]', '[TOC]'])('stand once, at %s', async (marker) => {
    const { all } = await composed(`---\nlayout: report\n---\n${text.replace('Intro', `Intro\n\n${marker}`)}`);
    expect(all('nav').map(({ previous }) => textContent(previous))).toEqual(['Intro']);
  });

  test("in a chapter list that chapter's sections, below its title", async () => {
    const { all } = await book('toc: 1\nchapters: [a.md, b.md]', {
      'a.md': '[TOC]\n\n# A\n## One\n### Deep',
      'b.md': '# B\n[TOC]',
    });
    expect(texts(all('nav'))).toEqual(['ContentsAB', 'One']);
    expect(all('nav')[1].previous.name).toBe('h1');
  });

  test('work in HTML without a layout', async () => {
    expect(hrefs((await composed({ 'content/a.html': '---\ntoc: true\n---\n<h2>A</h2>' })).all('a'))).toEqual(['#a']);
  });
});
