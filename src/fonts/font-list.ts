import { DocumentError, type Place } from '../diagnostics/diagnostic.ts';
import { once } from '../resources/once.ts';
import { EMOJI_FAMILY, GENERICS } from './built-in.ts';
import type { Catalog } from './catalog.ts';
import { analyseCluster, type Cluster, isEmojiFont } from './cluster.ts';
import type { FallbackLog } from './fallback-log.ts';
import type { FontMaker } from './instantiate.ts';
import { type Candidate, type Family, familyKey, matchStyle, REGULAR } from './matching.ts';
import { rankForFallback } from './system.ts';
import type { Font, FontList, FontRequest } from './types.ts';

/** What the font lists of one document share. */
export interface FontContext {
  readonly catalog: Catalog;
  readonly maker: FontMaker;
  readonly log: FallbackLog;
}

const SPACE = analyseCluster(' ');
const FALLBACK_BY_PRIMARY: readonly (readonly [RegExp, string])[] = [
  [/Cousine|Mono|Code/, 'DejaVu Sans Mono'],
  [/Tinos|Serif/, 'DejaVu Serif'],
];
const LAST_FALLBACKS = [
  'DejaVu Sans',
  'DejaVu Serif',
  'DejaVu Sans Mono',
  'Arimo',
  EMOJI_FAMILY,
  'DejaVu Math TeX Gyre',
];

/** Coverage of the code points below this is kept in a table: the alphabets and general punctuation. */
const TABLE_SIZE = 0x2100;
/** Below this no character is a mark or an emoji, so having its glyph settles the matter. */
const FIRST_MARK = 0x300;
const UNKNOWN = 0;
const COVERED = 1;
const NOT_COVERED = 2;

/** CSS Fonts 4 §5: finds the font for each character of one request. */
export class MatchedFontList implements FontList {
  readonly primary: Font;
  readonly #request: FontRequest;
  readonly #context: FontContext;
  /** The primary font's face, if it is also the very first choice. */
  readonly #leader: Candidate | undefined;
  readonly #byCluster = new Map<string, Font>();
  readonly #coverage = new Uint8Array(TABLE_SIZE);
  readonly #coverageAbove = new Map<number, boolean>();
  readonly #rankedSystem = once(() => this.#rankSystemFamilies());

  constructor(request: FontRequest, context: FontContext) {
    this.#request = request;
    this.#context = context;
    if (!request.fontFamily.some((name) => context.catalog.find(name))) context.log.unknownFamilies(request.fontFamily);
    // The first available font is the first whose unicode-range has the space, whether or not it has the glyph.
    const primary = this.#first(this.#named(), SPACE, (font) => !isEmojiFont(font.face));
    if (!primary) throw new DocumentError('missing-font', 'The default fonts are not installed. Install docgen again.');
    this.primary = primary;
    const [first] = this.#named();
    this.#leader = first.mayCover(0x20) && context.maker.make(first, request) === primary ? first : undefined;
  }

  primaryCovers(text: string): boolean {
    const coverage = this.#coverage;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < TABLE_SIZE) {
        if (coverage[unit] === UNKNOWN) coverage[unit] = this.#isPrimary(unit) ? COVERED : NOT_COVERED;
        if (coverage[unit] === NOT_COVERED) return false;
        continue;
      }
      const codePoint = text.codePointAt(index) ?? unit;
      if (codePoint > 0xffff) index++;
      if (!this.#coverageAbove.has(codePoint)) this.#coverageAbove.set(codePoint, this.#isPrimary(codePoint));
      if (!this.#coverageAbove.get(codePoint)) return false;
    }
    return true;
  }

  fontFor(text: string, place?: Place): Font {
    let font = this.#byCluster.get(text);
    if (!font) {
      // Where no font has a base with its marks, the base at least is drawn.
      font = this.#search(text, place);
      if (!font) this.#context.log.missingGlyph(text, place);
      font ??= this.#search(String.fromCodePoint(text.codePointAt(0) ?? 0), place) ?? this.primary;
      this.#byCluster.set(text, font);
    }
    return font;
  }

  #isPrimary(codePoint: number): boolean {
    if (codePoint < FIRST_MARK && this.#leader?.mayCover(codePoint) && this.primary.face.hasGlyph(codePoint))
      return true;
    const cluster = analyseCluster(String.fromCodePoint(codePoint));
    if (codePoint === 0xfe0f || cluster.emoji !== 'no') return false;
    return cluster.spellings[0].length === 0 || this.#covering(this.#named(), cluster) === this.primary;
  }

