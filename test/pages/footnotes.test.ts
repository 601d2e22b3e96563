import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lines, paged } from './support.ts';

const NOTES = `i { float: footnote; font-style: normal } @page { @footnote { margin: 0; padding: 0; border: 0 } }
  ::footnote-call { font: inherit; vertical-align: baseline; content: "^" counter(footnote) }
  ::footnote-marker { content: counter(footnote) ":" }`;

const note = (count, prefix = 'n') =>
  `<i>${Array.from({ length: count }, (_, index) => prefix + (index + 1)).join('<br>')}</i>`;
const textOf = async (css, html, settings) => (await paged(NOTES + css, html, settings)).text;

describe('footnotes', () => {
  test.each([
    ['a note takes room from the text', '', `<p>x${note(1)}</p>${lines(4)}`, ['x^1|a1|a2|a3|1:n1', 'a4']],
    ['a call moves on with a note that cannot begin', '', `${lines(4)}<p>x${note(1)}</p>`, ['a1|a2|a3|a4', 'x^1|1:n1']],
    [
      'a long note goes on overleaf',
      '',
      `${lines(1)}<p>x${note(5)}</p>${lines(2, 'b')}`,
      ['a1|x^1|1:n1|n2|n3', 'b1|b2|n4|n5'],
    ],
    ['and past the end of the text', '', `<p>x${note(11)}</p>`, ['x^1|1:n1|n2|n3|n4', 'n5|n6|n7|n8|n9', 'n10|n11']],
    [
      'footnote-policy: line keeps it whole',
      'i { footnote-policy: line }',
      `${lines(2)}<p>x${note(4)}</p>`,
      ['a1|a2', 'x^1|1:n1|n2|n3|n4'],
    ],
    [
      'footnote-policy: block moves the paragraph',
      'i { footnote-policy: block } p { orphans: 1; widows: 1 }',
      `${lines(2)}<p>w<br>x${note(2)}</p>`,
      ['a1|a2', 'w|x^1|1:n1|n2'],
    ],
    ['inline notes run together', 'i { footnote-display: inline }', `x${note(1)}${note(1, 'm')}`, ['x^1^2|1:n1 2:m1']],
    ['a note may have notes', '', '<p>x<i>n<i>m</i></i>y<i>o</i></p>', ['x^1y^3|1:n^2|2:m|3:o']],
    ['the marker joins a first paragraph', '', '<div>x<i><p>n</p><p>m</p></i></div>', ['x^1|1:n|m']],
    [
      '::after may be one',
      'a::after { content: attr(href); float: footnote }',
      '<a href=u>x</a><a href=v>y</a>',
      ['x^1y^2|1:u|2:v'],
    ],
    ['a table may be one', 'table { float: footnote }', 'x<table><td>n</table>', ['x^1|1:|n']],
    ['a body as tall as the page leaves room', 'html, body { height: 100% }', 'x<i>n</i>', ['x^1|1:n']],
    ['a float may call one', '', `<p style="float:left">x${note(1)}</p>`, ['x^1|1:n1']],
    [
      'each page may count from one',
      '@page { counter-reset: footnote }',
      `<p>x${note(1)}${note(1)}</p>${lines(2)}<p>y${note(1)}</p>`,
      ['x^1^2|a1|a2|1:n1|2:n1', 'y^1|1:n1'],
    ],
    [
      'and so may each chapter',
      'h1 { counter-reset: footnote }',
      `<p>x${note(1)}</p><h1>h</h1><p>y${note(1)}</p>`,
      ['x^1|h|y^1|1:n1|1:n1'],
    ],
    [
      'the area keeps to its maximum',
      '@page { @footnote { max-height: 20px } }',
      `<p>x${note(4)}</p>`,
      ['x^1|1:n1|n2', 'n3|n4'],
    ],
    ['a note in a fixed box stays there', 'div { position: fixed }', '<div><i>n</i></div>', ['n']],
  ])('%s', async (_, css, html, expected) => {
    expect(await textOf(css, html)).toEqual(expected);
  });

  test('the area stands at the foot of the page, with its border', async () => {
    const css = `${NOTES} @page { @footnote { border-top: 2px solid; margin: 0 0 3px 8px } }`;
    const { rect } = await paged(css, 'x<i id=n>n</i>');
    expect(rect('n')).toEqual([8, 37, 192, 10]);
  });

  test('notes that run together still begin on the pages of their calls', async () => {
    const html = `<p>x<i>${'n'.repeat(29)}</i></p>`.repeat(9);
    for (const page of await textOf('i { footnote-display: inline }', html, { height: 90 })) {
      expect(page.match(/(?<=\^)\d+/g)).toEqual(page.match(/\d+(?=:)/g));
    }
  });

  test('a repeated table header calls its note once', async () => {
    const html = `<table><thead><td>h${note(1)}</thead>${'<tr><td>r'.repeat(30)}</table>`;
    expect((await textOf('', html, { height: 200 })).join().match(/n1/g)).toHaveLength(1);
  });
});

