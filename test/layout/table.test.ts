import { describe, expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const PLAIN = '<style>table { border-spacing: 0 } td, th { padding: 0 }</style>';
const table = (html, options) => layOut(PLAIN + html, options);
const rows = (count) => Array.from({ length: count }, (_, i) => `<tr><td>r${i}`).join('');
const lines = (count) => Array.from({ length: count }, (_, i) => `l${i}`).join('<br>');

describe('column widths', () => {
  test.each([
    ['follow the content', '<table><td id=a>ab<td id=b>abcd', [12, 24]],
    ['share extra room by content', '<table width=180><td id=a>ab<td id=b>abcd', [60, 120]],
    ['keep a given width', '<table width=180><td id=a width=30>ab<td id=b>abcd', [30, 150]],
    ['honour percentages', '<table><td id=a width=25%>abcd<td id=b>a', [24, 72]],
    ['never fall below min-content', '<table width=10><td id=a>ab cd<td id=b>abcd', [12, 24]],
    ['grow under a spanning cell', '<table><td id=a>a<td id=b>ab<tr><td colspan=2>abcdefghi', [18, 36]],
    ['come from col', '<table><col width=50><td id=a>a<td id=b>ab', [50, 12]],
    [
      'ignore content in fixed layout',
      '<table style="table-layout: fixed; width: 100px"><td id=a width=20>abcdefgh<td id=b>a',
      [20, 80],
    ],
  ])('%s', async (_, html, expected) => {
    const { rect } = await table(html);
    expect([rect('a')[2], rect('b')[2]]).toEqual(expected);
  });
});

test('spacing surrounds every cell', async () => {
  const { rect } = await table('<table id=t style="border-spacing: 2px 4px; border: 1px solid"><td>a<td id=b>b');
  expect([rect('t'), rect('b')]).toEqual([
    [0, 0, 20, 20],
    [11, 5, 6, 10],
  ]);
});

test('columns run from the right in a right-to-left table', async () => {
  const { rect } = await table('<table dir=rtl><td id=a>a<td id=b>bc');
  expect([rect('a')[0], rect('b')[0]]).toEqual([12, 0]);
});

test('a cell that spans rows makes them taller', async () => {
  const { rect } = await table(`<table><td id=a rowspan=2>${lines(4)}<td id=b>b<tr><td id=c>c`);
  expect(['a', 'b', 'c'].map(rect)).toEqual([
    [0, 0, 12, 40],
    [12, 0, 6, 20],
    [12, 20, 6, 20],
  ]);
});

test('cells align their content', async () => {
  const cell = (id, align) => `<td style="vertical-align: ${align}"><div id=${id}>x</div>`;
  const { rect } = await table(
    `<table height=50><td style="vertical-align: baseline; padding-top: 7px">x${cell('a', 'middle')}${cell('b', 'bottom')}${cell('c', 'baseline')}`,
  );
  expect(['a', 'b', 'c'].map((id) => rect(id)[1])).toEqual([20, 40, 7]);
});

test('captions lie outside the grid', async () => {
  const { rect } = await table(
    '<table><caption id=a style="caption-side: bottom">abcde</caption><caption>x</caption><td id=b>b',
  );
  expect([rect('b'), rect('a')]).toEqual([
    [0, 10, 30, 10],
    [0, 20, 30, 10],
  ]);
});

test('of collapsed borders the widest wins, unless one is hidden', async () => {
  const { fragments, rect } = await table(
    '<table style="border-collapse: collapse"><td style="border-right: 2px solid">a<td id=b style="border: solid; border-width: 0 8px 0 4px">b<td style="border-left: hidden">c',
  );
  expect(fragments[0].filter(({ fragment }) => fragment.kind === 'rule').map(({ fragment }) => fragment.width)).toEqual(
    [4],
  );
  expect(rect('b')).toEqual([8, 0, 8, 10]);
});

describe('across pages', () => {
  test('header and footer repeat', async () => {
    const { lines: text } = await table(`<table><thead><td>head<tfoot><td>foot<tbody>${rows(5)}`, { height: 50 });
    expect(text).toEqual([
      ['head', 'r0', 'r1', 'r2', 'foot'],
      ['head', 'r3', 'r4', 'foot'],
    ]);
  });

  test('a header is not left alone at the foot of a page', async () => {
    const { lines: text } = await table(`<div style="height: 35px"></div><table><thead><td>head<tbody>${rows(2)}`, {
      height: 50,
    });
    expect(text).toEqual([[], ['head', 'r0', 'r1']]);
  });

  test('a row taller than the page splits, with all its cells', async () => {
    const { rects, words } = await table(`<table><td id=a>a<td>${lines(12)}<tr><td id=b>b`, { height: 50 });
    expect(rects('a').map((rect) => rect[4])).toEqual([50, 50, 20]);
    expect([words.flat().length, rects('b')[0].slice(0, 3)]).toEqual([14, [3, 0, 20]]);
  });

  test('a cell that spans a break keeps its column', async () => {
    const { rects, words } = await table(`<table><td id=a rowspan=7>${lines(7)}<td>x${rows(5)}<tr><td id=b>b`, {
      height: 50,
    });
    expect(rects('a')).toEqual([
      [1, 0, 0, 12, 50],
      [2, 0, 0, 12, 20],
    ]);
    expect([rects('b')[0].slice(0, 3), words.flat().length]).toEqual([[2, 12, 10], 14]);
  });

  test('a break can be forced between rows, and inside a cell', async () => {
    const { lines: text } = await table(
      '<table><td>a<tr style="break-before: page"><td><div>b</div><div style="break-before: page">c</div>',
    );
    expect(text).toEqual([['a'], ['b'], ['c']]);
  });
});

test('a table with too many slots is refused', async () => {
  await expect(table('<table><td colspan=60><tr><td>', { limits: { tableSlots: 100 } })).rejects.toThrow(/tableSlots/);
});

test('a row group that asks to stay whole moves on, also to avoid splitting a row', async () => {
  const { lines: text } = await table(`x<table><tbody style="break-inside: avoid"><td>${lines(5)}`, { height: 50 });
  expect(text.map((page) => page.length)).toEqual([1, 5]);
});

test('a positioned cell leaves the collapsed borders bare', async () => {
  const { find } = await table(
    '<table style="border-collapse: collapse"><td id=a style="position: relative; border: 4px solid">x',
  );
  expect(find('a')[0].fragment.paint.frame).toMatchObject({ x: 2, y: 2, height: 10 });
});

test('collapsed rows and columns take no room', async () => {
  const { words, rect } = await table(
    '<table id=t style="border-spacing: 2px"><col style="visibility: collapse"><tr><td>a<td>b<tr style="visibility: collapse"><td>c<td>wide',
  );
  expect([words, rect('t')]).toEqual([[['b']], [0, 0, 28, 14]]);
});

test('columns that span too far are refused', async () => {
  await expect(table('<table><col span=60><col span=60>', { limits: { tableSlots: 100 } })).rejects.toThrow(
    /tableSlots/,
  );
});

test('a spanning cell that asks to stay whole takes its rows along', async () => {
  const { rects } = await table(
    `${lines(3)}<table><td id=a rowspan=4 style="break-inside: avoid">${lines(4)}<td>x${rows(3)}`,
    { height: 50 },
  );
  expect(rects('a')).toEqual([[2, 0, 0, 12, 40]]);
});

test('a row is not split where its second half would be empty', async () => {
  expect((await table(`${lines(3)}<table><td id=a height=40>x`, { height: 50 })).rects('a')).toEqual([
    [2, 0, 0, 6, 40],
  ]);
});

test.each([
  ['with break-inside: auto', 'break-inside: auto', undefined],
  ['under dompdf compatibility', '', 'dompdf'],
])('a footer comes once %s', async (_, css, compat) => {
  const { words } = await table(`<table><tfoot style="${css}"><td>total<tbody>${rows(9)}`, { height: 50, compat });
  expect([words.flat().filter((word) => word === 'total'), words.flat().at(-1)]).toEqual([['total'], 'total']);
});
