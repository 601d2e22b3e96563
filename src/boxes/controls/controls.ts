import { type DomElement, textContent } from '../../dom/node.ts';
import { rgb } from '../../graphics/color.ts';
import type { VectorImage } from '../../graphics/image.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { Styles } from '../../style/types.ts';
import type { Box, BoxBase, InlineItem } from '../box.ts';
import { collapseSpaces } from '../content/visible-text.ts';
import { blockContainer, blockOf, paragraphOf } from '../flow.ts';
import { anonymousIn, enclose, inlineBox, type Piece, textItem } from '../pieces.ts';
import { replacedBox } from '../replaced.ts';
import { integerAttribute, type Source } from '../source.ts';
import { wrapTableParts } from '../table.ts';
import { barPicture, checkPicture, sliderPicture } from './pictures.ts';
import { centred, controlStyle, fieldStyle, onOneLine, withRows } from './styles.ts';

// Form controls are printed as they first appear, and cannot be filled in (HTML §15.5).

const CHOSEN = rgb(0.81, 0.81, 0.81);

const BUTTON_LABELS: ReadonlyMap<string, string> = new Map([
  ['submit', 'Submit'],
  ['reset', 'Reset'],
  ['button', ''],
  ['file', 'Choose file'],
]);

/** A control's `::before` and `::after`. Print stylesheets use them to rule lines to write on. */
export interface Generated {
  readonly before: readonly Piece[];
  readonly after: readonly Piece[];
}

/** The box of an `input`, `select`, `textarea`, `progress` or `meter`. */
export function controlBox(given: BoxBase, element: DomElement, generated: Generated, { styles }: Source): Box {
  const base = { ...given, style: controlStyle(given.style) };
  const picture = pictureOf(element);
  if (picture && base.style.appearance === 'none' && element.name === 'input') return blockOf(base, []);
  if (picture) return replacedBox(base, picture, picture);
  if (element.name === 'select') return selectBox(base, element, styles);
  if (element.name === 'textarea') return textAreaBox(base, element, generated, styles);
  const label = BUTTON_LABELS.get(typeOf(element));
  if (label === undefined) return textFieldBox(base, element, generated, styles);
  const style = centred(onOneLine(base.style));
  return paragraphOf({ ...base, style }, lineOf(element.attributes.get('value') ?? label, style));
}

function typeOf(element: DomElement): string {
  return element.name === 'input' ? (element.attributes.get('type')?.toLowerCase() ?? 'text') : element.name;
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

function pictureOf(element: DomElement): VectorImage | undefined {
  const type = typeOf(element);
  if (type === 'checkbox' || type === 'radio') return checkPicture(type, element.attributes.has('checked'));
  if (type === 'range') return sliderPicture(fractionOf(element, 100, 0.5));
  if (element.name === 'progress' || element.name === 'meter')
    return barPicture(element.name, fractionOf(element, 1, 0));
  return undefined;
}

/** The value, or else the placeholder in its own style. */
function fieldContent(value: string, element: DomElement, style: ComputedStyle, styles: Styles): InlineItem[] {
  const hint = value === '' ? element.attributes.get('placeholder') : undefined;
  const hintStyle = hint && styles.pseudo(element, 'placeholder', style);
  if (!hint || !hintStyle) return hint || value ? [textItem(hint || value, style)] : [];
  const box = inlineBox({ style: hintStyle, element, role: 'placeholder', landmarks: undefined });
  return enclose(box, [textItem(hint, hintStyle)]);
}

function fieldOf(base: BoxBase, content: readonly InlineItem[], { before, after }: Generated, styles: Styles): Box {
  const pieces = [...before, ...content, ...after];
  if (pieces.length === 0) return paragraphOf(base, lineOf('', base.style));
  return blockContainer(base, wrapTableParts(base, pieces, styles), styles);
}

function textFieldBox(base: BoxBase, input: DomElement, generated: Generated, styles: Styles): Box {
  const style = centred(fieldStyle(base.style, countAttribute(input, 'size', 20)));
  const value = (input.attributes.get('value') ?? '').replace(/[\r\n]/g, '');
  const shown = typeOf(input) === 'password' ? '•'.repeat([...value].length) : value;
  return fieldOf({ ...base, style }, fieldContent(shown, input, style, styles), generated, styles);
}

function textAreaBox(base: BoxBase, area: DomElement, generated: Generated, styles: Styles): Box {
  const style = fieldStyle(base.style, countAttribute(area, 'cols', 20));
  // It stands on the line by its bottom edge, not by its text.
  const verticalAlign = style.verticalAlign === 'baseline' ? 'text-bottom' : style.verticalAlign;
  const outer: BoxBase = { ...base, style: { ...style, verticalAlign } };
  const inner = anonymousIn(outer, 'block', styles);
  const lines = { ...inner, style: withRows(inner.style, countAttribute(area, 'rows', 2)) };
  return blockOf(outer, [
    fieldOf(lines, fieldContent(textContent(area), area, lines.style, styles), generated, styles),
  ]);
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
    const arrow = base.style.appearance === 'none' ? '' : ' ▾';
    return paragraphOf(base, lineOf(labelOf(choice) + arrow, base.style));
  }
  const row = anonymousIn(base, 'block', styles);
  const shaded = { ...row, style: { ...row.style, backgroundColor: CHOSEN } };
  const rows = options.map((option) =>
    paragraphOf(isChosen(option) ? shaded : row, lineOf(labelOf(option), row.style)),
  );
  return blockOf(base, rows);
}
