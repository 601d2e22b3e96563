import { describe, expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const float = (id, side, width, height, css = '') =>
  `<div id=${id} style="float: ${side}; width: ${width}px; height: ${height}px; ${css}"></div>`;

test('floats line up until one does not fit', async () => {
  const { rect } = await layOut(float('a', 'left', 80, 30) + float('b', 'right', 80, 10) + float('c', 'left', 80, 10));
  expect(['a', 'b', 'c'].map(rect)).toEqual([
    [0, 0, 80, 30],
    [120, 0, 80, 10],
    [80, 10, 80, 10],
  ]);
});

test('a float is never higher than an earlier one', async () => {
  const { rect } = await layOut(
    float('a', 'left', 150, 30) + float('b', 'left', 100, 10) + float('c', 'right', 10, 10),
  );
  expect(rect('c')[1]).toBe(30);
});

test('a float shrinks to its content', async () => {
  expect((await layOut('<div id=a style="float: right">abc</div>')).rect('a')).toEqual([182, 0, 18, 10]);
});

test('clearance takes the place of a margin', async () => {
  const { rect } = await layOut(`${float('a', 'left', 10, 30)}<div id=b style="clear: left; margin-top: 20px">x</div>`);
  expect([rect('a')[1], rect('b')[1]]).toEqual([0, 30]);
});

test('an empty block that clears makes its parent hold the floats', async () => {
  const { rect } = await layOut(`<div id=b>${float('a', 'left', 10, 30)}<div style="clear: both"></div></div>`);
  expect(rect('b')[3]).toBe(30);
});

test('a formatting context narrows beside a float, or moves below it', async () => {
  const beside = await layOut(
    `${float('a', 'left', 50, 30)}<div id=b style="overflow: hidden; margin-left: 20px">x</div>`,
  );
  const below = await layOut(`${float('a', 'left', 50, 30)}<div id=b style="overflow: hidden; width: 160px">x</div>`);
  expect([beside.rect('b'), below.rect('b')]).toEqual([
    [50, 0, 150, 10],
    [0, 30, 160, 10],
  ]);
});

describe('across pages', () => {
  test('a float continues beside the text', async () => {
    const { rects } = await layOut(`${float('a', 'left', 50, 150)}<div id=b style="clear: both">x</div>`, {
      height: 100,
    });
    expect(rects('a')).toEqual([
      [1, 0, 0, 50, 100],
      [2, 0, 0, 50, 50],
    ]);
    expect(rects('b')).toEqual([[2, 0, 50, 200, 10]]);
  });

  test('an unbreakable float moves on while the text stays', async () => {
    const { rects } = await layOut(
      `<div style="height: 60px"></div>${float('a', 'left', 50, 60, 'break-inside: avoid')}<div id=b>x</div>`,
      { height: 100 },
    );
    expect([rects('a'), rects('b')]).toEqual([[[2, 0, 0, 50, 60]], [[1, 0, 60, 200, 10]]]);
  });

  test('a clearing block waits for the end of the float', async () => {
    const { rects } = await layOut(
      `<div>${float('a', 'left', 50, 150)}<div style="clear: both"></div></div><div id=b>x</div>`,
      { height: 100 },
    );
    expect(rects('b')).toEqual([[2, 0, 50, 200, 10]]);
  });
});

test('a float that fills the page stays there, and its line moves on', async () => {
  const { rects, lines } = await layOut(`<div>${float('a', 'left', 200, 95)}text</div>`, { height: 100 });
  expect([rects('a'), lines]).toEqual([[[1, 0, 0, 200, 95]], [[], ['text']]]);
});

test('a line break clears a float that ends on a later page', async () => {
  const { rects } = await layOut(`<div>${float('a', 'left', 50, 250)}<br clear=all></div><div id=b>x</div>`, {
    height: 100,
  });
  expect(rects('b')).toEqual([[3, 0, 50, 200, 10]]);
});

test('the margin of a box that drops below a float does not move the float', async () => {
  const { rect } = await layOut(
    `<div>${float('a', 'left', 150, 30)}<div id=b style="overflow: hidden; width: 100px; margin-top: 70px">x</div></div>`,
  );
  expect([rect('a')[1], rect('b')[1]]).toEqual([0, 30]);
});
