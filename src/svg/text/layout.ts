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

/** A range of a text's characters. */
type Range = readonly [start: number, end: number];

/** Places a text's glyphs, chunk by chunk (SVG 2 §11.5, steps 4 to 8). */
export function layOutText({ characters, spans }: CollectedText): Piece[] {
  const fitted = spans.filter(({ scope }) => scope.element.attributes.has('textLength'));
  const startsChunk = ({ x, y, path }: Character, previous: Character): boolean =>
    x !== undefined || (y !== undefined && !path) || path !== previous.path;
  let pen: Point = { x: 0, y: 0 };
  return split(characters, [0, characters.length], startsChunk).flatMap((chunk) => {
    const { x, y, path, scope } = characters[chunk[0]];
    const start = path ? { x: x ?? 0, y: 0 } : { x: x ?? pen.x, y: y ?? pen.y };
    const { pieces, end } = setChunk(characters, chunk, start);
    let endX = end.x;
    for (const span of fitted) if (span.start >= chunk[0] && span.end <= chunk[1]) endX += fitLength(span, pieces);
    anchor(pieces, scope, start.x, endX);
    pen = { x: endX, y: end.y };
    if (!path) return pieces;
    const followed = followPath(path, pieces);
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

/** Sets a chunk's spans side by side from `start`. */
function setChunk(characters: readonly Character[], chunk: Range, start: Point): { pieces: Piece[]; end: Point } {
  const ranges = split(characters, chunk, (character, previous) => character.scope !== previous.scope);
  if (characters[chunk[0]].scope.style.direction === 'rtl') ranges.reverse();
  const pieces: Piece[] = [];
  let { x, y } = start;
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
  return { pieces, end: { x, y } };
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

/** Makes a span as long as its `textLength` says, and moves what follows. Returns the length gained. */
function fitLength({ scope, start, end }: Span, pieces: readonly Piece[]): number {
  const isInside = ({ index }: Piece): boolean => index >= start && index < end;
  const [first, last] = [pieces.findIndex(isInside), pieces.findLastIndex(isInside)];
  const wanted = sizeOf(scope, 'textLength');
  const bySpacing = adjustsSpacing(scope);
  if (!wanted || first < 0 || (bySpacing && first === last)) return 0;
  const left = pieces[first].x;
  const natural = pieces[last].x + pieces[last].run.width * pieces[last].stretch - left;
  if (natural <= 0) return 0;
  for (const [position, piece] of pieces.slice(first).entries()) {
    if (first + position > last) piece.x += wanted - natural;
    else if (bySpacing) piece.x += ((wanted - natural) * position) / (last - first);
    else {
      piece.x = left + ((piece.x - left) * wanted) / natural;
      piece.stretch *= wanted / natural;
    }
  }
  return wanted - natural;
}

/** Moves a chunk, set from `startX` to `endX`, as `text-anchor` says. A shift before its first glyph moves the anchor. */
function anchor(pieces: readonly Piece[], { style }: Scope, startX: number, endX: number): void {
  const isAtRight = (style.textAnchor === 'end') !== (style.direction === 'rtl');
  const share = style.textAnchor === 'middle' ? 0.5 : Number(isAtRight);
  const shift = (endX - (pieces.at(0)?.x ?? startX)) * share;
  for (const piece of pieces) piece.x -= shift;
}
