import type { Face } from '../../fonts/types.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { writeDrawnFont } from './drawn-font.ts';
import { writeEmbeddedFont } from './embedded-font.ts';
import { FaceCodes, type PdfFont } from './face-codes.ts';

/** The fonts of one document: filled while pages are drawn, and written when all are. */
export class FontStore {
  readonly #file: PdfFile;
  readonly #byKey = new Map<string, FaceCodes>();

  constructor(file: PdfFile) {
    this.#file = file;
  }

  codesOf(face: Face): FaceCodes {
    let codes = this.#byKey.get(face.key);
    if (!codes) {
      codes = new FaceCodes(face, this.#file);
      this.#byKey.set(face.key, codes);
    }
    return codes;
  }

  /** The first text that was shown by a font's placeholder glyph. */
  missingText(): string | undefined {
    return this.#allFonts()
      .flatMap(({ codes }) => codes)
      .find(({ glyph }) => glyph === 0)?.text;
  }

  #allFonts(): PdfFont[] {
    return [...this.#byKey.values()].flatMap(({ fonts }) => fonts);
  }

  write(): void {
    for (const font of this.#allFonts()) {
      if (font.codeLength === 1) writeDrawnFont(this.#file, font);
      else writeEmbeddedFont(this.#file, font);
    }
  }
}
