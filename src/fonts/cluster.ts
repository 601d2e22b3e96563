// What a grapheme cluster asks of a font (CSS Fonts 4 §5.3, UTS #51).
import type { Face } from './types.ts';

/** The needs of one grapheme cluster. */
export interface Cluster {
  /** Canonically equivalent spellings, without invisible characters. A font must have all of one of them. */
  readonly spellings: readonly (readonly number[])[];
  /** `forced` by a variation selector, `default` by the character's own property. */
  readonly emoji: 'forced' | 'default' | 'no';
}

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\u2028\u2029]/gu;
const EMOJI_SEQUENCE = /^\p{Emoji}(?:\uFE0F|\p{Emoji_Modifier})/u;
const EMOJI_BY_DEFAULT = /^\p{Emoji_Presentation}(?!\uFE0E)/u;
/** The shaper makes these from U+0020 where a font lacks them. */
const DERIVED_SPACE = /[\u00A0\u2000-\u200A\u202F\u205F\u3000]/;

const codePointsOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) ?? 0);

/** Works out which characters a font must have for a cluster. */
export function analyseCluster(text: string): Cluster {
  const visible = text.replace(INVISIBLE, '');
  const spellings = new Set([visible, visible.normalize('NFC'), visible.normalize('NFD')]);
  if (DERIVED_SPACE.test(visible)) spellings.add(visible.replace(DERIVED_SPACE, ' '));
  // It also draws a non-breaking hyphen as a hyphen.
  if (visible === '\u2011') spellings.add('\u2010');
  return {
    spellings: [...spellings].map(codePointsOf),
    emoji: EMOJI_SEQUENCE.test(text) ? 'forced' : EMOJI_BY_DEFAULT.test(text) ? 'default' : 'no',
  };
}

const GRINNING_FACE = 0x1f600;
const LETTER_A = 0x61;

/** An emoji font has digits, `#`, `*` and a space, but only as parts of keycaps. */
export function isEmojiFont(face: Face): boolean {
  return face.hasGlyph(GRINNING_FACE) && !face.hasGlyph(LETTER_A);
}

/** Names a cluster in a diagnostic, such as `"é" (U+0065 U+0301)`. */
export function describeCluster(text: string): string {
  const codes = codePointsOf(text).map((code) => `U+${code.toString(16).toUpperCase().padStart(4, '0')}`);
  return `"${text}" (${codes.join(' ')})`;
}
