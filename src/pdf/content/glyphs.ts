// Shows a run of glyphs (ISO 32000-1 §9.4), each at its place and with the text that it stands for.
import type { Font, GlyphRun } from '../../fonts/types.ts';
import type { TextItem } from '../../graphics/display-list.ts';
import { roundTo } from '../file/byte-writer.ts';
import { type Ref, textString } from '../file/syntax.ts';
import type { Code, FaceCodes } from '../fonts/face-codes.ts';
import type { ContentStream } from './content-stream.ts';

/** The slant of synthetic italics: about 14 degrees. */
const ITALIC_SKEW = 0.25;
const [OPEN, CLOSE, BACKSLASH, RETURN, LETTER_R] = [0x28, 0x29, 0x5c, 0x0d, 0x72];

/** How far a font's glyphs lean to the right per unit of height. */
export function skewOf(font: Font): number {
  return font.syntheticItalic ? ITALIC_SKEW : 0;
}

/** What justification adds after a glyph. */
export function extraAdvance({ run, wordSpacing }: TextItem, index: number): number {
  if (wordSpacing === 0) return 0;
  const unit = run.text.charCodeAt(run.clusters[index]);
  return unit === 0x20 || unit === 0xa0 ? wordSpacing : 0;
}

/** Opens a text object if need be, and moves to a point, whose coordinates are rounded so that moves add up exactly. */
function startLine(content: ContentStream, x: number, y: number, skew: number): void {
  const { out } = content;
  const { decimals } = content.state;
  if (!content.textLine) out.text('BT\n');
  const line = content.textLine ?? { x, y, skew: undefined };
  const isRelative = skew === 0 && line.skew === 0;
  if (!isRelative) out.text(`1 0 ${skew} -1 `);
  out.operand(isRelative ? x - line.x : x, decimals);
  out.operand(isRelative ? line.y - y : y, decimals);
  out.text(isRelative ? 'Td' : 'Tm');
  line.x = x;
  line.y = y;
  line.skew = skew;
  content.textLine = line;
}

/** Writes `TJ` arrays. It follows the reader's pen, and corrects it only when it strays visibly from a glyph's place. */
class Pen {
  readonly #content: ContentStream;
  readonly #size: number;
  readonly #tolerance: number;
  readonly #shiftDecimals: number;
  #x: number;
  #rise = 0;
  #open: 'nothing' | 'array' | 'string' = 'nothing';

