import { describe, expect, test } from 'vitest';
import { readDate } from '../../src/content/data/dates.ts';
import { composed, failure, siteOf } from './support.ts';

const read = (text, more = {}) => siteOf({ 'content/a.md': text, ...more }).read();
const pageOf = async (yaml) => (await read(`---\n${yaml}\n---\nText`)).page;

describe('as people write it', () => {
  test.each([
    ['title: Rust: the book', { title: 'Rust: the book' }],
    ['title: Order #12', { title: 'Order #12' }],
    ['title:A\nurl: https://example.com', { title: 'A', url: 'https://example.com' }],
    ['title: !Urgent', { title: '!Urgent' }],
    ['title: Order # a comment', { title: 'Order' }],
    ['title:\u00a0A', { title: 'A' }],
    ['a: {n} Stück\nprice: 1.200', { a: '{n} Stück', price: '1.200' }],
    ['title: 1.10', { title: '1.10' }],
    ['title: "Hi" she said', { title: '"Hi" she said' }],
    ['title: [Draft] Plan', { title: '[Draft] Plan' }],
    ['Title: A\nSTART_PAGE: 3\nMine: 1', { title: 'A', startPage: 3, Mine: 1 }],
    ['footer: {page} of {pages}', { footer: '{page} of {pages}' }],
    ['footer:\n  Centre: {page}', { footer: { center: '{page}' } }],
    ['accent: #c00', { accent: '#c00' }],
    ['note: |\n  title: a #1\n  x: {{ y }}', { note: 'title: a #1\nx: {{ y }}\n' }],
    ['draft: yes\ntoc: 2\nlang: no', { draft: true, toc: 2, lang: 'no' }],
    ['keywords: a, b; c', { keywords: ['a', 'b', 'c'] }],
    ['zip: 00123\nphone: +4930123\nn: 1.5', { zip: '00123', phone: '+4930123', n: 1.5 }],
    ['due: 2025-03-01', { due: '2025-03-01' }],
    ['date: Spring 2025', { date: 'Spring 2025' }],
    ['margin: 20 mm 1in', { margin: '20mm 1in' }],
    ['pdf: { standard: ua-1 + PDF/A-3B }', { pdf: { standard: ['PDF/UA-1', 'PDF/A-3b'] } }],
    ['title:', {}],
    ['', {}],
  ])('%s', async (yaml, page) => expect(await pageOf(yaml)).toEqual(page));

  const clean = '---\ntitle: Café €\n---\nText\n';
  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['decomposed accents', clean.normalize('NFD')],
    ['trailing spaces', clean.replaceAll('---', '---  ')],
    ['dots to close', clean.replace('\n---', '\n...')],
  ])('%s', async (_, file) => {
    expect(await read(file)).toMatchObject({ page: { title: 'Café €' }, body: 'Text\n', bodyLine: 4 });
  });

  test('HTML may declare its encoding', async () => {
    const file = Buffer.from('<meta charset="koi8-r"><p>\xc4\xc1', 'latin1');
    expect((await composed({ 'content/a.HTM': file })).body).toBe('<p>да</p>');
  });

  test('a relative font size keeps its sign', async () => {
    const { all } = await composed({ 'content/a.html': '<font size="+2">a</font><font size=2>b</font>' });
    expect(all('font').map(({ attributes }) => attributes.get('size'))).toEqual(['+2', '2']);
  });

  test('an opening rule is not front matter', async () => {
    expect((await read('---\n\nText')).body).toBe('---\n\nText');
  });
});

