import { describe, expect, test } from 'vitest';
import { boundsOf, clipsOf, colorName, image, leaves, order, paint, paintBox, paintPages, rectOf } from './support.ts';

const TILE = `url(${image(40, 20)})`;

describe('colour', () => {
  test.each([
    ['border-box', [0, 0, 106, 56]],
    ['padding-box', [1, 1, 104, 54]],
    ['content-box', [3, 3, 100, 50]],
  ])('is clipped to the %s', async (area, expected) => {
    expect(
      (await paintBox(`border: 1px solid transparent; padding: 2px; background: red ${area}`)).map(rectOf),
    ).toEqual([expected]);
  });

  test("a row's cells of one colour are one rectangle", async () => {
    const items = await paint(
      '<style>td { background: red; width: 20px; height: 9px; padding: 0 }</style><table cellspacing=0><tr><td><td><tr><td><td>',
    );
    expect(items.map(rectOf)).toEqual([[0, 0, 40, 18]]);
  });

  test('is clipped to the shapes of the text', async () => {
    const [background] = leaves(await paint('<div style="background: red; background-clip: text">o</div>'));
    expect(clipsOf(background)[0][2]).toBeCloseTo(4, 0);
  });
});

describe('images', () => {
  test.each([
    ['no-repeat', [[0, 0, 40, 20]]],
    ['no-repeat right 10px bottom', [[50, 30, 40, 20]]],
    ['no-repeat 0 0 / contain', [[0, 0, 100, 50]]],
    ['no-repeat 0 0 / 50%', [[0, 0, 50, 25]]],
    ['no-repeat 0 0 / auto 10px', [[0, 0, 20, 10]]],
    ['no-repeat 50% 0 fixed', [[80, 0, 40, 20]]],
    [
      'repeat-x 10px 0',
      [
        [-30, 0, 40, 20],
        [10, 0, 40, 20],
        [50, 0, 40, 20],
        [90, 0, 40, 20],
      ],
    ],
    [
      'space no-repeat',
      [
        [0, 0, 40, 20],
        [60, 0, 40, 20],
      ],
    ],
    [
      'round no-repeat 0 0 / 45px auto',
      [
        [0, 0, 50, 25],
        [50, 0, 50, 25],
      ],
    ],
    ['0 0 / 0 10px', []],
  ])('%s', async (layer, expected) =>
    expect((await paintBox(`background: ${TILE} ${layer}`)).map(rectOf)).toEqual(expected),
  );

  test('only tiles that overflow are clipped', async () => {
    expect(clipsOf((await paintBox(`background: ${TILE} no-repeat`))[0])).toEqual([]);
    expect(clipsOf((await paintBox(`background: ${TILE}`))[0])).toEqual([[0, 0, 100, 50]]);
  });

  test('many tiles are a pattern', async () => {
    expect(await paintBox(`background: ${TILE} 0 0 / 2px 2px`)).toMatchObject([
      { fill: { kind: 'pattern', step: { width: 2, height: 2 } } },
    ]);
  });

  test('no repeated tile is smaller than a pixel', async () => {
    expect((await paintBox(`background: ${TILE} 0 0 / 0.01px 0.01px`))[0].fill.step).toEqual({ width: 1, height: 1 });
  });

  test('layers are painted from the last', async () => {
    expect(order(await paintBox(`background: linear-gradient(red, blue), ${TILE} no-repeat lime`))).toBe(
      'lime image gradient',
    );
  });

  test('a sliced box continues its image', async () => {
    const pages = await paintPages(`<div style="height: 300px; background: ${TILE} no-repeat 0 190px"></div>`);
    expect(pages.map(({ items }) => leaves(items).map(rectOf))).toEqual([[[0, 190, 40, 20]], [[0, -10, 40, 20]]]);
  });

  test('a gradient runs through all the pages of its box', async () => {
    const pages = await paintPages(
      '<div style="background: linear-gradient(red, blue)"><div style="height: 500px"></div></div>',
    );
    expect(pages.map(({ items }) => rectOf(leaves(items)[0]))).toEqual([0, -200, -400].map((y) => [0, y, 200, 500]));
  });
});