  constructor(content: ContentStream, { x, y, run }: TextItem) {
    const { decimals } = content.state;
    this.#content = content;
    this.#size = run.font.size;
    this.#tolerance = 10 ** -decimals;
    this.#shiftDecimals = Math.max(0, Math.ceil(Math.log10(this.#size / 2000 / this.#tolerance)));
    this.#x = roundTo(x, decimals);
    startLine(content, this.#x, roundTo(y, decimals), skewOf(run.font));
  }

  show(code: Code | undefined, x: number, rise: number): void {
    if (!code) return;
    const { font, value, width } = code;
    const { out, state } = this.#content;
    if (font.ref !== state.font || this.#size !== state.fontSize) this.#setFont(font.ref);
    if (rise !== this.#rise) this.#setRise(rise);
    if (this.#open === 'nothing') {
      out.text('[');
      this.#open = 'array';
    }
    // A skewed rise moves the glyph sideways too.
    const error = this.#x + rise * (this.#content.textLine?.skew ?? 0) - x;
    if (Math.abs(error) > this.#tolerance) this.#shift(roundTo((error * 1000) / this.#size, this.#shiftDecimals));
    if (this.#open === 'array') out.byte(OPEN);
    this.#open = 'string';
    if (font.codeLength === 2) this.#stringByte(value >> 8);
    this.#stringByte(value & 0xff);
    this.#x += (width * this.#size) / 1000;
  }

  /** Writes an operator that cannot stand inside an array. */
  interject(operator: string): void {
    if (this.#open === 'string') this.#content.out.text(')]TJ\n');
    this.#open = 'nothing';
    this.#content.out.text(operator);
  }

  finish(): void {
    if (this.#rise !== 0) this.#setRise(0);
    this.interject(this.#open === 'nothing' ? '\n' : '');
  }

  #shift(thousandths: number): void {
    if (this.#open === 'string') this.#content.out.byte(CLOSE);
    this.#open = 'array';
    this.#content.out.number(thousandths, this.#shiftDecimals);
    this.#x -= (thousandths * this.#size) / 1000;
  }

  #stringByte(byte: number): void {
    const { out } = this.#content;
    if (byte === OPEN || byte === CLOSE || byte === BACKSLASH || byte === RETURN) out.byte(BACKSLASH);
    out.byte(byte === RETURN ? LETTER_R : byte);
  }

  #setFont(ref: Ref): void {
    const { out, state } = this.#content;
    this.interject(`${this.#content.nameOf('Font', ref)} `);
    out.operand(this.#size, state.decimals + 2);
    out.text('Tf');
    state.font = ref;
    state.fontSize = this.#size;
  }

  #setRise(rise: number): void {
    this.interject(' ');
    this.#content.out.operand(rise, this.#content.state.decimals);
    this.#content.out.text('Ts');
    this.#rise = rise;
  }
}

/** Where the text of the cluster whose glyphs run from `first` to `next` ends. */
function textEndOf(run: GlyphRun, first: number, next: number): number {
  if (run.rtl) return first === run.start ? run.textEnd : run.clusters[first - 1];
  return next === run.end ? run.textEnd : run.clusters[next];
}

/**
 * A cluster's characters in the order in which the page holds them. Readers reverse right-to-left text character by
 * character, whatever its glyphs, so a ligature there must list its letters backwards.
 */
function charactersOf(run: GlyphRun, start: number, end: number): string[] {
  const characters = [...run.text.slice(start, end)];
  return run.rtl ? characters.reverse() : characters;
}

/** A glyph that takes no room, such as an accent, and whose text its base carries. */
interface Mark {
  readonly glyph: number;
  readonly x: number;
  readonly rise: number;
}

/**
 * The codes of a cluster's glyphs, with none for its marks. The characters are dealt out in order, whatever the glyphs
 * mean, so that a reader which ignores /ActualText still copies the right text.
 */
function codesOfCluster(
  codes: FaceCodes,
  glyphs: Uint16Array,
  characters: readonly string[],
): (Code | 'mark' | undefined)[] {
  const isMark = Array.from(glyphs, (glyph) => codes.face.advance(glyph) === 0);
  if (isMark.every(Boolean)) isMark[0] = false;
  const rest = [...characters];
  let share = 1 + Math.max(0, rest.length - isMark.filter((mark) => !mark).length);
  return Array.from(glyphs, (glyph, index) => {
    if (isMark[index]) return 'mark';
    const text = rest.splice(0, share).join('');
    share = 1;
    return codes.of(glyph, text);
  });
}

const actualText = (text: string): string => `/Span<</ActualText${textString(text)}>>BDC`;

/** Marks come after their run: among its letters, their jumps up and back would make readers split words and lines. */
function showMarks(pen: Pen, marks: readonly Mark[], codes: FaceCodes): void {
  pen.interject(actualText(''));
  for (const { glyph, x, rise } of marks) pen.show(codes.of(glyph, ''), x, rise);
  pen.interject(' EMC');
}

/** Shows a run in the current colours and rendering mode. */
export function showGlyphs(content: ContentStream, item: TextItem, codes: FaceCodes): void {
  const { run } = item;
  const { glyphs, advances, offsets, clusters, text } = run;
  const pen = new Pen(content, item);
  const marks: Mark[] = [];
  let penX = item.x;
  for (let first = run.start, next = first; first < run.end; first = next) {
    while (next < run.end && clusters[next] === clusters[first]) next++;
    const start = clusters[first];
    const end = textEndOf(run, first, next);
    const characters = next - first === 1 && end - start === 1 ? undefined : charactersOf(run, start, end);
    const dealt = characters && codesOfCluster(codes, glyphs.subarray(first, next), characters);
    const isStated =
      characters && dealt && (characters.length === 0 || dealt.filter((code) => code !== 'mark').length > 1);
    if (isStated) pen.interject(actualText(characters.join('')));
    for (let index = first; index < next; index++) {
      const code = dealt ? dealt[index - first] : codes.ofUnit(glyphs[index], text.charCodeAt(start));
      const x = offsets ? penX + offsets[index * 2] : penX;
      const rise = offsets ? -offsets[index * 2 + 1] : 0;
      if (code === 'mark') marks.push({ glyph: glyphs[index], x, rise });
      else pen.show(code, x, rise);
      penX += advances[index] + extraAdvance(item, index);
    }
    if (isStated) pen.interject(' EMC');
  }
  if (marks.length > 0) showMarks(pen, marks, codes);
  pen.finish();
}
