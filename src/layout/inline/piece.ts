import type { Box } from '../../boxes/box.ts';
import type { GlyphRun } from '../../fonts/types.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { TextFragment } from '../fragment.ts';
import type { Inline } from './paragraph.ts';

interface PieceBase {
  readonly parent: Inline | undefined;
  readonly style: ComputedStyle;
  readonly level: number;
  /** Where it starts on the line, in logical order and before any stretching. */
  readonly offset: number;
  width: number;
}

/** Glyphs on a line. A tab is a space, widened by `wordSpacing`. A sign is added by layout, such as a hyphen. */
export interface TextPiece extends PieceBase {
  readonly kind: 'text';
  readonly role: 'words' | 'tab' | 'hanging' | 'sign';
  run: GlyphRun;
  wordSpacing: number;
}

/** What a line is made of, apart from the inline boxes around it. An `empty` piece keeps its box on the line. */
export type Piece =
  | TextPiece
  | (PieceBase &
      (
        | { readonly kind: 'empty' | 'invisible' | 'break-opportunity' | 'line-break' }
        | { readonly kind: 'leader'; readonly pattern: string }
        | { readonly kind: 'atomic' | 'out-of-flow'; readonly box: Box }
      ));

/** The fragment that draws a piece of text. */
export function textFragment({
  style,
  run,
  wordSpacing,
  width,
  role,
}: Pick<TextPiece, 'style' | 'run' | 'wordSpacing' | 'width' | 'role'>): TextFragment {
  return { kind: 'text', style, run, wordSpacing, width, sign: role === 'sign' };
}
