import type { Place } from '../../diagnostics/diagnostic.ts';
import { isData } from '../data/is-data.ts';
import type { Data, FrontMatter, Source } from '../types.ts';

export const NO_FRONT_MATTER: FrontMatter = { page: {}, keys: new Map() };

/** Later layers win. Mappings are merged key by key; lists are replaced. */
export function mergeFrontMatter(layers: readonly FrontMatter[]): FrontMatter {
  return {
    page: layers.map(({ page }) => page).reduce(mergeData, {}),
    keys: new Map(layers.flatMap(({ keys }) => [...keys])),
  };
}

function mergeData(under: Data, over: Data): Data {
  const merged = new Map(Object.entries(under));
  for (const [key, value] of Object.entries(over)) {
    const old = merged.get(key);
    if (value !== undefined) merged.set(key, isData(old) && isData(value) ? mergeData(old, value) : value);
  }
  return Object.fromEntries(merged);
}

/** Where a key was written, or else the source's file. */
export function placeOfKey({ keys, origin }: Source, key: string): Place {
  return keys.get(key)?.place ?? { file: origin.file };
}

/** What a relative URL in a key's value resolves against. */
export function baseOfKey({ keys, origin }: Source, key: string): string {
  return keys.get(key)?.baseUrl ?? origin.baseUrl;
}
