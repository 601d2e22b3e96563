import { describe, expect, it } from 'vitest';
import { setLines, textsOf } from './set-lines.ts';

const starts = async (style, content) => (await setLines(style, content)).lines.map(({ runs }) => runs[0].x);

describe('text-align and text-indent', () => {
  it.each([
    ['center', 'text-align: center', [10, 30]],
    ['end', 'text-align: end', [20, 60]],
    ['start, from the right', 'direction: rtl', [20, 60]],
    ['the last line apart', 'text-align-last: right', [0, 60]],
    ['an indent', 'text-indent: 10%', [10, 0]],
    ['an indent from the right', 'text-indent: 10px; direction: rtl', [10, 60]],
    ['a hanging indent', 'text-indent: 10px hanging', [0, 10]],
  ])('%s', async (_, style, expected) => {
    expect(await starts(`width: 100px; ${style}`, 'aaa bbbb cccc')).toEqual(expected);
  });

  it('indents after a forced break with each-line', async () => {
    expect(await starts('width: 40px; text-indent: 10px each-line', 'a<br>b ccc')).toEqual([10, 10, 0]);
  });

  it('starts an overflowing line at its start edge', async () => {
    expect(await starts('width: 20px; text-align: center', 'aaaa')).toEqual([0]);
    expect(await starts('width: 20px; text-align: center; direction: rtl', 'aaaa')).toEqual([-20]);
  });
});

describe('justification', () => {
  it('stretches the spaces of all lines but the last', async () => {
    const { runs } = await setLines('width: 100px; text-align: justify', 'a <u>b c</u> d eeee f');
    expect(runs.map(({ x, width }) => [x, width])).toEqual([
      [0, 30],
      [30, 40],
      [70, 30],
      [0, 60],
    ]);
  });

  it('leaves a line before a forced break alone', async () => {
    expect((await setLines('width: 100px; text-align: justify', 'a b<br>c')).runs[0].width).toBe(30);
  });

  it('stretches between letters when asked', async () => {
    const { runs } = await setLines('width: 100px; text-align-last: justify; text-justify: inter-character', 'abc');
    expect([...runs[0].run.advances].map(Math.round)).toEqual([45, 45, 10]);
  });

  it('stretches between ideographs', async () => {
    const { runs } = await setLines('width: 100px; text-align-last: justify', '日本語', {
      warnings: ['missing-glyph'],
    });
    expect(runs[0].width).toBe(100);
  });
});

describe('text-overflow', () => {
  const clipped = 'width: 50px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis';

  it('ends the line with an ellipsis', async () => {
    expect(await textsOf(clipped, 'ab<u>cdefgh</u>ij')).toEqual(['abcd…']);
  });

  it('leaves a line that fits', async () => {
    expect(await textsOf(clipped, 'abcde')).toEqual(['abcde']);
  });

  it('puts it on the left in right-to-left text', async () => {
    const { runs } = await setLines(`${clipped}; direction: rtl`, 'אבגדהוזח');
    expect(runs.map(({ text, x }) => [text, x])).toEqual([
      ['…', 0],
      ['אבגד', 10],
    ]);
  });

  it('needs clipping', async () => {
    expect(await textsOf(`${clipped}; overflow: visible`, 'abcdefgh')).toEqual(['abcdefgh']);
  });
});

describe('leaders', () => {
  const css = 'p::after { content: leader(". ") "9" }';

  it('fill the line, with their dots above one another', async () => {
    const { lines } = await setLines('width: 105px', '<p>a</p><p>bbbb</p>', { css });
    expect(lines.map(({ runs }) => runs.map(({ text, x }) => [text, x]))).toEqual([
      [
        ['a', 0],
        ['. . . ', 20],
        ['9', 95],
      ],
      [
        ['bbbb', 0],
        ['. . ', 40],
        ['9', 95],
      ],
    ]);
  });

  it('take the last word along to a new line', async () => {
    expect(await textsOf('width: 100px', '<p>aaaaa bbb</p>', { css })).toEqual(['aaaaa', 'bbb. . 9']);
  });
});
