import Big from 'big.js';
import { type Currency, signsOf } from './currency.ts';
import type { Field } from './field.ts';

const WITH_POINT = /^(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.))(?:\.\d+)?$/;
const WITH_COMMA = /^(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?$/;
const TWO_READINGS = /^[+−-]?\s*([1-9]\d{0,2})[.,](\d{3})$/;
/** As spreadsheets save it, with a sign. */
const EXPONENT = /^-?\d(?:[.,]\d+)?E[+-]\d\d?$/i;
const ADVICE = 'Write a number such as 1234.50.';
/** The most that `Intl` prints. */
const MAX_DECIMALS = 18;

/** A quantity. */
export function readNumber(field: Field): Big {
  refuseTwoReadings(field, textOf(field));
  return decimalOf(field, textOf(field));
}

/** A price, which may be finer than the currency's minor unit, and may have the currency's sign beside it. */
export function readPrice(field: Field, currency: Currency): Big {
  const written = textOf(field);
  const signs = /[^\d\s.,'’+−-]/.test(written) ? signsOf(currency) : [];
  const text = signs.reduce((rest, sign) => rest.replace(sign, ''), written).trim();
  if (/\p{Sc}|\b[A-Z]{3}\b/u.test(text)) field.fail(`is not in ${currency.code}. ${ADVICE}`);
  if (currency.digits !== 3) refuseTwoReadings(field, text);
  return decimalOf(field, text);
}

/** A sum of money that can be paid: no finer than the minor unit, and not negative. */
export function readAmount(field: Field, currency: Currency): Big {
  const amount = readPrice(field, currency);
  if (!amount.round(currency.digits).eq(amount))
    field.fail(`has more decimals than ${currency.code}, which has ${currency.digits}. Round it.`);
  return amount.lt(0) ? field.fail('must not be negative. Leave out the minus.') : amount;
}

/** A percentage from 0 to 100, with or without its sign. */
export function readPercent(field: Field): Big {
  const written = textOf(field);
  const rate = decimalOf(field, written.replace(/\s*%$/, ''));
  if (!written.endsWith('%') && rate.gt(0) && rate.lt(1))
    field.fail(`could be ${rate.times(100)}% or ${rate}%. Write the one that is meant, with its sign.`);
  return rate.lt(0) || rate.gt(100) ? field.fail('must be from 0% to 100%.') : rate;
}

/** Of a float, the 15 digits that it holds for certain: 0.1 + 0.2 is 0.3. */
function textOf(field: Field): string {
  const { value } = field.required(ADVICE);
  if (typeof value === 'number' && Number.isFinite(value))
    return new Big(Number.isInteger(value) ? value : value.toPrecision(15)).toFixed();
  const text = typeof value === 'object' ? field.fail(`is not a number. ${ADVICE}`) : String(value).trim();
  return EXPONENT.test(text) ? new Big(text.replace(',', '.')).toFixed() : text;
}

function decimalOf(field: Field, text: string): Big {
  const digits = text.replace(/^[+−-]\s*/, '');
  if (digits.includes(',')) refuseTwoReadings(field, digits);
  const hasPoint = WITH_POINT.test(digits);
  if (!/\d/.test(digits) || !(hasPoint || WITH_COMMA.test(digits))) field.fail(`is not a number. ${ADVICE}`);
  const size = new Big(hasPoint ? digits.replace(/[^\d.]/g, '') : digits.replace(/[^\d,]/g, '').replace(',', '.'));
  if (size.gte(1e18) || !size.round(MAX_DECIMALS).eq(size)) field.fail('has too many digits.');
  return /^[−-]/.test(text) ? size.neg() : size;
}

/** A number was parsed by its file's rules. Text is as someone typed it, perhaps with a point between thousands. */
function refuseTwoReadings(field: Field, text: string): void {
  const [, whole, rest] = TWO_READINGS.exec(text) ?? [];
  if (whole && typeof field.value === 'string' && !EXPONENT.test(field.value))
    field.fail(`could have decimals or a thousands separator. Write ${whole}${rest} or ${whole}.${rest}0.`);
}
