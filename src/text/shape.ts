import type { GlyphRun } from '../fonts/types.ts';
import { BARRIER, isInvisible, SPACE, visibleText } from './characters.ts';
import { GlyphWriter } from './glyph-writer.ts';
import type { Segment } from './itemize.ts';
import { isCursive, UNLISTED } from './scripts.ts';
import { spacingOf } from './spacing.ts';
import { upperCase } from './transform.ts';
import { type Shaper, shapeWord } from './word-cache.ts';

/** The code units on each side of a word that the shaper may look at. */
const CONTEXT = 8;

const writer = new GlyphWriter();

/** The glyphs of a segment, shaped word by word so that the word cache does most of the work. */
export function shapeSegment(segment: Segment): GlyphRun {
  const { text, start, end, setting, font, script, rtl } = segment;
  const shaper = setting.shaper(font, script === UNLISTED ? undefined : script, rtl);
  writer.begin();
  if (rtl) {
    for (let to = end, from = end; to > start; to = from) {
      from = to - 1;
      while (from > start && !isWordEdge(text, from)) from--;
      writeWord(segment, shaper, from, to);
    }
  } else {
    for (let from = start, to = start; from < end; from = to) {
      to = from + 1;
      while (to < end && !isWordEdge(text, to)) to++;
      writeWord(segment, shaper, from, to);
    }
  }
  return writer.finish(segment, spacingOf(segment));
}

/** Each space is a word of its own. */
function isWordEdge(text: string, index: number): boolean {
  return text.charCodeAt(index) === SPACE || text.charCodeAt(index - 1) === SPACE;
}

function writeWord(segment: Segment, shaper: Shaper, from: number, to: number): void {
  const { text, font } = segment;
  const scale = font.size / font.face.unitsPerEm;
  const origins = segment.capitals || hasInvisible(text, from, to) ? [] : undefined;
  const word = origins ? drawnText(segment, from, to, origins) : text.slice(from, to);
  if (word === '') return;
  const joins = isCursive(segment.script) && word !== ' ';
  const before = joins ? contextBefore(text, from) : '';
  const after = joins ? contextAfter(text, to) : '';
  const shaped =
    before === '' && after === ''
      ? shapeWord(shaper, word)
      : font.face.shape(before + word + after, before.length, before.length + word.length, shaper.options);
  writer.append(shaped, scale, origins ?? from);
}

function hasInvisible(text: string, from: number, to: number): boolean {
  for (let index = from; index < to; index++) if (isInvisible(text.charCodeAt(index))) return true;
  return false;
}

/** The characters to draw for a word. `origins` gets the offset that each code unit comes from. */
function drawnText({ text, capitals, setting }: Segment, from: number, to: number, origins: number[]): string {
  let drawn = '';
  let offset = from;
  for (const character of text.slice(from, to)) {
    if (!isInvisible(character.charCodeAt(0)))
      drawn += capitals ? upperCase(character, setting.style.language) : character;
    while (origins.length < drawn.length) origins.push(offset);
    offset += character.length;
  }
  return drawn;
}

function contextBefore(text: string, index: number): string {
  const near = text.slice(Math.max(0, index - CONTEXT), index);
  return visibleText(near.slice(Math.max(near.lastIndexOf(' '), near.lastIndexOf(BARRIER)) + 1));
}

function contextAfter(text: string, index: number): string {
  return visibleText(
    text
      .slice(index, index + CONTEXT)
      .split(' ', 1)[0]
      .split(BARRIER, 1)[0],
  );
}
