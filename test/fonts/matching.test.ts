import { describe, expect, test, vi } from 'vitest';
import { listFonts, loadFonts } from '../../src/fonts/index.ts';
import { matchStyle, REGULAR } from '../../src/fonts/matching.ts';
import { fontSetUp, glyphRun, testFonts } from '../support/fonts.ts';
import { COUSINE, COUSINE_BOLD, DEJAVU, declare, folderWith, VARIABLE } from './support.ts';

const nameOf = (font) => font.face.postscriptName;
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe('families', () => {
  test.each([
    ['serif', 'Tinos-Regular'],
    ['Times New Roman', 'Tinos-Regular'],
    ['HELVETICA', 'Arimo-Regular'],
    ['system-ui', 'Arimo-Regular'],
    ['fixed', 'Cousine-Regular'],
    ['Nothing, dejavu sans', 'DejaVuSans'],
    ['emoji, monospace', 'Cousine-Regular'],
  ])('%s is %s', async (families, name) => {
    const { select, diagnostics } = await testFonts();
    expect(nameOf(select(families).primary)).toBe(name);
    expect(diagnostics).toEqual([]);
  });

  test('a list of unknown names gives the default font and a warning', async () => {
    const { select, diagnostics } = await testFonts({ defaultFont: 'Courier' });
    expect(nameOf(select('Nothing, constructor').primary)).toBe('Cousine-Regular');
    expect(codes(diagnostics)).toEqual(['unknown-font-family']);
  });

  test('every built-in face has its file', async () => {
    const { select, diagnostics } = await testFonts();
    for (const { family, faces } of listFonts(...fontSetUp())) {
      const names = faces.map(({ description }) => {
        const [fontWeight, fontStyle] = [parseInt(description, 10), /italic/.exec(description)?.[0] ?? 'normal'];
        return nameOf(
          select(family, { fontWeight, fontStyle, fontStretch: description.includes('%') ? 87.5 : 100 }).primary,
        );
      });
      expect(new Set(names).size).toBe(faces.length);
    }
    expect(diagnostics).toEqual([]);
  });

  test('a font file is known by its own name, before a built-in font', async () => {
    const { root, url } = folderWith({ 'a.ttf': COUSINE_BOLD });
    const settings = { root, fontFiles: [url('a.ttf')] };
    expect(nameOf((await testFonts(settings)).select('cousine').primary)).toBe('Cousine-Bold');
    expect(listFonts(...fontSetUp(settings))[0]).toMatchObject({
      family: 'Cousine',
      origin: 'site',
      faces: [{ description: '700', file: 'a.ttf' }],
    });
  });

  test('a file is not read until its family is used', async () => {
    const [options, services] = fontSetUp({
      fontFaces: [{ family: 'Own', sources: [{ kind: 'url', url: 'file:///a.ttf' }] }],
    });
    const read = vi.spyOn(services.loader, 'read');
    await loadFonts(options, services);
    expect(read).not.toHaveBeenCalled();
  });

  test('local() finds a face by its full name, or gives way to the next source', async () => {
    const sources = ['Nothing', 'DejaVu Sans Bold'].map((name) => ({ kind: 'local', name }));
    const { select, diagnostics } = await testFonts({ fontFaces: [{ family: 'Own', sources }] });
    expect(nameOf(select('Own').primary)).toBe('DejaVuSans-Bold');
    expect(diagnostics).toEqual([]);
  });

  test('equal requests share their fonts, and documents their faces', async () => {
    const [one, other] = [await testFonts(), await testFonts()];
    expect(one.select('serif').primary).toBe(one.select('Times').primary);
    expect(one.select().primary.face).toBe(other.select().primary.face);
  });
});