describe('gradients', () => {
  const fill = async (gradient) => (await paintBox(`background: ${gradient}`))[0].fill;
  const stops = async (gradient) =>
    (await fill(gradient)).stops
      .map(({ offset, color }) => `${colorName(color)} ${Number(offset.toFixed(6))}`)
      .join(', ');

  test('missing positions are spread, and none goes back', async () => {
    expect(await stops('linear-gradient(90deg, red, lime, blue 50px, yellow 10px, black)')).toBe(
      'red 0, lime 0.25, blue 0.5, yellow 0.5, black 1',
    );
  });

  test('a fade to transparent keeps its colour', async () => {
    expect(await stops('linear-gradient(red, transparent, blue)')).toBe('red 0, red 0.5, blue 0.5, blue 1');
  });

  test('a hint is where the colours are half mixed', async () => {
    expect(await stops('linear-gradient(red, 25%, blue)')).toContain('128,0,128 0.25');
  });

  test('another colour space bends the way', async () => {
    expect(await stops('linear-gradient(in hsl, red, lime)')).toContain('yellow 0.5');
  });

  test('stops repeat', async () => {
    expect(await stops('repeating-linear-gradient(red, blue 25px)')).toBe('red 0, blue 0.5, red 0.5, blue 1');
  });

  test('a corner direction is square to the other diagonal', async () => {
    const { from, to } = (await fill('linear-gradient(to bottom right, red, blue)')).shape;
    expect((to.y - from.y) / (to.x - from.x)).toBeCloseTo(2);
  });

  test('an ellipse is a flattened circle', async () => {
    expect((await fill('radial-gradient(closest-side, red, blue)')).transform).toEqual([1, 0, 0, 0.5, 50, 25]);
  });

  test('a conic gradient covers its box', async () => {
    expect((await fill('conic-gradient(at 0 0, red, blue)')).shape.radius).toBeCloseTo(Math.hypot(100, 50));
  });

  test('stripes are shapes, whose edges stay sharp', async () => {
    const items = await paintBox('background: linear-gradient(90deg, red 30%, blue 0)');
    expect(order(items)).toBe('red blue');
    expect(boundsOf(items[1].path)[0]).toBe(30);
  });
});

describe('the canvas and the sheet', () => {
  test("the body's background covers the page area of every page", async () => {
    const pages = await paintPages(
      '<style>@page { margin: 10px }</style><body style="background: red; height: 200px">',
    );
    expect(pages.map(({ items }) => items.map(rectOf))).toEqual([[[10, 10, 180, 180]], [[10, 10, 180, 180]]]);
  });

  test('the body keeps its background where the root has one', async () => {
    const items = await paint('<html style="background: red"><body style="background: blue; height: 9px">');
    expect(items.map(rectOf)).toEqual([
      [0, 0, 200, 200],
      [0, 0, 200, 9],
    ]);
  });

  test("canvas images are placed in the root's box", async () => {
    expect((await paint(`<html style="margin: 7px"><body style="background: ${TILE} no-repeat">`)).map(rectOf)).toEqual(
      [[7, 7, 40, 20]],
    );
  });

  test("the page's background fills the bleed, under the canvas and the page's border", async () => {
    const [page] = await paintPages(
      '<style>@page { bleed: 5px; margin: 9px; background: red; border: solid blue } html { background: lime }</style>',
    );
    expect(order(page.items)).toBe('red lime blue');
    expect([page.media, page.items[0]].map(rectOf)).toEqual([
      [-5, -5, 210, 210],
      [-5, -5, 210, 210],
    ]);
  });

  test('marks lie outside the bleed', async () => {
    const [{ media, items }] = await paintPages('<style>@page { bleed: 5px; marks: crop cross }</style>');
    expect(rectOf(media)).toEqual([-29, -29, 258, 258]);
    expect(boundsOf(items.at(-1).path)).toEqual(rectOf(media));
  });
});
