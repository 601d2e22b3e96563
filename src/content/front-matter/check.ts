import { DocumentError } from '../../diagnostics/diagnostic.ts';
import type { Data, Source } from '../types.ts';
import { placeOfKey } from './merge.ts';
import { InvalidValue, READERS } from './readers.ts';

type Key = keyof typeof READERS;

/** Front matter that has passed `checkPage`. */
export type Page = Data & { readonly [K in Key]?: ReturnType<(typeof READERS)[K]> };

/** What `startPage`, `Start_Page` and `start page` have in common. */
export const looseSpelling = (key: string): string => key.toLowerCase().replace(/[-_ ]/g, '');

const KEYS = Object.keys(READERS) as Key[];
const SPELLINGS = new Map(KEYS.map((key) => [looseSpelling(key), key]));

/** The known key that a written one stands for: `startPage` for `Start_Page`. */
export function knownKey(written: string): string | undefined {
  return SPELLINGS.get(looseSpelling(written));
}

/** Whether a value holds Liquid. */
export const isTemplate = (value: unknown): value is string => typeof value === 'string' && /\{[{%]/.test(value);

/** The front matter with each known key's value in its one form. A key left empty is dropped. */
export function checkPage(source: Source, stage: 'templates allowed' | 'final'): Page {
  const page = { ...source.page };
  for (const key of KEYS) {
    const value = page[key];
    if (value === undefined || value === null) delete page[key];
    else if (stage === 'final' || !isTemplate(JSON.stringify(value))) page[key] = read(key, value, source);
  }
  return page;
}

function read(key: Key, value: unknown, source: Source): unknown {
  try {
    return READERS[key](value);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    const shown = JSON.stringify(value).replace(/^(.{60}).+/s, '$1…');
    const record = source.record ? ` of record ${source.record}` : '';
    const message = `The ${key}${record}, ${shown}, ${error.message}`;
    throw new DocumentError('invalid-front-matter', message, placeOfKey(source, key));
  }
}
