import type { Place } from '../diagnostics/diagnostic.ts';
import { once } from '../resources/once.ts';
import type { Services } from '../resources/types.ts';
import { ALIASES, BUILT_IN_NAMES, builtInFamily, GENERICS } from './built-in.ts';
import type { Typeface } from './face.ts';
import { openFontFile } from './font-file.ts';
import { type Candidate, type Family, familyKey, groupFamilies } from './matching.ts';
import { systemFamilies } from './system.ts';
import type { FontFaceRule, FontOptions, FontSource } from './types.ts';

const UNREADABLE_FORMATS = ['embedded-opentype', 'svg'];

/** Whether a source is worth fetching (CSS Fonts 4 §4.3.3). Old stylesheets name an EOT file without a format. */
export function isReadable(source: FontSource): boolean {
  if (source.kind === 'local') return true;
  return source.format ? !UNREADABLE_FORMATS.includes(source.format.toLowerCase()) : !/\.eot([?#]|$)/i.test(source.url);
}

/** A full name and a PostScript name differ in little but spaces and hyphens. */
const localKey = (name: string): string => familyKey(name).replace(/[ -]/g, '');

/** All the families that one document can name. No file is read until a name or a character calls for it. */
export class Catalog {
  readonly options: FontOptions;
  /** From `@font-face` rules. */
  readonly declared: ReadonlyMap<string, Family>;
  /** From font files, by their own names. */
  readonly site = once(() => this.#readSiteFamilies());
  readonly system = once(() => systemFamilies(this.#services.loader.installedFonts(), this.#services.reporter));
  readonly #services: Services;
  readonly #builtIn = new Map<string, Family | undefined>();

  constructor(options: FontOptions, services: Services) {
    this.options = options;
    this.#services = services;
    // Of rules that tie, the last is tried first.
    this.declared = groupFamilies(options.fontFaces.toReversed().map((rule) => [[rule.family], this.#declare(rule)]));
  }

  /** The family that a name in `font-family` stands for. */
  find(name: string): Family | undefined {
    const key = familyKey(name);
    if (GENERICS.has(name)) return this.builtIn(GENERICS.get(name));
    return (
      this.declared.get(key) ??
      this.site().get(key) ??
      this.builtIn(key) ??
      (this.options.systemFonts === true ? this.system().get(key) : undefined) ??
      this.builtIn(ALIASES.get(key) ?? GENERICS.get(key))
    );
  }

  builtIn(name: string | undefined): Family | undefined {
    if (name === undefined) return undefined;
    const key = familyKey(name);
    if (!this.#builtIn.has(key)) this.#builtIn.set(key, builtInFamily(key, this.#services.reporter));
    return this.#builtIn.get(key);
  }

  #read(url: string, place?: Place): readonly Typeface[] {
    const { loader, reporter, limits } = this.#services;
    const resource = loader.read(url, 'font', place);
    if (!resource) return [];
    const file = { key: resource.hash, name: loader.describe(url), place, read: () => resource.bytes };
    return openFontFile(file, reporter, limits.fileSize);
  }

  #readSiteFamilies(): Map<string, Family> {
    const faces = this.options.fontFiles.flatMap((url) => {
      const file = this.#services.loader.describe(url);
      return this.#read(url, { file }).map((typeface): [readonly string[], Candidate] => [
        typeface.description.families,
        { ...typeface.description, file, mayCover: () => true, open: () => typeface },
      ]);
    });
    return groupFamilies(faces);
  }

  #findLocal(name: string): Typeface | undefined {
    const among = (families: Iterable<Family | undefined>): Candidate | undefined =>
      [...families]
        .flatMap((family) => family?.members ?? [])
        .find(({ localNames }) => localNames.some((known) => localKey(known) === localKey(name)));
    const found =
      among(this.site().values()) ??
      among(BUILT_IN_NAMES.map((family) => this.builtIn(family))) ??
      (this.options.systemFonts === true ? among(this.system().values()) : undefined) ??
      this.builtIn(ALIASES.get(familyKey(name)))?.members[0];
    return found?.open();
  }

  #openSource(source: FontSource, place: Place | undefined): Typeface | undefined {
    if (source.kind === 'local') return this.#findLocal(source.name);
    const faces = this.#read(source.url, place);
    // A fragment names one face of a collection.
    return faces.find(({ description }) => source.url.endsWith(`#${description.postscriptName}`)) ?? faces.at(0);
  }

  #openRule({ family, sources, place }: FontFaceRule): Typeface | undefined {
    const readable = sources.filter(isReadable);
    for (const source of readable) {
      const typeface = this.#openSource(source, place);
      if (typeface) return typeface;
    }
    // A file that failed has been reported already.
    if (readable.every(({ kind }) => kind === 'local')) {
      const message = `No source of the font "${family}" can be used. Give src the url() of a TTF, OTF, WOFF or WOFF2 file; local() finds installed fonts only under systemFonts: true.`;
      this.#services.reporter.warn('missing-font', message, place);
    }
    return undefined;
  }

  #declare(rule: FontFaceRule): Candidate {
    const source = rule.sources.find(isReadable);
    return {
      rule,
      file: source?.kind === 'url' ? this.#services.loader.describe(source.url) : `local(${source?.name ?? ''})`,
      localNames: [],
      weight: rule.weight ?? [400, 400],
      stretch: rule.stretch ?? [100, 100],
      style: rule.style ?? 'normal',
      mayCover: (codePoint) => rule.unicodeRange?.some(([min, max]) => codePoint >= min && codePoint <= max) ?? true,
      open: once(() => this.#openRule(rule)),
    };
  }
}
