import { describe, expect, it } from 'vitest';
import { setLines, textsOf } from './set-lines.ts';

const spans = (boxes) => boxes.map(({ x, width }) => [x, width]);
const EDGES = 'margin: 0 1px 0 2px; padding: 0 3px 0 4px';

describe('inline boxes', () => {
  it('are as tall as their font, with padding and border', async () => {
    const { boxes, lines } = await setLines('', '<u id="a" style="padding: 3px; border: 1px solid">x</u>');
    expect(boxes.a).toMatchObject([{ x: 0, y: -4, width: 18, height: 27, fragment: { firstBaseline: 18 } }]);
    expect(lines[0].height).toBe(20);
  });

  it('have their edges at their two ends only', async () => {
    const { boxes } = await setLines('width: 40px', `<u id="a" style="${EDGES}">aa bb cc</u>`);
    expect(spans(boxes.a)).toEqual([
      [2, 24],
      [0, 20],
      [0, 23],
    ]);
    expect(boxes.a.map(({ fragment }) => [fragment.slice.first, fragment.slice.last])).toEqual([
      [true, false],
      [false, false],
      [false, true],
    ]);
  });

  it('repeat them under box-decoration-break: clone', async () => {
    const { boxes } = await setLines(
      'width: 55px',
      `<u id="a" style="${EDGES}; box-decoration-break: clone">aa bb cc</u>`,
    );
    expect(spans(boxes.a)).toEqual([
      [2, 27],
      [2, 27],
      [2, 27],
    ]);
  });

  it('wrap a word whose end padding does not fit', async () => {
    expect(await textsOf('width: 50px', 'aa <u style="padding-right: 5px">bb</u>')).toEqual(['aa', 'bb']);
  });

  it('open on the line of their first word', async () => {
    expect((await setLines('width: 30px', 'aa <u id="a">bb</u>')).boxes.a).toMatchObject([{ y: 20 }]);
  });

  it('have a fragment even when empty, on a line of no height', async () => {
    const { boxes } = await setLines('', '<a id="a"></a>');
    expect(boxes.a).toHaveLength(1);
    expect(boxes.block[0].height).toBe(0);
  });

  it('make a line when they have an edge', async () => {
    expect((await setLines('', '<a style="padding-left: 1px"></a>')).boxes.block[0].height).toBe(20);
  });

  it('continue a background image from line to line', async () => {
    const { boxes } = await setLines(
      'width: 30px',
      '<u id="a" style="background: linear-gradient(red, blue)">aa b cc</u>',
    );
    expect(boxes.a.map(({ fragment }) => fragment.slice.before)).toEqual([0, 20, 30]);
  });

  it('move with relative positioning', async () => {
    const { runs } = await setLines('', '<u style="position: relative; left: 3px; top: 4px">a</u>b');
    expect(runs.map(({ x, y }) => [x, y])).toEqual([
      [3, 18],
      [10, 14],
    ]);
  });
});

describe('vertical-align', () => {
  it.each([
    ['baseline', 0, 36],
    ['top', 0, 30],
    ['bottom', 0, 30],
    ['text-top', 0, 30],
    ['text-bottom', 0, 31],
    ['-10px', 0, 30],
    ['50%', 0, 46],
  ])('%s', async (value, y, height) => {
    const { boxes, lines } = await setLines('', `x<i id="a" style="vertical-align: ${value}"></i>`);
    expect([boxes.a[0].y, lines[0].height]).toEqual([y, height]);
  });

  it('adds up through nested boxes', async () => {
    const { runs } = await setLines('', 'a<u style="vertical-align: 5px">b<u style="vertical-align: 5px">c</u></u>');
    expect(runs.map(({ y }) => y)).toEqual([24, 19, 14]);
  });

  it('centres on half the x-height', async () => {
    const { boxes, runs } = await setLines('', 'x<i id="a" style="vertical-align: middle"></i>');
    expect(runs[0].y - (boxes.a[0].y + 15)).toBeCloseTo(runs[0].run.font.metrics.xHeight / 2, 0);
  });
});

describe('line height', () => {
  it('makes room for a fallback font only when normal', async () => {
    const heights = async (style) =>
      (await setLines(`font: 100px Tinos; ${style}`, 'a<br>☃')).lines.map(({ height }) => height);
    const [plain, fallback] = await heights('');
    expect(fallback).toBeGreaterThan(plain);
    expect(await heights('line-height: 1')).toEqual([100, 100]);
  });

  it('has no strut in quirks mode where there is no text', async () => {
    const { lines } = await setLines('', '<u><i></i></u><br><br>x<i></i>', { quirks: true });
    expect(lines.map(({ height }) => height)).toEqual([30, 20, 36]);
  });
});

