/** What sets one business layout apart from the others. */
export interface Kind {
  /** The key of its name, below `invoice.kind` in the locale files. */
  readonly name: string;
  /** The keys of its words for the buyer, the due date and the total. */
  readonly buyer: string;
  readonly due?: string;
  readonly total?: string;
  /** Whether it asks for money, confirms it, or says nothing of payment. */
  readonly payment: 'asked' | 'received' | 'none';
}

/** By layout. One without a `total` shows no prices. */
export const KINDS: Readonly<Record<string, Kind>> = {
  invoice: { name: 'invoice', buyer: 'billTo', due: 'due', total: 'total', payment: 'asked' },
  quote: { name: 'quote', buyer: 'quoteFor', due: 'validUntil', total: 'total', payment: 'none' },
  proforma: { name: 'proforma', buyer: 'billTo', due: 'due', total: 'total', payment: 'asked' },
  'credit-note': { name: 'creditNote', buyer: 'creditTo', total: 'totalCredit', payment: 'none' },
  receipt: { name: 'receipt', buyer: 'receivedFrom', total: 'total', payment: 'received' },
  'packing-slip': { name: 'packingSlip', buyer: 'customer', payment: 'none' },
};
