import { describe, expect, test } from 'vitest';
import { bodyBox, boxesOf, textsOf } from './support.ts';

describe('anonymous boxes', () => {
  test.each([
    ['text beside a block is wrapped', '<div>a<p>b</p>c</div>', 'div(~block"a" p"b" ~block"c")'],
    ['white space between blocks makes no box', '<div>\n <p>a</p>\n <p>b</p> </div>', 'div(p"a" p"b")'],
    ['preserved white space does', '<div style="white-space:pre"> <p>a</p></div>', 'div(~block" " p"a")'],
    ['a block splits an inline box', '<b>a<p>b</p>c</b>', '~block"<b>a<…/>" p"b" ~block"<b…>c</>"'],
    ['nothing stands between two such blocks', '<b><p>a</p> <p>b</p></b>', '~block"<b><…/>" p"a" p"b" ~block"<b…></>"'],
    ['a float stays in its text', '<p>a<i style="float:left">b</i></p>', 'p"a{float i"b"}"'],
    ['a float alone is a block child', '<p> <i style="float:left">b</i> </p>', 'p(i"b")'],
    ['so is an absolute box', '<p><i style="position:absolute">b</i></p>', 'p(i"b")'],
    ['display: contents hands on its blocks', '<div style="display:contents"><p>a</p></div>', 'p"a"'],
    ['and wraps its text', '<p><i style="display:contents">a</i></p>', 'p"<~inline>a</>"'],
    ['text in a flex container is an item', '<p style="display:flex">a<i>b</i> <b>c</b></p>', 'p(~block"a" i"b" b"c")'],
    ['a float is a grid item', '<p style="display:grid"><i style="float:left">b</i></p>', 'p(i"b")'],
    ['line breaks', '<p>a<br>b<wbr>c</p>', 'p"a{line-break}b{break-opportunity}c"'],
  ])('%s', async (_, html, expected) => {
    expect(await boxesOf(html)).toBe(expected);
  });

  test('only the first anonymous block is indented', async () => {
    const body = await bodyBox('a<p>b</p>c');
    expect(body.children.map((child) => child.inline.startsElement)).toEqual([true, true, false]);
  });

  test('a block moves with the relative inline box that it splits', async () => {
    const body = await bodyBox('<b style="position:relative;left:5px"><p>a</p></b>');
    expect(body.children[1].style).toMatchObject({ position: 'relative', left: 5 });
  });

  test.each(['div', 'b', 'i style="display:table-cell"', 'i style="display:flex"'])(
    '<%s> nests as deep as the limit allows',
    async (tag) => {
      expect(await textsOf(`${`<${tag}>`.repeat(254)}x`)).toBe('x');
    },
  );
});

describe('tables', () => {
  const as = (display, content) => `<i style="display:${display}">${content}</i>`;

  test.each([
    [
      'cells get a row, a section and a table',
      `${as('table-cell', 'a')} ${as('table-cell', 'b')}`,
      '~table(~section(~row(i"a" i"b")))',
    ],
    ['text gets a cell', as('table', 'a'), 'i(~section(~row(~block"a")))'],
    [
      'a row in a row gets a table',
      as('table-row', as('table-row', '')),
      '~table(~section(i(~block(~table(~section(i()))))))',
    ],
    [
      'a cell in an inline box makes an inline table',
      `<b>${as('table-cell', 'a')}</b>`,
      '<b>{atomic ~table(~section(~row(i"a")))}</>',
    ],
    [
      'text parts two tables',
      `${as('table-cell', 'a')}x${as('table-cell', 'b')}`,
      '~table(~section(~row(i"a"))) ~block"x" ~table(~section(~row(i"b")))',
    ],
  ])('%s', async (_, html, expected) => {
    expect(await boxesOf(html)).toBe(expected);
  });

  test('only the first header and footer repeat', async () => {
    const html = '<table><tfoot><tr><td>f</tfoot><thead><tr><td>h</thead><thead><tr><td>b</thead></table>';
    expect(await textsOf(html)).toBe('h|b|f');
  });

  test('spans are read as HTML says', async () => {
    const body = await bodyBox('<table><td colspan=" 2x" rowspan=0><td colspan=0 rowspan=-1><td colspan=5000></table>');
    const { cells } = body.children[0].bodies[0].rows[0];
    expect(cells.map((cell) => [cell.columnSpan, cell.rowSpan])).toEqual([
      [2, 0],
      [1, 1],
      [1000, 1],
    ]);
  });

  test('columns are counted out', async () => {
    const body = await bodyBox('<table><colgroup span=2></colgroup><colgroup span=9><col span=2><col></table>');
    expect(body.children[0].columns.map(({ column }) => column?.element.name)).toEqual([
      undefined,
      undefined,
      'col',
      'col',
      'col',
    ]);
  });
});

describe('first letter and first line', () => {
  const letter = '<style>div::first-letter{color:red}</style>';

  test.each([
    ['takes punctuation on both sides', '<div> “A,” b</div>', 'div" <::first-letter>“A,”</> b"'],
    ['keeps a combining mark', '<div>e\u0301a</div>', 'div"<::first-letter>e\u0301</>a"'],
    ['goes inside an inline box', '<div><b>ab</b></div>', 'div"<b><::first-letter>a</>b</>"'],
    ['reaches into the first block', '<div><p>ab</p><p>c</p></div>', 'div(p"<::first-letter>a</>b" p"c")'],
    ['does not pass a line break', '<div><br>a</div>', 'div"{line-break}a"'],
    ['may float', '<style>div::first-letter{float:left}</style><div>ab</div>', 'div"{float ::first-letter"a"}b"'],
    [
      'skips a marker',
      '<div style="display:list-item;list-style:inside decimal">ab</div>',
      'div"<::marker>1. </><::first-letter>a</>b"',
    ],
  ])('the first letter %s', async (_, html, expected) => {
    expect(await boxesOf(letter + html)).toBe(expected);
  });

  test('the first line restyles what inherits from it', async () => {
    const body = await bodyBox(
      '<style>div::first-line{font-size:20px}i{font-size:2em}</style><div><p>a<i>b</i></p></div>',
    );
    const { items, firstLine } = body.children[0].children[0].inline;
    const sizes = (list) => list.filter((item) => item.kind === 'text').map((item) => item.style.fontSize);
    expect([sizes(firstLine.items), sizes(items)]).toEqual([
      [20, 40],
      [16, 32],
    ]);
  });
});