describe('errors give the line and the cure', () => {
  test.each([
    ['---\ntitle: A\ntags: [a, b\n---\n', 3, /brackets/],
    ['---\ntitle: A\ntitle: B\n---\n', 3, /twice/],
    ['---\ntitle: A\n\nText', 1, /Close it/],
    ['---\n- a\n---\n', 1, /key: value/],
    ['+++\ntitle = "A"\n+++\n', 1, /TOML/],
    ['---\na: 1\npaper: A44\n---\n', 3, /A4 or letter/],
    ['---\nmargin: 20\n---\n', 2, /units/],
    ['---\nmargin: "1cm } body { display: none"\n---\n', 2, /units/],
    ['---\nheader: { middle: x }\n---\n', 2, /center/],
    ['---\ndate: 03/04/2025\n---\n', 2, /2025-04-03 or 2025-03-04/],
    ['---\ndate: 2025-02-30\n---\n', 2, /not a date/],
    ['---\ndate: 45741\n---\n', 2, /spreadsheet/],
    ['---\na: *b\n---\n', 2, /anchor/],
  ])('%j', async (text, line, message) => {
    expect(await failure(read(text))).toMatchObject({
      file: 'content/a.md',
      line,
      message: expect.stringMatching(message),
    });
  });

  test.each(['js', 'javascript', ' JS'])('---%s is never run', async (language) => {
    const { message } = await failure(read(`---${language}\n{ a: globalThis.ran = true }\n---\n`));
    expect(message).toMatch(/never run/);
    expect(globalThis.ran).toBeUndefined();
  });

  test('aliases cannot expand without bound', async () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);
    expect((await failure(pageOf(`a0: &a0 x\n${levels.join('\n')}`))).message).toMatch(/yamlNodes/);
    expect((await failure(pageOf('a: &a [*a]'))).message).toMatch(/yamlNodes/);
  });
});

describe('defaults', () => {
  const files = {
    'content/x/a.md': '---\npdf: { tagged: false }\nlang: de\n---\n',
    'content/_defaults.yml': 'lang: fr\nauthor: Top\ncss: top.css\npdf: { standard: PDF/A-2b }',
    'content/x/_defaults.yml': 'author: Below',
  };
  test('nearer ones win, and mappings merge', async () => {
    const { page } = await siteOf(files, { defaults: { author: 'Config', paper: 'A5' } }).read();
    expect(page).toMatchObject({
      lang: 'de',
      author: 'Below',
      paper: 'A5',
      pdf: { tagged: false, standard: ['PDF/A-2b'] },
    });
  });

  test('a stylesheet resolves against the file that names it', async () => {
    expect((await composed(files)).options.stylesheetsAfter[0].url).toMatch(/site\/content\/top\.css$/);
  });
});

describe('settings', () => {
  test('paper, metadata and the first page', async () => {
    const yaml = 'title: T\nauthor: [A, {name: B}]\ndate: 5 March 2024\npaper: a5 landscape\nstartPage: 7';
    const { options } = await composed(`---\n${yaml}\n---\n`);
    expect(options.metadata).toMatchObject({ title: 'T', author: 'A, B', date: new Date('2024-03-05T00:00Z') });
    expect([Math.round(options.paper.width), options.startPage, options.pdf.tagged]).toEqual([794, 7, true]);
  });

  test("a page's own language yields to its front matter, but not to the config", async () => {
    const langOf = async (text) =>
      (await composed({ 'content/a.html': text }, { defaults: { lang: 'fr' } })).options.metadata.lang;
    expect(await langOf('<html lang="de">')).toBe('de');
    expect(await langOf('---\nlang: es\n---\n<html lang="de">')).toBe('es');
    expect(await langOf('<p>')).toBe('fr');
  });

  test('a title stays text in a header', async () => {
    const { options } = await composed(`---\ntitle: 'a" } b\\'\nheader: { outside: "{title} {page}" }\n---\n`);
    expect(options.stylesheetsAfter[0].text).toContain(
      '@page :left {  @top-left { content: "" "a\\22  \\7d  b\\5c " " " counter(page',
    );
  });

  test('attachments come from inside the site only', async () => {
    const page = (path) => ({
      'content/a.md': `---\npdf: { attachments: ${path} }\n---\n`,
      'a.xml': '<a/>',
      '../b.xml': '',
    });
    expect((await composed(page('../a.xml'))).options.pdf.attachments).toMatchObject([
      { name: 'a.xml', mediaType: 'text/xml' },
    ]);
    expect((await failure(composed(page('../../b.xml')))).code).toBe('missing-attachment');
  });
});

test.each([
  ['2024/3/5', '2024-03-05'],
  ['20240305', '2024-03-05'],
  ['March 5th, 2024', '2024-03-05'],
  ['Tue, 05-Mar-2024', '2024-03-05'],
  ['mardi 2 juillet 2024', '2024-07-02'],
  ['5. März 2024', '2024-03-05'],
  ['25.03.2024', '2024-03-25'],
  ['3/25/2024 1:05 PM', '2024-03-25T13:05:00'],
  ['04/04/2024', '2024-04-04'],
  ['2024-03-05T23:30:00-0800', '2024-03-05T23:30:00-08:00'],
])('the date %s', (written, iso) => expect(readDate(written)).toEqual({ iso }));
