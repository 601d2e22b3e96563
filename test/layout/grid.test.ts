import { describe, expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const lines = (count) => Array.from({ length: count }, (_, i) => `l${i}`).join('<br>');
const item = (id, css = '', content = 'x') => `<div id=${id} style="${css}">${content}</div>`;
const grid = (css, content, options) => layOut(`<div id=g style="display: grid; ${css}">${content}</div>`, options);

test.each([
  ['50px 1fr', [50, 150]],
  ['1fr 3fr', [50, 150]],
  ['min-content 25%', [12, 50]],
  ['max-content auto', [30, 170]],
  ['fit-content(20px) 1fr', [20, 180]],
  ['minmax(10px, 40px) minmax(0, 1fr)', [40, 160]],
  ['repeat(auto-fill, minmax(45px, 1fr))', [50, 50]],
  ['repeat(auto-fit, minmax(45px, 1fr))', [100, 100]],
])('the columns %s', async (template, expected) => {
  const { rect } = await grid(`grid-template-columns: ${template}`, item('a', '', 'ab cd') + item('b'));
  expect([rect('a')[2], rect('b')[2]]).toEqual(expected);
});

test('a spanning item grows its tracks evenly', async () => {
  const { rect } = await grid(
    'grid-template-columns: auto auto; justify-content: start',
    item('a', 'grid-column: span 2', 'abcdefghij') + item('b') + item('c'),
  );
  expect(rect('b')[2]).toBe(30);
});

describe('placement', () => {
  const TEMPLATE =
    'grid-template: "p q r" 10px "s s t" 10px / [first] 20px [mid] 20px [mid] 20px; grid-auto-columns: 5px';

  test.each([
    ['grid-area: s', [0, 10, 40]],
    ['grid-column: mid 2', [40, 0, 20]],
    ['grid-column: first / span mid 2', [0, 0, 40]],
    ['grid-column: span 2 / -1', [20, 0, 40]],
    ['grid-column: 3 / 1; grid-row: t', [0, 10, 40]],
    ['grid-column: 5', [65, 0, 5]],
    ['grid-column: -5', [0, 0, 5]],
  ])('%s', async (css, expected) => {
    expect((await grid(TEMPLATE.replaceAll('"', "'"), item('a', css))).rect('a').slice(0, 3)).toEqual(expected);
  });

  test.each([
    ['row', [0, 20]],
    ['dense', [100, 0]],
  ])('the flow %s', async (flow, expected) => {
    const { rect } = await grid(
      `grid-template-columns: 1fr 1fr; grid-auto-flow: ${flow}`,
      item('a') + item('b', 'grid-column: span 2') + item('c'),
    );
    expect(rect('c').slice(0, 2)).toEqual(expected);
  });
});

test('items and tracks align', async () => {
  const { rect } = await grid(
    'grid-template: 30px / 50px; height: 50px; place-content: end center; place-items: center end',
    item('a'),
  );
  expect(rect('a')).toEqual([119, 30, 6, 10]);
});

test('a stretched height gives a width through a ratio', async () => {
  const { rect } = await grid(
    'float: left; grid-template-rows: 40px',
    '<canvas width=10 height=5 style="align-self: stretch"></canvas>',
  );
  expect(rect('g')[2]).toBe(80);
});

test('a grid area contains a positioned child', async () => {
  const { rect } = await grid(
    'position: relative; padding: 5px; grid-template: 20px / 30px 40px',
    item('a', 'position: absolute; inset: 0; grid-column: 2 / 3'),
  );
  expect(rect('a')).toEqual([35, 0, 40, 30]);
});

test('rows break across pages, and an item that spans them goes along', async () => {
  const rows = item('b', 'break-inside: avoid', lines(6)) + item('c', 'break-inside: avoid', lines(6));
  const { rects } = await grid('grid-template-columns: 1fr 1fr', item('a', 'grid-row: span 2') + rows, { height: 100 });
  expect([rects('a').map(([page]) => page), rects('c')]).toEqual([[1, 2], [[2, 100, 0, 100, 60]]]);
});

test('too many tracks are refused', async () => {
  await expect(grid('', item('a', 'grid-row: 500'), { limits: { gridTracks: 100 } })).rejects.toThrow(/gridTracks/);
});
