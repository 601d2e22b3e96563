import type { Data, FilterContext } from '../../plugin-api/index.ts';
import { readPrice } from './amounts.ts';
import { formatsOf, readCurrency } from './currency.ts';
import { Field } from './field.ts';
import { round } from './totals.ts';

/** The `money` filter: an amount to the minor unit, in the document's language and by default in its currency. */
export function formatMoney(amount: unknown, code: unknown, context: FilterContext, defaults: Readonly<Data>): string {
  const argument = (name: string, value: unknown): Field => new Field(context, `the money filter's ${name}`, value, {});
  const currency = readCurrency(code ? argument('currency', code) : Field.of(context, defaults).get('currency'));
  const rounded = round(readPrice(argument('amount', amount), currency), currency.digits);
  return formatsOf(String(context.page.lang ?? 'en')).money(rounded, currency);
}
