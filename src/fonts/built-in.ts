// The fonts that come with docgen. They are listed here so that choosing one reads no other.
import { readFileSync } from 'node:fs';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { openFontFile } from './font-file.ts';
import { type Candidate, type Family, familyKey, once } from './matching.ts';
import { packageFile } from './packages.ts';

interface BuiltIn {
  /** The file of the regular, bold, italic and bold italic face, as far as they exist. */
  readonly files: readonly string[];
  readonly stretch?: number;
  readonly weight?: number;
}

const croscore = (name: string): BuiltIn => ({
  files: ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'].map(
    (face) => `@expo-google-fonts/${name.toLowerCase()}/${face}/${name}_${face}.ttf`,
  ),
});

const dejaVuFile = (name: string): string => `dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`;

const dejaVu = (name: string, slanted: string, stretch = 100): BuiltIn => ({
  files: ['', '-Bold', `-${slanted}`, `-Bold${slanted}`].map((face) => dejaVuFile(name + face)),
  stretch,
});

export const EMOJI_FAMILY = 'Twemoji';

const FAMILIES: Readonly<Record<string, () => readonly BuiltIn[]>> = {
  Tinos: () => [croscore('Tinos')],
  Arimo: () => [croscore('Arimo')],
  Cousine: () => [croscore('Cousine')],
  'DejaVu Sans': () => [dejaVu('Sans', 'Oblique'), dejaVu('SansCondensed', 'Oblique', 87.5)],
  'DejaVu Sans Condensed': () => [dejaVu('SansCondensed', 'Oblique')],
  'DejaVu Sans Light': () => [{ files: [dejaVuFile('Sans-ExtraLight')], weight: 200 }],
  'DejaVu Sans Mono': () => [dejaVu('SansMono', 'Oblique')],
  'DejaVu Serif': () => [dejaVu('Serif', 'Italic'), dejaVu('SerifCondensed', 'Italic', 87.5)],
  'DejaVu Serif Condensed': () => [dejaVu('SerifCondensed', 'Italic')],
  'DejaVu Math TeX Gyre': () => [{ files: [dejaVuFile('MathTeXGyre')] }],
  [EMOJI_FAMILY]: () => [{ files: ['twemoji-colr-font/twemoji.woff2'] }],
};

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

const FACE_NAMES = [['', ' Regular'], [' Bold'], [' Italic', ' Oblique'], [' Bold Italic', ' Bold Oblique']];
const IN_EMOJI_FONT = /\p{Emoji}|\p{Emoji_Component}/u;

function membersOf(name: string, { files, stretch = 100, weight = 400 }: BuiltIn, reporter: Reporter): Candidate[] {
  return files.map((file, index) => {
    const read = (): Uint8Array => readFileSync(packageFile(file));
    return {
      file,
      localNames: stretch === 100 ? FACE_NAMES[index].map((face) => name + face) : [],
      weight: index & 1 ? [700, 700] : [weight, weight],
      stretch: [stretch, stretch],
      style: index & 2 ? 'italic' : 'normal',
      mayCover: (codePoint) => name !== EMOJI_FAMILY || IN_EMOJI_FONT.test(String.fromCodePoint(codePoint)),
      open: once(() => openFontFile({ key: file, name: file, read }, reporter, 2 ** 30).at(0)),
    };
  });
}

/** A built-in family by its own name, in any case. */
export function builtInFamily(wanted: string, reporter: Reporter): Family | undefined {
  const name = BUILT_IN_NAMES.find((known) => known.toLowerCase() === familyKey(wanted));
  if (name === undefined) return undefined;
  return { name, members: FAMILIES[name]().flatMap((group) => membersOf(name, group, reporter)) };
}
