import type { DomDocument } from '../dom/node.ts';
import type { PaintedPage } from '../graphics/display-list.ts';

export type PdfStandard = 'PDF/UA-1' | 'PDF/A-2b' | 'PDF/A-3b';

/** What a PDF says about itself. */
export interface Metadata {
  readonly title?: string;
  readonly author?: string;
  readonly description?: string;
  readonly keywords?: readonly string[];
  readonly lang?: string;
  /** A valid one, and never the clock's, so that the same input gives the same bytes. */
  readonly date?: Date;
}

export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  readonly description?: string;
  readonly relationship: 'Source' | 'Data' | 'Alternative' | 'Supplement' | 'Unspecified';
}

export interface PdfOptions {
  /** Must be true for PDF/UA. */
  readonly tagged: boolean;
  readonly standards: readonly PdfStandard[];
  readonly attachments: readonly Attachment[];
}

/** A bookmark with its page, counted from 1. */
export interface OutlineEntry {
  readonly title: string;
  readonly level: number;
  readonly page: number;
}

/** The document that a PDF is made of, and how it is to be written. */
export interface PdfSubject extends PdfOptions {
  readonly document: DomDocument;
  readonly metadata: Metadata;
}

/** A finished file. */
export interface WrittenPdf {
  readonly pdf: Uint8Array;
  readonly outline: OutlineEntry[];
}

/** Takes a document's pages in order, and keeps none of their display lists. */
export interface PdfWriter {
  addPage(page: PaintedPage): void;
  finish(): Promise<WrittenPdf>;
}
