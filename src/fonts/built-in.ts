// The fonts that come with docgen. They are listed here so that choosing one reads no other.

import { readFileSync } from 'node:fs';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { once } from '../resources/once.ts';
import { openFontFile } from './font-file.ts';
import { type Candidate, type Family, familyKey } from './matching.ts';
import { packageFile } from './packages.ts';

interface BuiltIn {
  readonly file: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly stretch: number;
}

const WEIGHT_NAMES: Readonly<Record<number, string>> = {
  200: 'ExtraLight',
  300: 'Light',
  400: 'Regular',
  600: 'SemiBold',
  700: 'Bold',
};

const single = (file: string, weight = 400): BuiltIn[] => [{ file, weight, italic: false, stretch: 100 }];

/** An upright and an italic face of each weight. */
function pairs(
  weights: readonly number[],
  fileOf: (weight: number, italic: boolean) => string,
  stretch = 100,
): BuiltIn[] {
  return weights.flatMap((weight) =>
    [false, true].map((italic) => ({ file: fileOf(weight, italic), weight, italic, stretch })),
  );
}

function googleFont(name: string, weights = [400, 700]): BuiltIn[] {
  return pairs(weights, (weight, italic) => {
    const face = `${weight}${WEIGHT_NAMES[weight]}${italic ? '_Italic' : ''}`;
    return `@expo-google-fonts/${name.toLowerCase().replaceAll(' ', '-')}/${face}/${name.replaceAll(' ', '')}_${face}.ttf`;
  });
}

const dejaVuFile = (name: string): string => `dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`;

function dejaVu(name: string, slanted: string, stretch = 100): BuiltIn[] {
  const fileOf = (weight: number, italic: boolean): string => {
    const face = (weight === 700 ? 'Bold' : '') + (italic ? slanted : '');
    return dejaVuFile(face ? `${name}-${face}` : name);
  };
  return pairs([400, 700], fileOf, stretch);
}

/** The family that draws emoji in colour. */
export const EMOJI_FAMILY = 'Twemoji';

const FAMILIES: Readonly<Record<string, () => readonly BuiltIn[]>> = {
  Tinos: () => googleFont('Tinos'),
  Arimo: () => googleFont('Arimo'),
  Cousine: () => googleFont('Cousine'),
  'Source Serif 4': () => googleFont('Source Serif 4', [300, 400, 600, 700]),
  'Source Sans 3': () => googleFont('Source Sans 3', [300, 400, 600, 700]),
  'DejaVu Sans': () => [...dejaVu('Sans', 'Oblique'), ...dejaVu('SansCondensed', 'Oblique', 87.5)],
  'DejaVu Sans Condensed': () => dejaVu('SansCondensed', 'Oblique'),
  'DejaVu Sans Light': () => single(dejaVuFile('Sans-ExtraLight'), 200),
  'DejaVu Sans Mono': () => dejaVu('SansMono', 'Oblique'),
  'DejaVu Serif': () => [...dejaVu('Serif', 'Italic'), ...dejaVu('SerifCondensed', 'Italic', 87.5)],
  'DejaVu Serif Condensed': () => dejaVu('SerifCondensed', 'Italic'),
  'DejaVu Math TeX Gyre': () => single(dejaVuFile('MathTeXGyre')),
  [EMOJI_FAMILY]: () => single('twemoji-colr-font/twemoji.woff2'),
};

/** The built-in families by their own names. */
export const BUILT_IN_NAMES: readonly string[] = Object.keys(FAMILIES);

/** CSS Fonts 4 §2.1.3. No other font can take these names. */
export const GENERICS: ReadonlyMap<string, string> = byAlias({
  Tinos: 'serif, ui-serif, cursive, fangsong',
  Arimo: 'sans-serif, system-ui, ui-sans-serif, ui-rounded, fantasy',
  Cousine: 'monospace, ui-monospace',
  'DejaVu Serif': 'math',
  [EMOJI_FAMILY]: 'emoji',
});

/** Names that a built-in family answers to where no font has them: it has the same metrics or the same purpose. */
export const ALIASES: ReadonlyMap<string, string> = byAlias({
  Tinos: 'times, times new roman, times-roman, times roman, timesnewromanpsmt, liberation serif',
  Arimo: 'helvetica, helvetica neue, arial, arialmt, liberation sans, sans, -apple-system, blinkmacsystemfont',
  Cousine: 'courier, courier new, couriernewpsmt, liberation mono, fixed, mono',
  'DejaVu Sans': 'symbol, zapfdingbats',
  [EMOJI_FAMILY]: 'apple color emoji, segoe ui emoji, noto color emoji, twemoji mozilla, twitter color emoji',
});

function byAlias(aliases: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(aliases).flatMap(([name, list]) => list.split(', ').map((alias) => [alias, name])));
}

const IN_EMOJI_FONT = /\p{Emoji}|\p{Emoji_Component}/u;

function fullNames(family: string, { weight, italic }: BuiltIn): string[] {
  const upright = weight === 400 ? family : `${family} ${WEIGHT_NAMES[weight]}`;
  return italic ? [`${upright} Italic`, `${upright} Oblique`] : [upright, `${upright} Regular`];
}

function toCandidate(family: string, face: BuiltIn, reporter: Reporter): Candidate {
  const { file, weight, italic, stretch } = face;
  const read = (): Uint8Array => readFileSync(packageFile(file));
  return {
    file,
    localNames: stretch === 100 ? fullNames(family, face) : [],
    weight: [weight, weight],
    stretch: [stretch, stretch],
    style: italic ? 'italic' : 'normal',
    mayCover: (codePoint) => family !== EMOJI_FAMILY || IN_EMOJI_FONT.test(String.fromCodePoint(codePoint)),
    open: once(() => openFontFile({ key: file, name: file, read }, reporter).at(0)),
  };
}

/** A built-in family by its own name, in any case. */
export function builtInFamily(wanted: string, reporter: Reporter): Family | undefined {
  const name = BUILT_IN_NAMES.find((known) => known.toLowerCase() === familyKey(wanted));
  if (name === undefined) return undefined;
  return { name, members: FAMILIES[name]().map((face) => toCandidate(name, face, reporter)) };
}
