import { describe, expect, it, vi } from 'vitest';
import { featuresOf } from '../../src/text/features.ts';
import { shapeLine } from '../../src/text/index.ts';
import { textOfRun } from '../layout/inline/set-lines.ts';
import { textStyle } from './text-style.ts';

async function shape(text, declarations = '') {
  const { style, fonts } = await textStyle(declarations);
  return shapeLine(text, style, fonts);
}

const glyphsOf = (run) => [...run.glyphs.subarray(run.start, run.end)];

describe('shapeLine', () => {
  it('sets Latin text as one run', async () => {
    expect((await shape('Plain “text”, 5 €')).map(textOfRun)).toEqual(['Plain “text”, 5 €']);
  });

  it('gives nothing for no text', async () => {
    expect(await shape('\u200b')).toEqual([]);
  });

  it('falls back by cluster', async () => {
    const runs = await shape('1 👩‍🚀 2');
    expect(runs.map(textOfRun)).toEqual(['1 ', '👩‍🚀', ' 2']);
    expect(glyphsOf(runs[1])).toHaveLength(1);
  });

  it('draws a hyphen that the font lacks with its hyphen-minus', async () => {
    const runs = await shape('a\u2010\u2011', 'font-family: Cousine');
    expect(runs.map(textOfRun)).toEqual(['a\u2010\u2011']);
    expect(glyphsOf(runs[0])).toEqual(glyphsOf((await shape('a--', 'font-family: Cousine'))[0]));
  });

  it('splits where the script changes', async () => {
    expect((await shape('(abc) где')).map(textOfRun)).toEqual(['(abc) ', 'где']);
  });

  it('gives runs in visual order', async () => {
    expect((await shape('אב 12 גד', 'direction: rtl')).map(textOfRun)).toEqual([' גד', '12', 'אב ']);
  });

  it('adds letter and word spacing', async () => {
    const [[plain], [spaced]] = [await shape('a b'), await shape('a b', 'letter-spacing: 2px; word-spacing: 5px')];
    expect(spaced.width - plain.width).toBeCloseTo(11);
  });

  it('does not space out letters that join', async () => {
    const [[plain], [spaced]] = [await shape('سلام'), await shape('سلام', 'letter-spacing: 2px')];
    expect(spaced.width).toBe(plain.width);
  });

  it('makes small capitals from capitals where the font has none', async () => {
    const runs = await shape('Aß', 'font: small-caps 20px DejaVu Sans Mono');
    expect(runs.map((run) => [textOfRun(run), run.font.size])).toEqual([
      ['A', 20],
      ['ß', 14],
    ]);
    expect(glyphsOf(runs[1])).toEqual(glyphsOf((await shape('SS', 'font-family: DejaVu Sans Mono'))[0]));
  });

  it('keeps a run whole across the arrays that runs share', async () => {
    const [word, font] = ['q\u0323x ', 'font-family: DejaVu Sans'];
    const [[one], [many]] = [await shape(word, font), await shape(word.repeat(10_000), font)];
    expect(glyphsOf(many)).toEqual(Array.from({ length: 10_000 }, () => glyphsOf(one)).flat());
    expect(many.offsets.subarray(many.start * 2, many.start * 2 + 8)).toEqual(
      one.offsets.subarray(one.start * 2, one.end * 2),
    );
  });

  it('shapes each word once, whatever its size or document', async () => {
    const [{ font }] = await shape('zebra yak');
    const calls = vi.spyOn(font.face, 'shape');
    await shape('yak zebra gnu yak gnu', 'font-size: 31px');
    expect(calls.mock.calls.map(([word]) => word)).toEqual(['gnu']);
    calls.mockRestore();
  });
});

describe('features', () => {
  it.each([
    ['', {}],
    ['font-variant-numeric: tabular-nums oldstyle-nums', { tnum: 1, onum: 1 }],
    ['font-variant-ligatures: no-common-ligatures', { liga: 0, clig: 0 }],
    ['font-kerning: none', { kern: 0 }],
    ['letter-spacing: 1px; font-feature-settings: "liga"', { liga: 1, clig: 0, dlig: 0, hlig: 0 }],
  ])('of "%s"', async (declarations, expected) => {
    const { style, fonts } = await textStyle(declarations);
    expect(Object.fromEntries(featuresOf(style, fonts.select(style).primary))).toEqual(expected);
  });
});
