import Big from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { totalsOf } from '../../src/plugins/invoices/totals.ts';
import { clean } from './support.ts';

// Sales as integers: quantities in thousandths, prices in hundredths of a minor unit, rates in hundredths of a percent.
const between = (min, max) => fc.bigInt({ min: BigInt(min), max: BigInt(max) });
const rate = fc.constantFrom(0n, 550n, 700n, 1900n, 2500n);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const share = fc.oneof(between(0, 10_000), fc.constantFrom(5000n, 1250n));
const line = fc.record({
  quantity: fc.oneof(between(-5000, 900_000), fc.constantFrom(500n, 1000n, -1500n)),
  price: fc.oneof(
    between(0, 10 ** 14),
    between(0, 200).map((n) => n * 50n),
  ),
  percent: maybe(share),
  rate,
});
const sales = fc.record({
  digits: fc.constantFrom(0, 2, 3),
  lines: fc.array(line, { minLength: 1, maxLength: 8 }),
  percents: fc.array(share, { maxLength: 2 }),
  fixed: maybe(between(1, 5000)),
  shipping: maybe(fc.record({ price: between(0, 9999), rate })),
  included: fc.boolean(),
});

const abs = (n) => (n < 0n ? -n : n);
const add = (list) => list.reduce((a, b) => a + b, 0n);
const divide = (a, b) => ((2n * abs(a) + abs(b)) / (2n * abs(b))) * (a < 0n !== b < 0n ? -1n : 1n);

/** The documented rule, in minor units. */
function reckon({ lines, percents, fixed, shipping, included }) {
  const amounts = lines.map(({ quantity, price, percent = 0n }) => {
    const full = divide(quantity * price, 100_000n);
    return full - divide(full * percent, 10_000n);
  });
  const subtotal = add(amounts);
  let left = subtotal;
  for (const percent of percents) left -= divide(left * percent, 10_000n);
  if (fixed !== undefined) {
    fc.pre(fixed <= abs(left));
    left -= left < 0n ? -fixed : fixed;
  }
  const rates = [...new Set([...lines, ...(shipping ? [shipping] : [])].map((each) => each.rate))].sort((a, b) =>
    Number(a - b),
  );
  const upTo = (limit) => {
    const goods = add(amounts.filter((_, index) => lines[index].rate <= limit));
    return goods - (subtotal === 0n ? 0n : divide((subtotal - left) * goods, subtotal));
  };
  const taxes = rates.map((each) => {
    const base = upTo(each) - upTo(each - 1n) + (shipping?.rate === each ? shipping.price : 0n);
    return divide(base * each, included ? 10_000n + each : 10_000n);
  });
  return { amounts, taxes, total: left + (shipping?.price ?? 0n) + (included ? 0n : add(taxes)) };
}

const decimal = (integer, places) => new Big(`${integer}e-${places}`);

test('totals equal those of integer arithmetic', () => {
  const property = fc.property(sales, (given) => {
    const { digits, lines, percents, fixed, shipping, included } = given;
    const percentOff = (value) => ({ kind: 'percent', value: decimal(value, 2) });
    const totals = totalsOf({
      digits,
      lines: lines.map(({ quantity, price, percent, rate }) => ({
        quantity: decimal(quantity, 3),
        price: decimal(price, digits + 2),
        discount: percent === undefined ? undefined : percentOff(percent),
        taxRate: decimal(rate, 2),
      })),
      discounts: [...percents.map(percentOff), ...(fixed ? [{ kind: 'fixed', value: decimal(fixed, digits) }] : [])],
      shipping: shipping && { price: decimal(shipping.price, digits), taxRate: decimal(shipping.rate, 2) },
      taxIncluded: included,
    });
    const minor = (amount) => BigInt(amount.times(10 ** digits).toFixed());
    expect({
      amounts: totals.lines.map(({ amount }) => minor(amount)),
      taxes: totals.taxes.map(({ amount }) => minor(amount)),
      total: minor(totals.total),
    }).toEqual(reckon(given));
    expect(minor(totals.total)).toBe(add(totals.taxes.map(({ net, amount }) => minor(net.plus(amount)))));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

test('the printed lines add up to the printed total, in every language', async () => {
  const property = fc.asyncProperty(sales, fc.constantFrom('en', 'de', 'fr', 'es', 'de-CH'), async (given, lang) => {
    const { digits, lines, percents, fixed, shipping, included } = given;
    const { total } = reckon(given);
    const percent = (value) => `${decimal(value, 2)}%`;
    const money = (value, places = digits) => decimal(value, places).toFixed(6);
    const { html } = await clean({
      lang,
      currency: { 0: 'JPY', 2: 'EUR', 3: 'KWD' }[digits],
      items: lines.map((each) => ({
        description: 'Widget',
        quantity: decimal(each.quantity, 3).toFixed(4),
        price: money(each.price, digits + 2),
        discount: each.percent === undefined ? undefined : percent(each.percent),
        taxRate: percent(each.rate),
      })),
      discount: [...percents.map(percent), ...(fixed ? [money(fixed)] : [])],
      shipping: shipping && { amount: money(shipping.price), taxRate: percent(shipping.rate) },
      taxIncluded: included,
    });
    const figures = (role) =>
      Array.from(
        html.matchAll(new RegExp(`<tr${role}>(?:(?!</tr>).)*>([^<]+)</td>\\s*</tr>`, 'gs')),
        ([, text]) => BigInt(text.replace(/&#x?\w+;/g, '').replace(/\D/g, '')) * (text.includes('−') ? -1n : 1n),
      );
    expect(figures('')).toHaveLength(lines.length);
    expect(figures(' class="total"')).toEqual([total]);
    expect(add(figures('')) + add(figures(' class="part"'))).toBe(total);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});
