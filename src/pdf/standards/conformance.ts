import type { Place, Reporter } from '../../diagnostics/diagnostic.ts';
import type { PaintedPage } from '../../graphics/display-list.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Entries } from '../file/syntax.ts';
import type { FontStore } from '../fonts/font-store.ts';
import type { Tag } from '../tags/tag.ts';
import type { PdfStandard, PdfSubject } from '../types.ts';
import { checkAccessible } from './accessible.ts';
import { checkArchival, checkArchivalPage } from './archival.ts';
import { cmykProfile, srgbProfile } from './icc.ts';
import { xmpPacket } from './xmp.ts';

/** Fails the document. The standard's name comes before `fault`, to make a sentence. */
export type Fail = (code: string, fault: string, place?: Place) => void;

/** Holds one document to the standards that were asked for. Each fault is an error, so the author sees them all. */
export class Conformance {
  /** Gives the profile that CMYK colours need where the output intent is sRGB. */
  readonly cmykProfile: (() => Uint8Array) | undefined;
  readonly #subject: PdfSubject;
  readonly #reporter: Reporter;
  readonly #archive: PdfStandard | undefined;

  constructor(subject: PdfSubject, reporter: Reporter) {
    this.#subject = subject;
    this.#reporter = reporter;
    this.#archive = subject.standards.toSorted().find((standard) => standard !== 'PDF/UA-1');
    this.cmykProfile = this.#archive && cmykProfile;
    if (this.#archive) checkArchival(subject, this.#failer(this.#archive));
  }

  /** Checks a page, counted from 1. */
  checkPage(page: PaintedPage, number: number): void {
    if (this.#archive) checkArchivalPage(page, number, this.#failer(this.#archive));
  }

  /** Checks the rest, writes what the standards add, and gives their entries in the catalog. */
  finish(file: PdfFile, fonts: FontStore, tree: Tag | undefined): Entries {
    const { metadata, standards } = this.#subject;
    if (tree && standards.includes('PDF/UA-1')) checkAccessible(this.#subject, tree, this.#failer('PDF/UA-1'));
    this.#checkGlyphs(fonts);
    return {
      Metadata: file.addEncodedStream({ Type: '/Metadata', Subtype: '/XML' }, xmpPacket(metadata, standards)),
      OutputIntents: this.#archive && array([outputIntent(file)]),
    };
  }

  /** ISO 14289-1 §7.21.8 and ISO 19005-2 §6.2.11.8. Only the warning that font fallback gave knows the place. */
  #checkGlyphs(fonts: FontStore): void {
    const missing = fonts.missingText();
    if (missing === undefined) return;
    const { file, line, column } = this.#reporter.diagnostics.find(({ code }) => code === 'missing-glyph') ?? {};
    const fault = `allows no placeholder for a missing glyph, as "${missing}" has. Put a font that has it in fonts/.`;
    this.#failer(this.#subject.standards[0])('missing-glyph', fault, { file, line, column });
  }

  #failer(standard: PdfStandard): Fail {
    return (code, fault, place) =>
      this.#reporter.add({ severity: 'error', code, message: `${standard} ${fault}`, ...place });
  }
}

/** ISO 19005-2 §6.2.3: what device colours mean. */
function outputIntent(file: PdfFile): string {
  return dictionary({
    Type: '/OutputIntent',
    S: '/GTS_PDFA1',
    OutputConditionIdentifier: '(sRGB)',
    Info: '(sRGB IEC 61966-2-1)',
    DestOutputProfile: file.addStream({ N: 3 }, srgbProfile()),
  });
}
