import { expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const lines = (count) => Array.from({ length: count }, (_, i) => `l${i}`).join('<br>');
const columns = (css, content, options) =>
  layOut(`<div id=m style="column-gap: 20px; ${css}">${content}</div>`, options);

test('columns balance', async () => {
  const { rects, rect } = await columns('columns: 2', `<div id=a>${lines(7)}</div>`);
  expect([rect('m')[3], rects('a')]).toEqual([
    40,
    [
      [1, 0, 0, 90, 40],
      [1, 110, 0, 90, 30],
    ],
  ]);
});

test('column-width decides how many fit', async () => {
  expect((await columns('columns: 30px', '<div id=a>x</div>')).rect('a')[2]).toBe(35);
});

test('columns grow to hold what cannot break', async () => {
  expect(
    (await columns('columns: 2', `<div style="break-inside: avoid">${lines(5)}</div><div>x</div>`)).rect('m')[3],
  ).toBe(50);
});

test('column-fill: auto fills each column in turn, and overflows sideways', async () => {
  const { rects } = await columns(
    'columns: 2; column-fill: auto; height: 20px',
    '<div id=a style="height: 50px"></div>',
  );
  expect(rects('a')).toEqual([
    [1, 0, 0, 90, 20],
    [1, 110, 0, 90, 20],
    [1, 220, 0, 90, 10],
  ]);
});

test('a spanner interrupts the columns, also from inside a block', async () => {
  const { rect } = await columns(
    'columns: 2',
    `<div>${lines(4)}<div id=a style="column-span: all">x</div><div id=b>${lines(4)}</div></div>`,
  );
  expect([rect('a'), rect('b')]).toEqual([
    [0, 20, 200, 10],
    [0, 30, 90, 20],
  ]);
});

test('rules stand in the gaps between filled columns', async () => {
  const { fragments } = await columns(
    'columns: 3; column-rule: 2px solid',
    '<div>a</div><div style="break-before: column">b</div>',
  );
  const rules = fragments[0].filter(({ fragment }) => fragment.kind === 'rule');
  expect(rules.map(({ x }) => Math.round(x))).toEqual([62]);
});

test('columns fill whole pages, and balance on the last', async () => {
  const { rects } = await columns('columns: 2', `<div id=a>${lines(14)}</div>`, { height: 50 });
  expect(rects('a')).toEqual([
    [1, 0, 0, 90, 50],
    [1, 110, 0, 90, 50],
    [2, 0, 0, 90, 20],
    [2, 110, 0, 90, 20],
  ]);
});

test('a page break inside columns ends the page', async () => {
  expect((await columns('columns: 2', '<div>a</div><div style="break-before: page">b</div>')).lines).toEqual([
    ['a'],
    ['b'],
  ]);
});

test('three lines still make two columns', async () => {
  expect((await columns('columns: 2', lines(3))).rect('m')[3]).toBe(20);
});

test('what overflows a spanner goes on beside what follows', async () => {
  const { rects, words } = await columns(
    'columns: 2',
    `<div style="column-span: all; height: 10px">${lines(7)}</div><div id=a>x</div>`,
    { height: 50 },
  );
  expect([rects('a')[0].slice(0, 3), words.flat().length]).toEqual([[1, 0, 10], 8]);
});

test('columns nested very deeply become one, with a warning', async () => {
  const { diagnostics, words } = await layOut('<div style="columns: 2">a '.repeat(12), { warnings: true });
  expect([[...new Set(diagnostics.map(({ code }) => code))], words.flat().length]).toEqual([['nested-columns'], 12]);
});

test('endless overflowing columns are refused', async () => {
  const endless = columns('columns: 2; height: 1px; column-fill: auto', '<div style="height: 1e6px"></div>', {
    limits: { pages: 50 },
  });
  await expect(endless).rejects.toThrow(/pages/);
});

test('columns in a stretched item in columns end', async () => {
  const inner = `<div style="display: flex"><div style="columns: 3; column-fill: auto">${lines(21)}</div></div>`;
  expect((await columns('columns: 2', inner, { height: 35 })).words.flat()).toHaveLength(21);
});

test.each(['<table><td>', '<div style="display: flex"><div>'])(
  'a break can be forced inside %s in columns',
  async (opening) => {
    const { rect } = await columns('columns: 2', `${opening}a<div id=b style="break-before: column">b</div>`);
    expect([rect('b')[0] >= 110, rect('m')[3] < 20]).toEqual([true, true]);
  },
);