describe('floats in a line', () => {
  const float = '<i id="a" style="float: left"></i>';

  it('go beside the line if they fit', async () => {
    const { boxes, runs } = await setLines('width: 100px', `aa ${float}bb`);
    expect([boxes.a[0].y, runs[0].x]).toEqual([0, 30]);
  });

  it('go below it if they do not', async () => {
    const { boxes, texts } = await setLines('width: 100px', `aaaaaaaa ${float}b`);
    expect([boxes.a[0].y, texts]).toEqual([20, ['aaaaaaaa b']]);
  });

  it('push down a word that does not fit beside them', async () => {
    expect((await setLines('width: 100px', `${float}aaaaaaaa`)).lines[0]).toMatchObject({ x: 0, y: 30 });
  });

  it('narrow a tall line that reaches down to them', async () => {
    const floats = '<i style="float: left; width: 10px; height: 25px"></i><i style="float: left; clear: left"></i>';
    expect((await setLines('width: 100px', `${floats}<i id="b"></i>`)).boxes.b[0].x).toBe(30);
  });

  it('go below it if the rest of their word would not fit', async () => {
    const { boxes, lines } = await setLines('width: 100px', `aa${float}bbbbbbb`);
    expect([boxes.a[0].y, lines[0].y]).toEqual([20, 0]);
  });

  it('move with a relatively positioned box around them, and leave their room where it was', async () => {
    const { boxes, runs } = await setLines('', `<u style="position: relative; left: 5px; top: 7px">${float}</u>a`);
    expect([boxes.a[0].x, boxes.a[0].y, runs[0].x]).toEqual([5, 7, 30]);
  });

  it('are cleared by br', async () => {
    expect((await setLines('', `${float}a<br style="clear: left">b`)).lines[1].y).toBe(30);
  });
});

describe('static positions', () => {
  it.each([
    ['an inline stays in its line', '', 'aa<i id="a" style="position: absolute"></i>', [20, 0]],
    ['a block goes below what precedes it', '', 'aa<div id="a" style="position: absolute">b</div>', [0, 20]],
    [
      'a block before any content stays at the top',
      '',
      '<u><div id="a" style="position: absolute">b</div>aa</u>',
      [0, 0],
    ],
    [
      'a block does not follow its line past floats',
      'width: 30px',
      '<i style="float: left"></i><div id="a" style="position: absolute">b</div>aa',
      [0, 0],
    ],
    [
      'an inline ends there in right-to-left text',
      'direction: rtl; width: 100px',
      'אא<i id="a" style="position: absolute"></i>',
      [50, 0],
    ],
  ])('%s', async (_, style, content, expected) => {
    const [{ x, y }] = (await setLines(style, content)).boxes.a;
    expect([x, y]).toEqual(expected);
  });
});

describe('::first-line', () => {
  it('styles the first line only', async () => {
    const css = '#block::first-line { letter-spacing: 10px }';
    expect(await textsOf('width: 100px', 'aa bb cc dd ee', { css })).toEqual(['aa bb', 'cc dd ee']);
  });

  it('has a background behind its text', async () => {
    const { lines } = await setLines('width: 40px', 'aa bb', { css: '#block::first-line { background: red }' });
    expect(lines.map(({ fragment }) => fragment.children[0].fragment)).toMatchObject([
      { box: { role: 'first-line' }, height: 19 },
      { kind: 'text' },
    ]);
  });

  it('resumes at the right word when its transform changes lengths', async () => {
    const css = '#block::first-line { text-transform: uppercase }';
    expect(await textsOf('width: 60px', 'ßß ßß ab', { css })).toEqual(['SSSS', 'ßß ab']);
  });
});

describe('intrinsic widths', () => {
  it.each([
    ['words', '', 'aa bbb c ', 30, 80],
    ['forced breaks', '', 'aa b<br>ccc', 30, 40],
    ['an indent', 'text-indent: 25px', 'a bbb', 35, 75],
    ['edges', '', `a <u style="${EDGES}">b cc</u>`, 24, 70],
    ['atomic inlines', '', 'a<i></i>b', 30, 50],
    ['floats', '', '<i style="float: left"></i><i style="float: right"></i>a', 30, 70],
    ['cleared floats', '', '<i style="float: left"></i><i style="float: left; clear: left"></i>', 30, 30],
    ['hanging spaces', 'white-space: pre-wrap', 'aa  ', 20, 40],
    ['overflow-wrap: break-word', 'overflow-wrap: break-word', 'aaa', 30, 30],
    ['overflow-wrap: anywhere', 'overflow-wrap: anywhere', 'aaa', 10, 30],
    ['soft hyphens', '', 'aa&shy;bb', 30, 40],
  ])('count %s', async (_, style, content, min, max) => {
    const width = async (size) => (await setLines(`width: ${size}; ${style}`, content)).boxes.block[0].width;
    expect([await width('min-content'), await width('max-content')]).toEqual([min, max]);
  });
});
