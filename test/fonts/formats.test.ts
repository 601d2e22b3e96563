import { deflateSync } from 'node:zlib';
import { create } from 'fontkit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { rangesOf, readSfnt, writeSfnt } from '../../src/fonts/formats/sfnt.ts';
import { unpack } from '../../src/fonts/formats/unpack.ts';
import { rankForFallback } from '../../src/fonts/system.ts';
import { glyphRun, testFonts } from '../support/fonts.ts';
import { CFF, COUSINE, COUSINE_BOLD, DEJAVU, declare, folderWith, VARIABLE } from './support.ts';

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const tablesOf = (bytes) => readSfnt(rangesOf(bytes))[0];

function toWoff(font) {
  const tables = tablesOf(font);
  const stored = [...tables.keys()].map((tag) => {
    const [plain, packed] = [tables.get(tag), deflateSync(tables.get(tag))];
    return { tag, length: plain.length, data: packed.length < plain.length ? packed : plain };
  });
  let offset = 44 + stored.length * 20;
  const directory = stored.flatMap(({ tag, length, data }) => {
    offset += data.length;
    return [Buffer.from(tag), words(offset - data.length, data.length, length, 0)];
  });
  const header = [Buffer.from('wOFF'), words(0x10000, offset, stored.length << 16), Buffer.alloc(28)];
  return Buffer.concat([...header, ...directory, ...stored.map(({ data }) => data)]);
}

function toCollection(...fonts) {
  let offset = 12 + fonts.length * 4;
  const starts = [];
  const moved = fonts.map((font) => {
    const copy = Buffer.from(font);
    for (let at = 20; at < 12 + copy.readUInt16BE(4) * 16; at += 16)
      copy.writeUInt32BE(copy.readUInt32BE(at) + offset, at);
    starts.push(offset);
    offset += copy.length;
    return copy;
  });
  return Buffer.concat([Buffer.from('ttcf'), words(0x10000, fonts.length, ...starts), ...moved]);
}

function withTable(font, tag, data) {
  const tables = tablesOf(font);
  return writeSfnt(new Map([...tables.keys()].map((key) => [key, tables.get(key)])).set(tag, data));
}

describe('file formats', () => {
  test('WOFF', async () => {
    const { primary } = (await declare([toWoff(COUSINE)])).select('Own');
    expect(glyphRun(primary, 'ab').width).toBeCloseTo(19.2, 1);
  });

  test('WOFF2 unpacks to the outlines and widths that fontkit reads from it', () => {
    const [ours, theirs] = [create(writeSfnt(unpack(VARIABLE, 1e8)[0])), create(VARIABLE)];
    const glyphs = (font) =>
      Array.from({ length: font.numGlyphs }, (_, id) => [
        font.getGlyph(id).path.toSVG(),
        font.getGlyph(id).advanceWidth,
      ]);
    expect(glyphs(ours)).toEqual(glyphs(theirs));
  });

  test('WOFF2 with CFF outlines', async () => {
    const { primary } = (await declare([CFF])).select('Own');
    expect(primary.face.program.format).toBe('cff');
    expect(primary.face.outline(glyphRun(primary, 'o').glyphs[0]).filter(([kind]) => kind === 'M')).toHaveLength(2);
  });

  test('each face of a collection', async () => {
    const { root, url } = folderWith({ 'both.ttc': toCollection(COUSINE, DEJAVU) });
    const { select } = await testFonts({ root, fontFiles: [url('both.ttc')] });
    const widths = ['Cousine', 'DejaVu Sans'].map((family) => glyphRun(select(family).primary, 'i').width);
    expect(widths).toEqual([9.6015625, 4.4453125]);
  });

  test.each([
    ['a file cut short', COUSINE.subarray(0, 5000), 'damaged-font', /damaged/],
    ['a WOFF2 file cut short', VARIABLE.subarray(0, 5000), 'damaged-font', /damaged/],
    ['an empty file', '', 'unsupported-font', /not a font/],
    ['a web page', '<!DOCTYPE html>', 'unsupported-font', /not a font/],
    ['Type 1', '%!PS-AdobeFont-1.0: Old', 'unsupported-font', /Type 1.*fontforge/],
    ['COLR version 1', withTable(COUSINE, 'COLR', words(0x10000, 0, 0)), 'unsupported-font', /COLRv1/],
  ])('%s is reported and passed over', async (_, bytes, code, message) => {
    const { select, diagnostics } = await declare([bytes, { place: { line: 7 } }]);
    expect(select('Own, Arial').primary.face.postscriptName).toBe('Arimo-Regular');
    expect(diagnostics).toMatchObject([{ code, line: 7, message: expect.stringMatching(message) }]);
  });

  test('a packed font may not unpack past the size limit', () => {
    expect(() => unpack(VARIABLE, 1000)).toThrow();
    expect(() => unpack(toWoff(COUSINE), 1000)).toThrow();
  });
});

