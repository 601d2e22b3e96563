import { describe, expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

describe('widths', () => {
  test.each([
    ['fills its container', 'margin: 0 10px; padding: 5px', [10, 180]],
    ['centres between automatic margins', 'width: 50px; margin: auto', [75, 50]],
    ['is held by max-width', 'max-width: 25%; margin-left: auto', [150, 50]],
    ['lets min-width win over max-width', 'min-width: 80px; max-width: 40px', [0, 80]],
    ['counts borders under border-box', 'box-sizing: border-box; width: 40px; border: 5px solid', [0, 40]],
    ['takes its min-content width', 'width: min-content', [0, 24]],
    ['takes its max-content width', 'width: max-content', [0, 42]],
    ['follows its height through an aspect ratio', 'height: 30px; aspect-ratio: 2', [0, 60]],
  ])('a block %s', async (_, css, expected) => {
    const [x, , width] = (await layOut(`<div id=a style="${css}">abcd ef</div>`)).rect('a');
    expect([x, width]).toEqual(expected);
  });

  test('an over-constrained block keeps its start margin', async () => {
    const { rect } = await layOut('<div dir=rtl><div id=a style="width: 50px; margin: 0 10px"></div></div>');
    expect(rect('a')).toEqual([140, 0, 50, 0]);
  });
});

describe('heights', () => {
  test('a percentage needs a definite parent', async () => {
    const { rect } = await layOut(
      '<div style="height: 80px"><p id=a style="margin: 0; height: 50%"></p></div><div><p id=b style="margin: 0; height: 50%">x</p></div>',
    );
    expect([rect('a')[3], rect('b')[3]]).toEqual([40, 10]);
  });

  test('the root refers to the page area', async () => {
    expect((await layOut('<html id=a style="height: 50%">')).rect('a')[3]).toBe(500);
  });

  test('a box with an aspect ratio grows to hold its content', async () => {
    expect((await layOut('<div id=a style="width: 10px; aspect-ratio: 1">a b c</div>')).rect('a')[3]).toBe(30);
  });
});

describe('margins', () => {
  const top = async (html) => (await layOut(`<div>x</div>${html}`)).rect('a')[1] - 10;

  test.each([
    ['of siblings collapse', '<div style="margin-bottom: 20px"></div><div id=a style="margin-top: 30px">x</div>', 30],
    [
      'that are negative subtract',
      '<div style="margin-bottom: 20px"></div><div id=a style="margin-top: -5px">x</div>',
      15,
    ],
    [
      'of a first child move its parent',
      '<div id=a style="margin-top: 5px"><div style="margin-top: 25px">x</div></div>',
      25,
    ],
    [
      'collapse through an empty block',
      '<div id=a><div style="margin: 5px 0 40px"></div><div style="margin-top: 8px">x</div></div>',
      40,
    ],
    ['stay inside padding', '<div id=a style="padding-top: 1px"><div style="margin-top: 25px">x</div></div>', 0],
    [
      'stay inside a formatting context',
      '<div id=a style="overflow: hidden"><div style="margin-top: 25px">x</div></div>',
      0,
    ],
    ['of a last child pass out', '<div><div style="margin-bottom: 25px">x</div></div><div id=a>x</div>', 35],
    [
      'do not pass a given height',
      '<div style="height: 10px"><div style="margin-bottom: 25px">x</div></div><div id=a>x</div>',
      10,
    ],
    ['collapse through an empty inline', '<div style="margin: 7px 0"><span></span></div><div id=a>x</div>', 7],
    [
      'carry a leading float with them',
      '<div><div id=a style="float: left">x</div><div style="margin-top: 25px">x</div></div>',
      25,
    ],
  ])('%s', async (_, html, expected) => {
    expect(await top(html)).toBe(expected);
  });
});

describe('replaced boxes', () => {
  const svg = encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>');

  test.each([
    ['', [40, 20]],
    ['width: 100px', [100, 50]],
    ['height: 10px', [20, 10]],
    ['max-width: 10px', [10, 5]],
    ['min-height: 40px; max-width: 60px', [60, 40]],
    ['width: 30px; aspect-ratio: 1', [30, 30]],
  ])('an image of 40 by 20 with "%s"', async (css, expected) => {
    const { rect } = await layOut(`<img id=a style="display: block; ${css}" src="data:image/svg+xml,${svg}">`);
    expect(rect('a').slice(2)).toEqual(expected);
  });
});

test('a marker hangs beside the first line, wherever that is', async () => {
  const { fragments } = await layOut('<ol style="margin: 0"><li><div style="padding-top: 15px">x</div></ol>');
  const marker = fragments[0].find(({ fragment }) => fragment.box?.role === 'marker');
  expect(marker.y).toBeCloseTo(15);
  expect(marker.x + marker.fragment.width).toBeCloseTo(40);
});

test('a selector saved with decomposed accents matches', async () => {
  const css = encodeURIComponent('.cafe\u0301 { height: 7px }');
  const { rect } = await layOut(
    `<link rel=stylesheet href="data:text/css;charset=utf-8,${css}"><div id=a class="caf\u00e9"></div>`,
  );
  expect(rect('a')[3]).toBe(7);
});
