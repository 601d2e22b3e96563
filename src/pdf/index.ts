import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { PdfSubject, PdfWriter } from './types.ts';
import { DocumentWriter } from './writer.ts';

/** A writer for one document. */
export async function createPdfWriter({ metadata }: PdfSubject, reporter: Reporter): Promise<PdfWriter> {
  return new DocumentWriter(metadata, reporter);
}
