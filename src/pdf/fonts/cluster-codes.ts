// Shares a cluster's text among its glyphs, so that it copies out right whether or not a reader heeds /ActualText.
import { BLANK_GLYPH } from '../../fonts/types.ts';
import type { Code, FaceCodes } from './face-codes.ts';

/** How to show a cluster that is not simply one glyph for one character. */
export interface ClusterCodes {
  /** One for each glyph. A mark takes no room and stands for no text. */
  readonly codes: readonly (Code | 'mark' | undefined)[];
  /** Blanks on either side for the text of marks: pdf.js takes the width from any glyph that stands for one. */
  readonly before: Code | undefined;
  readonly after: Code | undefined;
  /** The /ActualText, where the glyphs' own texts do not say what each means. */
  readonly stated: string | undefined;
}

const AROUND_LETTERS = /^(\p{Mn}*)(\P{Mn}+)(.*)$/su;

/** The characters are dealt out in order, whatever the glyphs mean, as Indic scripts reorder theirs. */
export function encodeCluster(codes: FaceCodes, glyphs: Uint16Array, logical: string, rtl: boolean): ClusterCodes {
  const { face } = codes;
  // Readers reverse right-to-left text character by character, so a ligature there lists its letters backwards.
  const text = rtl ? [...logical].reverse().join('') : logical;
  const hasBlank = face.program.format === 'truetype' && !face.colorLayers(glyphs[0]);
  const [, before = '', letters = text, after = ''] = (hasBlank && AROUND_LETTERS.exec(text)) || [];

  const isMark = Array.from(glyphs, (glyph) => face.advance(glyph) === 0);
  if (isMark.every(Boolean)) isMark[0] = false;
  let bases = isMark.filter((mark) => !mark).length;
  const stated = bases > 1 || text === '' ? text : undefined;
  const rest = [...letters];
  const deal = (): string => rest.splice(0, --bases === 0 ? rest.length : 1).join('');
  return {
    codes: Array.from(glyphs, (glyph, index) => (isMark[index] ? 'mark' : codes.of(glyph, deal()))),
    before: before ? codes.of(BLANK_GLYPH, before) : undefined,
    after: after ? codes.of(BLANK_GLYPH, after) : undefined,
    stated,
  };
}
