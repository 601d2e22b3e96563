import { type FilterImplOptions, filters, toValue } from 'liquidjs';
import { isPeriod, readDate } from '../data/dates.ts';
import { formatDate, localeOf } from '../data/format-date.ts';
import { escapeHtml } from '../markup.ts';
import type { Data } from '../types.ts';
import { CSS_FILTER, escapeOutput, printed, Safe } from './escape.ts';

type Handler = Extract<FilterImplOptions, (...args: never[]) => unknown>;
type Call = ThisParameterType<Handler>;

const builtIn = (name: string, call: Call, ...args: [unknown, ...unknown[]]): unknown =>
  (filters[name] as Handler).apply(call, args);

/** Liquid's filters that depend on the clock, the time zone or chance. */
export const UNREPEATABLE = ['sample', 'date_to_xmlschema', 'date_to_rfc822', 'date_to_string', 'date_to_long_string'];

/** They add no markup, so what was safe stays safe. */
const KEEPING_SAFETY = ['strip', 'lstrip', 'rstrip', 'strip_newlines', 'strip_html', 'normalize_whitespace'];

const keepingSafety = (name: string): Handler =>
  function (value, ...args) {
    const result = builtIn(name, this, value, ...args);
    return value instanceof Safe ? new Safe(String(result)) : result;
  };

const ARITHMETIC = 'plus minus times divided_by modulo abs round ceil floor at_least at_most'.split(' ');

/** Liquid would reckon with "12 kg" or "n/a" as zero. */
function checkNumber(value: unknown): void {
  const plain = toValue(value);
  if (typeof plain === 'string' && Number.isNaN(Number(plain)))
    throw new Error(`"${plain}" is not a number. Write it with digits and a decimal point only`);
}

const onNumbers = (name: string): Handler =>
  function (value, ...args) {
    for (const operand of [value, ...args]) checkNumber(operand);
    return builtIn(name, this, value, ...args);
  };

function* sum(this: Call, value: unknown, key?: string): Generator<unknown, unknown, unknown> {
  const terms = key ? yield builtIn('map', this, value, key) : toValue(value);
  for (const term of [terms].flat()) checkNumber(term);
  return yield builtIn('sum', this, terms);
}

/** The date as it was written, in the document's language: in full, or by a strftime format. */
function date(this: Call, value: unknown, format?: string): unknown {
  const plain = toValue(value);
  if (!plain || isPeriod(String(plain))) return plain;
  if (plain === 'now' || plain === 'today')
    throw new Error(`"${plain}" would make each build differ. Use page.date, or a value from site`);
  const reading = readDate(plain);
  if ('problem' in reading) throw new Error(`"${plain}" ${reading.problem}`);
  const { page } = this.context.globals as { page?: Data };
  const locale = localeOf(page?.lang);
  if (!format) return formatDate(reading.iso, locale);
  // Liquid prints local time, so it is given the local time that reads the same.
  const [, day, time = 'T12:00:00', zone = 'Z'] = /^([\d-]+)(T[\d:]+)?(.+)?$/.exec(reading.iso) ?? [];
  const offset = zone === 'Z' ? '+00:00' : zone;
  const fixed: Record<string, string> = { '%z': offset.replace(':', ''), '%:z': offset, '%Z': `UTC${offset}` };
  if (!reading.iso.includes('T')) Object.assign(fixed, { '%H': '00', '%k': ' 0', '%p': 'AM', '%P': 'am' });
  const pattern = format.replace(/%:?./g, (code) => fixed[code] ?? code);
  const context = { opts: { locale }, memoryLimit: this.context.memoryLimit };
  return builtIn('date', { ...this, context } as Call, new Date(day + time), pattern);
}

/** As Liquid's, except that decimal text, which is how CSV keeps 19.90, sorts by its value. */
function sort(this: Call, value: unknown, key?: string): unknown {
  const list = toValue(value);
  const keyOf = (entry: unknown): string => String(key ? (entry as Data | null)?.[key] : entry);
  if (!Array.isArray(list) || !list.every((entry) => /^-?\d+(\.\d+)?$/.test(keyOf(entry))))
    return builtIn('sort', this, value, key);
  return list.toSorted((a, b) => Number(keyOf(a)) - Number(keyOf(b)));
}

/** What is added to Liquid's filters, or replaces one. */
export const FILTERS: Readonly<Record<string, FilterImplOptions>> = {
  ...Object.fromEntries(KEEPING_SAFETY.map((name) => [name, keepingSafety(name)])),
  ...Object.fromEntries(ARITHMETIC.map((name) => [name, onNumbers(name)])),
  ...CSS_FILTER,
  raw: (value) => (value instanceof Safe ? value : new Safe(printed(value))),
  escape: (value) => new Safe(escapeHtml(String(toValue(value) ?? ''))),
  escape_once(value): Safe {
    return new Safe(String(builtIn('escape_once', this, value)));
  },
  newline_to_br: (value) => new Safe(escapeOutput(value, 'html').replace(/\r?\n/g, '<br>')),
  date,
  sort,
  sum,
};
