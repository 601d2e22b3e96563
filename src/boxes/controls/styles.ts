import type { ComputedStyle } from '../../style/computed-style.ts';
import { derived } from '../derived.ts';

// What HTML §15.5 says of controls that a stylesheet cannot.

/** The width of an average character and the height of a line, in ems. */
const CHARACTER_WIDTH = 0.55;
const LINE_HEIGHT = 1.15;

/** A button or a fieldset starts a formatting context, and is one piece on a line even under `display: inline`. */
export const widgetStyle: (style: ComputedStyle) => ComputedStyle = derived((style: ComputedStyle): ComputedStyle => {
  if (style.display === 'inline') return { ...style, display: 'inline-block' };
  return style.display === 'block' ? { ...style, display: 'flow-root' } : style;
});

/** A button centres its content in its height. */
export const buttonStyle: (style: ComputedStyle) => ComputedStyle = derived((given: ComputedStyle): ComputedStyle => {
  const style = widgetStyle(given);
  return style.display === 'inline-block' || style.display === 'flow-root' ? centred(style) : style;
});

/** Any other control has its own inside, so `display` says only whether it stands on a line. */
export function controlStyle(style: ComputedStyle): ComputedStyle {
  const isInline = style.display.startsWith('inline') || style.display.startsWith('table-');
  return { ...style, display: isInline ? 'inline-block' : 'flow-root' };
}

/** The style with its content in the middle of its height. */
export function centred(style: ComputedStyle): ComputedStyle {
  return { ...style, alignContent: { keyword: 'center', safe: true } };
}

/** The style of a label that does not wrap. */
export function onOneLine(style: ComputedStyle): ComputedStyle {
  return { ...style, whiteSpaceCollapse: 'preserve', textWrapMode: 'nowrap' };
}

/** A field is wide enough for some characters. Paper cannot scroll, so a value that is too long for it wraps. */
export function fieldStyle(style: ComputedStyle, columns: number): ComputedStyle {
  const width = style.width === 'auto' ? Math.ceil(columns * CHARACTER_WIDTH * style.fontSize) : style.width;
  return { ...style, width, whiteSpaceCollapse: 'preserve', textWrapMode: 'wrap', overflowWrap: 'anywhere' };
}

/** The style with room for at least this many lines. */
export function withRows(style: ComputedStyle, rows: number): ComputedStyle {
  const { lineHeight, fontSize } = style;
  if (typeof lineHeight === 'number') return { ...style, minHeight: rows * lineHeight };
  return { ...style, minHeight: rows * fontSize * (lineHeight === 'normal' ? LINE_HEIGHT : lineHeight.times) };
}
