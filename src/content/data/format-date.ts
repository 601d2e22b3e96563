import { BoundedCache } from '../../resources/index.ts';

const formats = new BoundedCache<string, Intl.DateTimeFormat>(50);

/** A locale that `Intl` knows, for it would otherwise fall back on the machine's. */
export function localeOf(lang: unknown): string {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(String(lang ?? 'en'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** The day of an ISO date as a language writes it in full. Any other text stays as it is. */
export function formatDate(iso: string, lang = 'en'): string {
  if (!/^\d{4}-\d\d-\d\d/.test(iso)) return iso;
  const format =
    formats.get(lang) ??
    formats.set(lang, new Intl.DateTimeFormat(localeOf(lang), { dateStyle: 'long', timeZone: 'UTC' }));
  return format.format(new Date(iso.slice(0, 10)));
}
