import { describe, expect, test } from 'vitest';
import { angle, colors, draw } from './drawing.ts';

/** Every character of this font is 6 wide. */
const set = (body, options = {}) => draw(`<g font-family="monospace" font-size="10">${body}</g>`, options);
const placed = (marks) => marks.map(({ text, at }) => `${text} ${at.map((value) => +value.toFixed(1) + 0)}`);

describe('text', () => {
  test.each([
    ['spans follow each other', '<text x="5" y="20">ab<tspan>c</tspan>d</text>', ['ab 5,20', 'c 17,20', 'd 23,20']],
    ['white space collapses across spans', '<text>\n a \n<tspan> b </tspan> </text>', ['a  0,0', 'b 12,0']],
    ['xml:space keeps it', '<text xml:space="preserve"> a\n b</text>', [' a  b 0,0']],
    ['lists place characters', '<text x="0 20" y="1 2">abc</text>', ['a 0,1', 'bc 20,2']],
    ['inner lists win', '<text x="0 20 40">a<tspan x="9">bc</tspan></text>', ['a 0,0', 'b 9,0', 'c 40,0']],
    ['shifts add up', '<text dx="1 1" dy="0 2 1em">abc</text>', ['a 1,0', 'b 8,2', 'c 14,12']],
    [
      'each chunk is anchored',
      '<text x="50" text-anchor="middle">abcd<tspan x="50" dy="9">ef</tspan></text>',
      ['abcd 38,0', 'ef 44,9'],
    ],
    ['the end anchor', '<text x="50" text-anchor="end">a<tspan>b</tspan></text>', ['a 38,0', 'b 44,0']],
    ['right-to-left text starts at its right', '<text x="50" direction="rtl">ab</text>', ['ab 38,0']],
    [
      'hidden spans keep their room',
      '<text><tspan visibility="hidden">a</tspan><tspan display="none">b</tspan>c</text>',
      ['c 6,0'],
    ],
    ['text-transform', '<text style="text-transform: capitalize">a<tspan>b c</tspan></text>', ['A 0,0', 'b C 6,0']],
    ['titles are not text', '<text><title>a</title>b</text>', ['b 0,0']],
    [
      'baseline shifts nest, and end',
      '<text><tspan baseline-shift="2">a<tspan baseline-shift="10%">b</tspan></tspan>c</text>',
      ['a 0,-2', 'b 6,-3', 'c 12,0'],
    ],
    [
      'textLength spaces characters',
      '<text><tspan textLength="46">abc</tspan>d</text>',
      ['a 0,0', 'b 20,0', 'c 40,0', 'd 46,0'],
    ],
    [
      'textLength is shared among chunks',
      '<text textLength="54">ab<tspan x="0" y="9">cd</tspan></text>',
      ['a 0,0', 'b 16,0', 'c 0,9', 'd 16,9'],
    ],
  ])('%s', async (_, body, expected) => {
    expect(placed(await set(body))).toEqual(expected);
  });

  test('textLength can stretch glyphs', async () => {
    const [mark] = await set('<text x="5" textLength="24" lengthAdjust="spacingAndGlyphs">ab</text>');
    expect([mark.at, mark.matrix[0]]).toEqual([[5, 0], expect.closeTo(2)]);
  });

  test('the last angle turns all further characters about their own start', async () => {
    const marks = await set('<text rotate="10 20">abc</text>');
    expect([marks.map(angle), placed(marks)]).toEqual([
      [10, 20, 20],
      ['a 0,0', 'b 6,0', 'c 12,0'],
    ]);
  });

  test('baselines come from the font’s metrics', async () => {
    const baselines = ['central', 'middle', 'text-before-edge'];
    const marks = await set(baselines.map((name) => `<text dominant-baseline="${name}">a</text>`).join(''));
    const { ascent, descent, xHeight } = marks[0].run.font.metrics;
    expect(marks.map(({ y }) => y)).toEqual([(ascent - descent) / 2, xHeight / 2, ascent]);
  });

  test('a decoration has the paint of the element that asks for it', async () => {
    const marks = await set(
      '<text fill="red" text-decoration="underline"><tspan fill="blue" text-decoration="line-through">a</tspan></text>',
    );
    expect(colors(marks)).toEqual(['#f00', '#00f', '#00f']);
    expect([marks[0].box[1] > 0, marks[2].box[1] < 0]).toEqual([true, true]);
  });

  test('a halo does not repeat the words', async () => {
    const marks = await set('<text stroke="white" paint-order="stroke">a</text>');
    expect(marks.map(({ kind, color }) => `${kind} ${color}`)).toEqual(['path #fff', 'text #000']);
  });
});

describe('text on a path', () => {
  const track = '<defs><path id="p" d="M0 0H12V48"/></defs>';

  test('turns with it', async () => {
    const marks = await set(`${track}<text dy="-1"><textPath href="#p">abc</textPath></text>`);
    expect([placed(marks), marks.map(angle)]).toEqual([
      ['a 0,-1', 'b 6,-1', 'c 13,0'],
      [0, 0, 90],
    ]);
  });

  test('is anchored at its start offset', async () => {
    const marks = await set(
      `${track}<text text-anchor="middle"><textPath href="#p" startOffset="50%">ab</textPath></text>`,
    );
    expect(placed(marks)).toEqual(['a 12,12', 'b 12,18']);
  });

  test('that falls off is reported', async () => {
    const marks = await set('<text><textPath path="M0 0H7">ab</textPath></text>', { warnings: ['svg-text-off-path'] });
    expect(placed(marks)).toEqual(['a 0,0']);
  });
});

describe('foreignObject', () => {
  const label = (html) =>
    `<foreignObject width="36" height="40"><div xmlns="http://www.w3.org/1999/xhtml" style="text-align: center; line-height: 10px">${html}</div></foreignObject>`;

  test('gives way to its fallback', async () => {
    expect(placed(await set(`<switch>${label('a')}<text>b</text></switch>`))).toEqual(['b 0,0']);
  });

  test('otherwise keeps its words, and is reported once', async () => {
    const marks = await set(label('ab cd ef<br/>g') + label(''), { warnings: ['unsupported-svg'] });
    const top = marks[0].at[1];
    expect(marks.map(({ text, at }) => [text, Math.round(at[0]), Math.round(at[1] - top)])).toEqual([
      ['ab', 3, 0],
      [' ', 15, 0],
      ['cd', 21, 0],
      ['ef', 12, 10],
      ['g', 15, 20],
    ]);
  });
});
