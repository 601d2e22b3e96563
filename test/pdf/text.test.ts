import { describe, expect, test } from 'vitest';
import { BLACK, rgb } from '../../src/graphics/color.ts';
import { CFF, COUSINE, declare, VARIABLE } from '../fonts/support.ts';
import { testFonts } from '../support/fonts.ts';
import { embeddedFonts, readPdf } from '../support/pdf.ts';
import { drawn, page, text, write } from './support.ts';

const { select } = await testFonts();
const sans = select('DejaVu Sans').primary;
const readBack = async (...items) => readPdf((await write([page(items, { width: 2000 })])).pdf);

describe('copied text', () => {
  test.each([
    ['ligatures', 'office fluffy'],
    [
      'the delimiters of strings',
      'a (b) \\ c)) and enough letters to pass forty codes: DEFGHIJKLMNOPQRSTUVWXYZ0123456789',
    ],
    ['one glyph for two spellings', '\u00E9 e\u0301 \uFB01 fi'],
    ['stacked accents', 'q\u0323\u0307x'],
    ['characters that the font lacks', 'a直𠀋b'],
  ])('keeps %s', async (_, string) => {
    expect((await readBack(text(sans, string))).text).toBe(string);
  });

  test.each(['سلام عليكم لا', 'שָׁלוֹם עולם'])('%s is in logical order', async (string) => {
    expect((await readBack(text(sans, string, { rtl: true }))).text).toBe(string);
  });

  test('a vowel mark that ends a right-to-left line stays on it', async () => {
    const lines = ['בית', 'לְךָ'].map((line, index) => text(sans, line, { rtl: true, y: 50 + 30 * index }));
    const read = (await readPdf((await write([page(lines)])).pdf)).text;
    expect(read.split('\n').map((line) => line.replace('\u200F', '').trim())).toEqual(['בית', 'לְךָ']);
  });

  test('leaves out a soft hyphen that is not shown', async () => {
    expect((await readBack(text(sans, 'hy\u00ADphen'))).text).toBe('hyphen');
  });

  test('a cluster of several glyphs states its text', async () => {
    const item = text(sans, 'bca');
    const reordered = { ...item, run: { ...item.run, text: 'abc', clusters: new Uint32Array(3) } };
    expect((await drawn([reordered])).content).toMatch(/\/ActualText\(abc\)>>BDC.*TJ\s+EMC/s);
    expect((await readBack(reordered)).text).toBe('abc');
  });

  test('colour emoji are drawn in colour and copy out', async () => {
    const item = text(select().fontFor('😀'), '😀👩‍👩‍👧');
    expect((await readBack(item)).text).toBe('😀👩‍👩‍👧');
    const { having } = await drawn([item]);
    expect(having('/Type3')).toHaveLength(1);
    expect(having('').some(({ stream }) => /d0\n.* rg\n/s.test(stream))).toBe(true);
  });

  test('more emoji than one font can hold', async () => {
    const all = Array.from({ length: 270 }, (_, index) => String.fromCodePoint(0x1f440 + index)).filter((emoji) =>
      /\p{Emoji}/u.test(emoji),
    );
    const string = [...all, ...'🍏🍐🍑🍒🍓🍔🍕🍖🍗🍘🍙🍚🍛🍜🍝🍞🍟🍠🍡🍢🍣🍤🍥🍦🍧🍨🍩🍪🍫🍬🍭🍮🍯🍰🍱🍲🍳🍴🍵🍶'].join(
      '',
    );
    const item = text(select('serif', { fontSize: 4 }).fontFor('😀'), string);
    expect((await drawn([item])).having('/Type3')).toHaveLength(2);
    expect((await readBack(item)).text).toBe(string);
  });

  test.each([
    ['CFF', CFF, '/CIDFontType0C'],
    ['variable', VARIABLE, '/Length1'],
  ])('a %s font is embedded', async (_, bytes, mark) => {
    const item = text((await declare([bytes])).select('Own').primary, 'Some words');
    expect((await drawn([item])).having(mark)).toHaveLength(1);
    expect((await readBack(item)).text).toBe('Some words');
  });

  test('a face is embedded once for all its sizes', async () => {
    const large = select('DejaVu Sans', { fontSize: 30 }).primary;
    expect(embeddedFonts((await write([page([text(sans, 'a')]), page([text(large, 'b')])])).pdf)).toEqual([
      'DejaVuSans',
    ]);
  });
});

describe('placing glyphs', () => {
  test.each([9, 16, 100])('a long run at %ipx ends where layout put it', async (fontSize) => {
    const item = text(select('DejaVu Sans', { fontSize }).primary, 'illicit AVW'.repeat(3), { x: 10.004 });
    const [read] = (await readBack(item)).pages[0].items;
    expect([read.y, read.size]).toEqual([50, fontSize]);
    // The last glyph's width is rounded to a thousandth of an em.
    expect(Math.abs(read.x + read.width - item.x - item.run.width)).toBeLessThan(0.012 + fontSize / 2000);
  });

  test('word spacing moves what follows a space', async () => {
    const item = text(sans, 'a b', { wordSpacing: 100 });
    const last = (await readBack(item)).pages[0].items.at(-1);
    expect(last.x + last.width).toBeCloseTo(110 + item.run.width, 1);
  });

  test('runs share a text object, a font and a colour, and move relatively', async () => {
    const { content } = await drawn([text(sans, 'a'), text(sans, 'a', { x: 30.5, y: 70 })]);
    expect(content).toBe('0 g BT 1 0 0 -1 10 50 Tm/F2 16 Tf[(\0\x01)]TJ 20.5 -20 Td[(\0\x01)]TJ ET');
  });

  test('synthetic bold is stroked and synthetic italic is skewed', async () => {
    const font = (await declare([COUSINE])).select('Own', { fontWeight: 700, fontStyle: 'italic' }).primary;
    expect((await drawn([text(font, 'a'), text(sans, 'b')])).content).toMatch(
      /2 Tr BT 1 0 0.25 -1 10 50 Tm.*0 Tr 1 0 0 -1 10 50 Tm/s,
    );
  });

  test('text with a gradient and a stroke is on the page once', async () => {
    const stops = [0, 1].map((offset) => ({ offset, color: rgb(1, 0, 0, offset) }));
    const shape = { kind: 'linear', from: { x: 0, y: 0 }, to: { x: 50, y: 0 } };
    const fill = { kind: 'gradient', shape, stops, transform: [1, 0, 0, 1, 0, 0] };
    const item = text(sans, 'once', { fill, stroke: { paint: BLACK, width: 1 } });
    expect((await readBack(item)).text).toBe('once');
    expect((await drawn([item])).content).toMatch(/scn BT.* h S$/s);
  });
});
