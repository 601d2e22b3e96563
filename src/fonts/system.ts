// The fonts installed on the machine. Of each file only a few small tables are read until it is chosen.

import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { once } from '../resources/once.ts';
import { hasOutlines, openFontFile } from './font-file.ts';
import { type Description, describe } from './formats/describe.ts';
import { readSfnt, type Tables, writeSfnt } from './formats/sfnt.ts';
import { HarfBuzzFile, HarfBuzzFont } from './harfbuzz.ts';
import type { InstalledFont } from './installed.ts';
import { type Candidate, type Family, groupFamilies } from './matching.ts';

interface InstalledFace extends InstalledFont {
  readonly index: number;
  readonly description: Description;
  /** A font of the character map alone. */
  characterMap(): HarfBuzzFont | undefined;
}

/** Undefined for a file that cannot be read: the author did not ask for it, so that is no concern of theirs. */
function inspect<T>(path: string, look: (faces: Tables[]) => T): T | undefined {
  let descriptor: number | undefined;
  try {
    const file = openSync(path, 'r');
    descriptor = file;
    const { size } = fstatSync(file);
    const faces = readSfnt((offset, length) => {
      const bytes = new Uint8Array(Math.min(length, size));
      if (readSync(file, bytes, 0, bytes.length, offset) < length) throw new RangeError('The file is cut short');
      return bytes;
    });
    return look(faces);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function facesOf({ path, key }: InstalledFont): InstalledFace[] {
  const characterMap = (index: number): HarfBuzzFont | undefined =>
    inspect(path, (faces) => new HarfBuzzFont(new HarfBuzzFile(writeSfnt(faces[index], ['cmap', 'maxp'])), 0, []));
  const found = inspect(path, (faces) =>
    faces.flatMap((tables, index) =>
      hasOutlines(tables)
        ? [{ path, key, index, description: describe(tables), characterMap: once(() => characterMap(index)) }]
        : [],
    ),
  );
  // A last-resort font maps every character to a placeholder.
  return found?.filter(({ description }) => !description.postscriptName.includes('LastResort')) ?? [];
}

let survey: { readonly key: string; readonly faces: readonly InstalledFace[] } | undefined;

function toCandidate({ path, key, index, description, characterMap }: InstalledFace, reporter: Reporter): Candidate {
  const file = { key, name: basename(path), read: () => readFileSync(path) };
  return {
    ...description,
    file: path,
    mayCover: (codePoint) => Boolean(characterMap()?.glyphFor(codePoint)),
    open: once(() => openFontFile(file, reporter).at(index)),
  };
}

/** The installed families. A thread surveys the files again only when they have changed. */
export function systemFamilies(files: readonly InstalledFont[], reporter: Reporter): Map<string, Family> {
  const key = files.map((file) => file.key).join();
  if (survey?.key !== key) survey = { key, faces: files.flatMap(facesOf) };
  return groupFamilies(survey.faces.map((face) => [face.description.families, toCandidate(face, reporter)]));
}

/** Han characters take different forms in each region. These match the families made for a language. */
const REGIONAL: readonly (readonly [language: RegExp, family: RegExp])[] = [
  [/^ko\b/i, /\b(KR?|Malgun|Nanum\w*|SD Gothic)\b/],
  [/^(zh\b.*-(HK|MO)|yue)\b/i, /\b(HK|HC|JhengHei)\b/],
  [/^zh\b.*-(TW|Hant)\b/i, /\b(TC|TW|JhengHei|MingLiU)\b/],
  [/^zh\b/i, /\b(SC|CN|GB|YaHei|SimSun|WenQuanYi)\b/],
  [/^/, /\b(JP|Hiragino|Meiryo|Yu|IPA\w*)\b/],
];

/** Families in the order in which to try them for a character that the document's fonts lack. */
export function rankForFallback(families: Iterable<Family>, wanted: { language: string; serif: boolean }): Family[] {
  const regional = REGIONAL.find(([language]) => language.test(wanted.language))?.[1];
  const rank = ({ name }: Family): number => {
    // CJK fonts hold many symbols too, in wide forms, so they come after the fonts of single scripts.
    const isCjk = REGIONAL.some(([, family]) => family.test(name));
    const group = isCjk ? (regional?.test(name) ? 1 : 2) : /^Noto (Sans|Serif|Naskh)\b/.test(name) ? 0 : 3;
    return (
      group * 4 + (/\b(Mono|UI)\b/.test(name) ? 2 : 0) + (/Serif|Naskh|Mincho|Song/.test(name) === wanted.serif ? 0 : 1)
    );
  };
  return [...families]
    .map((family) => ({ family, rank: rank(family) }))
    .sort((a, b) => a.rank - b.rank || (a.family.name < b.family.name ? -1 : 1))
    .map(({ family }) => family);
}
