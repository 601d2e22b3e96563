import type { Font, FontSetting } from '../fonts/types.ts';
import type { TextStyle } from '../style/computed-style.ts';

/** The OpenType features of each `font-variant-*` keyword (CSS Fonts 4 §6). A leading `-` turns one off. */
const KEYWORD_FEATURES: Readonly<Record<string, string>> = {
  none: '-liga -clig -dlig -hlig -calt',
  'common-ligatures': 'liga clig',
  'no-common-ligatures': '-liga -clig',
  'discretionary-ligatures': 'dlig',
  'no-discretionary-ligatures': '-dlig',
  'historical-ligatures': 'hlig',
  'no-historical-ligatures': '-hlig',
  contextual: 'calt',
  'no-contextual': '-calt',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  'stacked-fractions': 'afrc',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
  jis78: 'jp78',
  jis83: 'jp83',
  jis90: 'jp90',
  jis04: 'jp04',
  simplified: 'smpl',
  traditional: 'trad',
  'full-width': 'fwid',
  'proportional-width': 'pwid',
  ruby: 'ruby',
  'historical-forms': 'hist',
  'small-caps': 'smcp',
  'all-small-caps': 'smcp c2sc',
  'petite-caps': 'pcap',
  'all-petite-caps': 'pcap c2pc',
  unicase: 'unic',
  'titling-caps': 'titl',
  sub: 'subs',
  super: 'sups',
};

type Caps = TextStyle['fontVariantCaps'];

/** Small capitals stand in for petite ones that a font lacks. */
function availableCaps(caps: Caps, font: Font): Caps {
  if (caps === 'petite-caps' && !font.face.hasFeature('pcap')) return 'small-caps';
  if (caps === 'all-petite-caps' && !font.face.hasFeature('pcap')) return 'all-small-caps';
  return caps;
}

/** Whether the font lacks the style's small capitals, so that they are made from capitals of a smaller size. */
export function synthesizesCaps({ fontVariantCaps: caps }: TextStyle, font: Font): boolean {
  if (caps === 'normal' || caps === 'titling-caps') return false;
  return !KEYWORD_FEATURES[availableCaps(caps, font)].split(' ').every((tag) => font.face.hasFeature(tag));
}

/** The features to shape with, later sources overriding earlier ones (CSS Fonts 4 §7.2). */
export function featuresOf(style: TextStyle, font: Font): FontSetting[] {
  const features = new Map(font.features);
  const keywords = [
    ...style.fontVariantLigatures,
    ...style.fontVariantNumeric,
    ...style.fontVariantEastAsian,
    ...style.fontVariantAlternates,
    style.fontVariantPosition,
    synthesizesCaps(style, font) ? 'normal' : availableCaps(style.fontVariantCaps, font),
  ];
  if (style.letterSpacing !== 0)
    keywords.push('no-common-ligatures', 'no-discretionary-ligatures', 'no-historical-ligatures');
  for (const keyword of keywords) {
    for (const tag of KEYWORD_FEATURES[keyword]?.split(' ') ?? []) features.set(tag.slice(-4), tag[0] === '-' ? 0 : 1);
  }
  if (style.fontKerning === 'none') features.set('kern', 0);
  for (const [tag, value] of style.fontFeatureSettings) features.set(tag, value);
  return [...features];
}
