import type { DocumentInfo } from '../../plugin-api/index.ts';
import { compareText, isDraft, nameOf } from '../records.ts';
import { SerialFault } from './format.ts';
import type { Register } from './register.ts';
import { identityOf, type Request, requestOf, type Schemes } from './request.ts';

/** A document that is due a number. */
export interface Claim<Document> {
  readonly document: Document;
  readonly request: Request;
}

/** Documents, sorted by what the register holds for them. */
interface Claims<Document> {
  readonly numbered: { readonly document: Document; readonly serial: string }[];
  /** In the order in which they get their numbers. */
  readonly waiting: Claim<Document>[];
  readonly drafts: Document[];
}

/** Told of a document that can have no number, and why. */
type OnFault<Document> = (document: Document, message: string) => void;

/** Runs one step for a document, and passes on a `SerialFault`. */
export function attempt<Document extends DocumentInfo>(
  document: Document,
  onFault: OnFault<Document>,
  step: () => void,
): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof SerialFault)) throw error;
    onFault(document, `No serial number for ${nameOf(document)}. ${error.message}`);
  }
}

/** Sorts documents that have a `serial` key. One that has a number keeps it, whatever its scheme and date now say. */
export function claimsOf<Document extends DocumentInfo>(
  documents: readonly Document[],
  { register, schemes }: { readonly register: Register; readonly schemes: Schemes },
  onFault: OnFault<Document>,
): Claims<Document> {
  const claims: Claims<Document> = { numbered: [], waiting: [], drafts: documents.filter(isDraft) };
  const holders = new Map<string, Document[]>();
  for (const document of documents.filter((each) => !isDraft(each))) {
    attempt(document, onFault, () => {
      const identity = identityOf(document);
      const rivals = holders.get(identity) ?? [];
      rivals.push(document);
      holders.set(identity, rivals);
    });
  }
  for (const [identity, rivals] of holders) {
    for (const document of rivals) {
      attempt(document, onFault, () => {
        if (rivals.length > 1) throw sharedIdentity(identity, document, rivals[document === rivals[0] ? 1 : 0]);
        const serial = register.entryOf(identity)?.serial;
        if (serial) claims.numbered.push({ document, serial });
        else claims.waiting.push({ document, request: requestOf(document, schemes) });
      });
    }
  }
  // The sort is stable: within a date, sources keep the order of their paths, and records that of their list.
  claims.waiting.sort((a, b) => compareText(a.request.date ?? 'last', b.request.date ?? 'last'));
  return claims;
}

function sharedIdentity(identity: string, document: DocumentInfo, { source, record }: DocumentInfo): SerialFault {
  const rival = record === undefined ? source : `record ${record} of ${source}`;
  const otherwise =
    source === document.source
      ? 'if the rows are the items of one invoice, name their columns items.description, items.price and so on'
      : 'where two sources number the same records, add id: "receipt-{{ item.id }}" or the like to the newer one';
  return new SerialFault(`Its id, ${identity}, is also that of ${rival}. Give each its own; ${otherwise}.`);
}