describe('style matching', () => {
  const member = (weight, stretch = 100, style = 'normal') => ({
    weight: [weight, weight],
    stretch: [stretch, stretch],
    style,
  });

  test.each([
    [400, [300, 500, 600], 500],
    [400, [100, 600], 100],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [300, [400, 500], 400],
    [600, [500, 900], 900],
    [700, [400, 500], 500],
  ])('weight %i among %j is %i', (fontWeight, weights, chosen) => {
    expect(
      matchStyle(
        weights.map((weight) => member(weight)),
        { ...REGULAR, fontWeight },
      ),
    ).toEqual([member(chosen)]);
  });

  test('width counts before style, and style before weight', () => {
    const members = [member(700, 75, 'italic'), member(700), member(300, 100, 'oblique')];
    expect(matchStyle(members, { fontWeight: 700, fontStyle: 'italic', fontStretch: 100 })).toEqual([members[2]]);
  });

  test('bold and italic are synthesised unless that is turned off', async () => {
    const { select } = await declare([COUSINE]);
    const wanted = { fontWeight: 700, fontStyle: 'italic' };
    expect(select('Own', wanted).primary).toMatchObject({ syntheticBold: true, syntheticItalic: true });
    const plain = select('Own', { ...wanted, fontSynthesisWeight: 'none', fontSynthesisStyle: 'none' });
    expect(plain.primary).toMatchObject({ syntheticBold: false, syntheticItalic: false });
  });

  test('a bold file is not made bolder', async () => {
    expect((await declare([COUSINE_BOLD])).select('Own', { fontWeight: 700 }).primary.syntheticBold).toBe(false);
  });

  test('descriptors adjust size and metrics', async () => {
    const { select } = await declare([
      COUSINE,
      { sizeAdjust: 2, ascentOverride: 1, descentOverride: 0.5, lineGapOverride: 0.25 },
    ]);
    expect(select('Own').primary).toMatchObject({ size: 32, metrics: { ascent: 32, descent: 16, lineGap: 8 } });
  });

  test('a variable font follows weight and size, and font-variation-settings wins', async () => {
    const { select } = await declare([VARIABLE, { weight: [100, 800] }]);
    const bold = select('Own', { fontWeight: 900, fontSize: 20 }).primary;
    expect(nameOf(bold)).toMatch(/_20opsz_800wght$/);
    expect(bold.syntheticBold).toBe(false);
    const thin = select('Own', { fontWeight: 900, fontSize: 20, fontVariationSettings: [['wght', 100]] }).primary;
    expect(glyphRun(thin, 'word').width).toBeLessThan(glyphRun(bold, 'word').width * 0.95);
  });
});

describe('fallback', () => {
  test.each([
    ['a', 'Tinos-Regular'],
    ['e\u0301', 'Tinos-Regular'],
    ['\u200D', 'Tinos-Regular'],
    ['\u3000', 'Tinos-Regular'],
    ['ب', 'DejaVuSans'],
    ['😀', 'TwemojiMozilla'],
    ['😀\uFE0E', 'DejaVuSans'],
    ['❤\uFE0F', 'TwemojiMozilla'],
    ['1\uFE0F\u20E3', 'TwemojiMozilla'],
    ['👩‍👩‍👧', 'TwemojiMozilla'],
    ['🇯🇵', 'TwemojiMozilla'],
  ])('%j comes from %s', async (cluster, name) => {
    const { select, diagnostics } = await testFonts();
    expect(nameOf(select().fontFor(cluster))).toBe(name);
    expect(select().primaryCovers(cluster)).toBe(name === 'Tinos-Regular');
    expect(diagnostics).toEqual([]);
  });

  test('digits never come from an emoji font', async () => {
    const list = (await testFonts()).select('Twemoji, Arial');
    expect([...'1#*'].map((character) => nameOf(list.fontFor(character)))).toEqual(Array(3).fill('Arimo-Regular'));
  });

  test('unicode-range makes one face of several files, the last rule first', async () => {
    const list = (await declare([DEJAVU], [COUSINE, { unicodeRange: [[0x30, 0x39]] }])).select('Own');
    expect([list.primary, list.fontFor('a'), list.fontFor('1')].map(nameOf)).toEqual([
      'DejaVuSans',
      'DejaVuSans',
      'Cousine-Regular',
    ]);
    expect([list.primaryCovers('a b'), list.primaryCovers('a 1')]).toEqual([true, false]);
  });

  test('a script that the italic lacks is slanted from the regular face', async () => {
    expect((await testFonts()).select('serif', { fontStyle: 'italic' }).fontFor('ب').syntheticItalic).toBe(true);
  });

  test('a character that no font has is reported once, with its place', async () => {
    const { select, diagnostics } = await testFonts();
    expect(select().fontFor('直', { line: 3 })).toBe(select().primary);
    select('Arial').fontFor('直', { line: 4 });
    expect(diagnostics).toMatchObject([{ code: 'missing-glyph', line: 3, message: expect.stringContaining('U+76F4') }]);
  });

  test('a page of such characters gives a short list', async () => {
    const { select, diagnostics } = await testFonts();
    for (let code = 0x4e00; code < 0x4e40; code++) select().fontFor(String.fromCharCode(code));
    expect(diagnostics).toHaveLength(11);
  });
});
