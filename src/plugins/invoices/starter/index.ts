import config from './config.txt?raw';
import document from './invoices.md?raw';
import records from './invoices.yml?raw';

/** The files of a site that makes invoices, by path. */
export const INVOICE_STARTER: Readonly<Record<string, string>> = {
  'docgen.config.ts': config,
  'content/invoices.md': document,
  'data/invoices.yml': records,
};
