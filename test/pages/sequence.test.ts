import { describe, expect, test } from 'vitest';
import { BREAK, lines, paged } from './support.ts';

const head = (selector, content) => `@page ${selector} { @top-center { content: ${content} } }`;
const SIDES = head(':left', '"L"') + head(':right', '"R"') + head(':blank', '"blank"');

describe('the page box', () => {
  test.each([
    ['margins', 'margin: 10% 5px', { x: 5, y: 5, width: 190, height: 40 }],
    ['border and padding', 'margin: 1px; border: 2px solid; padding: 3px', { x: 6, y: 6, width: 188, height: 38 }],
    [
      'a size with automatic margins',
      'width: 100px; height: 20px; margin: auto',
      { x: 50, y: 15, width: 100, height: 20 },
    ],
    ['a size with stated margins', 'width: 100px; margin: 5px', { x: 5, y: 5, width: 100, height: 40 }],
  ])('%s', async (_, rule, area) => {
    expect((await paged(`@page { ${rule} }`, 'a')).pages[0].area).toEqual(area);
  });

  test('text is broken anew on a wider page', async () => {
    const { text } = await paged('@page :first { size: 20px 20px }', 'aa bb cc dd ee', { height: 10 });
    expect(text).toEqual(['aa|bb', 'cc dd ee']);
  });

  test('margins that leave no room are reported, and layout ends', async () => {
    const { text, diagnostics } = await paged('@page { margin: 30px 0 }', lines(2), { warnings: true });
    expect(text).toEqual(['a1', 'a2']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['no-page-area']);
  });

  test('a document with too many pages is refused', async () => {
    await expect(paged('', '<div style="height:1e9px"></div>', { limits: { pages: 30 } })).rejects.toThrow(
      /limit pages/,
    );
  });
});

describe('sides and names', () => {
  test.each([
    ['pages alternate', '', lines(11), ['R', 'L', 'R']],
    ['a right-to-left book opens on the left', 'html { direction: rtl }', lines(6), ['L', 'R']],
    ['the first box may choose the first side', 'p { break-before: verso }', lines(1), ['L']],
    ['a blank page comes before the side asked for', 'p { break-before: right }', lines(2), ['R', 'blank', 'R']],
    ['but not at the end', 'p { break-after: right }', lines(1), ['R']],
    ['a hidden root makes one page', 'html { display: none }', lines(9), ['R']],
  ])('%s', async (_, css, html, expected) => {
    expect((await paged(SIDES + css, html)).margins).toEqual(expected);
  });

  test('an even first number starts on the left', async () => {
    expect((await paged(SIDES, lines(6), { startPage: 4 })).margins).toEqual(['L', 'R']);
  });

  test('each element with a name starts a page group', async () => {
    const css = `${head('c', '"c"')}${head(':nth(1 of c)', '"first"')} section { page: c; break-before: page }`;
    const html = `<section>${lines(1)}${BREAK}${lines(6)}</section><section>${lines(1)}</section>${lines(1)}`;
    expect((await paged(css, html)).margins).toEqual(['first', 'c', 'c', 'first', '']);
  });
});

describe('page numbers', () => {
  const folio = head('', 'counter(page) "/" counter(pages)');

  test.each([
    ['count up', '', lines(11), ['1/3', '2/3', '3/3']],
    ['restart in @page', '@page :nth(2) { counter-reset: page 7 }', lines(11), ['1/3', '7/3', '8/3']],
    ['step as @page says', '@page { counter-increment: page 2 }', lines(6), ['2/2', '4/2']],
    [
      'restart at an element',
      'h1 { counter-reset: page 1 }',
      `${lines(6)}<h1>h</h1>${lines(4)}`,
      ['1/3', '1/3', '2/3'],
    ],
    [
      'are not counted twice by sheets that count themselves',
      'body { counter-reset: page } p { counter-increment: page; break-after: page }',
      lines(2),
      ['1/2', '2/2'],
    ],
  ])('%s', async (_, css, html, expected) => {
    expect((await paged(folio + css, html)).margins).toEqual(expected);
  });

  test('pages keep counters of their own', async () => {
    const css = `@page { counter-increment: sheet 10 } ${head('', 'counter(sheet)')}`;
    expect((await paged(css, lines(6))).margins).toEqual(['10', '20']);
  });

  test("other counters are the document's at the top of the page", async () => {
    const css = `body { counter-reset: n } h1 { counter-increment: n } ${head('', 'counter(n)')}`;
    expect((await paged(css, `<h1>h</h1>${lines(7)}<h1>h</h1>${lines(3)}`)).margins).toEqual(['1', '1', '2']);
  });

  test('labels follow the margin boxes, also where a page prints no number', async () => {
    const css = `${head('front', 'counter(page, lower-roman)')}${head('front:first', 'none')}
      div { page: front } h1 { counter-reset: page 1; break-before: right }`;
    const { pages } = await paged(css, `<div>${lines(11)}</div><h1>h</h1>`);
    expect(pages.map(({ label }) => `${label.number} ${label.style}`)).toEqual([
      '1 lower-roman',
      '2 lower-roman',
      '3 lower-roman',
      '4 lower-roman',
      '1 decimal',
    ]);
  });
});

describe('fixed boxes', () => {
  test('are on every page, blank ones too, with its number', async () => {
    const css = 'div { position: fixed; bottom: 0 } div::after { content: counter(page) } p { break-before: right }';
    expect((await paged(css, `${lines(2)}<div>f</div>`)).text).toEqual(['a1|f1', 'f2', 'a2|f3']);
  });

  test('grow with their number', async () => {
    const css = '#f { position: fixed; right: 0; top: 0 } #f::after { content: counter(page) }';
    const { rects } = await paged(css, `<div id=f></div>${lines(6)}`, { startPage: 9 });
    expect(rects('f')).toEqual([
      [1, 194, 0, 6, 10],
      [2, 188, 0, 12, 10],
    ]);
  });
});
