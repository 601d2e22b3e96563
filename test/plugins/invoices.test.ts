import { describe, expect, test } from 'vitest';
import { codes } from '../site/fixture.ts';
import { business, clean, frontMatter, SALE, siteWith } from './support.ts';

const item = (fields) => ({ items: [{ description: 'Widget', price: 100, ...fields }] });

describe('sums', () => {
  test.each([
    ['no tax', {}, 'Total €100.00'],
    ['added tax', { taxRate: 19 }, 'Subtotal €100.00 Tax 19% on €100.00 €19.00 Total €119.00'],
    ['included tax', { taxRate: '19 %', taxIncluded: true }, 'Total €100.00 Tax 19% on €84.03, included €15.97'],
    ['a half', item({ price: 1.005 }), 'Total €1.01'],
    ['a negative half', item({ price: 1.005, quantity: -1 }), 'Total −€1.01'],
    ['a float', item({ price: 0.1 + 0.2, quantity: 1e15 }), 'Total €300,000,000,000,000.00'],
    ['no minor unit', { currency: 'jpy', ...item({ price: 99.5 }) }, 'Total ¥100'],
    ['three decimals', { currency: 'KWD', ...item({ price: '1.250' }) }, 'Total KWD 1.250'],
    [
      'discounts in turn',
      { discount: [20, '10%'] },
      'Subtotal €100.00 Discount −€20.00 Discount (10%) −€8.00 Total €72.00',
    ],
    [
      'shipping at the only rate',
      { ...item({ taxRate: 10 }), shipping: 5 },
      'Subtotal €100.00 Shipping €5.00 Tax 10% on €105.00 €10.50 Total €115.50',
    ],
    [
      'a part payment',
      { payments: [{ amount: 30, description: 'Deposit' }] },
      'Total €100.00 Deposit −€30.00 Amount due €70.00',
    ],
    [
      'a refund',
      { paid: true, refunds: 10 },
      'Total €100.00 Refund −€10.00 Paid, less refunds −€90.00 Amount due €0.00',
    ],
    [
      'a refund of a payment',
      { payments: 100, refunds: 10 },
      'Total €100.00 Refund −€10.00 Payment −€100.00 Paid back €10.00 Amount due €0.00',
    ],
    ['German', { lang: 'de', ...item({ price: 1234.5 }) }, 'Gesamtbetrag 1.234,50 €'],
  ])('%s', async (_, fields, totals) => {
    expect((await clean(fields)).totals).toBe(totals);
  });

  test.each(['1,234.50', '1.234,50', '1 234,5', "1'234.50", '€1,234.50', '1234,50 EUR', ' 1234.5 ', '1.2345E+03'])(
    'a price may be typed as %s',
    async (price) => {
      expect((await clean(item({ price }))).totals).toBe('Total €1,234.50');
    },
  );

  test('keys may be spelt in other ways', async () => {
    const { totals } = await clean({ items: [{ Description: 'A', Qty: 2, 'Unit Price': 5, tax_rate: 10 }] });
    expect(totals).toMatch(/Total €11.00$/);
  });
});

