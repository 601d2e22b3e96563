// How shorthands share their tokens among their longhands.

import { color } from '../grammar/color.ts';
import {
  after,
  anyOrder,
  commaList,
  keyword,
  keywordMap,
  map,
  repeated,
  sides,
  tokensOf,
} from '../grammar/combinators.ts';
import { stretchKeyword } from '../grammar/font.ts';
import { imageOrNone } from '../grammar/image.ts';
import type { Grammar, Input } from '../grammar/input.ts';
import { unsignedLengthPercentage } from '../grammar/numeric.ts';
import { positionAxes } from '../grammar/position.ts';
import { readCorners } from '../grammar/shape.ts';
import { parseTokens, soleKeyword, type Token } from '../syntax/tokens.ts';
import { MASK_LAYER } from './mask.ts';
import { attachment, backgroundRepeat, backgroundSize, boxArea, clipArea } from './paint.ts';

/** The tokens of each longhand, in order. One that gets none takes its initial value. */
export type Shares = readonly (readonly Token[] | undefined)[];

/** `parts` match the tokens of each longhand. */
export type Splitter = (input: Input, parts: readonly Grammar<readonly Token[]>[]) => Shares | undefined;

/** One to four values, clockwise from the top. */
export const splitSides: Splitter = (input, [part]) => input.read(sides(part));

/** Each longhand at most once, in any order. */
export const splitAnyOrder: Splitter = (input, parts) => input.read(anyOrder(...parts));

/** One value for every longhand. */
export const splitSame: Splitter = (input, parts) => {
  const value = input.read(parts[0]);
  return value && parts.map(() => value);
};

/** The second value repeats the first if it is left out. */
export const splitPair: Splitter = (input, [first, second]) => {
  const value = input.read(first);
  return value && [value, input.read(second) ?? value];
};

/** As a pair, but a baseline is not repeated for `justify-content`. */
export const splitPlaceContent: Splitter = (input, parts) => {
  const shares = splitPair(input, parts);
  return shares?.[1]?.some((token) => token.name === 'baseline') ? [shares[0], parseTokens('start')] : shares;
};

/** Width, style and colour for one side or several, side by side; any longhands after those are reset. */
export function splitBorders(count: number): Splitter {
  return (input, parts) => {
    const line = splitAnyOrder(input, parts.slice(0, 3));
    return line && Array.from({ length: count }, () => line).flat();
  };
}

/** Keywords that stand for whole values, separated by `|`; anything else goes to `otherwise`. */
export function splitKeywords(values: Readonly<Record<string, string>>, otherwise?: Splitter): Splitter {
  return (input, parts) => {
    const whole = input.read(map(keywordMap(values), (text) => (input.done ? text : undefined)));
    return whole === undefined ? otherwise?.(input, parts) : whole.split('|').map(parseTokens);
  };
}

/** `border-radius`. */
export const splitRadius: Splitter = (input) =>
  readCorners(input, tokensOf(unsignedLengthPercentage))?.map(({ x, y }) => [...x, ...y]);

function joinLayers(layers: readonly Shares[], defaults: readonly string[]): Shares {
  const comma = parseTokens(',');
  return defaults.map((text, index) => {
    if (layers.length === 1) return layers[0][index];
    return layers.flatMap((layer) => [...comma, ...(layer[index] ?? parseTokens(text))]).slice(1);
  });
}

/** The two axes of each layer. */
export const splitLayerPositions: Splitter = (input) => {
  const layers = input.read(commaList(positionAxes));
  return layers && joinLayers(layers, ['0%', '0%']);
};

/** A layer of a background or a mask: its image, position, size, repeat, origin and clip, then the other parts. */
function layerOf(image: Grammar<unknown>, ...parts: Grammar<unknown>[]): Grammar<Shares> {
  const placement = map(positionAxes, ([x, y], input) => [x, y, input.read(after('/', tokensOf(backgroundSize)))]);
  return map(anyOrder(placement, ...[image, backgroundRepeat, ...parts].map(tokensOf)), (found) => {
    const [[x, y, size] = [], source, repeat, origin, clip = origin, ...others] = found;
    return [source, x, y, size, repeat, origin, clip, ...others];
  });
}

const LAYER_DEFAULTS = ['none', '0%', '0%', 'auto', 'repeat'];

/** Layers, of which only the last may have a colour. */
export const splitBackground: Splitter = (input) => {
  const layers = input.read(commaList(layerOf(imageOrNone, boxArea, clipArea, attachment, color)));
  if (!layers || layers.slice(0, -1).some((layer) => layer.at(-1))) return undefined;
  return [...joinLayers(layers, [...LAYER_DEFAULTS, 'padding-box', 'border-box', 'scroll']), layers.at(-1)?.at(-1)];
};

