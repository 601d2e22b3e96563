import { expect } from 'vitest';
import { build, render } from '../../src/index.ts';
import { folderWith } from '../site/fixture.ts';

/** Puts a document's HTML where its PDF would be, which spares the engine's time. */
export const AS_HTML = {
  name: 'as-html',
  render: async (document) => ({ pdf: Buffer.from(await document.html()), pages: 1 }),
};

export const SALE = {
  seller: 'Example Ltd',
  buyer: 'Sample Inc.',
  number: 'A-1',
  date: '2025-03-31',
  currency: 'EUR',
  items: [{ description: 'Widget', price: 100 }],
};

/** The words of some HTML, with single spaces between them. */
export const wordsOf = (html) =>
  String(html)
    .replace(/<(style|title).*?<\/\1>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** A business document that differs from `SALE` by `fields`. */
export async function business(fields = {}, options = {}) {
  const page = { layout: 'invoice', ...SALE, ...fields };
  const { pdf, diagnostics } = await render({ html: '' }, { page, plugins: [AS_HTML], ...options });
  const html = String(pdf);
  const totals = /<table class="totals">.*?<\/table>/s.exec(html)?.[0] ?? '';
  return { html, text: wordsOf(html), totals: wordsOf(totals), diagnostics };
}

/** As `business`, for one that must give no warning. */
export async function clean(fields, options) {
  const result = await business(fields, options);
  expect(result.diagnostics).toEqual([]);
  return result;
}

export const frontMatter = (page, body = '') => `---\n${JSON.stringify(page, null, 1)}\n---\n${body}`;

/** A site whose builds are not frozen, wherever the tests run. */
export function siteWith(files) {
  const folder = folderWith(files);
  return {
    ...folder,
    build: (options) => build({ root: folder.root, jobs: 1, frozen: false, plugins: [AS_HTML], ...options }),
    text: (output) => wordsOf(folder.read(`dist/${output}`)),
    /** The register, as each identity's number. */
    numbers: () =>
      Object.fromEntries(
        JSON.parse(folder.read('docgen.serials.json')).numbers.map((each) => [each.document, each.serial]),
      ),
  };
}
