import type { Font, FontList, FontSet } from '../fonts/types.ts';
import type { TextStyle } from '../style/computed-style.ts';
import { featuresOf } from './features.ts';
import { type Shaper, shaperFor } from './word-cache.ts';

/** The size of synthetic small capitals, as in browsers. */
const SMALL_CAPS_SCALE = 0.7;

/** All that a style says about turning text into glyphs, with its fonts and shapers looked up once. */
export class TextSetting {
  readonly style: TextStyle;
  readonly fonts: FontList;
  readonly #fontSet: FontSet;
  readonly #shapers = new Map<Font, Map<string, Shaper>>();
  #smallFonts: FontList | undefined;
  #key: string | undefined;

  private constructor(style: TextStyle, fontSet: FontSet) {
    this.style = style;
    this.fonts = fontSet.select(style);
    this.#fontSet = fontSet;
  }

  /** The setting of a style in a document's fonts. */
  static of(style: TextStyle, fontSet: FontSet): TextSetting {
    let setting = fontSet.settings.get(style) as TextSetting | undefined;
    if (!setting) {
      setting = new TextSetting(style, fontSet);
      fontSet.settings.set(style, setting);
    }
    return setting;
  }

  /** The fonts of synthetic small capitals. */
  get smallFonts(): FontList {
    this.#smallFonts ??= this.#fontSet.select({ ...this.style, fontSize: this.style.fontSize * SMALL_CAPS_SCALE });
    return this.#smallFonts;
  }

  /** Whether text in both settings gets the same glyphs, so that ligatures and kerning may span them. */
  shapesLike(other: TextSetting): boolean {
    return this === other || (this.fonts.primary === other.fonts.primary && this.#shapingKey() === other.#shapingKey());
  }

  /** `script` is absent where the shaper is to guess it. */
  shaper(font: Font, script: string | undefined, rtl: boolean): Shaper {
    const key = rtl ? `${script} rtl` : (script ?? '');
    let shaper = this.#shapers.get(font)?.get(key);
    if (!shaper) {
      const language = this.style.language || undefined;
      shaper = shaperFor(font.face, { rtl, script, language, features: featuresOf(this.style, font) });
      this.#shapers.set(font, (this.#shapers.get(font) ?? new Map()).set(key, shaper));
    }
    return shaper;
  }

  #shapingKey(): string {
    const { style } = this;
    this.#key ??= [
      style.fontFamily,
      style.fontWeight,
      style.fontStyle,
      style.fontStretch,
      style.fontVariantCaps,
      style.language,
      style.letterSpacing,
      style.wordSpacing,
      featuresOf(style, this.fonts.primary),
    ].join(';');
    return this.#key;
  }
}
