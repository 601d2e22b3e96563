import { createRequire } from 'node:module';

/** A node of the pattern trie: its children, the index of its pattern's levels, or both. */
type Node = Children | number | readonly [Children, number];
interface Children {
  readonly [letter: string]: Node | undefined;
}

/** As the `hyphen` package stores TeX's patterns. An exception lists the indexes of its hyphens when written with them. */
type Patterns = readonly [
  levels: readonly (readonly number[])[],
  trie: Children,
  exceptions?: Readonly<Record<string, readonly number[]>>,
];

/** Gives the offsets at which a word may be hyphenated. */
export type Hyphenator = (word: string) => readonly number[];

const CACHED_WORDS = 50_000;

/** The pattern files that are named after their language. */
const FILES = new Set(
  `af as be bg bn ca cop cs cu cy da de-1901 de-ch-1901 en-gb es et eu fi fr fur ga gl grc gu hi hr hsb hu hy ia id is it
  ka kmr kn la lt lv mk ml mr nb nl nn no oc or pa pi pl pms pt rm ro ru sa sk sl sq sv ta te tk tr uk
  zh-latn-pinyin`.split(/\s+/),
);

const ALIASES = new Map(
  Object.entries({
    am: 'mul-ethi',
    bs: 'sh-latn',
    de: 'de-1996',
    el: 'el-monoton',
    'el-polyton': 'el-polyton',
    en: 'en-us',
    'en-au': 'en-gb',
    'en-ie': 'en-gb',
    'en-in': 'en-gb',
    'en-nz': 'en-gb',
    'en-za': 'en-gb',
    ku: 'kmr',
    mn: 'mn-cyrl',
    sr: 'sr-cyrl',
    'sr-latn': 'sh-latn',
  }),
);

const hyphenators = new Map<string, Hyphenator>();

/** The hyphenator of a language, loaded on first use; undefined where there are no patterns for it. */
export function hyphenatorFor(language: string): Hyphenator | undefined {
  const file = patternFile(language.toLowerCase().replaceAll('_', '-'));
  if (file === undefined) return undefined;
  const hyphenator = hyphenators.get(file) ?? load(file);
  hyphenators.set(file, hyphenator);
  return hyphenator;
}

function patternFile(tag: string): string | undefined {
  if (FILES.has(tag)) return tag;
  return ALIASES.get(tag) ?? (tag.includes('-') ? patternFile(tag.slice(0, tag.lastIndexOf('-'))) : undefined);
}

function load(file: string): Hyphenator {
  const patterns: Patterns = createRequire(import.meta.url)(`hyphen/patterns/${file}.js`);
  // The English patterns were made for breaks that leave three letters, and err nearer the end.
  const tail = file.startsWith('en-') ? 3 : 2;
  const known = new Map<string, readonly number[]>();
  return (word) => {
    let offsets = known.get(word);
    if (!offsets) {
      offsets = applyPatterns(word.replaceAll('İ', 'i').toLowerCase(), patterns).filter(
        (offset) => offset <= word.length - tail,
      );
      if (known.size >= CACHED_WORDS) known.clear();
      known.set(word, offsets);
    }
    return offsets;
  };
}

/** Liang's algorithm. The package's own follows the machine's locale, and keeps every word for ever. */
function applyPatterns(word: string, [levels, trie, exceptions]: Patterns): number[] {
  if (exceptions && Object.hasOwn(exceptions, word)) return exceptions[word].map((index, earlier) => index - earlier);
  const dotted = `.${word}.`;
  const highest = new Array<number>(dotted.length + 1).fill(0);
  for (let start = 0; start < dotted.length - 1; start++) {
    const first = Math.max(0, start - 1);
    let children: Children | undefined = trie;
    for (let index = start; children && index < dotted.length; index++) {
      const node: Node | undefined = children[dotted[index]];
      const pattern = typeof node === 'number' ? node : isPair(node) ? node[1] : undefined;
      if (pattern !== undefined) raiseLevels(highest, first, levels[pattern]);
      children = typeof node === 'number' ? undefined : isPair(node) ? node[0] : node;
    }
  }
  const offsets: number[] = [];
  for (let offset = 1; offset < word.length; offset++) if (highest[offset] % 2 === 1) offsets.push(offset);
  return offsets;
}

function isPair(node: Node | undefined): node is readonly [Children, number] {
  return Array.isArray(node);
}

function raiseLevels(highest: number[], first: number, levels: readonly number[]): void {
  for (let step = 0; step < levels.length; step++)
    highest[first + step] = Math.max(highest[first + step], levels[step]);
}
