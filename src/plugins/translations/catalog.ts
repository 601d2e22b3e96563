import { type Context, isData } from '../../plugin-api/index.ts';
import { isGiven } from '../records.ts';

/** Text, or its forms by plural category. */
export type Message = string | Readonly<Record<string, string>>;

/** Messages by dotted key, in the order of their file. */
export type Catalog = ReadonlyMap<string, Message>;

/** Relative to the site's root. */
export const FOLDER = 'locales';

const LOCALE_FILE = /^locales\/([a-z]{2,3}(?:[-_][a-z\d]+)*)\.(?:ya?ml|json)$/i;
const PLURAL_CATEGORY = /^(zero|one|two|few|many|other)$/;

/** Parsed files are shared between documents, and so are their catalogs. */
const catalogs = new WeakMap<object, Catalog>();

/** One spelling for `de_CH` and `de-ch`. */
export const plainTag = (lang: string): string => lang.trim().toLowerCase().replaceAll('_', '-');

/** A language and those that it is a variety of: `de-ch`, then `de`. */
export function lineageOf(lang: string): string[] {
  const subtags = plainTag(lang).split('-');
  return subtags.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
}

/** The site's locale files, by language. */
export function localeFiles(context: Context): ReadonlyMap<string, string> {
  const files = new Map<string, string>();
  for (const file of context.list(FOLDER)) {
    const name = LOCALE_FILE.exec(file)?.[1];
    if (!name) continue;
    const twin = files.get(plainTag(name));
    if (twin) context.fail('invalid-locale', `${twin} is for the same language. Join the two.`, { file });
    files.set(plainTag(name), file);
  }
  return files;
}

/** The messages of a locale file; none without a file. */
export async function readCatalog(file: string | undefined, context: Context): Promise<Catalog> {
  const value = file && (await context.readData(file));
  if (isGiven(value) && !isData(value))
    context.fail('invalid-locale', 'A locale file holds lines of "key: text", with a space after the colon.', { file });
  return catalogOf(value);
}

/** The messages of a nested mapping. A key without a value is not yet translated. */
export function catalogOf(mapping: unknown): Catalog {
  if (!isData(mapping)) return new Map();
  const catalog = catalogs.get(mapping) ?? new Map(flatten(mapping, ''));
  catalogs.set(mapping, catalog);
  return catalog;
}

function flatten(group: object, prefix: string): [string, Message][] {
  return Object.entries(group).flatMap(([name, value]): [string, Message][] => {
    const key = prefix + name;
    if (value === null) return [];
    if (typeof value !== 'object') return [[key, String(value)]];
    const forms = Object.entries(value).filter(([, form]) => form !== null);
    if (!isGiven(value.other) || !forms.every(([category]) => PLURAL_CATEGORY.test(category)))
      return flatten(value, `${key}.`);
    return [[key, Object.fromEntries(forms.map(([category, form]) => [category, String(form)]))]];
  });
}
