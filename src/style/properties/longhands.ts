import type { ComputedStyle } from '../computed-style.ts';
import type { Grammar } from '../grammar/input.ts';
import { BOX_PROPERTIES } from './box.ts';
import { CONTAINER_PROPERTIES } from './container.ts';
import type { Table } from './definition.ts';
import { MASK_PROPERTIES } from './mask.ts';
import { PAGE_DESCRIPTORS, PAGED_PROPERTIES, type PageDescriptors } from './paged.ts';
import { PAINT_PROPERTIES } from './paint.ts';
import { SVG_PROPERTIES } from './svg.ts';
import { TEXT_PROPERTIES } from './text.ts';

/** All that the cascade computes. */
export interface FullStyle extends ComputedStyle, PageDescriptors {}

/** A field of the style. */
export type StyleKey = keyof FullStyle;

/** A style while it is being computed. */
export type DraftStyle = { -readonly [Key in StyleKey]: FullStyle[Key] };

/** A property that sets one field of the style. */
export interface Longhand {
  readonly key: StyleKey;
  /** The field where the direction is right to left, which differs for some logical properties. */
  readonly rtlKey: StyleKey;
  readonly grammar: Grammar<unknown>;
  readonly inherited: boolean;
}

/** The table of properties. */
export const PROPERTIES: Table<FullStyle> = {
  ...BOX_PROPERTIES,
  ...PAINT_PROPERTIES,
  ...MASK_PROPERTIES,
  ...TEXT_PROPERTIES,
  ...CONTAINER_PROPERTIES,
  ...PAGED_PROPERTIES,
  ...PAGE_DESCRIPTORS,
  ...SVG_PROPERTIES,
};

const KEYS = Object.keys(PROPERTIES) as StyleKey[];

/** Every property at its initial value. */
export const INITIAL_VALUES = Object.fromEntries(
  KEYS.map((key) => [key, PROPERTIES[key].initial]),
) as unknown as FullStyle;

/** `marginTop` is `margin-top`. */
export function propertyName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The names of the properties that are stored under their own name. */
export function physicalNames(): string[] {
  return KEYS.filter((key) => PROPERTIES[key].grammar.syntax !== '').map(propertyName);
}

function keyOf(name: string): StyleKey | undefined {
  const key = name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase()) as StyleKey;
  return Object.hasOwn(PROPERTIES, key) && PROPERTIES[key].grammar.syntax !== '' ? key : undefined;
}

/** CSS Logical Properties, for horizontal writing: the only kind there is here. */
function physicalName(name: string, start: string, end: string): string {
  const across = (edge: string): string => (edge === 'start' ? start : end);
  const down = (edge: string): string => (edge === 'start' ? 'top' : 'bottom');
  return name
    .replace(
      /^(min-|max-)?(inline|block)-size$/,
      (_, bound = '', axis) => bound + (axis === 'inline' ? 'width' : 'height'),
    )
    .replace(/^overflow-(inline|block)$/, (_, axis) => (axis === 'inline' ? 'overflow-x' : 'overflow-y'))
    .replace(/^border-(start|end)-(start|end)-radius$/, (_, y, x) => `border-${down(y)}-${across(x)}-radius`)
    .replace(/(?:^inset-|(?<=-))(inline|block)-(start|end)/, (_, axis, edge) =>
      (axis === 'inline' ? across : down)(edge),
    );
}

/** The longhand that sets a field. */
export function longhandOf(key: StyleKey, rtlKey = key): Longhand {
  return { key, rtlKey, grammar: PROPERTIES[key].grammar, inherited: PROPERTIES[key].inherited };
}

/** The physical or logical longhand of a name. */
export function findLonghand(name: string): Longhand | undefined {
  const own = keyOf(name);
  const key = own ?? keyOf(physicalName(name, 'left', 'right'));
  const rtlKey = own ?? keyOf(physicalName(name, 'right', 'left'));
  return key && rtlKey && longhandOf(key, rtlKey);
}

type StyleConstructor = new (parent: object, initial: object) => DraftStyle;

// V8 stores an object this large as a hash table unless one constructor assigns each field by name, and layout reads
// styles in its innermost loops. The source is made from the table's keys alone.
const Style = new Function(
  'parent',
  'initial',
  KEYS.map((key) => `this.${key} = ${PROPERTIES[key].inherited ? 'parent' : 'initial'}.${key};`).join(''),
) as StyleConstructor;

// Fields that first hold undefined take any later value without the objects changing shape.
new Style({}, {});

/** A style with the inherited values of its parent and the initial values of all other properties. */
export function inheritFrom(parent: ComputedStyle): DraftStyle {
  return new Style(parent, INITIAL_VALUES);
}
