import type Big from 'big.js';
import type { Translate } from '../translations/translator.ts';
import type { Formats } from './currency.ts';
import type { Kind } from './kinds.ts';
import type { Bill } from './read-sale.ts';
import type { Settlement, Transfer } from './settlement.ts';
import type { Tax } from './totals.ts';

/** One row below the items. A `total` or `balance` is the sum of the rows from the one before; an `aside` is not added. */
export interface Row {
  readonly role: 'subtotal' | 'part' | 'total' | 'aside' | 'balance';
  readonly label: string;
  readonly amount: string;
}

/** How one document words and writes things. */
export interface Voice extends Pick<Formats, 'number' | 'percent'> {
  readonly t: Translate;
  readonly taxName: string;
  date(iso: string): string;
  money(amount: Big): string;
}

/** The rows from the subtotal to the total. */
export function totalRows({ sale, totals, discountNames, shippingName }: Bill, kind: Kind, voice: Voice): Row[] {
  const { t, money, percent } = voice;
  const discounts = sale.discounts.flatMap(({ kind: type, value }, index): Row[] => {
    const label = (discountNames[index] ?? t('invoice.discount')) + (type === 'percent' ? ` (${percent(value)})` : '');
    return value.eq(0) ? [] : [{ role: 'part', label, amount: money(totals.discounts[index].neg()) }];
  });
  const shipping: Row[] = sale.shipping
    ? [{ role: 'part', label: shippingName ?? t('invoice.shipping'), amount: money(sale.shipping.price) }]
    : [];
  const taxes = totals.taxes.map((tax) => taxRow(tax, sale.taxIncluded, voice));
  const parts = [...discounts, ...shipping, ...taxes.filter(({ role }) => role === 'part')];
  const subtotal: Row = { role: 'subtotal', label: t('invoice.subtotal'), amount: money(totals.subtotal) };
  return [
    ...(parts.length > 0 ? [subtotal, ...parts] : []),
    { role: 'total', label: t(`invoice.${kind.total}`), amount: money(totals.total) },
    ...taxes.filter(({ role }) => role === 'aside'),
  ];
}

function taxRow({ rate, net, amount }: Tax, isIncluded: boolean, { t, taxName, money, percent }: Voice): Row {
  const values = { tax: taxName, rate: percent(rate), net: money(net) };
  const label = t(isIncluded ? 'invoice.taxIncluded' : 'invoice.taxAdded', values);
  return { role: isIncluded ? 'aside' : 'part', label, amount: money(amount) };
}

/** The rows from the total to the balance; none where nothing has changed hands. */
export function settlementRows({ refunds, payments, rest, balance }: Settlement, voice: Voice): Row[] {
  const { t, money, date: dateOf } = voice;
  const rowOf = ({ amount, name, date }: Transfer, key: string): Row => ({
    role: 'part',
    label: [name ?? t(`invoice.${key}`), date && dateOf(date)].filter(Boolean).join(', '),
    amount: money(amount.neg()),
  });
  const paid = rest.eq(0) ? [] : [{ amount: rest, name: undefined, date: undefined }];
  const paidKey = refunds.length > 0 ? 'paidAfterRefunds' : 'amountPaid';
  const rows = [
    ...refunds.map((each) => rowOf(each, 'refund')),
    ...payments.map((each) => rowOf(each, 'payment')),
    ...paid.map((each) => rowOf(each, rest.lt(0) ? 'paidBack' : paidKey)),
  ];
  return rows.length > 0 ? [...rows, { role: 'balance', label: t('invoice.amountDue'), amount: money(balance) }] : [];
}
