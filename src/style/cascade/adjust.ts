// The rules by which one property's computed value depends on another's.
import type { ComputedStyle, Display, Overflow } from '../computed-style.ts';
import { type DraftStyle, type FullStyle, INITIAL_VALUES, inheritFrom } from '../properties/longhands.ts';
import type { LineStyle } from '../values.ts';

/** CSS Display §2.7. */
function blockified(display: Display): Display {
  if (display === 'inline-block') return 'flow-root';
  if (display === 'inline' || display.startsWith('table-')) return 'block';
  return display.replace('inline-', '') as Display;
}

function scrollable(overflow: Overflow): Overflow {
  return overflow === 'visible' ? 'auto' : overflow === 'clip' ? 'hidden' : overflow;
}

const drawn = (width: number, style: LineStyle): number => (style === 'none' || style === 'hidden' ? 0 : width);

/** CSS 2 §9.7. `container` is the display of the nearest ancestor that has a box; there is none for the root. */
function adjustDisplay(style: DraftStyle, container: Display | undefined): void {
  const positioned = style.position === 'absolute' || style.position === 'fixed';
  if (positioned) style.float = 'none';
  const isItem = container !== undefined && (container.endsWith('flex') || container.endsWith('grid'));
  style.wasInline = style.display.startsWith('inline') && !isItem;
  if (container === undefined && style.display === 'contents') style.display = 'block';
  if (positioned || isItem || container === undefined || style.float !== 'none' || typeof style.position === 'object')
    style.display = blockified(style.display);
}

/** Completes a style whose properties have each been computed on their own. */
export function adjust(style: DraftStyle, container: Display | undefined): void {
  adjustDisplay(style, container);
  style.borderTopWidth = drawn(style.borderTopWidth, style.borderTopStyle);
  style.borderRightWidth = drawn(style.borderRightWidth, style.borderRightStyle);
  style.borderBottomWidth = drawn(style.borderBottomWidth, style.borderBottomStyle);
  style.borderLeftWidth = drawn(style.borderLeftWidth, style.borderLeftStyle);
  style.outlineWidth = drawn(style.outlineWidth, style.outlineStyle);
  style.columnRuleWidth = drawn(style.columnRuleWidth, style.columnRuleStyle);
  const { overflowX, overflowY } = style;
  if (scrollable(overflowX) === overflowX) style.overflowY = scrollable(overflowY);
  if (scrollable(overflowY) === overflowY) style.overflowX = scrollable(overflowX);
  // <center> and `align` place a table, but not the text in it.
  if (style.display.endsWith('table') && style.textAlign.startsWith('legacy-')) style.textAlign = 'start';
}

/** The style of a box that no rule can name. */
export function anonymousStyle(parent: ComputedStyle, display: Display): FullStyle {
  const style = inheritFrom(parent);
  style.display = display;
  adjust(style, 'block');
  style.textAlign = parent.textAlign;
  return style;
}

/** The computed style of an element that inherits nothing and matches no rule. */
export const INITIAL_STYLE: ComputedStyle = anonymousStyle(INITIAL_VALUES, 'inline');
