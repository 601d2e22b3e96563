import { expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const lines = (count) => Array.from({ length: count }, (_, i) => `l${i}`).join('<br>');
const gap = (height) => `<div style="height: ${height}px"></div>`;
const perPage = async (html) => (await layOut(html, { height: 100 })).lines.map((page) => page.length);

test.each([
  ['lines fill each page', `<div>${lines(25)}</div>`, [10, 10, 5]],
  ['an exact fit makes one page', `<div>${lines(10)}</div>`, [10]],
  ['widows take a line with them', `<div>${lines(11)}</div>`, [9, 2]],
  ['orphans move the paragraph', `${gap(90)}<div>${lines(5)}</div>`, [0, 5]],
  ['widows and orphans give way on an empty page', `<div style="widows: 20; orphans: 20">${lines(12)}</div>`, [10, 2]],
  ['break-inside: avoid moves the box', `${gap(50)}<div style="break-inside: avoid">${lines(6)}</div>`, [0, 6]],
  [
    'break-inside: avoid gives way when nothing would help',
    `<div style="break-inside: avoid">${lines(14)}</div>`,
    [10, 4],
  ],
  ['a heading goes with its text', `${gap(80)}<div style="break-after: avoid">h</div><div>${lines(3)}</div>`, [0, 4]],
  [
    'an avoided break goes back into the paragraph before',
    `<div>${lines(10)}</div><div style="break-before: avoid">x</div>`,
    [8, 3],
  ],
  ['bottom padding takes lines with it', `<div style="padding-bottom: 5px">${lines(10)}</div>`, [8, 2]],
  ['a forced break rises from a first child', '<div>a</div><div><div style="break-before: page">b</div></div>', [1, 1]],
  [
    'forced breaks that meet are one',
    '<div style="break-after: page">a</div><div style="break-before: page">b</div>',
    [1, 1],
  ],
  ['a forced break at either end makes no page', '<div style="break-before: page; break-after: page">a</div>', [1]],
  [
    'an anchor before a forced break makes no page',
    '<p><a id=top></a></p><div style="break-before: page">a</div>',
    [1],
  ],
  ['an empty block that asks for a break makes a page', '<div style="break-after: page"></div><div>a</div>', [0, 1]],
  [
    'orphans are kept before widows',
    `${gap(60)}<div style="orphans: 3; widows: 3; break-before: avoid">${lines(5)}</div>`,
    [3, 2],
  ],
  [
    'an inline block taller than the page breaks',
    `<div style="display: inline-block">${lines(14)}</div><br>after`,
    [10, 5],
  ],
  ['a line break can force a page break', '<span>a<br clear=all style="page-break-before: always">b</span>', [1, 1]],
  ['a last margin makes no page', `<div style="margin-bottom: 50px">${lines(10)}</div><div></div>`, [10]],
  ['what overflows a given height continues', `<div style="height: 10px">${lines(14)}</div>`, [10, 4]],
  ['what is clipped makes no page', `<div style="height: 10px; overflow: hidden">${lines(14)}</div>`, [14]],
])('%s', async (_, html, expected) => {
  expect(await perPage(html)).toEqual(expected);
});

test('margins are truncated at an unforced break and kept at a forced one', async () => {
  const { rects } = await layOut(
    `${gap(95)}<div id=a style="margin-top: 20px">x</div><div id=b style="margin-top: 20px; break-before: page">x</div>`,
    { height: 100 },
  );
  expect([rects('a'), rects('b')]).toEqual([[[2, 0, 0, 200, 10]], [[3, 0, 20, 200, 10]]]);
});

test('a broken box reaches the end of the page, and has its borders once', async () => {
  const { find } = await layOut(`<div id=a style="border: 3px solid">${lines(12)}</div>`, { height: 100 });
  expect(find('a').map(({ fragment: { height, border } }) => [height, border.top, border.bottom])).toEqual([
    [100, 3, 0],
    [33, 0, 3],
  ]);
});

test('box-decoration-break: clone repeats the borders and makes room for them', async () => {
  const { find } = await layOut(
    `<div id=a style="border: 10px solid; box-decoration-break: clone">${lines(12)}</div>`,
    { height: 100 },
  );
  expect(find('a').map(({ fragment: { height, border } }) => [height, border.top, border.bottom])).toEqual([
    [100, 10, 10],
    [60, 10, 10],
  ]);
});

test('text resumes on a wider page', async () => {
  const { lines: text } = await layOut(`<style>@page :first { size: 30px 20px }</style>${'word '.repeat(6)}`, {
    height: 100,
  });
  expect(text).toEqual([['word', 'word'], ['word word word word']]);
});

test('too many pages are refused at the box that makes them', async () => {
  const refusal = layOut('\n\n<div style="height: 1e9px"></div>', { limits: { pages: 5 } });
  await expect(refusal).rejects.toMatchObject({ diagnostic: { code: 'limit-exceeded', line: 3 } });
});

const CLEARFIX = '<style>.row::before, .row::after { content: " "; display: table; clear: both }</style>';
const WIDE = '<style>@page wide { size: 300px 100px }</style>';

test.each([
  [
    'a clearfix after the last break makes no page',
    `${CLEARFIX}<div class=row><div style="break-after: page">a</div></div>`,
    [1],
  ],
  [
    'a clearfix before the first break makes no page',
    `${CLEARFIX}<div class=row><div style="break-before: page">a</div></div>`,
    [1],
  ],
  [
    'empty wrappers after the last break make no page',
    '<div style="break-after: page">a</div><div><div></div></div>',
    [1],
  ],
  [
    'a heading goes with a row of floats',
    `${CLEARFIX}${gap(80)}<div style="break-after: avoid">h</div><div class=row><div style="float: left">${lines(3)}</div></div>`,
    [0, 4],
  ],
  [
    'a break at the edge of a cell parts the rows',
    '<table><tr><td>a<tr><td><div style="break-before: page">b</div></table>',
    [1, 1],
  ],
  [
    'a break inside an absolute box holds',
    '<div style="position: absolute">a<div style="break-before: page">b</div></div>',
    [1, 1],
  ],
  [
    'a side is honoured in what overflows',
    '<style>html, body { height: 100% }</style>a<div style="break-before: right">b</div>',
    [1, 0, 1],
  ],
  [
    'a tall inline block breaks from inside an inline box',
    `x <span><div style="display: inline-block">${lines(14)}</div></span>`,
    [11, 4],
  ],
  ['columns as tall as the page go on overleaf', `<div style="columns: 2; height: 100px">${lines(24)}</div>`, [20, 4]],
  [
    'a page-high box gives way to a footnote',
    '<body style="min-height: 100vh">a<span style="float: footnote">n</span>',
    [2],
  ],
])('%s', async (_, html, expected) => {
  expect(await perPage(html)).toEqual(expected);
});

test.each([
  ['a body as tall as the page', '<style>html, body { height: 100% }</style>'],
  ['a flex column', '<body style="display: flex; flex-direction: column">'],
  ['a grid item', '<body style="display: grid"><main>'],
  ['a table cell', '<table><td>'],
])('pages take their names inside %s', async (_, opening) => {
  const { pages } = await layOut(
    `${WIDE}${opening}<div>${lines(12)}</div><div style="page: wide">${lines(12)}</div><div>c</div>`,
    { height: 100 },
  );
  expect(pages.map(({ style }) => style.width)).toEqual([200, 200, 300, 300, 200]);
});
