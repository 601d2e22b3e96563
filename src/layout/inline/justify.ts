import type { GlyphRun } from '../../fonts/types.ts';
import { isIdeographic, isWordSeparator } from '../../text/characters.ts';
import { widenRun } from '../../text/glyph-run.ts';
import { isCursive, scriptOf } from '../../text/scripts.ts';
import { NONE } from '../fragment.ts';
import type { Piece, TextPiece } from './piece.ts';

/** Where a piece of text can grow: at its spaces, and after the glyphs listed. */
interface Gaps {
  readonly piece: TextPiece;
  readonly spaces: number;
  readonly glyphs: readonly number[];
}

/** Shares `slack` among the line's justification opportunities (CSS Text 3 §6.4). False if it has none. */
export function justify(pieces: readonly Piece[], slack: number): boolean {
  // Stretching the text before a tab would move it off its stop.
  const afterTabs = pieces.slice(pieces.findLastIndex((piece) => piece.kind === 'text' && piece.role === 'tab') + 1);
  const last = afterTabs.findLast(
    (piece) => piece.kind === 'atomic' || (piece.kind === 'text' && piece.role !== 'hanging'),
  );
  const gaps: Gaps[] = [];
  let count = 0;
  for (const piece of afterTabs) {
    if (piece.kind !== 'text' || piece.role !== 'words' || piece.style.textJustify === 'none') continue;
    const spaces = countSpaces(piece.run);
    const glyphs = slack > 0 ? gapsBetweenLetters(piece, piece === last) : NONE;
    gaps.push({ piece, spaces, glyphs });
    count += spaces + glyphs.length;
  }
  if (count === 0) return false;
  const extra = slack / count;
  for (const { piece, spaces, glyphs } of gaps) {
    if (spaces > 0) piece.wordSpacing = extra;
    if (glyphs.length > 0) piece.run = widenRun(piece.run, glyphs, extra);
    piece.width += extra * (spaces + glyphs.length);
  }
  return true;
}

function countSpaces({ text, clusters, start, end }: GlyphRun): number {
  let count = 0;
  for (let index = start; index < end; index++) if (isWordSeparator(text.charCodeAt(clusters[index]))) count++;
  return count;
}

/** Chinese and Japanese stretch between characters; other scripts that do not join do so only when asked. */
function gapsBetweenLetters({ run, style }: TextPiece, endsLine: boolean): readonly number[] {
  if (style.textJustify === 'inter-word') return NONE;
  const { text, clusters, start, end } = run;
  const everywhere = style.textJustify === 'inter-character';
  const glyphs: number[] = [];
  for (let index = start; index < (endsLine ? end - 1 : end); index++) {
    const point = text.codePointAt(clusters[index]) ?? 0;
    if (!(everywhere ? !isCursive(scriptOf(point)) && !isWordSeparator(point) : isIdeographic(point))) continue;
    if (index + 1 === end || clusters[index + 1] !== clusters[index]) glyphs.push(index);
  }
  return glyphs;
}
