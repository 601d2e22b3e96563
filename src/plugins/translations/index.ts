import { type DraftDocument, type FilterContext, localeOf, type Plugin } from '../../plugin-api/index.ts';
import { valueIn } from '../records.ts';

/** Strings that come with docgen. */
export interface BuiltInStrings {
  /** The layouts that print them. */
  readonly layouts: readonly string[];
  /** A language's nested mapping; undefined for one that they do not come in. */
  of(lang: string): Promise<unknown>;
}

/** Where strings come from, apart from the site's files. */
export interface Languages {
  readonly defaultLang: string;
  readonly builtIn: BuiltInStrings;
}

/** The `t` filter and `docgen locales`. */
export function translations(languages: Languages): Plugin {
  return {
    name: 'translations',
    beforeDocument: takeRecordLanguage,
    filters: {
      async t(this: FilterContext, key: unknown, ...named: unknown[]): Promise<string> {
        const translate = await (await import('./translator.ts')).translatorOf(this, languages);
        return translate(String(key ?? ''), Object.fromEntries(named.filter(Array.isArray)));
      },
    },
    commands: {
      locales: {
        summary: 'Lists the translations that are missing.',
        options: { sync: { type: 'boolean', summary: 'sorts each file, and marks in it what is missing' } },
        run: async (context) => (await import('./command.ts')).checkLocales(context, languages),
      },
    },
  };
}

/** A record's `lang` is its document's, if it names a language. */
function takeRecordLanguage({ page, item }: DraftDocument): void {
  const lang = valueIn(item, 'lang');
  if (typeof lang !== 'string') return;
  const tag = lang.trim().replaceAll('_', '-');
  if (localeOf(tag).toLowerCase() === tag.toLowerCase()) page.lang = localeOf(tag);
}
