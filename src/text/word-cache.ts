import type { Face, ShapedGlyphs, ShapeOptions } from '../fonts/types.ts';
import { isIdeographic } from './characters.ts';

/** Longer words seldom come twice. */
const LONGEST_WORD = 40;
/** The words kept in all, over every face: several books' vocabulary. */
const CAPACITY = 100_000;

/** One way of shaping with a face, and the words shaped that way so far. */
export interface Shaper {
  readonly face: Face;
  readonly options: ShapeOptions;
  readonly words: Map<string, ShapedGlyphs>;
}

const shapers = new WeakMap<Face, Map<string, Shaper>>();
const filled = new Set<Shaper>();
let wordCount = 0;

/** The shaper that all documents share for a face with these options. */
export function shaperFor(face: Face, options: ShapeOptions): Shaper {
  const ofFace = shapers.get(face) ?? new Map<string, Shaper>();
  const key = `${options.rtl} ${options.script} ${options.language} ${options.features}`;
  const shaper = ofFace.get(key) ?? { face, options, words: new Map() };
  shapers.set(face, ofFace.set(key, shaper));
  return shaper;
}

/** The glyphs of a word on its own, in font units. */
export function shapeWord(shaper: Shaper, word: string): ShapedGlyphs {
  let shaped = shaper.words.get(word);
  if (shaped === undefined) {
    shaped = shaper.face.shape(word, 0, word.length, shaper.options);
    widenMissingIdeographs(shaped, word, shaper.face);
    if (word.length <= LONGEST_WORD) remember(shaper, word, shaped);
  }
  return shaped;
}

/** The box for a missing ideograph takes its full em, so that the lines break as they will once a font is added. */
function widenMissingIdeographs({ glyphs, advances, clusters }: ShapedGlyphs, word: string, face: Face): void {
  for (let index = 0; index < glyphs.length; index++) {
    if (glyphs[index] === 0 && isIdeographic(word.codePointAt(clusters[index]) ?? 0)) advances[index] = face.unitsPerEm;
  }
}

function remember(shaper: Shaper, word: string, shaped: ShapedGlyphs): void {
  if (++wordCount > CAPACITY) {
    for (const { words } of filled) words.clear();
    filled.clear();
    wordCount = 1;
  }
  if (shaper.words.size === 0) filled.add(shaper);
  shaper.words.set(word, shaped);
}
