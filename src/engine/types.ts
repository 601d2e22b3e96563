import type { FontSet } from '../fonts/types.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import type { Size } from '../graphics/geometry.ts';
import type { Metadata, OutlineEntry, PdfOptions } from '../pdf/types.ts';
import type { StyleOptions } from '../style/types.ts';

/** A page as something that draws on it sees it. */
export interface PageInfo extends Size {
  /** From 1. */
  readonly number: number;
  readonly count: number;
  readonly fonts: FontSet;
}

/** Drawing that goes under and over a page's own. */
export type PageOverlay = (page: PageInfo) => Promise<{ readonly under: DisplayList; readonly over: DisplayList }>;

export interface TypesetOptions extends StyleOptions {
  /** URLs of font files that are usable by their own family names. */
  readonly fontFiles: readonly string[];
  readonly systemFonts: boolean | 'fallback';
  /** Wins over what the document's `<title>`, `<meta>` and `lang` say. */
  readonly metadata: Metadata;
  readonly pdf: PdfOptions;
  /** The number of the first page. */
  readonly startPage: number;
  readonly overlay: PageOverlay | undefined;
  /** Receives the tree of each page's boxes as text. */
  readonly debug: ((dump: string) => void) | undefined;
}

export interface Typeset {
  readonly pdf: Uint8Array;
  readonly pages: number;
  readonly metadata: Metadata;
  readonly outline: readonly OutlineEntry[];
}
