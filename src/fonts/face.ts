import type { Font as FontkitFont } from 'fontkit';
import { DocumentError } from '../diagnostics/diagnostic.ts';
import type { Path } from '../graphics/path.ts';
import { BoundedCache } from '../resources/bounded-cache.ts';
import type { Description } from './formats/describe.ts';
import { rangesOf, readSfnt, requiredTable, type Tables, tagNumber, viewOf } from './formats/sfnt.ts';
import { subsetTrueType } from './formats/subset-truetype.ts';
import type { HarfBuzzFont } from './harfbuzz.ts';
import { openOutlines, subsetOutlines } from './outlines.ts';
import {
  BLANK_GLYPH,
  type ColorLayer,
  type Face,
  type FaceProgram,
  type FontMetrics,
  type FontSetting,
  type ShapedGlyphs,
  type ShapeOptions,
} from './types.ts';

/** One face of a font file, before a point of its variation space is chosen. */
export interface Typeface {
  readonly key: string;
  readonly tables: Tables;
  readonly description: Description;
  /** The face with these axis values, which are in range and sorted. */
  instance(variations: readonly FontSetting[]): Face;
}

/** Documents of one batch tend to use the same glyphs. */
const subsets = new BoundedCache<string, Uint8Array>(4 * 1024 * 1024);

/** The font's own figures, and customary ones where it has none. */
function readMetrics(font: HarfBuzzFont): FontMetrics {
  const em = font.unitsPerEm;
  const heightOf = (letter: string): number => {
    const glyph = font.glyphFor(letter.charCodeAt(0));
    return glyph && font.top(glyph);
  };
  const [ascent, descent] = [
    ['hasc', 'hdsc'],
    ['hcla', 'hcld'],
  ]
    .map((tags) => tags.map((tag) => Math.abs(font.metric(tag))))
    .find(([above, below]) => above + below > 0) ?? [em * 0.8, em * 0.2];
  const xHeight = font.metric('xhgt') || heightOf('x') || em / 2;
  const underlineThickness = font.metric('unds') || em / 20;
  const strikeoutThickness = font.metric('strs') || underlineThickness;
  return {
    ascent,
    descent,
    lineGap: Math.max(0, font.metric('hlgp')),
    xHeight,
    capHeight: font.metric('cpht') || heightOf('H') || ascent,
    underlineOffset: -font.metric('undo') || em / 10,
    underlineThickness,
    strikeoutOffset: font.metric('stro') || (xHeight + strikeoutThickness) / 2,
    strikeoutThickness,
  };
}

/** A face that HarfBuzz measures, shapes and draws. */
export class OpenTypeFace implements Face {
  readonly key: string;
  readonly postscriptName: string;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly program: FaceProgram;
  readonly #tables: Tables;
  readonly #font: HarfBuzzFont;
  readonly #variations: readonly FontSetting[];
  #features: ReadonlySet<number> | undefined;
  #outlines: FontkitFont | undefined;

  constructor({ key, tables, description }: Typeface, font: HarfBuzzFont, variations: readonly FontSetting[]) {
    const suffix = variations.map(([tag, value]) => `_${value}${tag.trim()}`).join('');
    this.key = key + suffix;
    this.postscriptName = description.postscriptName + suffix;
    this.unitsPerEm = font.unitsPerEm;
    this.metrics = readMetrics(font);
    this.#tables = tables;
    this.#font = font;
    this.#variations = variations;
    const head = requiredTable(tables, 'head');
    const post = tables.get('post');
    this.program = {
      format: tables.has('CFF ') ? 'cff' : tables.has('glyf') ? 'truetype' : 'outlines',
      bounds: [head.getInt16(36), head.getInt16(38), head.getInt16(40), head.getInt16(42)],
      italicAngle: post && post.length >= 8 ? viewOf(post).getInt32(4) / 0x10000 : 0,
      subset: (glyphs) => this.#readingGlyphs(() => this.#subset(glyphs)),
    };
  }

  hasGlyph(codePoint: number): boolean {
    return this.#font.glyphFor(codePoint) !== 0;
  }

  hasFeature(tag: string): boolean {
    this.#features ??= new Set([...this.#font.featureTags('GSUB'), ...this.#font.featureTags('GPOS')]);
    return this.#features.has(tagNumber(tag));
  }

  shape(text: string, start: number, end: number, options: ShapeOptions): ShapedGlyphs {
    return this.#font.shape(text, start, end, options);
  }

  advance(glyph: number): number {
    return glyph === BLANK_GLYPH ? 0 : this.#font.advance(glyph);
  }

  colorLayers(glyph: number): readonly ColorLayer[] | undefined {
    const layers = this.#tables.has('COLR') ? this.#font.colorLayers(glyph) : [];
    return layers.length > 0 ? layers : undefined;
  }

  outline(glyph: number): Path {
    return this.#font.outline(glyph);
  }

  #subset(glyphs: readonly number[]): Uint8Array {
    const key = `${this.key} ${glyphs}`;
    const known = subsets.get(key);
    if (known) return known;
    const bytes =
      this.program.format === 'cff' ? subsetOutlines(this.#openOutlines(), glyphs) : this.#subsetTrueType(glyphs);
    return subsets.set(key, bytes, bytes.length + key.length);
  }

  /** fontkit makes a static font of a variable one's glyphs, which is then stripped like any other. */
  #subsetTrueType(glyphs: readonly number[]): Uint8Array {
    if (this.#variations.length === 0) return subsetTrueType(this.#tables, glyphs);
    const real = glyphs.filter((glyph) => glyph !== BLANK_GLYPH);
    const [instance] = readSfnt(rangesOf(subsetOutlines(this.#openOutlines(), real)));
    let position = 0;
    return subsetTrueType(
      instance,
      glyphs.map((glyph) => (glyph === BLANK_GLYPH ? glyph : position++)),
    );
  }

  #openOutlines(): FontkitFont {
    this.#outlines ??= openOutlines(this.#tables, this.#variations);
    return this.#outlines;
  }

  /** Damage to single glyphs shows only when they are read, which is too late to choose another font. */
  #readingGlyphs<T>(read: () => T): T {
    try {
      return read();
    } catch {
      throw new DocumentError('damaged-font', `The font ${this.postscriptName} has damaged glyphs. Replace its file.`);
    }
  }
}
