import type { ComputedStyle } from '../../style/computed-style.ts';
import { sliceRun, widthOfRuns } from '../../text/glyph-run.ts';
import type { LayoutContext } from '../context.ts';
import { EPSILON } from '../space.ts';
import type { LineContent } from './line-content.ts';
import { signOf, strutOf } from './metrics.ts';
import type { Piece, TextPiece } from './piece.ts';

/** Ends a line that is wider than `room` with an ellipsis (CSS Overflow 3 §5.1). Gives the width that it loses. */
export function truncate(line: LineContent, room: number, style: ComputedStyle, context: LayoutContext): number {
  const runs = signOf(strutOf(style, context).font.face.hasGlyph(0x2026) ? '…' : '...', style, context);
  const limit = room - widthOfRuns(runs) + EPSILON;
  const first = line.pieces.find(({ width }) => width > 0);
  const cut = line.pieces.findIndex(({ offset, width }) => width > 0 && offset + width > limit);
  if (cut < 0) return 0;
  const before = totalWidth(line.pieces);
  const [crossing, ...hidden] = line.pieces.splice(cut);
  // The first character or atomic inline is clipped rather than hidden.
  if (crossing.kind === 'text') line.pieces.push(shorten(crossing, limit - crossing.offset, crossing === first));
  else line.pieces.push(crossing === first ? crossing : hide(crossing));
  for (const run of runs) {
    const { level } = line;
    line.pieces.push({
      kind: 'text',
      parent: undefined,
      style,
      level,
      offset: limit,
      width: run.width,
      role: 'sign',
      run,
      wordSpacing: 0,
    });
  }
  for (const piece of hidden) line.pieces.push(hide(piece));
  return before - totalWidth(line.pieces);
}

function totalWidth(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}

function shorten(piece: TextPiece, room: number, keepsOne: boolean): TextPiece {
  const { clusters, advances, start, end, rtl, textEnd } = piece.run;
  const glyphAt = (count: number): number => (rtl ? end - 1 - count : start + count);
  let count = 0;
  for (let width = 0; count < end - start; count++) {
    width += advances[glyphAt(count)];
    if (width > room && !(keepsOne && clusters[glyphAt(count)] === clusters[glyphAt(0)])) break;
  }
  const run = sliceRun(piece.run, clusters[glyphAt(0)], count < end - start ? clusters[glyphAt(count)] : textEnd);
  return { ...piece, run, width: run.width, wordSpacing: 0 };
}

/** Hidden content still holds its anchors, footnotes and positioned boxes. */
function hide(piece: Piece): Piece {
  const { parent, style, level, offset } = piece;
  return piece.kind === 'out-of-flow' ? piece : { kind: 'empty', parent, style, level, offset, width: 0 };
}
