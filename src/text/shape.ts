import type { GlyphRun } from '../fonts/types.ts';
import { BARRIER, isInvisible, SPACE, visibleText } from './characters.ts';
import { GlyphWriter } from './glyph-writer.ts';
import type { Segment } from './itemize.ts';
import { isCursive, UNLISTED } from './scripts.ts';
import { spacingOf } from './spacing.ts';
import { upperCase } from './transform.ts';
import { type Shaper, shapeInContext, shapeWord, type Word } from './word-cache.ts';

/** The code units on each side of a word that the shaper may look at. */
const CONTEXT = 8;

const writer = new GlyphWriter();

/** The glyphs of a segment, shaped word by word so that the word cache does most of the work. */
export function shapeSegment(segment: Segment): GlyphRun {
  const { text, start, end, setting, font, script, rtl } = segment;
  const shaper = setting.shaper(font, script === UNLISTED ? undefined : script, rtl);
  const scale = font.size / font.face.unitsPerEm;
  const isVerbatim = !segment.capitals && !isCursive(script);
  writer.begin();
  for (let done = 0; done < end - start; ) {
    const from = rtl ? wordStart(text, start, end - done) : start + done;
    const to = rtl ? end - done : wordEnd(text, from, end);
    if (isVerbatim && !hasInvisible(text, from, to))
      writer.append(shapeWord(shaper, text.slice(from, to)), scale, from);
    else {
      const origins: number[] = [];
      writer.append(shapeDrawn(segment, shaper, from, to, origins), scale, origins);
    }
    done += to - from;
  }
  return writer.finish(segment, spacingOf(segment));
}

/** Each space is a word of its own. */
function wordEnd(text: string, from: number, limit: number): number {
  let to = from + 1;
  if (text.charCodeAt(from) !== SPACE) while (to < limit && text.charCodeAt(to) !== SPACE) to++;
  return to;
}

function wordStart(text: string, limit: number, to: number): number {
  let from = to - 1;
  if (text.charCodeAt(from) !== SPACE) while (from > limit && text.charCodeAt(from - 1) !== SPACE) from--;
  return from;
}

/** Shapes a word that is not drawn as it is written, or that may join its neighbours. */
function shapeDrawn(segment: Segment, shaper: Shaper, from: number, to: number, origins: number[]): Word {
  const drawn = drawnText(segment, from, to, origins);
  const joins = isCursive(segment.script) && drawn !== ' ';
  const before = joins ? contextBefore(segment.text, from) : '';
  const after = joins ? contextAfter(segment.text, to) : '';
  return before === '' && after === '' ? shapeWord(shaper, drawn) : shapeInContext(shaper, before, drawn, after);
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
