// CSS Color 4 and 5.
import { colorsNamed } from 'culori/fn';
import { type Color, rgb } from '../../graphics/color.ts';
import { isDelim, isInteger, splitTokens, type Token } from '../syntax/tokens.ts';
import type { StyleColor } from '../values.ts';
import {
  type ColorSpace,
  channelsIn,
  FUNCTION_SPACES,
  interpolate,
  OKLAB,
  PREDEFINED_SPACES,
  type SpaceColor,
  SRGB,
  toRgb,
} from './color-spaces.ts';
import { after, anyOrder, commaList, grammar, keyword, map } from './combinators.ts';
import { type Grammar, type Input, readAll, type ValueContext } from './input.ts';
import { type MathScope, quantity, TYPES } from './math.ts';
import { alpha, percentage } from './numeric.ts';

/** The system colours of a light scheme, deprecated ones included, by their value. */
const SYSTEM_COLORS: Readonly<Record<string, string>> = {
  ffffff:
    'canvas field accentcolortext selecteditemtext activecaption appworkspace background inactivecaption ' +
    'infobackground menu scrollbar window',
  '000000':
    'canvastext fieldtext buttontext buttonborder marktext highlighttext captiontext infotext menutext windowtext ' +
    'activeborder inactiveborder threeddarkshadow threedhighlight threedlightshadow threedshadow windowframe',
  efefef: 'buttonface buttonhighlight buttonshadow threedface',
  808080: 'graytext inactivecaptiontext',
  '0000ee': 'linktext -webkit-link',
  '551a8b': 'visitedtext',
  ff0000: 'activetext',
  ffff00: 'mark',
  b5d5ff: 'highlight',
  '0075ff': 'accentcolor selecteditem',
};

function fromHex(digits: string): SpaceColor | undefined {
  if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return undefined;
  const full = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const byte = (index: number): number => Number.parseInt(full.slice(index * 2, index * 2 + 2) || 'ff', 16) / 255;
  return { space: SRGB, channels: [byte(0), byte(1), byte(2)], alpha: byte(3) };
}

/** Whether a lower-case name is one of the 148 named colours. */
export function isColorName(name: string): name is keyof typeof colorsNamed {
  return Object.hasOwn(colorsNamed, name);
}

function fromName(name: string, context: ValueContext): SpaceColor | undefined {
  if (isColorName(name)) return fromHex(colorsNamed[name].toString(16).padStart(6, '0'));
  if (name === 'transparent') return fromHex('0000');
  if (name === 'currentcolor') return fromColor(context.currentColor());
  return fromHex(Object.keys(SYSTEM_COLORS).find((hex) => SYSTEM_COLORS[hex].split(' ').includes(name)) ?? '');
}

function channel(token: Token, full: number, hue: boolean, scope: MathScope): number | undefined {
  if (token.kind === 'ident' && token.name === 'none') return NaN;
  const amount = quantity(token, { ...scope, percentType: hue ? undefined : TYPES.number });
  if (amount?.type !== TYPES.number && !(hue && amount?.type === TYPES.angle)) return undefined;
  return Math.max(-1e9, Math.min(amount.at(full) || 0, 1e9));
}

/** The components and alpha of a function with commas, which allows neither `none` nor a mix of types. */
function legacyComponents(tokens: readonly Token[], space: ColorSpace): readonly Token[] | undefined {
  const parts = splitTokens(tokens);
  if (parts.some((part) => part.length !== 1 || part[0].kind === 'ident')) return undefined;
  const values = parts.flat();
  const has = (kind: Token['kind'], from: number): boolean =>
    values.slice(from, 3).some((token) => token.kind === kind);
  if (space.letters === 'hsl') return has('number', 1) ? undefined : values;
  return space.full[0] === 255 && !(has('number', 0) && has('percentage', 0)) ? values : undefined;
}

function components(tokens: readonly Token[], space: ColorSpace, legacy: boolean): readonly Token[] | undefined {
  if (legacy && isDelim(tokens[1], ',')) return legacyComponents(tokens, space);
  if (tokens.length === 3) return tokens;
  return tokens.length === 5 && isDelim(tokens[3], '/') ? tokens.toSpliced(3, 1) : undefined;
}

/** Lightness, chroma, saturation and the channels of `rgb()` are clamped when they are parsed. */
function clampChannel(value: number, index: number, { letters, full }: ColorSpace): number {
  if (letters[index] === 'l' || full[index] === 255) return Math.max(0, Math.min(value, full[index]));
  return letters[index] === 'c' || letters[index] === 's' ? Math.max(0, value) : value;
}

function readComponents(input: Input, ownSpace: ColorSpace | undefined): SpaceColor | undefined {
  const relative = input.word('from');
  const origin = relative ? input.read(spaceColor) : undefined;
  const space = ownSpace ?? (input.peek().kind === 'ident' ? PREDEFINED_SPACES.get(input.next().name) : undefined);
  if (!space || (relative && !origin)) return undefined;
  const names = origin && new Map(channelsIn(space, origin).map((value, index) => [space.letters[index], value || 0]));
  names?.set('alpha', origin?.alpha || 0);
  const scope = { context: input.context, names };
  const values = components(input.rest(), space, !relative)?.map((token, index) =>
    channel(token, space.full[index] ?? 1, space.letters[index] === 'h', scope),
  );
  if (!values || values.length < 3 || values.length > 4 || !values.every((value) => value !== undefined))
    return undefined;
  const [a, b, c] = values.map((value, index) => clampChannel(value, index, space));
  return { space, channels: [a, b, c], alpha: Math.max(0, Math.min(values[3] ?? origin?.alpha ?? 1, 1)) };
}

