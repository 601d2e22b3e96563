import { describe, expect, test } from 'vitest';
import { styled } from './support.ts';

const LINK = '<link rel=stylesheet href=css/a.css><p id=a class=é>';

describe('loading', () => {
  test('imports come first, and URLs resolve against the stylesheet that holds them', async () => {
    const files = {
      'css/a.css': '@import "b/b.css"; p { order: 1 }',
      'css/b/b.css': '@import "../a.css"; p { order: 2; background: url(x.png) }',
    };
    const style = (await styled(LINK, { files })).of();
    expect(style.order).toBe(1);
    expect(style.backgroundImage[0].url).toMatch(/\/css\/b\/x\.png$/);
  });

  test.each([
    ['@import "b.css" layer; p { order: 1 }', 1],
    ['@layer x, y; @import "b.css" layer(y); @layer x { #a { order: 1 } }', 2],
    ['@import "b.css" supports(display: grid) print;', 2],
    ['@import "missing.css" supports(a: b); @import "missing.css" screen;', 0],
  ])('%s', async (css, order) => {
    expect((await styled(LINK, { files: { 'css/a.css': css, 'css/b.css': '#a { order: 2 }' } })).of().order).toBe(
      order,
    );
  });

  test('alternate, disabled and screen stylesheets are not read', async () => {
    const { of } = await styled(`<link rel="alternate stylesheet" href=x.css><link rel=stylesheet disabled href=x.css>
      <link rel=stylesheet media=screen href=x.css><style type=text/less>p { order: 1 }</style><p id=a>`);
    expect(of().order).toBe(0);
  });

  test("the options' stylesheets surround the document's", async () => {
    const sheet = (text) => [{ text, baseUrl: 'file:///' }];
    const { of } = await styled('<style>p { order: 2; z-index: 2 }</style><p id=a>', {
      stylesheetsBefore: sheet('p { order: 1; orphans: 1 }'),
      stylesheetsAfter: sheet('p { z-index: 3 }'),
    });
    expect(of()).toMatchObject({ orphans: 1, order: 2, zIndex: 3 });
  });

  test.each([
    ['a byte-order mark and CRLF', Buffer.from('\ufeff.é {\r\n order: 1\r\n}')],
    ['UTF-16', Buffer.from('\ufeff.é { order: 1 }', 'utf16le')],
    ['Windows-1252', Buffer.from('.é { order: 1 }', 'latin1')],
    ['@charset', Buffer.from('@charset "macintosh"; .\x8e { order: 1 }', 'latin1')],
  ])('%s', async (_, bytes) => expect((await styled(LINK, { files: { 'css/a.css': bytes } })).of().order).toBe(1));

  test('<base> moves links and style attributes', async () => {
    const html = '<base href=css/><link rel=stylesheet href=a.css><p id=a style="background: U\\52 L(x.png)">';
    const style = (await styled(html, { files: { 'css/a.css': 'p { order: 1 }' } })).of();
    expect(style).toMatchObject({ order: 1, backgroundImage: [{ url: expect.stringMatching(/css\/x\.png$/) }] });
  });

  test('imports are limited', async () => {
    const files = { 'css/a.css': '@import "b.css";'.repeat(4), 'css/b.css': '' };
    await expect(styled(LINK, { files, limits: { imports: 3 } })).rejects.toThrow('imports');
  });
});

describe('definitions', () => {
  test('@font-face', async () => {
    const { sheets } = await styled(`<style>@font-face { font-family: A B; font-weight: 700 100; size-adjust: 90%;
      src: local(C), nonsense, url(a.woff2) format("woff2"); unicode-range: U+0-7F, u+4??, U+1e00-1eff }</style>`);
    expect(sheets.fontFaces).toMatchObject([
      {
        family: 'A B',
        weight: [100, 700],
        sizeAdjust: 0.9,
        sources: [{ name: 'C' }, { url: expect.stringMatching(/^file:.*a\.woff2$/), format: 'woff2' }],
        unicodeRange: [
          [0, 127],
          [0x400, 0x4ff],
          [0x1e00, 0x1eff],
        ],
      },
    ]);
  });

  test('@counter-style', async () => {
    const { styles } = await styled(
      '<style>@counter-style a { system: fixed 3; symbols: x "y"; range: infinite 9; pad: "0" 2 }</style>',
    );
    expect(styles.counterStyles.get('a')).toStrictEqual({
      system: { fixed: 3 },
      symbols: ['x', 'y'],
      range: [[-Infinity, 9]],
      pad: [2, '0'],
    });
  });
});

describe('warnings', () => {
  const warnings = async (css, body = '<p></p><p class=x></p>') =>
    (await styled(`<style>${css}</style>${body}`, { warns: true })).diagnostics;

  test.each([
    ['p { colr: red }', 'Did you mean color?'],
    ['p { width: 10 }', 'Give it a unit'],
    ['p { position: flying }', 'It takes static | relative'],
    ['p { writing-mode: vertical-rl }', 'writing-mode is not supported'],
    ['p { --a: blur(1px); filter: var(--a) }', 'filter is not supported'],
    ['p { color red }', '"name: value;"'],
    ['p:frist-child { color: red }', 'its selector is invalid'],
    ['@container (width > 0) { p { color: red } }', '@container is not supported'],
    ['p { color: red } @import "a.css";', 'must come before'],
    ['@font-face { font-family: a }', 'needs a font-family and a src'],
    ['p { color: red; b { color: blue }', 'Add the missing }'],
    ['@tailwind base;', '@tailwind is for a preprocessor'],
    ['@page { size: a44 }', '"size: a44" is ignored'],
    ['@page { @top-middle { content: "" } }', 'only margin boxes'],
  ])('%s', async (css, message) =>
    expect(await warnings(css)).toMatchObject([{ message: expect.stringContaining(message) }]),
  );

  test.each([
    'p { cursor: pointer; transition: color 1s; -moz-tab-size: 2; mso-bidi-font-size: 1pt; *zoom: 1; _height: 1px }',
    'p { display: -ms-flexbox; width: 1px\\9; filter: progid:Microsoft.gradient(a=1) }',
    'p { filter: none; writing-mode: horizontal-tb; backdrop-filter: var(--unset) }',
    '@font-face { font-family: Calibri; panose-1: 2 15 5 } @list l0:level1 { text-indent: -18pt }',
    'p { height: 1px; height: 1future }',
    'p { height: 1future } body p { height: 1px }',
    'p { filter: blur(1px) } body p { filter: none }',
    'p:hover, b, title, p::before, p::selection { filter: blur(1px) }',
    'p::-moz-focus-inner { border: 0 } @keyframes a { to { a: b } } @media screen { p { a: b } @a; }',
  ])('none for %s', async (css) => expect(await warnings(css)).toEqual([]));

  test('have their place, in every document that uses the stylesheet', async () => {
    const files = { 'css/a.css': '\np {\n  colr: red }' };
    for (const _ of [1, 2]) {
      expect((await styled(LINK, { files, warns: true })).diagnostics).toMatchObject([
        { file: 'css/a.css', line: 3, column: 3 },
      ]);
    }
    expect(await warnings('\n\n p { a: b }', '<p>\n<b style="c: d">')).toMatchObject([
      { line: 3, column: 6 },
      { line: 4, column: 1 },
    ]);
  });

  test('PHP names its replacement', async () => {
    expect(await warnings('', '<script type="text/php"></script>')).toMatchObject([
      { message: expect.stringContaining('counter(pages)') },
    ]);
  });
});
