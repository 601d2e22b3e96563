import type { Data, Plugin } from '../plugin-api/index.ts';
import { BUSINESS_STRINGS, invoices } from './invoices/index.ts';
import { type SerialScheme, serials } from './serials/index.ts';
import { translations } from './translations/index.ts';

export type { SerialScheme };

/** What the built-in plugins take from the config. */
export interface BuiltInOptions {
  readonly lang?: string;
  readonly invoice?: Readonly<Data>;
  readonly serials?: Readonly<Record<string, SerialScheme>>;
}

/**
 * The plugins that are always on, to run before and after a site's own. Serial numbers come last, so that a document
 * which another plugin skips takes none. Each loads its working parts when they are first needed.
 */
export function builtInPlugins(options: BuiltInOptions): { first: Plugin[]; last: Plugin[] } {
  const languages = { defaultLang: options.lang ?? 'en', builtIn: BUSINESS_STRINGS };
  return {
    first: [translations(languages), invoices(options.invoice ?? {}, languages)],
    last: [serials(options.serials ?? {})],
  };
}
