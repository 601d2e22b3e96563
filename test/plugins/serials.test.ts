import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { render, watch } from '../../src/index.ts';
import { patternOf, SerialFault, serialAt } from '../../src/plugins/serials/format.ts';
import { codes, docgen } from '../site/fixture.ts';
import { AS_HTML, frontMatter, SALE, siteWith } from './support.ts';

const FILE = 'docgen.serials.json';
const serial = { format: 'PPYYCCCC', prefix: 'IN' };
const letter = (page) => frontMatter({ serial, date: '2025-03-01', template: true, ...page }, '[{{ page.serial }}]');
const letters = (pages) =>
  Object.fromEntries(Object.entries(pages).map(([id, page]) => [`content/${id}.html`, letter({ id, ...page })]));
const saying = (pattern) => [{ message: expect.stringMatching(pattern) }];

describe('formats', () => {
  const parts = { prefix: 'IN', series: '7', date: '2025-03-31' };

  test.each([
    ['PPYYCCCC', 'IN250012'],
    ['PP-SSSS-YYMMCCCC', 'IN-0007-25030012'],
    ['INV/CCC/YYYY', 'INV/012/2025'],
  ])('%s gives %s', (format, expected) => {
    expect(serialAt(patternOf(format, parts), 12)).toBe(expected);
  });

  test.each([
    ['PPYY', /has no count/],
    ['CN-CCCC', /has C in two places/],
    ['PCCC', /IN does not fit P/],
    ['yyCCC', /printed as they are/],
    ['C', /12 outgrows C/],
  ])('%s is refused', (format, message) => {
    expect(() => serialAt(patternOf(format, parts), 12)).toThrow(message);
  });

  test('any format gives numbers of its own length that differ, or a fault with a message', () => {
    const run = fc
      .tuple(fc.constantFrom(...'PSYMCC-/ a0é😀'), fc.integer({ min: 1, max: 4 }))
      .map(([unit, times]) => unit.repeat(times));
    let accepted = 0;
    const property = fc.property(
      fc.array(run, { maxLength: 5 }),
      fc.option(fc.string({ maxLength: 3 }), { nil: undefined }),
      (runs, series) => {
        const format = runs.join('');
        try {
          const [one, two] = [1, 2].map((count) => serialAt(patternOf(format, { ...parts, series }), count));
          expect([one.length, one === two]).toEqual([format.length, false]);
          accepted++;
        } catch (error) {
          if (!(error instanceof SerialFault)) throw error;
        }
      },
    );
    fc.assert(property, { seed: 9, numRuns: 2000 });
    expect(accepted).toBeGreaterThan(200);
  });
});

describe('issuing', () => {
  test('counts run in date order, for each prefix and year, from the start', async () => {
    const site = siteWith(
      letters({ a: { date: '2025-05-01' }, b: {}, c: { date: '2026-01-01' }, d: { serial: 'quotes' } }),
    );
    const { manifest } = await site.build({ serials: { quotes: { ...serial, prefix: 'QU', start: 40 } } });
    expect(manifest.documents.map((each) => each.serial)).toEqual(['IN250002', 'IN250001', 'IN260001', 'QU250040']);
    expect(site.text('a.pdf')).toBe('[IN250002]');
    expect(JSON.parse(site.read(FILE)).version).toBe(1);
  });

  test('a number outlives a new name, date and scheme, and is not reused after a deletion', async () => {
    const site = siteWith(letters({ a: {}, b: {} }));
    await site.build();
    site.remove('content');
    site.write({
      'content/moved.html': letter({ id: 'a', date: '2027-01-01', serial: { format: 'CC' } }),
      ...letters({ c: {} }),
    });
    await site.build();
    expect(site.numbers()).toEqual({ a: 'IN250001', b: 'IN250002', c: 'IN250003' });
    expect(site.text('moved.pdf')).toBe('[IN250001]');
  });

  test('a count that outgrows its width fails, and goes on in a wider format', async () => {
    const scheme = (format) => ({ serial: { format, start: 9 } });
    const site = siteWith(letters({ a: scheme('YYC'), b: scheme('YYC') }));
    expect(await site.build()).toMatchObject({ built: ['a.pdf'], diagnostics: saying(/10 outgrows C/) });
    site.write(letters({ b: scheme('YYYY-CC') }));
    await site.build();
    expect(site.numbers()).toEqual({ a: '259', b: '2025-10' });
  });

  test('a backdated document gets the next number, with a warning', async () => {
    const site = siteWith(letters({ a: {} }));
    await site.build();
    site.write(letters({ b: { date: '2025-01-01' } }));
    expect(await site.build()).toMatchObject({
      built: ['b.pdf'],
      cached: ['a.pdf'],
      diagnostics: [{ code: 'serial-out-of-order' }],
    });
  });

  test('drafts, skipped documents and invalid data take no number', async () => {
    const orders = [
      { id: 'bad', items: [{ description: 'A' }] },
      { id: 'draft', state: 'draft' },
      { id: 'skip' },
      { id: 'good' },
    ];
    const site = siteWith({
      ...letters({ a: { draft: true } }),
      'content/i.md': frontMatter({ ...SALE, layout: 'invoice', each: orders, serial, permalink: '{{ page.serial }}' }),
    });
    const skipper = { name: 'skipper', plan: (documents) => documents.find(({ item }) => item?.id === 'skip').skip() };
    const result = await site.build({ drafts: true, plugins: [AS_HTML, skipper] });
    expect([result.built, codes(result)]).toEqual([['IN250001.pdf', 'a.pdf', 'i/draft.pdf'], ['invalid-invoice']]);
    expect(site.numbers()).toEqual({ good: 'IN250001' });
    expect(site.text('i/draft.pdf')).toMatch(/Invoice Draft/);
  });

  test('a credit note names its invoice by its id', async () => {
    const note = frontMatter({ ...SALE, layout: 'credit-note', invoice: 'a' });
    const site = siteWith({ ...letters({ a: {} }), 'content/note.md': note });
    await site.build();
    expect(site.text('note.pdf')).toContain('For invoice IN250001');
  });

  test('watch mode takes none', async () => {
    const site = siteWith(letters({ a: {} }));
    const watcher = watch({ root: site.root, jobs: 1, plugins: [AS_HTML] });
    await new Promise((done) => watcher.on('build', done));
    await watcher.close();
    expect([site.text('a.pdf'), existsSync(site.path(FILE))]).toEqual(['[]', false]);
  });

  test('render takes none, and says so', async () => {
    expect(codes(await render({ html: letter() }, { plugins: [AS_HTML] }))).toEqual(['no-serial']);
  });

  test.each([{ frozen: true }, { shard: '1/1' }])('%j builds only what has its number', async (options) => {
    const site = siteWith(letters({ a: {} }));
    await site.build();
    site.write(letters({ b: {} }));
    expect(await site.build(options)).toMatchObject({
      failed: ['content/b.html'],
      diagnostics: saying(/docgen build --no-frozen/),
    });
    expect(site.numbers()).toEqual({ a: 'IN250001' });
  });

  test.each([
    [{ each: [{ name: 'x' }] }, /record 1\. A record needs an id/],
    [{ each: [{ id: 1 }, { id: '1' }] }, /is also that of record.*name their columns items\./],
    [{ date: null }, /there is no date/],
    [{ each: [{ id: 1, date: '03/04/2025' }] }, /could be/],
    [{ serial: 'bills' }, /no scheme "bills"/],
    [{ serial: { ...serial, begin: 5 } }, /no key "begin"/],
    [{ serial: { ...serial, start: 1.5 } }, /whole number/],
  ])('%j is refused', async (page, message) => {
    const site = siteWith({ 'content/a.html': letter(page) });
    expect((await site.build()).diagnostics[0].message).toMatch(message);
    expect(existsSync(site.path(FILE))).toBe(false);
  });
});

