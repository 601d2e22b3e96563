import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { PdfSubject, PdfWriter } from './types.ts';
import { DocumentWriter } from './writer.ts';

/** A writer for one document. The code for tags and standards is loaded only where they are asked for. */
export async function createPdfWriter(subject: PdfSubject, reporter: Reporter): Promise<PdfWriter> {
  const { document, tagged, standards } = subject;
  const tagger = tagged ? new (await import('./tags/tagger.ts')).Tagger(document) : undefined;
  const conformance =
    standards.length > 0 ? new (await import('./standards/conformance.ts')).Conformance(subject, reporter) : undefined;
  return new DocumentWriter(subject, reporter, { tagger, conformance });
}
