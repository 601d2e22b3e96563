import { describe, expect, test } from 'vitest';
import { computed, styled } from './support.ts';

const orderOf = async (css, settings) =>
  (await styled(`<style>${css}</style><div class=p><p id=a class=c></p></div>`, settings)).of().order;

describe('the declaration with order 1 wins', () => {
  test.each([
    'p { order: 2 } p { order: 1 }',
    '.c { order: 1 } div p { order: 2 }',
    'p { order: 1 ! /**/ IMPORTANT } #a { order: 2 }',
    'p { order: 1 } @layer { #a { order: 2 } }',
    '@layer a, b; @layer b { p { order: 1 } } @layer a { #a { order: 2 } }',
    '@layer a { p { order: 1 } @layer b { #a { order: 2 } } }',
    '@layer a { p { order: 1 !important } } @layer b { p { order: 2 !important } } p { order: 3 !important }',
    '@media screen { @layer b; } @layer a { p { order: 2 } } @layer b { p { order: 1 } }',
    '@layer a { p { order: 1 } } p { order: 2 } #a { order: revert-layer }',
    'div { order: 1 } p { all: inherit }',
    '.p { p { order: 1 } }',
    '.p { > .c { order: 1 } p:hover { order: 2 } }',
    '.c { order: 2; .p & { order: 1 } }',
    '.c { @media print { order: 2 } order: 1 }',
    '.c { order: 2; @media print { order: 1 } }',
    '@namespace s url(http://www.w3.org/2000/svg); p { order: 1 } s|p { order: 2 }',
  ])('%s', async (css) => expect(await orderOf(css)).toBe(1));
});

describe('error recovery', () => {
  test.each([
    'p { order: 1; order: "a\n; }',
    'p { color{;order:2}; order: 1 }',
    'p { order: 1; a: (;order: 2;) }',
    'p { order: 1 } p, #1 { order: 2 }',
    'p { order: 1 } @unknown { p { order: 2 } }',
    'p { order: 1 } ; p { order: 2 }',
    'p { order: 1 } } p { order: 2 }',
    'p { a: url(}); order: 1 }',
    'p { content: "\\a\n}"; order: 1 }',
    '<!-- p { \\6f rder: 1 } -->',
    'p { order: 2; order: calc(1',
    'p { order: 1; order: 2 !important x }',
  ])('%s', async (css) => expect(await orderOf(css, { warns: true })).toBe(1));
});

describe('conditions', () => {
  test.each([
    ['@media print', true],
    ['@media screen, nonsense and, ALL', true],
    ['@media not screen and (color)', true],
    ['@media only screen', false],
    ['@media (min-width: 700px) and (max-width: 48em)', true],
    ['@media (700px < width <= 800px)', true],
    ['@media (width >= 768px)', false],
    ['@media (orientation: landscape) or (hover)', false],
    ['@media not (unknown)', false],
    ['@media (max-aspect-ratio: 1/1)', true],
    ['@media (prefers-color-scheme: dark)', false],
    ['@page { size: landscape } @media (width >= 768px)', true],
    ['@supports (display: grid) and (not (display: nonsense))', true],
    ['@supports (color: var(--a)) or (a: b)', true],
    ['@supports (a: b) or (order: 1) and (order: 1)', false],
    ['@supports selector(:has(a))', true],
    ['@supports (writing-mode: vertical-rl)', false],
    ['@supports order: 1', false],
  ])('%s', async (rule, holds) => expect(await orderOf(`${rule} { p { order: 1 } }`)).toBe(Number(holds)));
});

describe('custom properties', () => {
  test.each([
    'div { --a: 1 } p { order: var(--a) }',
    'p { --A: 2; order: var(--a, var(--b, 1)) }',
    'div { --a: 1; --b: var(--a) } p { --a: 2; order: var(--b) }',
    'p { --a: var(--b, 2); --b: var(--a, 2); order: var(--a, 1) }',
    'p { --empty: ; order: var(--empty, 2) 1 }',
    'div { --a: 2 } p { --a: initial; order: var(--a, 1) }',
    'p { --a: 3 - 2; order: calc(0 + var(--a)) }',
    '@property --a { syntax: "*"; inherits: false; initial-value: 1 } div { --a: 2 } p { order: var(--a) }',
    '@property --a { syntax: "<integer>"; inherits: true; initial-value: 1 } p { --a: red; order: var(--a) }',
  ])('%s', async (css) => expect(await orderOf(css)).toBe(1));

  test('a value that is invalid once replaced is unset', async () => {
    expect((await computed('--a: red; width: 5px; width: var(--a)')).width).toBe('auto');
  });

  test('in a shorthand', async () => {
    const style = await computed('--a: 1px 2px; margin: var(--a); margin-left: 3px');
    expect(style).toMatchObject({ marginTop: 1, marginRight: 2, marginLeft: 3 });
  });

  test('a registered length is computed where it is declared', async () => {
    const { of } = await styled(`<style>@property --a { syntax: "<length>"; inherits: true; initial-value: 0px }</style>
      <div style="--a: 1em; font-size: 20px"><p id=a style="font-size: 5px; width: var(--a)">`);
    expect(of().width).toBeCloseTo(20);
  });

  test('doubling stops at the limit', async () => {
    const chain = Array.from({ length: 40 }, (_, n) => `--v${n + 1}: var(--v${n}) var(--v${n});`).join('');
    await expect(computed(`--v0: a; ${chain} content: var(--v40)`)).rejects.toThrow('variableExpansion');
  });
});

