import type { GlyphRun } from '../../fonts/types.ts';
import { baseLevelAt, isolates } from '../../text/bidi.ts';
import { SPACE } from '../../text/characters.ts';
import { sliceRun } from '../../text/glyph-run.ts';
import type { Segment } from '../../text/itemize.ts';
import { shapeSegment } from '../../text/shape.ts';
import type { LineEnd } from './break-line.ts';
import { clonedWidth, type Measure, partBefore, widthOfPart } from './measure.ts';
import { hyphenOf, signOf } from './metrics.ts';
import { COLLAPSIBLE, type Inline, type Part, partIndexAt, type TextPart, TRAILING, TRANSPARENT } from './paragraph.ts';
import type { Piece, TextPiece } from './piece.ts';

/** The content of one line, in logical order. */
export class LineContent {
  pieces: Piece[] = [];
  /** With the edges of inline boxes and the hanging spaces. */
  width: number;
  hanging = 0;
  /** Whether the edge of some inline box has a width. */
  hasEdges = false;
  readonly start: number;
  readonly end: LineEnd;
  /** The bidi level of the line's paragraph. */
  readonly level: number;
  readonly #measure: Measure;
  /** Where the trailing spaces start, and where those of them start that go away. */
  readonly #hangFrom: number;
  readonly #trimFrom: number;
  #reshaped: { readonly segment: Segment; readonly run: GlyphRun } | undefined;

  /** `inset` is the distance from the start edge of the container, for tab stops. */
  constructor(measure: Measure, start: number, end: LineEnd, inset: number) {
    const { paragraph } = measure;
    const { parts, flags, bidi } = paragraph;
    this.#measure = measure;
    this.start = start;
    this.end = end;
    this.level = bidi ? (baseLevelAt(bidi, start) ?? Number(paragraph.style.direction === 'rtl')) : 0;
    this.#trimFrom = skipBack(flags, start, end.offset, COLLAPSIBLE | TRANSPARENT);
    this.#hangFrom = skipBack(flags, start, this.#trimFrom, TRAILING | TRANSPARENT);
    this.width = clonedWidth(measure, start, 'start');
    const hyphenAfter = end.kind === 'hyphen' ? partBefore(paragraph, end.offset) : undefined;
    for (let index = partIndexAt(paragraph, start); index < parts.length && parts[index].start < end.offset; index++) {
      const part = parts[index];
      if (part.end <= start) continue;
      if (part.kind === 'text') this.#addWords(part);
      else this.#addOther(part, inset);
      if (part === hyphenAfter) this.#addHyphen(part);
    }
    this.width += clonedWidth(measure, end.offset, 'end');
  }

