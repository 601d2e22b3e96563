import { BLANK_GLYPH, type Face } from '../../fonts/types.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import type { Ref } from '../file/syntax.ts';

/** A character code: one glyph, standing for one text. */
export interface Code {
  readonly font: PdfFont;
  readonly value: number;
  readonly glyph: number;
  readonly text: string;
  /** In whole thousandths of an em, as some viewers round them so. */
  readonly width: number;
}

/** A font of the file, which is written last, when its codes are known. */
export interface PdfFont {
  readonly ref: Ref;
  readonly face: Face;
  /** An embedded font program has codes of two bytes; a font of drawn glyphs, of one. */
  readonly codeLength: 1 | 2;
  /** The nth has the value n + 1, as 0 means a missing glyph. */
  readonly codes: Code[];
}

/** Controls that shaping turns into blanks. Joiners are not among them, being part of a word's spelling. */
const UNSEEN = /^[\p{Cc}\u00AD\u061C\u200B\u200E\u200F\u2028-\u202E\u2060-\u2069\uFEFF]+$/u;
/** Room for the glyphs that composite glyphs bring with them. */
const MOST_CODES = { 1: 255, 2: 30_000 };

/** Hands out the codes of one face in order of first use, which keeps content streams small. */
export class FaceCodes {
  readonly face: Face;
  readonly fonts: PdfFont[] = [];
  readonly #file: PdfFile;
  /** The first code of each glyph: nearly always its only one. */
  readonly #byGlyph = new Map<number, Code>();
  readonly #byGlyphAndText = new Map<string, Code | undefined>();
  #space: number | undefined;

  constructor(face: Face, file: PdfFile) {
    this.face = face;
    this.#file = file;
  }

  /** `of` for a text of one UTF-16 unit, without making a string. */
  ofUnit(glyph: number, unit: number): Code | undefined {
    const code = this.#byGlyph.get(glyph);
    return code?.text.length === 1 && code.text.charCodeAt(0) === unit
      ? code
      : this.of(glyph, String.fromCharCode(unit));
  }

  /** Undefined for a glyph that should be neither drawn nor copied. */
  of(glyph: number, text: string): Code | undefined {
    const key = `${glyph} ${text}`;
    if (!this.#byGlyphAndText.has(key))
      this.#byGlyphAndText.set(key, UNSEEN.test(text) && this.#isBlank(glyph) ? undefined : this.#add(glyph, text));
    return this.#byGlyphAndText.get(key);
  }

  /** A space that stands for `text`, where the face has or can be given one. */
  space(text = ' '): Code | undefined {
    const glyph = this.#spaceGlyph() || (this.face.program.format === 'truetype' ? BLANK_GLYPH : 0);
    return glyph === 0 ? undefined : this.of(glyph, text);
  }

  #spaceGlyph(): number {
    this.#space ??= this.face.shape(' ', 0, 1, {
      rtl: false,
      script: undefined,
      language: undefined,
      features: [],
    }).glyphs[0];
    return this.#space;
  }

  #isBlank(glyph: number): boolean {
    return glyph === 0 || glyph === this.#spaceGlyph() || this.face.advance(glyph) === 0;
  }

  #add(glyph: number, text: string): Code {
    const { face } = this;
    const font = this.#fontWithRoom(face.program.format === 'outlines' || face.colorLayers(glyph) ? 1 : 2);
    const width = Math.round((face.advance(glyph) * 1000) / face.unitsPerEm);
    const code = { font, value: font.codes.length + 1, glyph, text, width };
    font.codes.push(code);
    if (!this.#byGlyph.has(glyph)) this.#byGlyph.set(glyph, code);
    return code;
  }

  #fontWithRoom(codeLength: 1 | 2): PdfFont {
    const last = this.fonts.findLast((font) => font.codeLength === codeLength);
    if (last && last.codes.length < MOST_CODES[codeLength]) return last;
    const font = { ref: this.#file.reserve(), face: this.face, codeLength, codes: [] };
    this.fonts.push(font);
    return font;
  }
}
