import { type DocumentInfo, isData, readDate } from '../../plugin-api/index.ts';
import { fieldOf, isGiven, plainKey, quote, valueIn } from '../records.ts';
import { type Pattern, patternOf, SerialFault } from './format.ts';
import type { SerialScheme } from './index.ts';

/** The config's schemes, by name. */
export type Schemes = Readonly<Record<string, SerialScheme>>;

/** What a document asks of the register. */
export interface Request {
  readonly identity: string;
  readonly pattern: Pattern;
  readonly start: number;
  /** In ISO form. */
  readonly date: string | undefined;
}

const KEYS = ['scheme', 'format', 'prefix', 'series', 'start'];

/**
 * What a document's number is recorded against. The front matter's `id` wins over the record's, so that two sources
 * can number the same records. Throws a `SerialFault`.
 */
export function identityOf({ page, item, record, source = '' }: DocumentInfo): string {
  const id = valueIn(page, 'id') ?? valueIn(item, 'id');
  if (id === undefined && record !== undefined)
    throw new SerialFault('A record needs an id, by which its number is remembered. Give each record its own.');
  if (typeof id === 'object') throw new SerialFault(`The id ${quote(id)} must be text or a number.`);
  return String(id ?? source)
    .trim()
    .normalize('NFC');
}

/** Reads a document's `serial` key. Throws a `SerialFault`. */
export function requestOf(document: DocumentInfo, schemes: Schemes): Request {
  const scheme = schemeOf(document.page.serial, schemes);
  const [format, prefix, series, start = '1'] = KEYS.slice(1).map((key) => textAt(scheme, key));
  if (format === undefined) throw new SerialFault('The scheme has no format. Add one, such as PPYYCCCC.');
  if (!/^\d{1,15}$/.test(start)) throw new SerialFault(`The start, ${quote(start)}, must be a whole number.`);
  const date = dateOf(document);
  const pattern = patternOf(format, { prefix, series, date });
  return { identity: identityOf(document), pattern, start: Number(start), date };
}

/** A scheme's values, the document's own before those of the scheme that it names. */
function schemeOf(written: unknown, schemes: Schemes): readonly unknown[] {
  const own = isData(written) ? written : { scheme: written };
  const name = valueIn(own, 'scheme');
  if (name !== undefined && !Object.hasOwn(schemes, String(name))) {
    const known = Object.keys(schemes).join(', ');
    throw new SerialFault(
      `The config's serials has no scheme ${quote(name)}${known && ` (it has ${known})`}. ` +
        'Add it, or write serial: { format: PPYYCCCC, prefix: IN }. For a number of your own, use the key number.',
    );
  }
  const layers = name === undefined ? [own] : [own, schemes[String(name)]];
  const unknown = layers.flatMap((layer) => Object.keys(Object(layer))).find((key) => !KEYS.includes(plainKey(key)));
  if (unknown === undefined) return layers;
  throw new SerialFault(`A scheme is a mapping of ${KEYS.slice(1).join(', ')}, and has no key ${quote(unknown)}.`);
}

function textAt(layers: readonly unknown[], key: string): string | undefined {
  const value = layers.map((layer) => valueIn(layer, key)).find(isGiven);
  if (value === undefined) return undefined;
  if (typeof value === 'object' || /\p{Cc}/u.test(String(value)))
    throw new SerialFault(`The ${key}, ${quote(value)}, must be one line of text.`);
  return String(value).trim();
}

function dateOf(document: DocumentInfo): string | undefined {
  const date = fieldOf(document, 'date');
  if (date === undefined) return undefined;
  const reading = readDate(date);
  if ('problem' in reading) throw new SerialFault(`The date ${quote(date)} ${reading.problem}`);
  return reading.iso;
}
