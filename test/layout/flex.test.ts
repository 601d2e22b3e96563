import { describe, expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const lines = (count) => Array.from({ length: count }, (_, i) => `l${i}`).join('<br>');
const item = (id, css, content = 'x') => `<div id=${id} style="${css}">${content}</div>`;
const flex = (css, content, options) => layOut(`<div id=f style="display: flex; ${css}">${content}</div>`, options);

describe('main axis', () => {
  test.each([
    ['items grow by their factors', '', 'flex: 1', 'flex: 3', [0, 50, 50, 150]],
    ['items shrink by their sizes', '', 'width: 100px', 'width: 300px', [0, 50, 50, 150]],
    ['a frozen item leaves the rest to others', '', 'flex: 1; max-width: 20px', 'flex: 1', [0, 20, 20, 180]],
    ['factors under one leave room', '', 'flex: 0.25', 'flex: 0.25', [0, 50, 50, 50]],
    ['an item does not shrink below its content', '', 'flex: 0 1 0', 'flex: 1', [0, 6, 6, 194]],
    ['gaps come first', 'gap: 20px', 'flex: 1', 'flex: 1', [0, 90, 110, 90]],
    ['automatic margins take the free space', 'justify-content: center', '', 'margin-left: auto', [0, 6, 194, 6]],
    ['space-around halves the ends', 'justify-content: space-around', '', '', [47, 6, 147, 6]],
    ['row-reverse starts at the end', 'flex-direction: row-reverse', '', '', [194, 6, 188, 6]],
    ['right-to-left starts at the right', 'direction: rtl', '', '', [194, 6, 188, 6]],
    ['order rearranges', '', 'order: 1', '', [6, 6, 0, 6]],
  ])('%s', async (_, css, a, b, expected) => {
    const { rect } = await flex(css, item('a', a) + item('b', b));
    expect([rect('a')[0], rect('a')[2], rect('b')[0], rect('b')[2]]).toEqual(expected);
  });

  test('a column flexes in its min-height', async () => {
    const { rect } = await flex('flex-direction: column; min-height: 100px', item('a', 'flex: 1') + item('b', ''));
    expect([rect('a'), rect('b')]).toEqual([
      [0, 0, 200, 90],
      [0, 90, 200, 10],
    ]);
  });

  test('a table in a column keeps room for its caption', async () => {
    const { rect } = await flex(
      'flex-direction: column',
      '<table id=a style="height: 50px"><caption>x</caption><td></table>',
    );
    expect(rect('a')[3]).toBe(60);
  });

  test('a drawing with only a ratio shrinks to its container', async () => {
    expect((await flex('width: 80px', '<svg id=a viewBox="0 0 2 1"></svg>')).rect('a')).toEqual([0, 0, 80, 40]);
  });
});

describe('cross axis', () => {
  test.each([
    ['', [0, 50]],
    ['align-self: center', [20, 10]],
    ['align-self: flex-end', [40, 10]],
    ['margin-top: auto', [40, 10]],
  ])('an item with "%s"', async (css, expected) => {
    const [, y, , height] = (await flex('height: 50px', item('a', css))).rect('a');
    expect([y, height]).toEqual(expected);
  });

  test('items share a baseline', async () => {
    expect((await flex('align-items: baseline', item('a', '') + item('b', 'padding-top: 9px'))).rect('a')[1]).toBe(9);
  });

  test('lines wrap, in reverse if asked', async () => {
    const { rect } = await flex(
      'flex-wrap: wrap-reverse; row-gap: 5px',
      item('a', 'width: 150px') + item('b', 'width: 150px'),
    );
    expect([rect('a')[1], rect('b')[1]]).toEqual([15, 0]);
  });
});

describe('across pages', () => {
  test('items break side by side, and stretch to the end', async () => {
    const { rects } = await flex('', item('a', '', lines(12)) + item('b', ''), { height: 100 });
    expect(rects('b').map((rect) => [rect[0], rect[4]])).toEqual([
      [1, 100],
      [2, 20],
    ]);
  });

  test('a line grows by what a break adds', async () => {
    const { rects } = await flex('', item('a', '', lines(11)) + item('b', ''), { height: 100 });
    expect([rects('a')[1][4], rects('b')[1][4], rects('f')[1][4]]).toEqual([20, 20, 20]);
  });

  test('a line that cannot break moves on, without its gap', async () => {
    const card = (id) => item(id, 'width: 100%; break-inside: avoid', lines(6));
    expect((await flex('flex-wrap: wrap; gap: 8px', card('a') + card('b'), { height: 100 })).rects('b')).toEqual([
      [2, 0, 0, 200, 60],
    ]);
  });

  test('a column honours forced breaks', async () => {
    const { lines: text } = await flex(
      'flex-direction: column',
      item('a', '', 'a') + item('b', 'break-before: page', 'b'),
    );
    expect(text).toEqual([['a'], ['b']]);
  });
});

test('a box that fills its item grows with it at a break', async () => {
  const card = (id, content) => `<div>${item(id, 'height: 100%', content)}</div>`;
  const { rects } = await flex('', card('a', lines(11)) + card('b', 'x'), { height: 100 });
  expect([rects('a')[1][4], rects('b')[1][4]]).toEqual([20, 20]);
});

test.each([
  [
    'a row in a column',
    'display: flex; flex-direction: column; min-height: 100vh',
    '<div style="display: flex; flex: 1"><main style="overflow-x: auto">',
  ],
  [
    'a full-height item',
    'display: flex; flex-direction: column; min-height: 100vh',
    '<div style="height: 100%"><main>',
  ],
  ['a page-high grid', 'display: grid; height: 100vh; grid-template-rows: 1fr auto', '<div><main>'],
])('a footer stays below what breaks have made taller, in %s', async (_, css, opening) => {
  const blocks = `<div style="break-inside: avoid">${lines(6)}</div>`.repeat(3);
  const { rects } = await layOut(`<body style="${css}">${opening}${blocks}</main></div><div id=a>x</div>`, {
    height: 100,
  });
  expect(rects('a')[0].slice(0, 3)).toEqual([3, 0, 60]);
});

test('a column wraps at the height that its aspect ratio gives', async () => {
  const { rect } = await flex(
    'flex-flow: column wrap; width: 40px; aspect-ratio: 1',
    item('a', 'height: 40px') + item('b', 'height: 40px'),
  );
  expect(rect('b').slice(0, 2)).toEqual([20, 0]);
});
