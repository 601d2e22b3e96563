import { posix } from 'node:path';
import type { FilterContext } from '../../plugin-api/index.ts';
import { plainKey } from '../records.ts';
import type { Field } from './field.ts';
import type { Kind } from './kinds.ts';
import { extraFacts, type Fact, fact } from './parties.ts';
import { paidDateOf } from './settlement.ts';
import type { Voice } from './summary.ts';

const DAY_MS = 86_400_000;
const COLOUR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgb|hsl|hwb|lab|lch|oklab|oklch|color)a?\([\w\s.,%/-]+\))$/i;

/** The serial number; or, for a document without a scheme, its `number` or else its `id`. */
export function numberOf(document: Field, { page }: FilterContext): string | undefined {
  if (page.serialIssued !== undefined) return page.serialIssued ? String(page.serial) : undefined;
  if (page.serial) document.get('serial').fail('is set in a layout. Move it to the document or to _defaults.yml.');
  return document.get('number').text() ?? document.get('id').text();
}

/** The dates, then the author's own fields. */
export function factsOf(document: Field, kind: Kind, { t, date: dateOf }: Voice): Fact[] {
  const date = String(document.get('date').required('Give the day of issue, such as 2025-03-31.').date());
  const dated = (iso: string | undefined, key: string): Fact[] => fact(iso && dateOf(iso), key, t);
  return [
    ...dated(date, 'date'),
    ...dated(document.get('delivered', 'deliveryDate').date(), 'delivered'),
    ...(kind.due ? dated(dueDateOf(document.get('due', 'dueDate', 'validUntil'), date), kind.due) : []),
    ...(kind.payment === 'none' ? [] : dated(paidDateOf(document), 'paidOn')),
    ...extraFacts(document, t),
  ];
}

/** A date, or a number of days from the day of issue. */
function dueDateOf(due: Field, issued: string): string | undefined {
  const days = /^(?:net\s*)?(\d{1,3})(?:\s*days?)?$/i.exec(String(due.value).trim())?.[1];
  if (days) return new Date(Date.parse(issued) + Number(days) * DAY_MS).toISOString().slice(0, 10);
  const date = due.date();
  return date && date < issued ? due.fail(`is before the date, ${issued}.`) : date;
}

/** The logo's URL. In front matter its path is relative to the file that holds it, and elsewhere to the site's folder. */
export function logoOf(document: Field, { page, source, placeOf }: FilterContext): string | undefined {
  const written = document.get('logo').text();
  if (written === undefined || /^(data|https?):/i.test(written)) return written;
  const path = written.replaceAll('\\', '/');
  const key = Object.keys(page).find((each) => plainKey(each) === 'logo' && page[each] === written);
  const holder = key && placeOf(key).file;
  const target =
    holder && source && !path.startsWith('/')
      ? posix.relative(posix.dirname(source), posix.join(posix.dirname(holder), path))
      : posix.join('/', path);
  return target.split('/').map(encodeURIComponent).join('/');
}

/** The accent, which can be nothing but a colour. */
export function accentOf(document: Field): string | undefined {
  const field = document.get('accent');
  const colour = field.text();
  return colour === undefined || COLOUR.test(colour)
    ? colour
    : field.fail('is not a colour. Write one such as "#1d4e7e".');
}
