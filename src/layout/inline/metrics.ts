import type { Font, GlyphRun } from '../../fonts/types.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { shapeLine } from '../../text/shape-line.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';

/** How far something reaches above and below its baseline. */
export interface Extent {
  readonly above: number;
  readonly below: number;
}

/** The measures of an inline box in a style. Its extent includes the leading (CSS 2.1 §10.8.1). */
export interface Strut extends Extent {
  readonly font: Font;
  /** Of the content area. */
  readonly ascent: number;
  readonly descent: number;
}

/** Below this ascent, rounding would distort the font. */
const ROUNDED_FROM = 3;

/** The strut of a font. Metrics are rounded to pixels as in browsers, so that a page breaks where its preview does. */
export function strutOfFont(font: Font, lineHeight: number | 'normal'): Strut {
  const rounds = font.metrics.ascent >= ROUNDED_FROM;
  const round = (length: number): number => (rounds ? Math.round(length) : length);
  const ascent = round(font.metrics.ascent);
  const descent = round(font.metrics.descent);
  const height = lineHeight === 'normal' ? ascent + descent + round(font.metrics.lineGap) : lineHeight;
  const halfLeading = (height - ascent - descent) / 2;
  const above = ascent + (rounds ? Math.floor(halfLeading + 1e-6) : halfLeading);
  return { font, ascent, descent, above, below: height - above };
}

const STRUT: Memo<ComputedStyle, Strut> = {
  compute: (style, { fonts }) => {
    const { lineHeight, fontSize } = style;
    return strutOfFont(
      fonts.select(style).primary,
      typeof lineHeight === 'object' ? lineHeight.times * fontSize : lineHeight,
    );
  },
};

/** The strut of a style's first available font. */
export function strutOf(style: ComputedStyle, context: LayoutContext): Strut {
  return memoized(STRUT, style, context);
}

const SIGNS: Memo<ComputedStyle, Map<string, readonly GlyphRun[]>> = { compute: () => new Map() };

/** The glyphs of a short text that layout itself adds, such as a hyphen or a leader's dot. */
export function signOf(text: string, style: ComputedStyle, context: LayoutContext): readonly GlyphRun[] {
  const signs = memoized(SIGNS, style, context);
  let runs = signs.get(text);
  if (!runs) {
    runs = shapeLine(text, style, context.fonts);
    signs.set(text, runs);
  }
  return runs;
}

/** The glyphs that end a hyphenated line. Readers of PDF rejoin a word only at the hyphen of ASCII. */
export function hyphenOf(style: ComputedStyle, context: LayoutContext): readonly GlyphRun[] {
  return signOf(style.hyphenateCharacter ?? '-', style, context);
}
