import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { describeCluster } from './cluster.ts';
import type { FontOptions } from './types.ts';

/** A page in a script that no font has would otherwise give a warning for each of its characters. */
const MISSING_GLYPHS_NAMED = 10;

/** Tells the author where a document did not get the fonts that it asked for. */
export class FallbackLog {
  readonly #options: FontOptions;
  readonly #reporter: Reporter;
  readonly #missing = new Set<string>();
  readonly #systemFamilies = new Set<string>();
  readonly #declarations = new Map<string, () => Place | undefined>();

  constructor(options: FontOptions, reporter: Reporter) {
    this.#options = options;
    this.#reporter = reporter;
  }

  noteDeclaration(names: readonly string[], findPlace: () => Place | undefined): void {
    const key = names.join();
    if (!this.#declarations.has(key)) this.#declarations.set(key, findPlace);
  }

  unknownFamilies(names: readonly string[]): void {
    if (names.length === 0) return;
    const list = names.map((name) => `"${name}"`).join(' or ');
    const installed = this.#options.systemFonts === true ? '' : ', set systemFonts: true if it is installed';
    this.#reporter.warn(
      'unknown-font-family',
      `There is no font named ${list}, so the default font is used. Put its file in fonts/${installed}, or end font-family with a generic family such as sans-serif.`,
      this.#declarations.get(names.join())?.(),
    );
  }

  missingGlyph(cluster: string, place: Place | undefined): void {
    if (this.#missing.has(cluster) || this.#missing.size > MISSING_GLYPHS_NAMED) return;
    this.#missing.add(cluster);
    const message =
      this.#missing.size > MISSING_GLYPHS_NAMED
        ? 'Further characters are in no font. Put a font for their script in fonts/.'
        : `No font has ${describeCluster(cluster)}, so a placeholder is drawn. Put a font that has it in fonts/.`;
    this.#reporter.warn('missing-glyph', message, place);
  }

  systemFont(family: string, cluster: string, place: Place | undefined): void {
    if (this.#systemFamilies.has(family)) return;
    this.#systemFamilies.add(family);
    this.#reporter.warn(
      'system-font',
      `The installed font "${family}" is used for ${describeCluster(cluster)}, so another machine may give another PDF. Put its file in fonts/, or set systemFonts: true.`,
      place,
    );
  }
}