  #search(text: string, place: Place | undefined): Font | undefined {
    const cluster = analyseCluster(text);
    if (cluster.spellings[0].length === 0) return this.primary;
    return (
      (cluster.emoji === 'no' ? undefined : this.#emojiFont(cluster)) ??
      this.#covering(this.#named(), cluster) ??
      this.#covering(this.#withRegulars(this.#fallbackFamilies()), cluster) ??
      this.#systemFont(text, cluster, place)
    );
  }

  /** The author's own fonts may draw emoji; the plain glyphs in the built-in text fonts give way to coloured ones. */
  #emojiFont(cluster: Cluster): Font | undefined {
    const { catalog } = this.#context;
    const own = this.#request.fontFamily
      .map((name) => catalog.find(name))
      .filter((family) => family !== catalog.builtIn(family?.name));
    const font = this.#covering(this.#matched(own), cluster);
    if (font && (cluster.emoji === 'default' || isEmojiFont(font.face))) return font;
    return this.#covering(this.#matched([catalog.builtIn(EMOJI_FAMILY)]), cluster);
  }

  #systemFont(text: string, cluster: Cluster, place: Place | undefined): Font | undefined {
    const { catalog, log } = this.#context;
    if (catalog.options.systemFonts === false) return undefined;
    const ranked = this.#rankedSystem();
    for (const [index, family] of ranked.entries()) {
      const font = this.#covering(this.#matched([family]), cluster);
      if (!font) continue;
      // Punctuation that scripts share should come from the font of the letters around it.
      ranked.unshift(...ranked.splice(index, 1));
      if (catalog.options.systemFonts === 'fallback') log.systemFont(family.name, text, place);
      return font;
    }
    return undefined;
  }

  #rankSystemFamilies(): Family[] {
    const { fontFamily, language } = this.#request;
    const installed = this.#context.catalog.system();
    const serif = /Tinos|Serif/.test(this.primary.face.postscriptName);
    const named = fontFamily.flatMap((name) => installed.get(familyKey(name)) ?? []);
    return [...named, ...rankForFallback(installed.values(), { language, serif })];
  }

  /** The faces of the families in `font-family`, and then of the default font. */
  *#named(): Iterable<Candidate> {
    const { catalog } = this.#context;
    const { fontFamily } = this.#request;
    for (const name of fontFamily) yield* this.#matched([catalog.find(name)]);
    const hasGeneric = fontFamily.some((name) => name !== 'emoji' && GENERICS.has(name));
    if (!hasGeneric)
      for (const name of [catalog.options.defaultFont, 'serif']) yield* this.#matched([catalog.find(name)]);
  }

  *#fallbackFamilies(): Iterable<Family | undefined> {
    const { catalog } = this.#context;
    yield* catalog.site().values();
    yield catalog.builtIn(FALLBACK_BY_PRIMARY.find(([pattern]) => pattern.test(this.primary.face.postscriptName))?.[1]);
    for (const name of LAST_FALLBACKS) yield catalog.builtIn(name);
  }

  *#matched(families: Iterable<Family | undefined>): Iterable<Candidate> {
    for (const family of families) if (family) yield* matchStyle(family.members, this.#request);
  }

  /** A regular face often has scripts that its bold and italic lack. */
  *#withRegulars(families: Iterable<Family | undefined>): Iterable<Candidate> {
    for (const family of families) {
      yield* this.#matched([family]);
      if (family) yield* matchStyle(family.members, REGULAR);
    }
  }

  #covering(candidates: Iterable<Candidate>, cluster: Cluster): Font | undefined {
    const isPlain =
      cluster.emoji === 'no' && cluster.spellings.some((spelling) => spelling.every((code) => code < 0x80));
    return this.#first(
      candidates,
      cluster,
      ({ face }, spelling) => spelling.every((code) => face.hasGlyph(code)) && !(isPlain && isEmojiFont(face)),
    );
  }

  #first(
    candidates: Iterable<Candidate>,
    { spellings }: Cluster,
    accepts: (font: Font, spelling: readonly number[]) => boolean,
  ): Font | undefined {
    for (const candidate of candidates) {
      for (const spelling of spellings) {
        const font = spelling.every(candidate.mayCover) && this.#context.maker.make(candidate, this.#request);
        if (font && accepts(font, spelling)) return font;
      }
    }
    return undefined;
  }
}
