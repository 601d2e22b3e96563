import type { Face, ShapeOptions } from '../fonts/types.ts';
import { HYPHENS, isIdeographic } from './characters.ts';

/** Longer words seldom come twice. */
const LONGEST_WORD = 40;
/** The words kept in all, over every face: several books' vocabulary. */
const CAPACITY = 100_000;

/** The numbers that a `Word` has for each glyph. */
export const RECORD = 3;

/** Glyphs in visual order and font units. One plain array is far lighter to keep than three typed ones. */
export interface Word {
  /** Each glyph, its advance, and where its cluster starts in the word. */
  readonly records: readonly number[];
  /** Pairs of x and y (upwards); absent where all are zero. */
  readonly offsets: Int32Array | undefined;
}

/** One way of shaping with a face, and the words shaped that way so far. */
export interface Shaper {
  readonly face: Face;
  readonly options: ShapeOptions;
  readonly words: Map<string, Word>;
  /** Every other word is this one. */
  space: Word | undefined;
}

const shapers = new WeakMap<Face, Map<string, Shaper>>();
const filled = new Set<Shaper>();
let wordCount = 0;

/** The shaper that all documents share for a face with these options. */
export function shaperFor(face: Face, options: ShapeOptions): Shaper {
  const ofFace = shapers.get(face) ?? new Map<string, Shaper>();
  const key = `${options.rtl} ${options.script} ${options.language} ${options.features}`;
  const shaper = ofFace.get(key) ?? { face, options, words: new Map(), space: undefined };
  shapers.set(face, ofFace.set(key, shaper));
  return shaper;
}

/** The glyphs of a word on its own. */
export function shapeWord(shaper: Shaper, text: string): Word {
  if (text === ' ') {
    shaper.space ??= shapeInContext(shaper, '', text, '');
    return shaper.space;
  }
  let word = shaper.words.get(text);
  if (word === undefined) {
    word = shapeInContext(shaper, '', text, '');
    if (text.length <= LONGEST_WORD) remember(shaper, text, word);
  }
  return word;
}

/** The glyphs of a word whose letters may join the text on either side. Not cached. */
export function shapeInContext({ face, options }: Shaper, before: string, text: string, after: string): Word {
  const drawn = text.replace(HYPHENS, (hyphen) => (face.hasGlyph(hyphen.charCodeAt(0)) ? hyphen : '-'));
  const shaped = face.shape(before + drawn + after, before.length, before.length + text.length, options);
  const { glyphs, advances, clusters, offsets } = shaped;
  const records = new Array<number>(glyphs.length * RECORD);
  for (let index = 0; index < glyphs.length; index++) {
    // The box for a missing ideograph takes its full em, so that the lines break as they will once a font is added.
    const isMissingIdeograph = glyphs[index] === 0 && isIdeographic(text.codePointAt(clusters[index]) ?? 0);
    records[index * RECORD] = glyphs[index];
    records[index * RECORD + 1] = isMissingIdeograph ? face.unitsPerEm : advances[index];
    records[index * RECORD + 2] = clusters[index];
  }
  return { records, offsets };
}

function remember(shaper: Shaper, text: string, word: Word): void {
  if (++wordCount > CAPACITY) {
    for (const { words } of filled) words.clear();
    filled.clear();
    wordCount = 1;
  }
  if (shaper.words.size === 0) filled.add(shaper);
  shaper.words.set(text, word);
}
