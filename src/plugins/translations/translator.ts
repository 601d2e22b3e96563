import { type Data, type FilterContext, localeOf } from '../../plugin-api/index.ts';
import { type Catalog, catalogOf, FOLDER, lineageOf, localeFiles, type Message, readCatalog } from './catalog.ts';
import type { Languages } from './index.ts';

/** The text of a key in one document's language, with `values` in its `{placeholders}`. */
export type Translate = (key: string, values?: Readonly<Data>) => string;

/** One language's catalogs, the most specific first. */
interface Shelf {
  readonly lang: string;
  readonly catalogs: readonly Catalog[];
}

/** One for each document, so that each is recorded as reading the files. */
const translators = new WeakMap<FilterContext, Promise<Translate>>();

/** Translates for a document. What its language lacks comes from the default language, with a warning. */
export function translatorOf(context: FilterContext, languages: Languages): Promise<Translate> {
  const translator = translators.get(context) ?? createTranslator(context, languages);
  translators.set(context, translator);
  return translator;
}

async function createTranslator(context: FilterContext, { defaultLang, builtIn }: Languages): Promise<Translate> {
  const lang = String(context.page.lang ?? defaultLang);
  const files = localeFiles(context);
  const shelves: Shelf[] = [];
  for (const each of new Set([lang, defaultLang])) {
    const catalogs: Catalog[] = [];
    for (const tag of lineageOf(each)) catalogs.push(await readCatalog(files.get(tag), context));
    for (const tag of lineageOf(each)) catalogs.push(catalogOf(await builtIn.of(tag)));
    shelves.push({ lang: each, catalogs });
  }
  shelves.push({ lang: 'en', catalogs: [catalogOf(await builtIn.of('en'))] });
  const tags = lineageOf(lang);
  const file = tags.map((tag) => files.get(tag)).find(Boolean) ?? `${FOLDER}/${tags.at(-1)}.yml`;
  return (key, values = {}) => {
    const shelf = shelves.find(({ catalogs }) => catalogs.some((catalog) => catalog.has(key)));
    if (shelf !== shelves[0]) {
      const instead = shelf ? `the text for ${shelf.lang} is used` : 'the key is printed';
      context.warn('missing-translation', `There is no text for "${key}", so ${instead}. Add it to this file.`, {
        file,
      });
    }
    const message = shelf?.catalogs.find((catalog) => catalog.has(key))?.get(key);
    if (!shelf || message === undefined) return key;
    return formOf(message, values.count, shelf.lang).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      if (Object.hasOwn(values, name)) return String(values[name] ?? '');
      const advice = `Pass it as t: ${name}: VALUE, or mend its spelling.`;
      context.warn('missing-placeholder', `The text for "${key}" has ${placeholder}, with no value. ${advice}`, {
        file,
      });
      return placeholder;
    });
  };
}

/** `zero` serves for 0 in every language, though few have it as a category. */
function formOf(message: Message, count: unknown, lang: string): string {
  if (typeof message === 'string') return message;
  const number = Number(count ?? Number.NaN);
  const category = number === 0 && message.zero ? 'zero' : new Intl.PluralRules(localeOf(lang)).select(number);
  return message[category] ?? message.other;
}