describe('faults', () => {
  test.each([
    [item({ price: undefined }), /items\[1\]\.price is missing/],
    [item({ price: ' ' }), /items\[1\]\.price is missing/],
    [item({ price: 'twelve' }), /items\[1\]\.price, "twelve", is not a number/],
    [item({ price: true }), /is not a number/],
    [item({ price: Number.NaN }), /is not a number/],
    [item({ price: '1,234' }), /Write 1234 or 1.2340/],
    [item({ price: '1.234 €' }), /Write 1234 or 1.2340/],
    [item({ price: '$12' }), /is not in EUR/],
    [item({ price: 12, 50: null }), /comma before "50"/],
    [item({ quantity: '1.200' }), /Write 1200 or 1.2000/],
    [{ tax: 19 }, /could be a rate or an amount/],
    [item({ quantity: null }), /quantity is missing/],
    [item({ discount: 101 }), /more than the item costs/],
    [item({ taxRate: 0.19 }), /could be 19% or 0.19%/],
    [{ items: [...SALE.items, ...item({ taxRate: 7 }).items] }, /items\[1\]\.taxRate is missing/],
    [{ items: [] }, /items, \[\], is empty/],
    [{ discount: [60, 60] }, /discount\[2\], 60, is more than/],
    [{ discount: { description: 'Loyalty' } }, /discount\.amount is missing/],
    [{ shipping: 1.234 }, /more decimals than EUR/],
    [{ refunds: 101 }, /more than the total/],
    [{ currency: 'Euro' }, /is not a currency/],
    [{ currency: undefined }, /currency is missing/],
    [{ due: '03/04/2025' }, /could be 2025-04-03 or 2025-03-04/],
    [{ due: '2025-01-01' }, /is before the date/],
    [{ state: 'pade' }, /must be one of/],
    [{ seller: undefined }, /seller is missing/],
    [{ layout: 'credit-note' }, /invoice is missing/],
    [{ payment: { iban: 'DE37000000000000000000' } }, /not a valid IBAN/],
    [{ accent: 'red; background: url(x)' }, /is not a colour/],
  ])('%j is refused', async (fields, message) => {
    await expect(business(fields)).rejects.toThrow(message);
  });

  test.each([
    [{ discont: 5 }, /Did you mean discount/],
    [item({ quantitiy: 5 }), /Did you mean quantity/],
    [{ buyer: { name: 'B', adress: 'Street' } }, /buyer\.adress, "Street", is not printed/],
    [{ items: [{ description: 'Design', March: null, price: 1 }] }, /comma before "March"/],
    [{ number: undefined }, /number is missing/],
  ])('%j is doubted', async (fields, message) => {
    expect((await business(fields)).diagnostics).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  test('an error names the record and the field, and costs one document', async () => {
    const site = siteWith({
      'content/i.md': frontMatter({ ...SALE, layout: 'invoice', each: 'orders' }),
      'data/orders.json': JSON.stringify([{ id: 'a' }, { id: 'b', ...item({ price: 'n/a' }) }]),
    });
    expect(await site.build()).toMatchObject({
      built: ['i/a.pdf'],
      diagnostics: [
        { file: 'content/i.md', message: expect.stringMatching(/record 2 \(b\), items\[1\]\.price, "n\/a"/) },
      ],
    });
  });
});

describe('layouts', () => {
  test.each([
    ['quote', { due: 14 }, /Quote A-1 Prepared for .* Valid until April 14, 2025/],
    ['proforma', {}, /Pro forma invoice .* not a tax invoice/],
    ['credit-note', { invoice: 'IN7' }, /For invoice IN7 Total credit €100.00/],
    ['receipt', { buyer: undefined }, /Receipt A-1 Paid .* Amount due €0.00/],
    ['packing-slip', { currency: undefined, items: [{ description: 'Box' }] }, /^[^€]*1 Box 1$/],
    ['invoice', { paid: '2 April 2025' }, /A-1 Paid .* Paid on April 2, 2025/],
    ['invoice', { paid: true, paidOn: '2025-04-02', status: 'shipped' }, /A-1 Paid .* Paid on April 2/],
    ['invoice', { items: [{ name: 'Tea', description: 'Green', price: 1 }] }, /1 Tea Green 1/],
    ['invoice', { state: 'Overdue' }, /A-1 Overdue/],
  ])('%s with %j', async (layout, fields, text) => {
    expect((await clean({ layout, ...fields })).text).toMatch(text);
  });

  test('the record wins over the front matter, and that over the config', async () => {
    const options = { invoice: { seller: 'Default Ltd', taxRate: 5, taxName: 'GST' }, item: { currency: 'USD' } };
    const { text } = await clean({ seller: undefined, taxRate: 10 }, options);
    expect(text).toMatch(/^Default Ltd .* GST 10% on \$100.00/);
  });

  test.each([
    ['the document', { 'content/a/i.md': { logo: 'my #1.svg' } }, 'content/a/my #1.svg'],
    ['its defaults', { 'content/_defaults.yml': { Logo: 'img\\logo.svg' } }, 'content/img/logo.svg'],
    ['the site, after a slash', { 'content/a/i.md': { logo: '/logo.svg' } }, 'logo.svg'],
    ['the site, for a record', { 'content/a/i.md': { each: [{ logo: 'img/logo.svg' }] } }, 'img/logo.svg'],
  ])('a logo is relative to %s', async (_, pages, logo) => {
    const site = siteWith({
      'content/_defaults.yml': JSON.stringify(pages['content/_defaults.yml'] ?? {}),
      'content/a/i.md': frontMatter({ ...SALE, layout: 'invoice', ...pages['content/a/i.md'] }),
      [logo]: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    });
    expect((await site.build({ plugins: [] })).diagnostics).toEqual([]);
  });

  test('data stays text', async () => {
    const evil = '</style><img src=x>"} {{ 1 }}';
    const { html } = await clean({
      seller: evil,
      number: evil,
      notes: evil,
      fields: { [evil]: evil },
      ...item({ description: evil }),
    });
    expect(html.replace(/="[^"]*"/g, '')).not.toContain('<img');
  });

  test("a site's own layout of the same name is left alone, and another can extend the built-in one", async () => {
    const site = siteWith({
      'layouts/quote.html': 'Mine',
      'layouts/branded.html': '---\nlayout: invoice\n---\nOur terms. {{ 2.5 | money }} {{ 3 | money: "JPY" }}',
      'content/a.md': frontMatter({ layout: 'quote' }),
      'content/b.md': frontMatter({ ...SALE, layout: 'branded' }),
    });
    expect(codes(await site.build())).toEqual([]);
    expect([site.text('a.pdf'), site.text('b.pdf')]).toEqual([
      'Mine',
      expect.stringMatching(/Total €100.00 Our terms. €2.50 ¥3$/),
    ]);
  });
});

describe('spreadsheets', () => {
  const files = (rows) => ({
    'content/i.md': frontMatter({ layout: 'invoice', each: 'orders', seller: 'S', currency: 'EUR' }),
    'data/orders.csv': ['id;Date;buyer.name;buyer.city;items.description;items.quantity;items.price', ...rows].join(
      '\r\n',
    ),
  });

  test('rows with one id are one invoice', async () => {
    const site = siteWith(
      files(['007;31.03.2025;Ä GmbH;Ulm;Tea;2;1.200,50', '008;31.03.2025;B;;Cup;1;3,00', '007;;;;Pot;1;9,90']),
    );
    expect(await site.build()).toMatchObject({ built: ['i/007.pdf', 'i/008.pdf'], diagnostics: [] });
    expect(site.text('i/007.pdf')).toMatch(/Ä GmbH Ulm .* Tea 2 .* Pot 1 .* Total €2,410.90$/);
  });

  test('rows that disagree are refused', async () => {
    const { diagnostics } = await siteWith(files(['7;2025-03-31;A;;Tea;1;1', '7;2025-03-31;B;;Pot;1;1'])).build();
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/buyer.name, "B", differs from "A"/) }]);
  });
});
