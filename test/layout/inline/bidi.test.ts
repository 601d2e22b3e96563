import { describe, expect, it } from 'vitest';
import { setLines } from './set-lines.ts';

/** The runs of each line from left to right, those that run from right to left marked with `<`. */
async function order(style, content) {
  const { lines } = await setLines(style, content);
  return lines.map(({ runs }) => runs.map(({ text, run }) => (run.rtl ? `<${text}` : text)).join('|'));
}

describe('reordering', () => {
  it.each([
    ['Hebrew in English', '', 'a <u>אב</u> <u>גד</u> b', ['a |<גד|< |<אב| b']],
    ['English and numbers in Hebrew', 'direction: rtl', 'אב 12 גד ab.', ['<.|ab|< גד |12|<אב ']],
    ['each line on its own', 'width: 50px', 'a <u>אב</u> <u>גד</u> b', ['a |<אב', '<גד| b']],
    ['an override', '', '<bdo dir="rtl">a<u>b</u></bdo>c', ['<b|<a|c']],
    ['an override across a forced break', '', '<bdo dir="rtl">a<br>b</bdo>c', ['<a', '<b|c']],
    ['an override on the block', 'direction: rtl; unicode-bidi: bidi-override', 'a<br>b', ['<a', '<b']],
    ['an isolate', '', '<bdi>אב</bdi> 12', ['<אב| 12']],
    ['an isolate beside text of its direction', 'direction: rtl', '<bdi>a</bdi>b', ['b|a']],
    ['emoji as neutrals', '', 'א😀ב', ['<ב|<😀|<א']],
  ])('%s', async (_, style, content, expected) => {
    expect(await order(style, content)).toEqual(expected);
  });

  it('gives each plaintext paragraph its own direction', async () => {
    const { runs } = await setLines('width: 100px; unicode-bidi: plaintext', 'ab<br>אב');
    expect(runs.map(({ x }) => x)).toEqual([0, 80]);
  });

  it('splits a box, keeping its edges at the outer ends', async () => {
    const { boxes } = await setLines('', '<u id="a" style="padding: 0 3px 0 4px">aא</u>ב');
    expect(boxes.a.map(({ x, width }) => [x, width])).toEqual([
      [0, 14],
      [24, 13],
    ]);
  });

  it('starts a right-to-left box at its right', async () => {
    const { boxes } = await setLines('direction: rtl; width: 30px', '<u id="a" style="padding: 0 3px 0 4px">אב גד</u>');
    expect(boxes.a.map(({ x, width }) => [x, width])).toEqual([
      [7, 23],
      [6, 24],
    ]);
  });
});

describe('shaping across boxes', () => {
  const glyphs = async (content, style = '') => {
    const { runs } = await setLines(`font-family: DejaVu Sans; ${style}`, content);
    return runs.flatMap(({ run }) => [...run.glyphs.subarray(run.start, run.end)]);
  };

  it('keeps a ligature, and its text', async () => {
    expect(await glyphs('of<u>f</u>ice')).toEqual(await glyphs('office'));
    expect((await setLines('font-family: DejaVu Sans', 'of<u>f</u>ice')).texts).toEqual(['office']);
  });

  it('joins Arabic letters', async () => {
    expect(await glyphs('ع<u>ع</u>ع')).toEqual(await glyphs('ععع'));
  });

  it('joins them across a change of size', async () => {
    expect(await glyphs('ع<big>ع</big>ع')).toEqual(await glyphs('ععع'));
  });

  it('stops at padding', async () => {
    expect(await glyphs('ع<u style="padding: 1px">ع</u>ع')).toEqual(await glyphs('ع<br>ع<br>ع'));
  });

  it('keeps the joined forms of a word that is broken', async () => {
    expect((await glyphs('ععع', 'width: 0; word-break: break-all')).reverse()).toEqual(await glyphs('ععع'));
  });
});
