import { PDFiumLibrary } from '@hyzyla/pdfium';
import jsQR from 'jsqr';
import { expect, test } from 'vitest';
import { render } from '../../src/index.ts';
import { rawObjects, readPdf } from '../support/pdf.ts';
import { SALE } from './support.ts';

async function pdfOf(fields) {
  const page = { layout: 'invoice', ...SALE, ...fields };
  const { pdf, diagnostics } = await render({ html: '' }, { page, paper: 'A4', systemFonts: false });
  expect(diagnostics).toEqual([]);
  return pdf;
}

/** What a scanner reads from the first page, at 144 dpi. */
async function scan(pdf) {
  const library = await PDFiumLibrary.init();
  const document = await library.loadDocument(pdf);
  const { data, width, height } = await document.getPage(0).render({ scale: 2, render: 'bitmap' });
  document.destroy();
  library.destroy();
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

const payment = { iban: 'de36 0000 0000 0000 0000 00' };

test.each([
  [{ qr: 'https://example.com/pay/{number}?sum={amount}', number: 'A/1' }, 'https://example.com/pay/A%2F1?sum=100.00'],
  [
    { qr: 'sepa', payment, seller: 'Müller\u00a0KG', payments: 40 },
    'BCD\n002\n1\nSCT\n\nMüller KG\nDE36000000000000000000\nEUR60.00\n\n\nA-1',
  ],
  [{ qr: 'sepa', payment, paid: true }, undefined],
])('the QR code of %j scans from the page', async (fields, text) => {
  expect(await scan(await pdfOf(fields))).toBe(text);
});

const lines = (count) => Array.from({ length: count }, (_, index) => ({ description: `Part-${index}-`, price: 1 }));

test('a hundred lines appear once each, under a head on every page', async () => {
  const { pages, text } = await readPdf(await pdfOf({ items: lines(100) }));
  expect(pages.length).toBeGreaterThan(2);
  expect(text.match(/Part-\d+-/g)).toEqual(lines(100).map(({ description }) => description));
  for (const page of pages) expect(page.text.replaceAll(' ', '')).toContain('DESCRIPTION');
});

test.each([16, 18, 20, 22, 24])('the totals of %i lines stay together, and with the last line', async (count) => {
  const { pages } = await readPdf(await pdfOf({ items: lines(count), taxRate: 19, discount: '5%', shipping: 4 }));
  expect(pages.at(-1).text).toMatch(new RegExp(`Part-${count - 1}-.*Subtotal.*Discount.*Shipping.*Tax.*Total`, 's'));
});

test.each(['invoice', 'quote', 'proforma', 'credit-note', 'receipt', 'packing-slip'])(
  '%s takes one page in each language, and passes the checks of PDF/UA',
  async (layout) => {
    const items = [{ description: 'A', price: 1234 }];
    for (const lang of ['en', 'de', 'fr', 'es']) {
      const pdf = await pdfOf({
        layout,
        lang,
        items,
        invoice: 'A-0',
        taxRate: 20,
        qr: 'x',
        payment,
        pdf: { standard: 'PDF/UA-1' },
      });
      expect((await readPdf(pdf)).pages).toHaveLength(1);
    }
  },
);

test('an invoice is tagged unasked, with headers for its columns and totals and a text for its code', async () => {
  const objects = rawObjects(await pdfOf({ qr: 'x' }))
    .map(({ body }) => body)
    .join();
  for (const mark of ['/StructTreeRoot', '/Scope/Column', '/Scope/Row', '/Alt(QR code: x)'])
    expect(objects).toContain(mark);
});
