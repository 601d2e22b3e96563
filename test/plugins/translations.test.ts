import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { stringsOf } from '../../src/plugins/invoices/assets.ts';
import { catalogOf } from '../../src/plugins/translations/catalog.ts';
import { syncText } from '../../src/plugins/translations/sync.ts';
import { codes, docgen } from '../site/fixture.ts';
import { frontMatter, SALE, siteWith } from './support.ts';

async function translate(lang, template, files) {
  const site = siteWith({ ...files, 'content/a.html': frontMatter({ lang, template: true }, template) });
  const result = await site.build();
  return [site.text('a.pdf'), ...codes(result)];
}

const FILES = {
  'locales/en.yml':
    'hello: Hello, {name}\nonly: English\nmenu: { tea: Tea }\nbox: { one: a box, other: "{count} boxes" }',
  'locales/de.yml': 'hello: Hallo, {name}\nonly:\nmenu.tea: Tee\nbold: <b>fett</b>',
  'locales/DE_ch.yaml': 'hello: Grüezi, {name}',
};

describe('t', () => {
  test.each([
    ['de', "{{ 'hello' | t: name: 'Welt' }}", ['Hallo, Welt']],
    ['de-CH', "{{ 'hello' | t: name: 'Welt' }} {{ 'menu.tea' | t }}", ['Grüezi, Welt Tee']],
    ['en', "{{ 'box' | t: count: 1 }}, {{ 'box' | t: count: 2 }}", ['a box, 2 boxes']],
    ['de', "{{ 'bold' | t }}", ['&#x3C;b>fett&#x3C;/b>']],
    ['de', "{{ 'only' | t }}", ['English', 'missing-translation']],
    ['en', "{{ 'constructor' | t }}", ['constructor', 'missing-translation']],
    ['en', "{{ 'hello' | t }}", ['Hello, {name}', 'missing-placeholder']],
  ])('in %s, %s', async (lang, template, expected) => {
    expect(await translate(lang, template, FILES)).toEqual(expected);
  });

  test.each([
    ['Windows-1252', Buffer.from('a: Grüße\r\n', 'latin1'), 'Grüße'],
    ['UTF-16', Buffer.from('\ufeffa: Grüße', 'utf16le'), 'Grüße'],
    ['a colon in the text', 'a: Achtung: heiß', 'Achtung: heiß'],
    ['a placeholder at the start', 'a: {n} Stück', '2 Stück'],
  ])('reads a file with %s', async (_, file, text) => {
    expect(await translate('de', "{{ 'a' | t: n: 2 }}", { 'locales/de.yml': file })).toEqual([text]);
  });

  test("a record's lang is its document's, and a changed file rebuilds that language alone", async () => {
    const each = [
      { id: 'x', lang: 'de' },
      { id: 'y', lang: 'en' },
    ];
    const site = siteWith({
      ...FILES,
      'content/a.html': frontMatter({ each, template: true }, "{{ 'menu.tea' | t }}"),
    });
    await site.build();
    site.write({ 'locales/de.yml': 'menu: { tea: Chai }' });
    expect((await site.build()).built).toEqual(['a/x.pdf']);
    expect(site.text('a/x.pdf')).toBe('Chai');
  });

  test("a site rewords one language's invoices, and not the others'", async () => {
    const invoice = (lang) => frontMatter({ ...SALE, layout: 'invoice', lang });
    const site = siteWith({
      'locales/en.yml': 'invoice: { kind: { invoice: Tax invoice } }',
      'content/en.md': invoice('en-AU'),
      'content/fr.md': invoice('fr'),
    });
    expect(codes(await site.build())).toEqual([]);
    expect([site.text('en.pdf'), site.text('fr.pdf')]).toEqual([
      expect.stringContaining('Tax invoice'),
      expect.stringContaining('Facture'),
    ]);
  });

  test.each(['de', 'fr', 'es'])('the built-in %s has the keys and placeholders of the English', (lang) => {
    const shapeOf = (each) =>
      Array.from(catalogOf(stringsOf(each)), ([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]);
    expect(shapeOf(lang)).toEqual(shapeOf('en'));
  });
});

describe('sync', () => {
  const ORDER = ['a', 'g.x', 'g.y', 'b'];
  const missing = (...keys) => new Map(keys.map((key) => [key, `Text: ${key}`]));

  test.each([
    ['an empty file', '', ['a', 'g.x'], '# MISSING a: "Text: a"\n# MISSING g.x: "Text: g.x"\n'],
    ['comments', '# Top\n\n# On b\nb: B # why\na: A\n# End\n', [], '# Top\n\na: A\n# On b\nb: B # why\n# End\n'],
    ['groups', 'g:\n    y: Y\na: A\n', ['g.x'], 'a: A\ng:\n    # MISSING x: "Text: g.x"\n    y: Y\n'],
    ['long texts', 'b: |\n  one\n\n  # two\na:\n  more\n', [], 'a:\n  more\nb: |\n  one\n\n  # two\n'],
    ['keys of its own', 'own: O\nb: Note: this\n', [], 'b: Note: this\nown: O\n'],
    ['a key left empty', 'a: # ask\nb: B\n', ['a'], '# ask\n# MISSING a: "Text: a"\nb: B\n'],
    ['a line that is no longer missing', '# MISSING a: "Text: a"\nb: B\na: A\n', [], 'a: A\nb: B\n'],
    [
      'a translation in a MISSING line',
      'b: B\n# MISSING a: Mein\n',
      ['a'],
      '# was a: Mein\n# MISSING a: "Text: a"\nb: B\n',
    ],
  ])('keeps %s, and a second run changes nothing', (_, before, keys, after) => {
    expect(syncText(before, ORDER, missing(...keys))).toBe(after);
    expect(syncText(after, ORDER, missing(...keys))).toBe(after);
  });

  test('no file loses a translation or a comment, and each MISSING line can be put to use', () => {
    const value = fc.constantFrom(
      'T',
      '"Q: #1" # after',
      '|\n@  one\n\n@  # two',
      'first\n@  second',
      '{ one: x, other: y }',
    );
    const leaves = (names, indent) =>
      fc
        .shuffledSubarray(names)
        .chain((chosen) =>
          fc.tuple(
            ...chosen.map((name) =>
              fc
                .tuple(fc.constantFrom('', '\n', `${indent}# on ${name}\n`), value)
                .map(([lead, text]) => `${lead}${indent}${name}: ${text.replaceAll('@', indent)}\n`),
            ),
          ),
        );
    const read = (text) => catalogOf(parse(text));
    const property = fc.property(
      leaves(['a', 'b', 'own'], ''),
      leaves(['x', 'y', 'own'], '   '),
      fc.nat(3),
      (top, inner, at) => {
        const before = top.toSpliced(at, 0, `g:\n${inner.join('')}`).join('');
        const absent = missing(...ORDER.filter((key) => !read(before).has(key)));
        const after = syncText(before, ORDER, absent);
        expect(read(after)).toEqual(read(before));
        expect(after.match(/# [a-z].*/g)?.sort()).toEqual(before.match(/# [a-z].*/g)?.sort());
        expect(syncText(after, ORDER, absent)).toBe(after);
        expect([...read(after.replaceAll('# MISSING ', '')).keys()].filter((key) => ORDER.includes(key))).toEqual(
          ORDER,
        );
      },
    );
    fc.assert(property, { seed: 13, numRuns: 200 });
  });

  test.each(['b: &same B\na: *same\n', '{ "a": "A" }'])('leaves %j alone', (text) => {
    expect(syncText(text, ORDER, missing())).toBeUndefined();
  });

  test('the command lists, marks, and starts a language with the built-in words', async () => {
    const site = siteWith({ ...FILES, 'content/a.md': frontMatter({ layout: 'invoice' }) });
    const locales = (...args) => docgen(['locales', ...args], { cwd: site.root });
    expect(await locales()).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('de.yml: 2 missing\n  only\n  box\n'),
    });
    expect(await locales('--sync', 'it')).toMatchObject({ status: 0 });
    expect(site.read('locales/it.yml')).toContain('# MISSING invoice.total: Total\n');
    site.write({ 'locales/it.yml': site.read('locales/it.yml').replaceAll('# MISSING ', '') });
    expect(await locales('it')).toMatchObject({ status: 0, stdout: 'locales/it.yml: complete\n' });
  });
});
