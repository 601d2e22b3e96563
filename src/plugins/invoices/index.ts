import type { Data, FilterContext, Plugin } from '../../plugin-api/index.ts';
import { isRow } from '../records.ts';
import type { BuiltInStrings, Languages } from '../translations/index.ts';
import { KINDS } from './kinds.ts';

const TEMPLATE_NAMES = ['page', 'header', 'party', 'items', 'totals', 'payment'] as const;

const assets = (): Promise<typeof import('./assets.ts')> => import('./assets.ts');

/** The words of the business layouts. */
export const BUSINESS_STRINGS: BuiltInStrings = {
  layouts: Object.keys(KINDS),
  of: async (lang) => (await assets()).stringsOf(lang),
};

/** The business layouts, with the filters that do their sums. `defaults` apply where a document says nothing. */
export function invoices(defaults: Readonly<Data>, languages: Languages): Plugin {
  return {
    name: 'invoices',
    layouts: {
      ...Object.fromEntries(
        Object.keys(KINDS).map((kind) => [
          kind,
          `---\nlayout: business/page\nbusinessKind: ${kind}\n---\n{{ content }}`,
        ]),
      ),
      ...Object.fromEntries(
        TEMPLATE_NAMES.map((name) => [`business/${name}`, async () => (await assets()).TEMPLATES[name]]),
      ),
    },
    stylesheets: { 'docgen:business': async () => (await assets()).STYLESHEET },
    filters: {
      async business(this: FilterContext, kind: unknown): Promise<unknown> {
        return (await import('./view.ts')).viewOf(String(kind), this, { defaults, languages });
      },
      async money(this: FilterContext, amount: unknown, currency?: unknown): Promise<string> {
        return (await import('./money-filter.ts')).formatMoney(amount, currency, this, defaults);
      },
      qr: async (text: unknown) => (await import('./qr.ts')).qrImage(String(text ?? '')),
    },
    async plan(documents): Promise<void> {
      if (documents.some(isRow)) (await import('./join-rows.ts')).joinRows(documents);
    },
  };
}
