import Big from 'big.js';

/** A share of an amount, in percent, or a sum. */
export interface Discount {
  readonly kind: 'percent' | 'fixed';
  readonly value: Big;
}

/** What is charged, with its tax rate in percent. A sale has rates on all its charges or on none. */
interface Charge {
  readonly price: Big;
  readonly taxRate?: Big;
}

export interface Line extends Charge {
  readonly quantity: Big;
  readonly discount?: Discount;
}

/** All that goes into a total. */
export interface Sale {
  /** The decimals of the currency's minor unit. */
  readonly digits: number;
  readonly lines: readonly Line[];
  /** On all lines. Each is taken from what the ones before it left. */
  readonly discounts: readonly Discount[];
  readonly shipping?: Charge;
  readonly taxIncluded: boolean;
}

/** The tax at one rate. */
export interface Tax {
  readonly rate: Big;
  readonly net: Big;
  readonly amount: Big;
}

/** Every figure is a whole number of minor units, so the figures add up as they are printed. */
export interface Totals {
  readonly lines: readonly { readonly discount: Big; readonly amount: Big }[];
  readonly subtotal: Big;
  readonly discounts: readonly Big[];
  /** From the lowest rate up. */
  readonly taxes: readonly Tax[];
  readonly total: Big;
}

export const ZERO: Big = new Big(0);

/** Its quotients are whole, and rounded once, from the exact value. */
const Whole = Big();
Whole.DP = 0;
Whole.RM = Big.roundHalfUp;

/** The sum of some amounts. */
export const sum = (amounts: readonly Big[]): Big => amounts.reduce((total, each) => total.plus(each), ZERO);

/** The one rounding rule: `value / divisor` to the nearest minor unit, a half away from zero. */
export function round(value: Big, digits: number, divisor: Big | number = 1): Big {
  return new Big(new Whole(value.times(`1e${digits}`)).div(divisor)).times(`1e-${digits}`);
}

/** Works out a sale. Tax is reckoned once for each rate, not for each line. */
export function totalsOf(sale: Sale): Totals {
  const { digits, shipping, taxIncluded } = sale;
  const lines = sale.lines.map(({ quantity, price, discount: offer }) => {
    const full = round(quantity.times(price), digits);
    const discount = offer ? discountOn(full, offer, digits) : ZERO;
    return { discount, amount: full.minus(discount) };
  });
  const subtotal = sum(lines.map(({ amount }) => amount));
  const discounts: Big[] = [];
  for (const offer of sale.discounts) discounts.push(discountOn(subtotal.minus(sum(discounts)), offer, digits));
  const goods = byRate(sale.lines.map(({ taxRate }, index) => ({ taxRate, price: lines[index].amount })));
  const charges = [...lessDiscount(goods, sum(discounts), digits), ...(shipping ? [shipping] : [])];
  const taxes = byRate(charges).flatMap((charge) => taxOn(charge, sale) ?? []);
  const added = taxIncluded ? [] : taxes.map(({ amount }) => amount);
  return { lines, subtotal, discounts, taxes, total: sum([...charges.map(({ price }) => price), ...added]) };
}

/** A discount brings an amount nearer to zero, also that of returned goods. */
function discountOn(amount: Big, { kind, value }: Discount, digits: number): Big {
  if (kind === 'percent') return round(amount.times(value), digits, 100);
  return amount.lt(0) ? value.neg() : value;
}

function byRate(charges: readonly Charge[]): Charge[] {
  const groups = new Map<string, Charge>();
  for (const { taxRate, price } of charges)
    groups.set(String(taxRate), { taxRate, price: price.plus(groups.get(String(taxRate))?.price ?? ZERO) });
  return [...groups.values()].sort((a, b) => (a.taxRate ?? ZERO).cmp(b.taxRate ?? ZERO));
}

/** Shares a discount in proportion. The running total is what is rounded, so the shares add up to the whole. */
function lessDiscount(charges: readonly Charge[], discount: Big, digits: number): Charge[] {
  const prices = charges.map(({ price }) => price);
  const whole = sum(prices);
  const sharedUpTo = (end: number): Big =>
    whole.eq(0) ? ZERO : round(discount.times(sum(prices.slice(0, end))), digits, whole);
  return charges.map(({ taxRate, price }, index) => ({
    taxRate,
    price: price.minus(sharedUpTo(index + 1)).plus(sharedUpTo(index)),
  }));
}

function taxOn({ price, taxRate: rate }: Charge, { digits, taxIncluded }: Sale): Tax | undefined {
  if (!rate) return undefined;
  const amount = round(price.times(rate), digits, taxIncluded ? rate.plus(100) : 100);
  return { rate, amount, net: taxIncluded ? price.minus(amount) : price };
}