  #levelAt(offset: number): number {
    const { bidi } = this.#measure.paragraph;
    // Trailing spaces return to the paragraph's level (UAX #9 rule L1).
    return bidi && offset < this.#hangFrom ? bidi.levels[offset] : this.level;
  }

  #add(piece: Piece): void {
    this.pieces.push(piece);
    this.width += piece.width;
    if (piece.kind === 'text' && piece.role === 'hanging') this.hanging += piece.width;
  }

  #addRun({ parent, style }: Part, run: GlyphRun, level: number, role: TextPiece['role'], width = run.width): void {
    this.#add({
      kind: 'text',
      parent,
      style,
      level,
      offset: this.width,
      width,
      role,
      run,
      wordSpacing: width - run.width,
    });
  }

  #addWords(part: TextPart): void {
    const from = Math.max(part.start, this.start);
    const to = Math.min(part.end, this.#trimFrom);
    const middle = Math.max(from, Math.min(to, this.#hangFrom));
    const run = this.#glyphsOf(part);
    if (from < middle) this.#addRun(part, sliceRun(run, from, middle), this.#levelAt(from), 'words');
    if (middle < to) this.#addRun(part, sliceRun(run, middle, to), this.level, 'hanging');
    if (from >= to) this.#keepBox(part);
  }

  /** Where the line cuts a word, its ligatures and kerning no longer hold, so the text is shaped again. */
  #glyphsOf({ segment, run }: TextPart): GlyphRun {
    const start = Math.max(segment.start, this.start);
    const end = Math.min(segment.end, this.end.offset);
    const cutsStart = start > segment.start && segment.text.charCodeAt(start - 1) !== SPACE;
    const cutsEnd = end < segment.end && segment.text.charCodeAt(end - 1) !== SPACE;
    if ((!cutsStart && !cutsEnd) || segment.script === 'Hani') return run;
    if (this.#reshaped?.segment !== segment)
      this.#reshaped = { segment, run: shapeSegment({ ...segment, start, end }) };
    return this.#reshaped.run;
  }

  #addHyphen(part: Part): void {
    const level = this.pieces.findLast(({ kind }) => kind === 'text')?.level ?? this.level;
    for (const run of hyphenOf(part.style, this.#measure.context)) this.#addRun(part, run, level, 'sign');
  }

  #addOther(part: Exclude<Part, TextPart>, inset: number): void {
    const { parent, style } = part;
    const offset = this.width;
    const level = this.#levelAt(part.start);
    const width = widthOfPart(this.#measure, part, inset + offset);
    switch (part.kind) {
      case 'open':
      case 'close':
        this.#addEdge(part, width);
        break;
      case 'bidi-control':
        this.#add({ kind: 'invisible', parent, style, level, offset, width });
        break;
      case 'tab':
        this.#addRun(
          part,
          signOf(' ', style, this.#measure.context)[0],
          level,
          part.start < this.#hangFrom ? 'tab' : 'hanging',
          width,
        );
        break;
      case 'leader':
        this.#add({ kind: 'leader', parent, style, level, offset, width, pattern: part.pattern });
        break;
      case 'atomic':
      case 'out-of-flow':
        this.#add({ kind: part.kind, parent, style, level, offset, width, box: part.box });
        break;
      case 'invisible':
      case 'break-opportunity':
      case 'line-break':
        this.#add({ kind: part.kind, parent, style, level: this.#levelBeside(part), offset, width });
        break;
      case 'float':
        this.#keepBox(part);
    }
  }

  #addEdge(part: Part & { kind: 'open' | 'close' }, width: number): void {
    if (part.kind === 'open') this.#addIsolateEnd(part, part.start + 1);
    this.width += width;
    this.hasEdges ||= width !== 0;
    if (part.kind === 'close' || part.end === this.end.offset) this.#keepBox(part);
    if (part.kind === 'close') this.#addIsolateEnd(part, part.end - 2);
  }

  /** The control character at an end of an isolate stands at the level outside, which parts it from the text there. */
  #addIsolateEnd({ parent, style }: Part, control: number): void {
    if (!isolates(style)) return;
    this.#add({
      kind: 'empty',
      parent: parent?.parent,
      style,
      level: this.#levelAt(control),
      offset: this.width,
      width: 0,
    });
  }

  /** The level for something without width: that of the piece before it in the same box, so that it splits no box. */
  #levelBeside({ parent, start }: Part): number {
    const last = this.pieces.at(-1);
    return parent && last && isWithin(last.parent, parent) ? last.level : this.#levelAt(start);
  }

  /** Gives the part's box a place on the line, unless something in it has one already. */
  #keepBox(part: Part): void {
    const { parent, style } = part;
    if (!parent || isWithin(this.pieces.at(-1)?.parent, parent)) return;
    if (part.kind !== 'close' && parent.end < this.end.offset) return;
    this.#add({ kind: 'empty', parent, style, level: this.#levelAt(part.start), offset: this.width, width: 0 });
  }
}

function skipBack(flags: Uint16Array, start: number, end: number, skipped: number): number {
  let offset = end;
  while (offset > start && flags[offset - 1] & skipped) offset--;
  return offset;
}

function isWithin(inner: Inline | undefined, outer: Inline): boolean {
  return inner !== undefined && inner.start >= outer.start && inner.end <= outer.end;
}
