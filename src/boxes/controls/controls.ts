import { type DomElement, textContent } from '../../dom/node.ts';
import { rgb } from '../../graphics/color.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { Styles } from '../../style/types.ts';
import type { Box, BoxBase, InlineItem } from '../box.ts';
import { collapseSpaces } from '../content/visible-text.ts';
import { blockOf, paragraphOf } from '../flow.ts';
import { anonymousIn, enclose, inlineBox, textItem } from '../pieces.ts';
import { replacedBox } from '../replaced.ts';
import { integerAttribute, type Source } from '../source.ts';
import { barPicture, checkPicture, type Picture, sliderPicture } from './pictures.ts';

// Form controls are printed as they first appear, and cannot be filled in (HTML §15.5).

/** The width of an average character and the height of a line, in ems. */
const CHARACTER_WIDTH = 0.55;
const LINE_HEIGHT = 1.15;
const CHOSEN = rgb(0.81, 0.81, 0.81);

const BUTTON_LABELS: ReadonlyMap<string, string> = new Map([
  ['submit', 'Submit'],
  ['reset', 'Reset'],
  ['button', ''],
  ['file', 'Choose file'],
]);

/** The box of an `input`, `select`, `textarea`, `progress` or `meter`. */
export function controlBox(given: BoxBase, element: DomElement, { styles }: Source): Box {
  const base = { ...given, style: asBlockContainer(given.style) };
  const picture = pictureOf(element);
  if (picture) return replacedBox(base, picture, picture);
  if (element.name === 'select') return selectBox(base, element, styles);
  if (element.name === 'textarea') return textAreaBox(base, element, styles);
  const label = BUTTON_LABELS.get(typeOf(element));
  if (label === undefined) return textFieldBox(base, element, styles);
  const style = onOneLine(base.style);
  return paragraphOf({ ...base, style }, lineOf(element.attributes.get('value') ?? label, style));
}

function typeOf(element: DomElement): string {
  return element.name === 'input' ? (element.attributes.get('type')?.toLowerCase() ?? 'text') : element.name;
}

/** A control has its own inside, so `display` says only whether it stands on a line. */
function asBlockContainer(style: ComputedStyle): ComputedStyle {
  const display =
    style.display.startsWith('inline') || style.display.startsWith('table-') ? 'inline-block' : 'flow-root';
  return { ...style, display };
}

function onOneLine(style: ComputedStyle): ComputedStyle {
  return { ...style, whiteSpaceCollapse: 'preserve', textWrapMode: 'nowrap' };
}

/** An empty control is still one line tall. */
function lineOf(text: string, style: ComputedStyle): InlineItem[] {
  return [text === '' ? { kind: 'line-break', style } : textItem(text, style)];
}

function numberAttribute(element: DomElement, name: string, initial: number): number {
  const value = Number.parseFloat(element.attributes.get(name) ?? '');
  return Number.isFinite(value) ? value : initial;
}

function countAttribute(element: DomElement, name: string, initial: number): number {
  const value = integerAttribute(element, name) ?? 0;
  return value > 0 ? value : initial;
}

/** How far `value` lies from `min` to `max`. */
function fractionOf(element: DomElement, initialMax: number, initialFraction: number): number {
  const min = element.name === 'progress' ? 0 : numberAttribute(element, 'min', 0);
  const span = numberAttribute(element, 'max', initialMax) - min;
  const value = numberAttribute(element, 'value', min + span * initialFraction);
  return span > 0 ? Math.min(Math.max((value - min) / span, 0), 1) : 0;
}

function pictureOf(element: DomElement): Picture | undefined {
  const type = typeOf(element);
  if (type === 'checkbox' || type === 'radio') return checkPicture(type, element.attributes.has('checked'));
  if (type === 'range') return sliderPicture(fractionOf(element, 100, 0.5));
  if (element.name === 'progress' || element.name === 'meter')
    return barPicture(element.name, fractionOf(element, 1, 0));
  return undefined;
}