function readCmyk(input: Input): SpaceColor | undefined {
  const inks: number[] = [];
  do {
    const ink = input.word('none') ? 0 : input.read(alpha);
    if (ink === undefined) return undefined;
    inks.push(ink);
    if (inks.length === 4 && !input.done) input.delim('/');
  } while (input.delim(',') || !input.done);
  if (inks.length < 4 || inks.length > 5) return undefined;
  const [c, m, y, k, opacity = 1] = inks;
  const light = (ink: number): number => (1 - ink) * (1 - k);
  return { space: SRGB, channels: [light(c), light(m), light(y)], alpha: opacity, cmyk: [c, m, y, k] };
}

const hueMethod = keyword('shorter', 'longer', 'increasing', 'decreasing');

function mixingSpace(name: string): ColorSpace | undefined {
  return name === 'rgb' ? undefined : (FUNCTION_SPACES.get(name) ?? PREDEFINED_SPACES.get(name));
}

/** `in oklch longer hue` and the like. */
export const interpolationMethod: Grammar<{ readonly space: string; readonly hue: string | undefined }> = after(
  'in',
  grammar('<color-space>', (input) => {
    const { kind, name } = input.next();
    const space = kind === 'ident' ? mixingSpace(name) : undefined;
    const hue = space?.letters.includes('h') ? input.read(hueMethod) : undefined;
    return space && (!hue || input.word('hue')) ? { space: name, hue } : undefined;
  }),
);

function readMix(input: Input): SpaceColor | undefined {
  const method = input.read(interpolationMethod);
  if (method && !input.delim(',')) return undefined;
  const parts = input.read(commaList(anyOrder(spaceColor, percentage)));
  if (parts?.length !== 2) return undefined;
  const [[from, fromShare], [to, toShare]] = parts;
  const first = fromShare ?? 100 - (toShare ?? 50);
  const second = toShare ?? 100 - first;
  if (!from || !to || first > 100 || second > 100 || first + second === 0) return undefined;
  const space = (method && mixingSpace(method.space)) ?? OKLAB;
  const mixed = interpolate([from, to], second / (first + second), { space, hue: method?.hue });
  return { ...mixed, alpha: mixed.alpha * Math.min(1, (first + second) / 100) };
}

function readFunction(name: string, args: Input): SpaceColor | undefined {
  if (name === 'color') return readComponents(args, undefined);
  if (name === 'color-mix') return readMix(args);
  if (name === 'device-cmyk' || name === 'cmyk') return readCmyk(args);
  if (name === 'light-dark') {
    const choices = args.read(commaList(spaceColor));
    return choices?.length === 2 ? choices[0] : undefined;
  }
  const space = FUNCTION_SPACES.get(name.replace(/^(rgb|hsl)a$/, '$1'));
  return space && readComponents(args, space);
}

/** Quirks Mode §3.1. */
function hashless(token: Token): SpaceColor | undefined {
  if (token.kind === 'ident') return token.text.length % 3 === 0 ? fromHex(token.text) : undefined;
  return isInteger(token) && token.text.length <= 6 ? fromHex(token.text.padStart(6, '0')) : undefined;
}

const spaceColor: Grammar<SpaceColor> = grammar('<color>', (input) => {
  const { context } = input;
  const token = input.next();
  if (token.kind === 'hash') return fromHex(token.text);
  if (token.kind === 'function')
    return readAll({ read: (args) => readFunction(token.name, args) }, token.children, context);
  const known = token.kind === 'ident' ? fromName(token.name, context) : undefined;
  return known ?? (context.dialect.quirks && token.kind !== 'string' ? hashless(token) : undefined);
});

/** A colour outside sRGB is clipped to it, as browsers do. */
function toColor(value: SpaceColor): Color {
  const { r, g, b } = toRgb(value);
  const clip = (amount: number): number => Math.max(0, Math.min(amount || 0, 1));
  const result = rgb(clip(r), clip(g), clip(b), clip(value.alpha));
  return value.cmyk ? { ...result, cmyk: value.cmyk } : result;
}

function fromColor({ red, green, blue, alpha, cmyk }: Color): SpaceColor {
  return { space: SRGB, channels: [red, green, blue], alpha, cmyk };
}

/** The colour that is `share` of the way from one to the other in the named colour space. */
export function mixColors(from: Color, to: Color, share: number, space: string, hue: string | undefined): Color {
  return toColor(interpolate([fromColor(from), fromColor(to)], share, { space: mixingSpace(space) ?? OKLAB, hue }));
}

/** A colour with `currentcolor` resolved. */
export const absoluteColor: Grammar<Color> = map(spaceColor, toColor);

/** A colour, with a plain `currentcolor` left for painting to resolve. */
export const color: Grammar<StyleColor> = grammar('<color>', (input) =>
  input.word('currentcolor') ? 'currentcolor' : absoluteColor.read(input),
);