describe('the register', () => {
  async function issued() {
    const site = siteWith(letters({ a: {}, b: {}, c: {} }));
    await site.build();
    return site;
  }
  const editing = (change) => (text) => {
    const value = JSON.parse(text);
    change(value);
    return JSON.stringify(value);
  };

  test.each([
    ['is empty', () => '', /not valid JSON/],
    ['is cut short', (text) => text.slice(0, -20), /not valid JSON/],
    ['has conflict markers', (text) => `<<<<<<< HEAD\n${text}`, /merge conflict/],
    ['holds a number twice', (text) => text.replace('IN250002', 'IN250001'), /IN250001 twice/],
    ['holds a document twice', (text) => text.replace('"b"', '"a"'), /gives a both/],
    ['has a gap', editing(({ numbers }) => numbers.splice(1, 1)), /gap between IN250001 and IN250003/],
    ['lost its last number', editing(({ numbers }) => numbers.pop()), /disagree/],
    ['has a wrong type', (text) => text.replace('"count": 2', '"count": "2"'), /numbers\.1\.count/],
    ['is of a later version', (text) => text.replace('"version": 1', '"version": 2'), /Update docgen/],
  ])('is never overwritten if it %s', async (_, damage, message) => {
    const site = await issued();
    const damaged = damage(site.read(FILE));
    site.write({ [FILE]: damaged, ...letters({ d: {} }) });
    expect(await site.build()).toMatchObject({ ok: false, diagnostics: saying(message) });
    expect(site.read(FILE)).toBe(damaged);
  });

  test('may have been saved on Windows', async () => {
    const site = await issued();
    site.write({
      [FILE]: Buffer.from(`\ufeff${site.read(FILE).replaceAll('\n', '\r\n')}`, 'utf16le'),
      ...letters({ d: {} }),
    });
    await site.build();
    expect(site.numbers().d).toBe('IN250004');
  });

  test('counts the rows of one invoice once', async () => {
    const site = siteWith({ 'content/a.html': letter({ each: 'rows' }), 'data/rows.csv': 'id,items.price\n7,1\n7,2' });
    expect(await docgen(['serials'], { cwd: site.root })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 waiting'),
    });
  });

  test('is listed, and exported without formulas', async () => {
    const site = siteWith({ 'content/a.html': letter({ id: '=1+1' }), ...letters({ b: { id: 'x;@y' } }) });
    await site.build();
    site.remove('content/b.html');
    site.write(letters({ c: {} }));
    expect((await docgen(['serials'], { cwd: site.root })).stdout).toMatch(
      /IN250002 .* \(not in use\)\n\(waiting\) .* c .*\n2 issued, 1 waiting/,
    );
    expect(await docgen(['serials', '--csv'], { cwd: site.root })).toMatchObject({
      status: 0,
      stdout: `serial,date,document,source\nIN250001,2025-03-01,'=1+1,content/a.html\nIN250002,2025-03-01,"x;@y",\n`,
    });
  });
});
