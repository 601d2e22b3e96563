// CSS Fonts 4.
import type { FontSetting } from '../../fonts/types.ts';
import { resolveLength } from '../values.ts';
import { commaList, either, grammar, keyword, keywordMap, map, named, string, WIDE_KEYWORDS } from './combinators.ts';
import type { Grammar } from './input.ts';
import { angle, integerFrom, number, percentage, unsignedLengthPercentage } from './numeric.ts';

const GENERIC_FAMILY =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|cursive|fantasy|system-ui|ui-rounded|math|emoji|fangsong)$/;

/** A string or a run of identifiers; generic families in lower case. */
export const familyName: Grammar<string> = grammar('<family-name>', (input) => {
  const first = input.next();
  if (first.kind !== 'ident') return first.kind === 'string' ? first.text : undefined;
  const words = [first.text];
  while (input.peek().kind === 'ident') words.push(input.next().text);
  if (words.length > 1) return words.join(' ');
  if (WIDE_KEYWORDS.has(first.name) || first.name === 'default') return undefined;
  return GENERIC_FAMILY.test(first.name) ? first.name : first.text;
});

/** The sizes that browsers give the keywords when `medium` is 16px. */
export const FONT_SIZE_KEYWORDS: Readonly<Record<string, number>> = {
  'xx-small': 9,
  'x-small': 10,
  small: 13,
  medium: 16,
  large: 18,
  'x-large': 24,
  'xx-large': 32,
  'xxx-large': 48,
};

/** In pixels. */
export const fontSize: Grammar<number> = either(
  keywordMap(FONT_SIZE_KEYWORDS),
  map(keywordMap({ larger: 1.2, smaller: 1 / 1.2 }), (scale, { context }) => scale * context.parent().fontSize),
  map(unsignedLengthPercentage, (size, { context }) =>
    typeof size === 'number' ? size : resolveLength(size, context.parent().fontSize),
  ),
);

/** A weight that does not depend on the parent's. */
export const absoluteWeight: Grammar<number> = either(
  keywordMap({ normal: 400, bold: 700 }),
  map(number, (weight) => (weight >= 1 && weight <= 1000 ? weight : undefined)),
);

/** §2.2.1. */
function relativeWeight(step: 'bolder' | 'lighter', inherited: number): number {
  if (step === 'bolder') return inherited < 350 ? 400 : inherited < 550 ? 700 : Math.max(inherited, 900);
  return inherited < 550 ? Math.min(inherited, 100) : inherited < 750 ? 400 : 700;
}

/** From 1 to 1000. */
export const fontWeight: Grammar<number> = either(
  absoluteWeight,
  map(keyword('bolder', 'lighter'), (step, { context }) => relativeWeight(step, context.parent().fontWeight)),
);

/** An oblique angle counts only as zero or not. */
export const fontStyle: Grammar<'normal' | 'italic' | 'oblique'> = map(
  keyword('normal', 'italic', 'oblique'),
  (style, input) =>
    style === 'oblique' && input.peek().kind === 'dimension' && input.read(angle) === 0 ? 'normal' : style,
);

/** The widths that the `font` shorthand allows, in percent. */
export const stretchKeyword: Grammar<number> = keywordMap({
  normal: 100,
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
});

/** In percent. */
export const fontStretch: Grammar<number> = either(stretchKeyword, percentage);

function settings(value: Grammar<number>, implied?: number): Grammar<readonly FontSetting[]> {
  const setting = grammar(`<string> ${value.syntax}`, (input): FontSetting | undefined => {
    const tag = input.read(string) ?? '';
    const amount = input.read(value) ?? implied;
    return /^[ -~]{4}$/.test(tag) && amount !== undefined ? [tag, amount] : undefined;
  });
  return either(keywordMap({ normal: [] }), commaList(setting));
}

const featureValue = named('[ <integer> | on | off ]?', either(integerFrom(0), keywordMap({ on: 1, off: 0 })));

/** OpenType features; one without a value is on. */
export const featureSettings: Grammar<readonly FontSetting[]> = settings(featureValue, 1);

/** Variation axes with their values. */
export const variationSettings: Grammar<readonly FontSetting[]> = settings(number);