describe('faces', () => {
  const options = { rtl: false, script: undefined, language: 'en', features: [] };

  test('shaping kerns, forms ligatures and obeys features', async () => {
    const { primary } = (await testFonts()).select('DejaVu Sans');
    expect([...glyphRun(primary, 'fit').clusters]).toEqual([0, 2]);
    expect(glyphRun(primary, 'fit', { features: [['liga', 0]] }).glyphs).toHaveLength(3);
    expect(glyphRun(primary, 'AV').width).toBeLessThan(glyphRun(primary, 'AV', { features: [['kern', 0]] }).width);
    expect(['liga', 'zzzz'].map((tag) => primary.face.hasFeature(tag))).toEqual([true, false]);
  });

  test('the text around a range decides how letters join', async () => {
    const { face } = (await testFonts()).select('DejaVu Sans').primary;
    const rtl = { ...options, rtl: true };
    const text = `${' '.repeat(20)}ببب`;
    expect(face.shape(text, 21, 22, rtl)).toMatchObject({
      glyphs: face.shape(text, 20, 23, rtl).glyphs.slice(1, 2),
      clusters: Uint32Array.of(0),
    });
  });

  test('a text that makes the heap grow is shaped whole', async () => {
    const { face } = (await testFonts()).select().primary;
    expect(face.shape('ab'.repeat(200_000), 0, 400_000, options).clusters.at(-1)).toBe(399_999);
  });

  test('a subset holds the same outlines in the order asked for, without hinting', async () => {
    const { primary } = (await testFonts()).select('DejaVu Sans');
    const glyphs = [0, ...glyphRun(primary, 'zÅéz').glyphs];
    const bytes = primary.face.program.subset(glyphs);
    const [subset, whole] = [create(bytes), create(DEJAVU)];
    expect(glyphs.map((_, id) => subset.getGlyph(id).path.toSVG())).toEqual(
      glyphs.map((id) => whole.getGlyph(id).path.toSVG()),
    );
    expect([...tablesOf(bytes).keys()]).toEqual(['glyf', 'head', 'hhea', 'hmtx', 'loca', 'maxp']);
    expect(bytes.length).toBeLessThan(1000);
    expect(primary.face.program.subset([...glyphs])).toBe(bytes);
  });

  test('a subset of a variable font is the instance', async () => {
    const { select } = await declare([VARIABLE, { weight: [100, 900] }]);
    const [thin, black] = [100, 900].map((fontWeight) => {
      const { primary } = select('Own', { fontWeight });
      return create(primary.face.program.subset([0, ...glyphRun(primary, 'l').glyphs])).getGlyph(1).bbox.width;
    });
    expect(black).toBeGreaterThan(thin * 4);
  });
});

describe('system fonts', () => {
  afterEach(() => vi.unstubAllEnvs());

  /** Installs a font whose only character, U+76F4, no built-in font has. */
  function install(systemFonts) {
    const cmap = words(1, 0x3000a, 12, 0xc0000, 28, 0, 1, 0x76f4, 0x76f4, 40);
    const { root } = folderWith({
      'rare.ttf': withTable(COUSINE_BOLD, 'cmap', cmap),
      'broken.ttf': 'x',
      'inter.otf': writeSfnt(unpack(VARIABLE, 1e8)[0]),
    });
    vi.stubEnv('DOCGEN_FONT_PATH', root);
    return testFonts({ systemFonts });
  }

  test.each([
    [true, 'Cousine-Bold', []],
    ['fallback', 'Cousine-Bold', ['system-font']],
    [false, 'Tinos-Regular', ['missing-glyph']],
  ])('under %j a rare character comes from %s', async (systemFonts, name, codes) => {
    const { select, diagnostics } = await install(systemFonts);
    expect(select().fontFor('直').face.postscriptName).toBe(name);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  test.each([
    [true, /^Inter/],
    ['fallback', /^Tinos/],
  ])('under %j an installed family named in font-family gives %s', async (systemFonts, name) => {
    expect((await install(systemFonts)).select('Inter, serif').primary.face.postscriptName).toMatch(name);
  });

  test.each([
    ['ja', 'JP'],
    ['ko-KR', 'KR'],
    ['zh', 'SC'],
    ['zh-Hant', 'TC'],
    ['zh-Hant-HK', 'HK'],
  ])('%s prefers the %s forms', (language, region) => {
    const families = ['HK', 'JP', 'KR', 'SC', 'TC'].map((suffix) => ({ name: `Noto Sans CJK ${suffix}`, members: [] }));
    expect(rankForFallback(families, { language, serif: false })[0].name).toBe(`Noto Sans CJK ${region}`);
  });
});
