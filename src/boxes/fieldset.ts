import type { ComputedStyle, Display } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import { resolveLength } from '../style/values.ts';
import type { AnyBox, BlockBox, Box, BoxBase } from './box.ts';
import { blockOf } from './flow.ts';
import { anonymousIn, isBlockLevel, type Piece } from './pieces.ts';

// A fieldset holds its legend, set across its top border, and one anonymous box for all else (HTML §15.3.12).

/** What the anonymous box takes over from the fieldset, besides its top padding. */
const HANDED_ON = [
  'alignContent',
  'alignItems',
  'justifyContent',
  'justifyItems',
  'rowGap',
  'columnGap',
  'flexDirection',
  'flexWrap',
  'gridTemplateRows',
  'gridTemplateColumns',
  'gridTemplateAreas',
  'gridAutoRows',
  'gridAutoColumns',
  'gridAutoFlow',
  'columnCount',
  'columnWidth',
  'columnFill',
  'columnRuleWidth',
  'columnRuleStyle',
  'columnRuleColor',
] as const satisfies readonly (keyof ComputedStyle)[];

function isLegendOf(fieldset: BoxBase, box: BoxBase): boolean {
  const { element, role } = box;
  return !role && element?.name === 'legend' && element.parent === fieldset.element;
}

function isFieldset({ element, role }: BoxBase): boolean {
  return !role && element?.name === 'fieldset';
}

/** The legend that interrupts a box's top border. It is the first child, and starts at the top of the border box. */
export function legendOf(box: AnyBox): Box | undefined {
  const first = box.kind === 'block' && isFieldset(box) ? box.children.at(0) : undefined;
  return first && isLegendOf(box, first) ? first : undefined;
}

/** A fieldset's box, if it has a legend. `contain` makes the box of the other content. */
export function fieldsetBox(
  base: BoxBase,
  pieces: readonly Piece[],
  contain: (base: BoxBase, pieces: Piece[]) => Piece,
  styles: Styles,
): BlockBox | undefined {
  if (base.role) return undefined;
  const legend = pieces.filter(isBlockLevel).find((box) => isLegendOf(base, box));
  if (!legend) return undefined;
  const { style } = base;
  const inner = anonymousIn(base, innerDisplay(style.display), styles);
  const taken = Object.fromEntries(HANDED_ON.map((name) => [name, style[name]]));
  const left = Object.fromEntries(HANDED_ON.map((name) => [name, inner.style[name]]));
  const content = contain(
    { ...inner, style: { ...inner.style, ...taken, paddingTop: style.paddingTop } },
    pieces.filter((piece) => piece !== legend),
  );
  const display = style.display.startsWith('inline') ? 'inline-block' : 'flow-root';
  const children = [onBorder(legend, style), content].filter(isBlockLevel);
  return blockOf({ ...base, style: { ...style, ...left, display, paddingTop: 0 } }, children);
}

function innerDisplay(display: Display): Display {
  if (display.endsWith('flex')) return 'flex';
  return display.endsWith('grid') ? 'grid' : 'flow-root';
}

function onBorder(legend: Box, fieldset: ComputedStyle): Box {
  const { style } = legend;
  const margin = style.marginTop === 'auto' ? 0 : resolveLength(style.marginTop, 0);
  return {
    ...legend,
    style: {
      ...style,
      display: style.display === 'block' ? 'flow-root' : style.display,
      width: style.width === 'auto' ? 'fit-content' : style.width,
      marginTop: margin - fieldset.borderTopWidth,
      breakAfter: 'avoid',
    },
  };
}
