import type { GlyphRun } from '../../fonts/types.ts';
import type { Point } from '../../graphics/geometry.ts';
import { sliceRun } from '../../text/glyph-run.ts';
import { shapeLine } from '../../text/index.ts';
import { sizeOf } from '../lengths.ts';
import type { Scope } from '../scope.ts';
import { radians } from '../transform.ts';
import { baselineOffset, spansAround } from './baseline.ts';
import type { Character, CollectedText, Span } from './characters.ts';
import { followPath } from './text-path.ts';

/** Glyphs that move as one, from the left end of their baseline. */
export interface Piece {
  readonly run: GlyphRun;
  readonly scope: Scope;
  /** The index of its first character. */
  readonly index: number;
  x: number;
  y: number;
  /** In radians. */
  angle: number;
  /** The horizontal scale of its glyphs. */
  stretch: number;
}

/** Characters that are anchored as one. */
interface Chunk {
  readonly first: Character;
  readonly pieces: Piece[];
  /** How far it moves the pen, across and down. */
  width: number;
  readonly drop: number;
}

/** A range of a text's characters. */
type Range = readonly [start: number, end: number];

/** Places a text's glyphs, chunk by chunk (SVG 2 §11.5, steps 4 to 8). */
export function layOutText({ characters, spans }: CollectedText): Piece[] {
  const fitted = spans.filter(({ scope }) => scope.element.attributes.has('textLength'));
  const startsChunk = ({ x, y, path }: Character, previous: Character): boolean =>
    x !== undefined || (y !== undefined && !path) || path !== previous.path;
  const chunks = split(characters, [0, characters.length], startsChunk).map((range) => setChunk(characters, range));
  for (const span of fitted) fitLength(span, chunks);
  let pen: Point = { x: 0, y: 0 };
  return chunks.flatMap((chunk) => {
    const { x, y, path } = chunk.first;
    const start = path ? { x: x ?? 0, y: 0 } : { x: x ?? pen.x, y: y ?? pen.y };
    anchor(chunk, start);
    pen = { x: start.x + chunk.width, y: start.y + chunk.drop };
    if (!path) return chunk.pieces;
    const followed = followPath(path, chunk.pieces);
    pen = followed.end ?? pen;
    return followed.pieces;
  });
}

/** A range, cut before each character for which `startsPart` holds. */
function split(
  characters: readonly Character[],
  [start, end]: Range,
  startsPart: (character: Character, previous: Character) => boolean,
): Range[] {
  const parts: Range[] = [];
  for (let from = start, index = start + 1; index <= end; index++) {
    if (index < end && !startsPart(characters[index], characters[index - 1])) continue;
    parts.push([from, index]);
    from = index;
  }
  return parts;
}

/** Sets a chunk's spans side by side from the origin. */
function setChunk(characters: readonly Character[], chunk: Range): Chunk {
  const ranges = split(characters, chunk, (character, previous) => character.scope !== previous.scope);
  if (characters[chunk[0]].scope.style.direction === 'rtl') ranges.reverse();
  const pieces: Piece[] = [];
  let [x, y] = [0, 0];
  for (const range of ranges) {
    const { scope } = characters[range[0]];
    const drop = baselineOffset(scope);
    for (const { run, index, isFirst } of shapeRange(characters, range)) {
      const { dx = 0, dy = 0, rotate = 0 } = characters[index];
      if (isFirst) [x, y] = [x + dx, y + dy];
      pieces.push({ run, scope, index, x, y: y + drop, angle: radians(rotate), stretch: 1 });
      x += run.width;
    }
  }
  return { first: characters[chunk[0]], pieces, width: x, drop: y };
}

interface Shaped {
  readonly run: GlyphRun;
  readonly index: number;
  /** Whether it is the first to stand for that character, and so takes its shift. */
  readonly isFirst: boolean;
}

