import { describe, expect, it } from 'vitest';
import { setLines, textsOf } from './set-lines.ts';

describe('collapsing', () => {
  it.each([
    ['collapses runs of spaces, tabs and newlines', '', ' a \t\n b ', ['a b']],
    ['collapses across inline boxes', '', 'a <b> <u> b</u></b>', ['a b']],
    ['removes spaces around a forced break', '', 'a <br> b', ['a', 'b']],
    ['removes a trailing space inside a box', 'width: 30px', '<u>aa </u>bb', ['aa', 'bb']],
    ['keeps no-break spaces', '', '&nbsp;a&nbsp;', ['\u00a0a\u00a0']],
    ['keeps newlines under pre-line', 'white-space: pre-line', 'a  b \n  c', ['a b', 'c']],
    ['keeps everything under pre', 'white-space: pre; width: 10px', ' a  b \n\nc', [' a  b ', '', 'c']],
    ['makes no line after a final newline', 'white-space: pre', 'a\n', ['a']],
    ['does not collapse into a preserved space', '', '<span style="white-space: pre">a </span> b', ['a  b']],
    ['drops a newline beside a zero-width space', '', 'a&#x200b;\nb', ['ab']],
    ['keeps a space before a zero-width space', '', 'a &#x200b;', ['a ']],
    ['still wraps at that space', 'width: 30px', 'a b &#x200b;c', ['a b', 'c']],
    ['ends a line at a line separator', '', 'a&#x2028;b', ['a', 'b']],
  ])('%s', async (_, style, content, expected) => {
    expect(await textsOf(style, content)).toEqual(expected);
  });

  it('drops a newline between ideographs, also across a box edge', async () => {
    expect(await textsOf('', '日\n本\n<u>語</u>\na', { warnings: ['missing-glyph'] })).toEqual(['日本語 a']);
  });
});

describe('preserved spaces at the end of a line', () => {
  it('hang under pre-wrap', async () => {
    const { texts, runs } = await setLines('white-space: pre-wrap; width: 40px; text-align: right', 'aa      bb');
    expect(texts).toEqual(['aa      ', 'bb']);
    expect(runs[0].x).toBe(20);
  });

  it('take the room that there is before a forced break', async () => {
    const { runs } = await setLines('white-space: pre-wrap; width: 40px; text-align: right', 'aa \nb');
    expect(runs[0].x).toBe(10);
  });

  it('hang on the left in right-to-left text', async () => {
    const { lines } = await setLines('white-space: pre-wrap; width: 40px; direction: rtl', 'aaa   bb');
    expect(lines[0].runs.map(({ text, x }) => [text, x])).toEqual([
      ['   ', -20],
      ['aaa', 10],
    ]);
  });

  it('hang when they are of other kinds', async () => {
    const { runs } = await setLines('width: 40px; text-align: right', 'aa&#x2003;&#x202f;');
    expect(runs[0].x).toBe(20);
  });

  it('wrap under break-spaces', async () => {
    expect(await textsOf('white-space: break-spaces; width: 40px', 'aa     bb')).toEqual(['aa  ', '   ', 'bb']);
  });

  it('take the word before them along under break-spaces', async () => {
    expect(await textsOf('white-space: break-spaces; width: 40px', 'a bb c')).toEqual(['a ', 'bb c']);
  });
});

describe('tabs', () => {
  it.each([
    ['stop every eight spaces', '', 'abc\tx', 80],
    ['move on from a stop', 'tab-size: 2', 'ab\tx', 40],
    ['take a length', 'tab-size: 35px', 'a\tx', 35],
    ['count from the edge, not the indent', 'tab-size: 4; text-indent: 15px', 'a\tx', 40],
    ['include letter spacing', 'tab-size: 2; letter-spacing: 5px', '\tx', 30],
    ['vanish at size 0', 'tab-size: 0', 'a\tx', 10],
  ])('%s', async (_, style, content, x) => {
    const { runs } = await setLines(`white-space: pre; ${style}`, content);
    expect(runs.at(-1).x).toBe(x);
  });
});