/** CSS Masking §7.9. */
export const splitMask: Splitter = (input) => {
  const { image, origin, clip, mode, composite } = MASK_LAYER;
  const layers = input.read(commaList(layerOf(image, origin, clip, mode, composite)));
  return layers && joinLayers(layers, [...LAYER_DEFAULTS, 'border-box', 'border-box', 'match-source', 'add']);
};

/** CSS Backgrounds §6.7. */
export const splitBorderImage: Splitter = (input, [source, slice, width, outset, repeat]) => {
  const geometry = map(slice, (slices): Shares | undefined => {
    if (!input.delim('/')) return [slices];
    const widths = input.read(width);
    const outsets = input.read(after('/', outset));
    return (widths ?? outsets) && [slices, widths, outsets];
  });
  const found = input.read(anyOrder(source, geometry, repeat));
  return found && [found[0], found[1]?.[0], found[1]?.[1], found[1]?.[2], found[2]];
};

const SYSTEM_FONTS = ['caption', 'icon', 'menu', 'message-box', 'small-caption', 'status-bar'];

/** CSS Fonts §2.7. */
export const splitFont: Splitter = (input, [style, , weight, , size, lineHeight, family]) => {
  if (input.read(keyword(...SYSTEM_FONTS))) {
    return [undefined, undefined, undefined, undefined, parseTokens('10pt'), undefined, parseTokens('sans-serif')];
  }
  const prefixes = [style, tokensOf(keyword('small-caps')), weight, tokensOf(stretchKeyword)];
  const found: (readonly Token[] | undefined)[] = prefixes.map(() => undefined);
  const readPrefix = (prefix: Grammar<readonly Token[]>, index: number): boolean => {
    if (found[index]) return false;
    found[index] = input.read(prefix);
    return found[index] !== undefined;
  };
  let count = 0;
  while (count < prefixes.length && (input.word('normal') || prefixes.some(readPrefix))) count++;
  const fontSize = input.read(size);
  const leading = input.read(after('/', lineHeight));
  const families = input.read(family);
  return fontSize && families && [...found, fontSize, leading, families];
};

/** What is named is `auto`, and the rest `none`. */
export const splitFontSynthesis: Splitter = (input) => {
  const kinds = input.word('none') ? [] : input.read(repeated(keyword('weight', 'style', 'small-caps', 'position')));
  return kinds && (['weight', 'style'] as const).map((kind) => parseTokens(kinds.includes(kind) ? 'auto' : 'none'));
};

/** The keywords of `font-variant` may be mixed in any order, so each goes to the longhand that knows it. */
export const splitFontVariant: Splitter = (input, parts) => {
  const shares: Token[][] = parts.map(() => []);
  while (!input.done) {
    const index = parts.findIndex((part, at) => {
      const tokens = input.read(part);
      return tokens && shares[at].push(...tokens);
    });
    if (index < 0) return undefined;
  }
  return shares.map((share) => (share.length > 0 ? share : undefined));
};

/** `none` belongs to whichever of the type and the image is not otherwise given. */
export const splitListStyle: Splitter = (input, [position, image, type]) => {
  const blank = tokensOf(keyword('none'));
  const found = input.read(anyOrder(blank, blank, position, image, type));
  if (!found) return undefined;
  const [first, second, where, picture, marker] = found;
  if ([first, second, picture, marker].filter(Boolean).length > 2) return undefined;
  return [where, picture, marker ?? first];
};

/** An omitted grow factor is 1 and an omitted basis `0%`, as in browsers. */
export const splitFlex: Splitter = (input, [grow, shrink, basis]) => {
  const factors = map(grow, (first) => [first, input.read(shrink)]);
  const found = input.read(anyOrder(factors, basis));
  return found && [found[0]?.[0] ?? parseTokens('1'), found[0]?.[1], found[1] ?? parseTokens('0%')];
};

/** `auto` belongs to whichever of the count and the width is not otherwise given. */
export const splitColumns: Splitter = (input, parts) => {
  const blank = tokensOf(keyword('auto'));
  const found = input.read(anyOrder(blank, blank, ...parts));
  return found && found.filter(Boolean).length <= 2 ? found.slice(2) : undefined;
};

/** Grid lines between slashes. One that is left out repeats an earlier one if that is a name. */
export const splitGridLines: Splitter = (input, parts) => {
  const lines: (readonly Token[] | undefined)[] = [];
  do lines.push(input.read(parts[0]));
  while (input.delim('/'));
  if (lines.length > parts.length || lines.includes(undefined)) return undefined;
  while (lines.length < parts.length) {
    const source = lines[Math.max(0, lines.length - 2)];
    lines.push(source && soleKeyword(source) ? source : undefined);
  }
  return lines;
};