describe('styles', () => {
  test('a style attribute beats rules, and revert goes back to the defaults', async () => {
    const { of } = await styled(
      '<style>#a { order: 2 !important; margin: 0 }</style><p id=a style="order: 1 !important; margin: revert">',
    );
    expect(of()).toMatchObject({ order: 1, marginTop: 16 });
  });

  test('are shared by elements that match the same rules under the same style', async () => {
    const rows = '<tr><td align=right style="color: red">1<td class=unused>2'.repeat(50);
    const { document, styles } = await styled(`<style>tr:nth-child(even) { order: 1 }</style><table>${rows}</table>`);
    const cells = document.elements.filter(({ name }) => name === 'td');
    expect(new Set(cells.map((cell) => styles.of(cell))).size).toBe(4);
  });

  test('attr() with a type, a unit or a fallback', async () => {
    const { of } =
      await styled(`<style>p, b { width: attr(data-w px, 1px); height: attr(data-h type(<length>), 2px) }</style>
      <p id=a data-w=5 data-h=1in><b id=b data-h=red>`);
    expect([of(), of('b')]).toMatchObject([
      { width: 5, height: 96 },
      { width: 1, height: 2 },
    ]);
  });

  test('a marker takes no box properties', async () => {
    const { styles, document } = await styled('<style>::marker { display: grid; font-size: 5px }</style><li id=a>');
    expect(styles.pseudo(document.ids.get('a'), 'marker')).toMatchObject({ display: 'inline', fontSize: 5 });
  });

  test('flex items are blockified through display: contents', async () => {
    const { of } = await styled('<div style="display: flex"><b style="display: contents"><i id=a></i></b></div>');
    expect(of().display).toBe('block');
  });

  test('pseudo-elements, anonymous boxes and other parents', async () => {
    const { document, styles, of } = await styled(`<style>#a::before { content: "x" } #b { width: 2em }</style>
      <p id=a lang=fr style="font-size: 10px; page: wide; padding: 1px"></p><p hidden><i id=b></i>`);
    const a = document.ids.get('a');
    expect(styles.pseudo(a, 'before')).toMatchObject({ content: [{ text: 'x' }], fontSize: 10, language: 'fr' });
    expect(styles.pseudo(a, 'after')).toBeUndefined();
    expect(styles.pseudo(a, 'marker').unicodeBidi).toBe('isolate');
    expect(styles.anonymous(of(), 'table')).toMatchObject({
      display: 'table',
      page: 'wide',
      paddingTop: 0,
      borderTopWidth: 0,
    });
    expect([of('b').width, styles.under(document.ids.get('b'), of()).width]).toEqual([32, 20]);
  });

  test('only the images of what is displayed are listed', async () => {
    const { styles } =
      await styled(`<style>@page wide { @top-left { content: url(a.png) } } p { background: url(b.png) }
      p::after { content: url(c.png) } p::before { background: url(no.png) } b, i { background: url(no.png) }</style><p><b hidden>`);
    expect([...styles.imageUrls.keys()].map((url) => url.split('/').at(-1)).sort()).toEqual([
      'a.png',
      'b.png',
      'c.png',
    ]);
  });
});

describe('pages', () => {
  const query = { index: 1, name: '', indexInGroup: 1, side: 'left', blank: false };
  const page = async (css, overrides) =>
    (await styled(`<style>${css}</style>`)).styles.page({ ...query, ...overrides });

  test.each([
    [':left', {}],
    [':first', { index: 0 }],
    [':blank', { blank: true }],
    [':even', {}],
    [':nth(2n)', {}],
    ['a, b:first', { name: 'b', indexInGroup: 0 }],
    [':nth(2 of a)', { name: 'a', index: 7 }],
  ])('@page %s', async (selector, overrides) => {
    const css = `@page ${selector} { margin: 1px } @page { margin: 2px }`;
    expect((await page(css, overrides)).style.marginTop).toBe(1);
    expect((await page(css, { index: 2, side: 'right' })).style.marginTop).toBe(2);
  });

  test('size, marks and bleed', async () => {
    expect(await page('@page { size: 5in; marks: crop }')).toMatchObject({
      width: 480,
      height: 480,
      bleed: 8,
      marks: ['crop'],
    });
    expect(await page('@page { size: landscape legal }')).toMatchObject({ width: 1344, height: 816, bleed: 0 });
  });

  test('margin boxes inherit from the page, and the page from the root', async () => {
    const { marginBoxes } = await page(`:root { --a: "x"; font-size: 10px }
      @page { font-size: 2em; @top-right { content: var(--a) } @top-left { content: "y" } } @page :left { @top-left { content: none } }`);
    expect([...marginBoxes.keys()]).toEqual(['top-right']);
    expect(marginBoxes.get('top-right')).toMatchObject({ content: [{ text: 'x' }], fontSize: 20, textAlign: 'right' });
  });
});
