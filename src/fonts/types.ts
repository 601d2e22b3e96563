import type { Place } from '../diagnostics/diagnostic.ts';
import type { Color } from '../graphics/color.ts';
import type { Path } from '../graphics/path.ts';

/** An OpenType feature or variation axis with its value. */
export type FontSetting = readonly [tag: string, value: number];

/** Vertical metrics. Distances below the baseline (`descent`, `underlineOffset`) are positive. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
  /** From the baseline down to the top of the line. */
  readonly underlineOffset: number;
  readonly underlineThickness: number;
  /** From the baseline up to the top of the line. */
  readonly strikeoutOffset: number;
  readonly strikeoutThickness: number;
}

export interface ShapeOptions {
  readonly rtl: boolean;
  /** An ISO 15924 tag such as `Latn`; guessed from the text if absent. */
  readonly script: string | undefined;
  readonly language: string | undefined;
  readonly features: readonly FontSetting[];
}

/** Glyphs in visual order, in font units. */
export interface ShapedGlyphs {
  readonly glyphs: Uint16Array;
  readonly advances: Int32Array;
  /** Pairs of x and y (upwards); absent where all are zero. */
  readonly offsets: Int32Array | undefined;
  /** Where each glyph's cluster starts, in UTF-16 units from the start of the shaped range. */
  readonly clusters: Uint32Array;
}

/** One outline of a colour glyph. Without a colour it takes the text's. */
export interface ColorLayer {
  readonly glyph: number;
  readonly color: Color | undefined;
}

/** A glyph without outline or width that no font has, but that a `truetype` subset can be given. */
export const BLANK_GLYPH = 0xffff;

/** What a PDF needs to embed a face. */
export interface FaceProgram {
  /** `outlines` where PDF has no font format that can hold the face, so that its glyphs must be drawn. */
  readonly format: 'truetype' | 'cff' | 'outlines';
  /** Left, bottom, right and top of all glyphs, in font units. */
  readonly bounds: readonly [number, number, number, number];
  readonly italicAngle: number;
  /**
   * A font program in `format` whose nth glyph is `glyphs[n]`. The list starts with 0 and may have repeats.
   * A list that was asked for lately gives the same array.
   */
  subset(glyphs: readonly number[]): Uint8Array;
}

/** One face of a font file at one point of its variation space. The same object serves every document of a thread. */
export interface Face {
  /** Equal for equal faces. */
  readonly key: string;
  readonly postscriptName: string;
  readonly unitsPerEm: number;
  /** In font units. */
  readonly metrics: FontMetrics;
  hasGlyph(codePoint: number): boolean;
  hasFeature(tag: string): boolean;
  /** Shapes `text` from `start` to `end`; the rest is context for joining. Not cached. */
  shape(text: string, start: number, end: number, options: ShapeOptions): ShapedGlyphs;
  /** In font units, with y upwards. */
  outline(glyph: number): Path;
  /** In font units, before shaping. */
  advance(glyph: number): number;
  /** Back to front; undefined for a glyph of one colour. */
  colorLayers(glyph: number): readonly ColorLayer[] | undefined;
  readonly program: FaceProgram;
}

/** A face at a size. Equal fonts of one document are the same object. */
export interface Font {
  readonly face: Face;
  readonly size: number;
  /** In pixels. */
  readonly metrics: FontMetrics;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  /** From its `@font-face` rule. */
  readonly features: readonly FontSetting[];
}

/** The properties that choose fonts. A computed style is one. */
export interface FontRequest {
  /** Generic families are their keywords in lower case. */
  readonly fontFamily: readonly string[];
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly fontStyle: 'normal' | 'italic' | 'oblique';
  /** In percent. */
  readonly fontStretch: number;
  readonly fontVariationSettings: readonly FontSetting[];
  readonly fontSynthesisWeight: 'auto' | 'none';
  readonly fontSynthesisStyle: 'auto' | 'none';
  /** The element's language, or the empty string. */
  readonly language: string;
}

/** The fonts that serve one request, in order of preference. */
export interface FontList {
  /** The first available font, which gives line boxes their metrics. */
  readonly primary: Font;
  /** Whether `fontFor` gives `primary` for every character of `text`: the quick path. */
  primaryCovers(text: string): boolean;
  /** The font for one grapheme cluster. If none has it, that is reported and `primary` draws its missing glyph. */
  fontFor(cluster: string, place?: Place): Font;
}

/** The fonts that one document can use. */
export interface FontSet {
  /** What shaping derives from each request. In a global WeakMap it would outlive its document by several collections. */
  readonly settings: Map<FontRequest, object>;
  /** Cached on the request's identity. */
  select(request: FontRequest): FontList;
  /** Says where a style's `fontFamily` was declared, in case it names no font. The first word on each list counts. */
  noteDeclaration(families: readonly string[], findPlace: () => Place | undefined): void;
}

export type FontSource =
  | { readonly kind: 'url'; readonly url: string; readonly format: string | undefined }
  | { readonly kind: 'local'; readonly name: string };

export type NumberRange = readonly [min: number, max: number];

/** An `@font-face` rule. An absent descriptor is `auto`. */
export interface FontFaceRule {
  readonly family: string;
  readonly sources: readonly FontSource[];
  readonly weight?: NumberRange;
  readonly stretch?: NumberRange;
  readonly style?: 'normal' | 'italic' | 'oblique';
  readonly unicodeRange?: readonly NumberRange[];
  readonly features?: readonly FontSetting[];
  readonly variations?: readonly FontSetting[];
  /** These four are fractions: 1 is 100%. */
  readonly sizeAdjust?: number;
  readonly ascentOverride?: number;
  readonly descentOverride?: number;
  readonly lineGapOverride?: number;
  readonly place: Place | undefined;
}

/**
 * Glyphs of one font on one baseline, in visual order. The arrays may be a whole paragraph's, of which the run is
 * the range from `start` to `end`.
 */
export interface GlyphRun {
  readonly font: Font;
  readonly glyphs: Uint16Array;
  /** In pixels, with kerning, letter spacing and word spacing. */
  readonly advances: Float32Array;
  /** Pairs of x and y (downwards) in pixels; absent where all are zero. */
  readonly offsets: Float32Array | undefined;
  /** Where each glyph's cluster starts in `text`. */
  readonly clusters: Uint32Array;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Where the run's logically last cluster ends in `text`. */
  readonly textEnd: number;
  readonly rtl: boolean;
  readonly width: number;
}

/** Where a document's fonts come from. */
export interface FontOptions {
  readonly fontFaces: readonly FontFaceRule[];
  /** URLs of font files that are usable by their own family names. */
  readonly fontFiles: readonly string[];
  readonly systemFonts: boolean | 'fallback';
  readonly defaultFont: string;
}

/** One family, as `docgen fonts` shows it. */
export interface FamilyListing {
  readonly family: string;
  readonly origin: 'font-face' | 'site' | 'built-in' | 'system';
  /** Other names that select it. */
  readonly aliases: readonly string[];
  /** `description` is such as `700 italic` or `100-900`. */
  readonly faces: readonly { readonly description: string; readonly file: string }[];
}
