import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { frontMatter, siteWith } from './support.ts';

/** The first example in a language on a page of the manual. */
const example = (page, language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(
    readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8'),
  )[1];

test("the manual's examples build", async () => {
  const site = siteWith({
    'content/single.md': example('invoices', 'markdown'),
    'data/rows.csv': example('invoices', 'csv'),
    'content/rows.md': `---\nlayout: invoice\neach: rows\nseller: S\ncurrency: EUR\n${example('serials', 'yaml')}---\n`,
    'locales/de.yml': example('translations', 'yaml'),
    'content/note.html': frontMatter(
      { lang: 'de', template: true, each: [{ name: 'Welt' }] },
      example('translations', 'liquid'),
    ),
  });
  expect((await site.build()).diagnostics).toEqual([]);
  expect(site.text('single.pdf')).toContain('Total €810.16');
  expect(site.text('invoices/IN250001.pdf')).toContain('Total €33.80');
  expect(site.text('note/1.pdf')).toBe('Guten Tag, Welt 3 Pakete');
});