describe('page floats', () => {
  const float = (side, count, prefix = 'f') => `<div style="float:${side}">${lines(count, prefix)}</div>`;

  test.each([
    [
      'go to the top and the bottom',
      `${lines(1)}${float('bottom', 1, 'g')}${float('top', 1)}${lines(3, 'b')}`,
      ['f1|a1|b1|b2|g1', 'b3'],
    ],
    [
      'wait for a page with room, and the text closes up',
      `${lines(3)}${float('top', 3)}${lines(3, 'b')}`,
      ['a1|a2|a3|b1|b2', 'f1|f2|f3|b3'],
    ],
    ['keep their order', `${lines(3)}${float('top', 3)}${float('top', 1, 'g')}`, ['a1|a2|a3', 'f1|f2|f3|g1']],
    ['break if they are taller than a page', `${lines(1)}${float('top', 7)}`, ['a1', 'f1|f2|f3|f4|f5', 'f6|f7']],
    ['stand above their notes', `<div style="float:bottom">f${note(1)}</div>${lines(4)}`, ['a1|a2|a3|f^1|1:n1', 'a4']],
  ])('%s', async (_, html, expected) => {
    expect(await textOf('', html)).toEqual(expected);
  });

  test('do not move fixed boxes', async () => {
    const { rect } = await paged('', `${float('top', 2)}<p id=a>a</p><p id=f style="position:fixed;top:0">f</p>`);
    expect([rect('a')[1], rect('f')[1]]).toEqual([20, 0]);
  });
});

describe('any mix of text, notes and floats', () => {
  const WRAPPERS = [
    '<p>*</p>',
    '<p>*</p>',
    '<div style="float:top">*</div>',
    '<div style="float:bottom">*</div>',
    '<table><td>*<td></table>',
    '<div style="columns:2">*</div>',
    '<p style="break-before:right">*</p>',
  ];
  const block = fc.record({
    wrapper: fc.constantFrom(...WRAPPERS),
    noteLengths: fc.array(fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9 })), { minLength: 1, maxLength: 7 }),
    policy: fc.constantFrom('auto', 'auto', 'line', 'block'),
  });

  function documentOf(blocks) {
    const words = [];
    const word = () => words[words.push(`w${words.length}w`) - 1];
    const html = blocks.map(({ wrapper, noteLengths, policy }) => {
      const noteOf = (length) =>
        length ? `<i style="footnote-policy:${policy}">${Array.from({ length }, word).join('<br>')}</i>` : '';
      return wrapper.replace('*', noteLengths.map((length) => word() + noteOf(length)).join('<br>'));
    });
    return { words, html: html.join('') };
  }

  test('shows every word once, inside the page', async () => {
    const property = fc.asyncProperty(
      fc.array(block, { maxLength: 6 }),
      fc.integer({ min: 25, max: 140 }),
      async (blocks, height) => {
        const { words, html } = documentOf(blocks);
        const { text, fragments } = await paged(NOTES, html, { height });
        expect((text.join().match(/w\d+w/g) ?? []).sort()).toEqual(words.sort());
        const bottoms = fragments.flat().map(({ y, fragment }) => (fragment.kind === 'line' ? y + fragment.height : 0));
        expect(Math.max(0, ...bottoms)).toBeLessThan(height + 0.1);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('begins each note of the text on the page of its call', async () => {
    // Calls side by side in columns cannot part, so their notes must fit one page.
    const inText = block.filter(({ wrapper, noteLengths }) =>
      wrapper.includes('columns') ? Math.max(...noteLengths) <= 2 : !wrapper.includes('float'),
    );
    const property = fc.asyncProperty(
      fc.array(inText, { maxLength: 6 }),
      fc.integer({ min: 60, max: 140 }),
      async (blocks, height) => {
        for (const page of await textOf('', documentOf(blocks).html, { height })) {
          expect(page.match(/(?<=\^)\d+/g)).toEqual(page.match(/\d+(?=:)/g));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
