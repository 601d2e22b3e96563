// CSS Values 4 §6.1.
import type { FontSet } from '../../fonts/types.ts';
import type { Size } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../computed-style.ts';

const PLAIN_TEXT = { rtl: false, script: undefined, language: undefined, features: [] };

function advanceOf(char: string, style: ComputedStyle, fonts: FontSet): number | undefined {
  const { face, size } = fonts.select(style).fontFor(char);
  if (!face.hasGlyph(char.charCodeAt(0))) return undefined;
  return (face.shape(char, 0, 1, PLAIN_TEXT).advances[0] * size) / face.unitsPerEm;
}

/** Pixels in one `em`, `ex`, `ch`, `cap`, `ic` or `lh` of a style. */
export function fontUnit(unit: string, style: ComputedStyle, fonts: FontSet): number {
  const { fontSize, lineHeight } = style;
  if (unit === 'em') return fontSize;
  if (unit === 'ch') return advanceOf('0', style, fonts) ?? fontSize / 2;
  if (unit === 'ic') return advanceOf('水', style, fonts) ?? fontSize;
  if (unit === 'lh' && lineHeight !== 'normal')
    return typeof lineHeight === 'number' ? lineHeight : lineHeight.times * fontSize;
  const { ascent, descent, lineGap, xHeight, capHeight } = fonts.select(style).primary.metrics;
  return unit === 'ex' ? xHeight : unit === 'cap' ? capHeight : ascent + descent + lineGap;
}

/** Pixels in a hundredth of the viewport along an axis: `w`, `h`, `i`, `b`, `min` or `max`. */
export function viewportUnit(axis: string, { width, height }: Size): number {
  if (axis === 'min' || axis === 'max') return Math[axis](width, height) / 100;
  return (axis === 'w' || axis === 'i' ? width : height) / 100;
}
