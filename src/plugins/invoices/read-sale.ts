import Big from 'big.js';
import { isData } from '../../plugin-api/index.ts';
import { isYes } from '../records.ts';
import { readAmount, readNumber, readPercent, readPrice } from './amounts.ts';
import type { Currency } from './currency.ts';
import type { Field } from './field.ts';
import { type Discount, type Line, type Sale, sum, type Totals, totalsOf } from './totals.ts';

/** What an item is, whatever it costs. */
export interface Goods {
  readonly description: string;
  readonly details: readonly string[];
  readonly sku: string | undefined;
  readonly quantity: Big;
  readonly unit: string | undefined;
}

/** A sale with its totals, and the author's words for its parts. */
export interface Bill {
  readonly sale: Sale;
  readonly totals: Totals;
  readonly discountNames: readonly (string | undefined)[];
  readonly shippingName: string | undefined;
}

const PRICE = ['price', 'unitPrice'];
const DISCOUNT = ['discount', 'discounts'];
const ITEM_KEYS = ['description', 'details', 'sku', 'quantity', 'unit', 'taxRate', ...PRICE, ...DISCOUNT];

/** The keys of a document that change its sums. */
export const SALE_KEYS: readonly string[] = ['taxRate', 'taxIncluded', 'currency', 'shipping', ...DISCOUNT];

/** A document's items, of which there is at least one. */
export function itemsOf(document: Field): Field[] {
  const items = document.get('items', 'lines');
  if (items.list().length === 0)
    items.fail(`is ${items.isGiven ? 'empty' : 'missing'}. List what is sold, each with a description and a price.`);
  for (const item of items.list()) {
    if (!isData(item.value)) item.fail('must have a description and a price, each under its key.');
    item.checkCommas(ITEM_KEYS);
    item.checkSpelling(['quantity', 'taxRate', ...DISCOUNT]);
  }
  return items.list();
}

/** An item without a quantity is one; a quantity left empty was forgotten. */
export function readGoods(item: Field): Goods {
  const quantity = item.get('quantity', 'qty');
  const [description, ...more] = item.get('description', 'name', 'title').required('Say what is sold.').lines();
  const name = item.get('name', 'title').text() ?? description;
  return {
    description: name,
    details: [...(name === description ? [] : [description]), ...more, ...item.get('details').lines()],
    sku: item.get('sku').text(),
    quantity: quantity.value === undefined ? new Big(1) : readNumber(quantity),
    unit: item.get('unit').text(),
  };
}

/** Reads a document's amounts and works them out. `items` and `goods` run in step. */
export function readBill(document: Field, items: readonly Field[], goods: readonly Goods[], currency: Currency): Bill {
  const usualRate = readRate(document);
  const lines = items.map(
    (item, index): Line => ({
      quantity: goods[index].quantity,
      price: readPrice(item.get(...PRICE), currency),
      discount: optional(item.get(...DISCOUNT), (field) => readDiscount(field, currency)),
      taxRate: readRate(item) ?? usualRate,
    }),
  );
  const discounts = document.get(...DISCOUNT).list();
  const shipping = document.get('shipping');
  const sale = {
    digits: currency.digits,
    lines,
    discounts: discounts.map((field) => readDiscount(field, currency)),
    shipping: optional(shipping, () => ({
      price: readAmount(amountIn(shipping), currency),
      taxRate: readRate(shipping) ?? usualRate ?? onlyRate(lines),
    })),
    taxIncluded: readFlag(document.get('taxIncluded')),
  };
  const totals = totalsOf(sale);
  checkRates(sale, items, shipping);
  checkDiscounts(totals, items, discounts);
  return { sale, totals, discountNames: discounts.map(nameIn), shippingName: nameIn(shipping) };
}

/** The field that holds a sum, which is written alone or as the `amount` of a mapping. */
export function amountIn(field: Field): Field {
  if (!isData(field.value)) return field;
  field.checkCommas(['amount', 'percent', 'date', 'taxRate']);
  return field.get('amount', 'price');
}

/** The words that such a mapping has for its sum. */
export const nameIn = (field: Field): string | undefined => field.get('description', 'name').text();

const optional = <T>(field: Field, read: (field: Field) => T): T | undefined =>
  field.isGiven ? read(field) : undefined;

/** In a shop's export, `tax` is as often an amount as a rate. */
function readRate(owner: Field): Big | undefined {
  const [rate, vague] = [owner.get('taxRate', 'vatRate'), owner.get('tax', 'vat')];
  if (vague.text()?.endsWith('%')) return readPercent(owner.get('taxRate', 'vatRate', 'tax', 'vat'));
  if (vague.isGiven && !rate.isGiven) vague.fail('could be a rate or an amount. Give the rate as taxRate.');
  return optional(rate, readPercent);
}

function readFlag(field: Field): boolean {
  if (field.isGiven && !/^(true|false|yes|no)$/i.test(String(field.value))) field.fail('must be true or false.');
  return isYes(field.value);
}

function readDiscount(field: Field, currency: Currency): Discount {
  const [percent, amount] = [field.get('percent'), amountIn(field)];
  if (percent.isGiven && amount.isGiven) field.fail('has both a percent and an amount. Keep one.');
  if (percent.isGiven) return { kind: 'percent', value: readPercent(percent) };
  if (/%\s*$/.test(String(amount.value))) return { kind: 'percent', value: readPercent(amount) };
  return { kind: 'fixed', value: readAmount(amount, currency) };
}

function onlyRate(lines: readonly Line[]): Big | undefined {
  return new Set(lines.map(({ taxRate }) => String(taxRate))).size === 1 ? lines[0].taxRate : undefined;
}

/** Where anything is taxed, a rate that is left out is not taken for 0%. */
function checkRates({ lines, shipping }: Sale, items: readonly Field[], shippingField: Field): void {
  if (!lines.some(({ taxRate }) => taxRate) && !shipping?.taxRate) return;
  const untaxed = items[lines.findIndex(({ taxRate }) => !taxRate)] ?? (shipping && !shipping.taxRate && shippingField);
  if (untaxed) untaxed.get('taxRate').required('Give one, even 0, or a taxRate for the whole document.');
}

function checkDiscounts(totals: Totals, items: readonly Field[], discounts: readonly Field[]): void {
  const exceeds = (discount: Big, full: Big): boolean => discount.abs().gt(full.abs());
  for (const [index, { discount, amount }] of totals.lines.entries())
    if (exceeds(discount, amount.plus(discount))) items[index].get(...DISCOUNT).fail('is more than the item costs.');
  for (const [index, discount] of totals.discounts.entries()) {
    const left = totals.subtotal.minus(sum(totals.discounts.slice(0, index)));
    if (exceeds(discount, left)) discounts[index].fail('is more than the items cost.');
  }
}