/** One span's characters are shaped together, and cut into clusters only if these move on their own. */
function shapeRange(characters: readonly Character[], [start, end]: Range): Shaped[] {
  const own = characters.slice(start, end);
  const { scope, path } = own[0];
  if (scope.style.fontSize <= 0) return [];
  const runs = shapeLine(own.map(({ text }) => text).join(''), scope.style, scope.source.fonts);
  const isShifted = own.some(({ dx, dy, rotate }, offset) => rotate || (offset > 0 && (dx || dy)));
  if (!isShifted && !path && !spansAround(scope).some(adjustsSpacing))
    return runs.map((run, position) => ({ run, index: start, isFirst: position === 0 }));
  const indexes = own.flatMap(({ text }, offset) => Array<number>(text.length).fill(start + offset));
  return runs
    .flatMap(clustersOf)
    .map((run) => ({ run, index: indexes[run.clusters[run.start]] ?? end - 1, isFirst: true }));
}

function clustersOf(run: GlyphRun): GlyphRun[] {
  const starts = [...new Set(run.clusters.subarray(run.start, run.end))];
  return starts.map((from, index) => sliceRun(run, from, starts[run.rtl ? index - 1 : index + 1] ?? run.textEnd));
}

function adjustsSpacing({ element }: Scope): boolean {
  return element.attributes.has('textLength') && element.attributes.get('lengthAdjust') !== 'spacingAndGlyphs';
}

/** The pieces of a span in one chunk. */
interface Stretch {
  readonly chunk: Chunk;
  readonly first: number;
  readonly last: number;
  readonly length: number;
}

function stretchesOf({ start, end }: Span, chunks: readonly Chunk[]): Stretch[] {
  const isInside = ({ index }: Piece): boolean => index >= start && index < end;
  return chunks.flatMap((chunk) => {
    const { pieces } = chunk;
    const [first, last] = [pieces.findIndex(isInside), pieces.findLastIndex(isInside)];
    if (first < 0) return [];
    return {
      chunk,
      first,
      last,
      length: pieces[last].x + pieces[last].run.width * pieces[last].stretch - pieces[first].x,
    };
  });
}

/** Makes a span as long as its `textLength` says, as if its chunks were one line, and moves what follows it. */
function fitLength(span: Span, chunks: readonly Chunk[]): void {
  const stretches = stretchesOf(span, chunks);
  const wanted = sizeOf(span.scope, 'textLength');
  const natural = stretches.reduce((sum, { length }) => sum + length, 0);
  const gaps = stretches.reduce((sum, { first, last }) => sum + last - first + 1, -1);
  const bySpacing = adjustsSpacing(span.scope);
  if (!wanted || natural <= 0 || (bySpacing && gaps === 0)) return;
  const [spacing, scale] = bySpacing ? [(wanted - natural) / gaps, 1] : [0, wanted / natural];
  for (const stretch of stretches) {
    const { chunk, first, last, length } = stretch;
    const left = chunk.pieces[first].x;
    const gain = length * (scale - 1) + spacing * (last - first + (stretch === stretches.at(-1) ? 0 : 1));
    for (const [position, piece] of chunk.pieces.slice(first, last + 1).entries()) {
      piece.x = left + (piece.x - left) * scale + spacing * position;
      piece.stretch *= scale;
    }
    for (const piece of chunk.pieces.slice(last + 1)) piece.x += gain;
    chunk.width += gain;
  }
}

/** Moves a chunk to `start`, as `text-anchor` says. A shift before its first glyph moves the anchor. */
function anchor({ first, pieces, width }: Chunk, start: Point): void {
  const { textAnchor, direction } = first.scope.style;
  const share = textAnchor === 'middle' ? 0.5 : Number((textAnchor === 'end') !== (direction === 'rtl'));
  const shift = (width - (pieces.at(0)?.x ?? 0)) * share;
  for (const piece of pieces) {
    piece.x += start.x - shift;
    piece.y += start.y;
  }
}
