import type { FontSet, GlyphRun } from '../fonts/types.ts';
import type { TextStyle } from '../style/computed-style.ts';
import { blockOverride, levelRunEnd, reorder, resolveLevels } from './bidi.ts';
import { isInvisible, visibleText } from './characters.ts';
import { itemize } from './itemize.ts';
import { TextSetting } from './setting.ts';
import { shapeSegment } from './shape.ts';

/**
 * Sets text as one unbroken line, with font fallback, bidi and spacing, and gives its runs from left to right.
 * Tabs and newlines are set as spaces. The runs' clusters index the text without its invisible control characters.
 */
export function shapeLine(source: string, style: TextStyle, fonts: FontSet): GlyphRun[] {
  const controlled = blockOverride(style) + source.replace(/[\t\n\r]/g, ' ');
  const levels = resolveLevels(controlled, style)?.levels.filter(
    (_, index) => !isInvisible(controlled.charCodeAt(index)),
  );
  const text = visibleText(controlled);
  const setting = TextSetting.of(style, fonts);
  const pieces: { readonly run: GlyphRun; readonly level: number }[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = levels ? levelRunEnd(text, levels, start, text.length) : text.length;
    const level = levels?.[start] ?? 0;
    for (const segment of itemize({ text, start, end, setting, rtl: level % 2 === 1 }, undefined)) {
      pieces.push({ run: shapeSegment(segment), level });
    }
  }
  reorder(pieces);
  return pieces.map(({ run }) => run);
}
