import type Big from 'big.js';
import { code as isoCurrency } from 'currency-codes';
import { localeOf } from '../../plugin-api/index.ts';
import type { Field } from './field.ts';

export interface Currency {
  /** As in ISO 4217. */
  readonly code: string;
  /** The decimals of its minor unit. */
  readonly digits: number;
}

/** Numbers as one language writes them. Nothing is rounded. */
export interface Formats {
  money(amount: Big, currency: Currency): string;
  number(value: Big): string;
  percent(rate: Big): string;
}

/** A few for each language and currency in use. */
const formats = new Map<string, Intl.NumberFormat>();

/** ISO's own list comes first: `Intl` gives the decimals of everyday use, which change between versions of Node. */
export function readCurrency(field: Field): Currency {
  const advice = 'Give its three letters, such as EUR or USD.';
  const code = String(field.required(advice).text()).toUpperCase();
  const listed = isoCurrency(code);
  if (listed) return { code, digits: listed.digits };
  if (!Intl.supportedValuesOf('currency').includes(code)) field.fail(`is not a currency. ${advice}`);
  return {
    code,
    digits: formatOf('en', { style: 'currency', currency: code }).resolvedOptions().maximumFractionDigits ?? 2,
  };
}

/** What may stand beside an amount in a currency: `USD`, `US$`, `$`. */
export function signsOf({ code }: Currency): string[] {
  const signIn = (lang: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string =>
    formatOf(lang, { style: 'currency', currency: code, currencyDisplay })
      .formatToParts(0)
      .find(({ type }) => type === 'currency')?.value ?? code;
  return [code, signIn('en-001', 'symbol'), signIn('en', 'narrowSymbol')];
}

/** The formats of a language. */
export function formatsOf(lang: string): Formats {
  // Given text, Intl keeps every digit. Its minus is a hyphen, which is easily overlooked.
  const format = (value: Big, options: Intl.NumberFormatOptions): string =>
    formatOf(lang, { ...options, maximumFractionDigits: 20 })
      .format(value.toFixed() as Intl.StringNumericLiteral)
      .replace('-', '−');
  return {
    money: (amount, { code, digits }) =>
      format(amount, { style: 'currency', currency: code, minimumFractionDigits: digits }),
    number: (value) => format(value, {}),
    percent: (rate) => format(rate.times('0.01'), { style: 'percent' }),
  };
}

function formatOf(lang: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = lang + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(localeOf(lang), options);
  formats.set(key, format);
  return format;
}
