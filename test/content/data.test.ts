import { describe, expect, test } from 'vitest';
import { instancesOf, permalinkOf } from '../../src/content/instances.ts';
import { dataOf } from '../../src/content/templates/scope.ts';
import { composed, failure, siteOf } from './support.ts';

const load = async (name, file) => (await dataOf(siteOf({ [`data/a.${name}`]: file }).host)).a;

describe('CSV', () => {
  const clean = 'id,name,price,day\n00123,Café,1234.5,2025-03-25\n00124,"A, B",2,2025-04-01\n';
  const records = [
    { id: '00123', name: 'Café', price: 1234.5, day: '2025-03-25' },
    { id: '00124', name: 'A, B', price: 2, day: '2025-04-01' },
  ];
  const german = 'id;name;price;day\r\n00123;Café;1.234,5;25.03.2025\r\n00124;A, B;2;01.04.2025\r\n';
  test.each([
    ['clean', clean],
    ['semicolons and decimal commas', german],
    ['a sep line', `sep=;\r\n${german}`],
    ['tabs in UTF-16', Buffer.from(`\ufeff${german.replaceAll(';', '\t')}`, 'utf16le')],
    ['a Windows code page', Buffer.from(german, 'latin1')],
    ['a title and empty rows', `Orders, 2025;;;\n;;;\n${german.replace('\r\n00124', '\n\n;;;\n00124')}`],
    ['a bare title', `Orders\n\n${clean}`],
    ['spaces and a trailing delimiter', clean.replace('id,name', 'id , name').replaceAll('\n', ',\n')],
    ['thousands in quotes', clean.replace('1234.5', '"1,234.5"')],
  ])('%s', async (_, file) => expect(await load('csv', file)).toEqual(records));

  test('amounts keep their zeros, and empty cells are null', async () => {
    expect(await load('csv', 'a;b\n19,90;\n5;x')).toEqual([
      { a: '19.90', b: null },
      { a: '5', b: 'x' },
    ]);
  });

  test.each([
    ['totals-row', 'id,name,sum\n1,a,2\nTotal,,2', 1],
    ['units-row', '\nname,weight,price\n,kg,€\na,2,1.5\nb,3,2', 2],
    ['unknown-encoding', Buffer.from('id,name\n1,a\n2,\xc8\xe2\xe0\xed', 'latin1'), 2],
  ])('%s is reported', async (code, file, count) => {
    const site = siteOf({ 'data/a.csv': file });
    expect((await dataOf(site.host)).a).toHaveLength(count);
    expect(site.warnings).toMatchObject([{ code, line: 3 }]);
  });

  test.each(['a,b\n,x\ny,z', 'a,b\nx,n/a\ny,1', 'a,b\n,2\ny,1'])('%j has no row of units', async (file) => {
    expect(await load('csv', file)).toHaveLength(2);
  });

  test('dates that could be either way stay as written', async () => {
    expect(await load('csv', 'a,b\n03/04/2025,1')).toEqual([{ a: '03/04/2025', b: 1 }]);
  });

  test('a number that could be either way stays text, with a warning', async () => {
    const site = siteOf({ 'data/a.csv': 'a;b\nx;5\ny;1.234' });
    expect((await dataOf(site.host)).a[1].b).toBe('1.234');
    expect(site.warnings).toMatchObject([{ code: 'ambiguous-number', file: 'data/a.csv', line: 3 }]);
  });
});

test.each([
  ['csv', 'a,b\n1,2\n1,2,50\n1,2', 3, /quotes/],
  ['csv', 'a,a\n1,2', 1, /Two columns/],
  ['csv', 'a,b\n1,2\n"1,2\n3,4', 3, /not closed/],
  ['json', '[\n"a long first value",\n"another long value",\n]', 4, /comma/],
  ['json', '{\n"a": 1\n"b": 2}', 3, /JSON/],
  ['yml', 'a:\n\tb: 1', 2, /tabs/],
])('broken %s %j', async (name, file, line, message) => {
  expect(await failure(load(name, file))).toMatchObject({
    file: `data/a.${name}`,
    line,
    message: expect.stringMatching(message),
  });
});

test('a document reads only the data that it uses', async () => {
  const { body, host } = await composed({
    'content/a.html': '---\ntemplate: true\n---\n{{ data.shop.info.name }}',
    'data/shop/info.yml': 'name: Acme',
    'data/other.json': 'broken',
  });
  expect(body).toBe('Acme');
  expect(Object.keys(host.loader.reads()).filter((key) => key.startsWith('file:data'))).toEqual([
    'file:data/shop/info.yml',
  ]);
});

describe('each', () => {
  async function expand(yaml, body = '') {
    const site = siteOf({
      'content/x/o.md': `---\n${yaml}\n---\n${body}`,
      'data/orders.csv': 'id,lang,who\nA/1,de,R&D\nB2,,Al',
    });
    const source = await site.read();
    const instances = await instancesOf(source, site.host);
    const outputs = await Promise.all(instances.map((instance) => permalinkOf({ ...source, ...instance }, site.host)));
    return { ...site, instances, outputs };
  }

  test('fills the front matter from each record', async () => {
    const { instances, outputs } = await expand(
      'each: orders\ntitle: For {{ item.who }}\nlang: {{ item.lang }}\npermalink: /o/{{ item.id | slugify }}',
    );
    expect(instances.map(({ page }) => [page.title, page.lang])).toEqual([
      ['For R&D', 'de'],
      ['For Al', null],
    ]);
    expect(outputs).toEqual(['o/a-1.pdf', 'o/b2.pdf']);
  });

  test('names PDFs by id where there is no permalink', async () => {
    expect((await expand('each: data/orders.csv')).outputs).toEqual(['x/o/A-1.pdf', 'x/o/B2.pdf']);
    expect((await expand('each: [a, b]')).outputs).toEqual(['x/o/1.pdf', 'x/o/2.pdf']);
  });

  test('warns of a body that was meant as a template', async () => {
    expect((await expand('each: orders', '{{ item.who }}')).warnings).toMatchObject([{ code: 'not-a-template' }]);
  });

  test('names the data that there is', async () => {
    expect(await failure(expand('each: order'))).toMatchObject({
      line: 2,
      message: expect.stringMatching(/There is orders/),
    });
  });

  test.each(['../a', 'a/../../b', '..\\a', 'C:\\a', 'a/{{ item.nothing }}.pdf'])(
    'refuses the permalink %s',
    async (permalink) => {
      expect(await failure(expand(`each: orders\npermalink: ${permalink}`))).toMatchObject({
        code: 'invalid-permalink',
        line: 3,
      });
    },
  );
});
