import { describe, expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const inside = (css, content = 'ab') =>
  `<div style="position: relative; margin-left: 10px; width: 100px; height: 50px; border: 5px solid"><div>x</div><div id=a style="position: absolute; ${css}">${content}</div></div>`;

test.each([
  ['stays at its static position', '', [15, 15, 12, 10]],
  ['is placed from the padding edge', 'top: 0; left: 10%', [25, 5, 12, 10]],
  ['is placed from the far sides', 'right: 0; bottom: 0', [103, 45, 12, 10]],
  ['stretches between its insets', 'inset: 10px', [25, 15, 80, 30]],
  ['centres between automatic margins', 'inset: 0; width: 20px; height: 10px; margin: auto', [55, 25, 20, 10]],
  ['aligns itself between its insets', 'inset: 0; place-self: end', [103, 45, 12, 10]],
])('an absolute box %s', async (_, css, expected) => {
  expect((await layOut(inside(css))).rect('a')).toEqual(expected);
});

test('a relative box moves without moving its neighbours', async () => {
  const { rect } = await layOut('<div id=a style="position: relative; right: 5px; top: 7px">x</div><div id=b>x</div>');
  expect([rect('a'), rect('b')]).toEqual([
    [-5, 7, 200, 10],
    [0, 10, 200, 10],
  ]);
});

test('a positioned inline box is a containing block', async () => {
  const { rect } = await layOut(
    'ab<span style="position: relative">cd<i id=a style="position: absolute; left: 0; right: 0"></i></span>',
  );
  expect([rect('a')[0], rect('a')[2]]).toEqual([12, 12]);
});

test('a transform contains fixed boxes', async () => {
  const { rects } = await layOut(
    '<div style="margin-left: 20px; transform: scale(1)"><div id=a style="position: fixed; left: 0">x</div></div><div style="height: 150px"></div>',
    { height: 100 },
  );
  expect(rects('a')).toEqual([[1, 20, 0, 6, 10]]);
});

describe('across pages', () => {
  test('an absolute box continues past the flow', async () => {
    const { rects } = await layOut(
      '<div id=a style="position: absolute; top: 60px; width: 10px; height: 90px"></div>',
      { height: 100 },
    );
    expect(rects('a')).toEqual([
      [1, 0, 60, 10, 40],
      [2, 0, 0, 10, 50],
    ]);
  });

  test('one at the bottom waits for the last fragment of its containing block', async () => {
    const { rects } = await layOut(
      '<div style="position: relative"><div id=a style="position: absolute; bottom: 0">x</div><div style="height: 150px"></div></div>',
      { height: 100 },
    );
    expect(rects('a')).toEqual([[2, 0, 40, 6, 10]]);
  });

  test('without a positioned ancestor, it belongs to the page where it stands', async () => {
    const { rects } = await layOut(
      '<div style="break-after: page">x</div><div id=a style="position: absolute; bottom: 0">x</div>',
      { height: 100 },
    );
    expect(rects('a')).toEqual([[2, 0, 90, 6, 10]]);
  });
});

test.each(['top: 0; bottom: 0', 'top: 0; height: 100%'])(
  'with %s, a box follows its container over all pages',
  async (css) => {
    const html = `<div style="position: relative"><div id=a style="position: absolute; ${css}"></div><div style="height: 250px"></div></div>`;
    expect((await layOut(html, { height: 100 })).rects('a').map((rect) => rect[4])).toEqual([100, 100, 50]);
  },
);