/** The style with the width that a number of characters need, unless the author gave one. */
function withColumns(style: ComputedStyle, columns: number): ComputedStyle {
  if (style.width !== 'auto') return style;
  return { ...style, width: Math.ceil(columns * CHARACTER_WIDTH * style.fontSize) };
}

/** The value, or else the placeholder in its own style. */
function fieldContent(value: string, element: DomElement, style: ComputedStyle, styles: Styles): InlineItem[] {
  const hint = value === '' ? element.attributes.get('placeholder') : undefined;
  const hintStyle = hint && styles.pseudo(element, 'placeholder', style);
  if (!hint || !hintStyle) return lineOf(hint ?? value, style);
  const box = inlineBox({ style: hintStyle, element, role: 'placeholder', landmarks: undefined });
  return enclose(box, [textItem(hint, hintStyle)]);
}

/** Paper cannot scroll, so a value that is too long for its field wraps. */
function showingAll(style: ComputedStyle): ComputedStyle {
  return { ...style, whiteSpaceCollapse: 'preserve', textWrapMode: 'wrap', overflowWrap: 'anywhere' };
}

function textFieldBox(base: BoxBase, input: DomElement, styles: Styles): Box {
  const style = showingAll(withColumns(base.style, countAttribute(input, 'size', 20)));
  const value = (input.attributes.get('value') ?? '').replace(/[\r\n]/g, '');
  const shown = typeOf(input) === 'password' ? '•'.repeat([...value].length) : value;
  return paragraphOf({ ...base, style }, fieldContent(shown, input, style, styles));
}

function textAreaBox(base: BoxBase, area: DomElement, styles: Styles): Box {
  const outer = { ...base, style: showingAll(withColumns(base.style, countAttribute(area, 'cols', 20))) };
  const inner = anonymousIn(outer, 'block', styles);
  const items = fieldContent(textContent(area), area, inner.style, styles);
  const minHeight = countAttribute(area, 'rows', 2) * lineHeightOf(inner.style);
  return blockOf(outer, [paragraphOf({ ...inner, style: { ...inner.style, minHeight } }, items)]);
}

function lineHeightOf({ lineHeight, fontSize }: ComputedStyle): number {
  if (typeof lineHeight === 'number') return lineHeight;
  return fontSize * (lineHeight === 'normal' ? LINE_HEIGHT : lineHeight.times);
}

function optionsOf(parent: DomElement): DomElement[] {
  return parent.children.flatMap((child) => {
    if (child.kind !== 'element') return [];
    return child.name === 'option' ? [child] : optionsOf(child);
  });
}

function labelOf(option: DomElement | undefined): string {
  return option ? option.attributes.get('label') || collapseSpaces(textContent(option)) : '';
}

/** A drop-down shows its choice; a list box shows every option, the chosen ones shaded. */
function selectBox(given: BoxBase, select: DomElement, styles: Styles): Box {
  const width = given.style.width === 'auto' ? 'fit-content' : given.style.width;
  const base = { ...given, style: { ...onOneLine(given.style), width } };
  const options = optionsOf(select);
  const isChosen = (option: DomElement): boolean => option.attributes.has('selected');
  if (!select.attributes.has('multiple') && countAttribute(select, 'size', 1) === 1) {
    const choice = options.findLast(isChosen) ?? options.find((option) => !option.attributes.has('disabled'));
    // Stylesheets that draw their own arrow do so with a background image.
    const arrow = base.style.backgroundImage.some((image) => image !== 'none') ? '' : ' ▾';
    return paragraphOf(base, lineOf(labelOf(choice) + arrow, base.style));
  }
  const row = anonymousIn(base, 'block', styles);
  const shaded = { ...row, style: { ...row.style, backgroundColor: CHOSEN } };
  const rows = options.map((option) =>
    paragraphOf(isChosen(option) ? shaded : row, lineOf(labelOf(option), row.style)),
  );
  return blockOf(base, rows);
}
