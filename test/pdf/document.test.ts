import { expect, test } from 'vitest';
import { rectPath } from '../../src/graphics/path.ts';
import { testFonts } from '../support/fonts.ts';
import { rawObjects, readPdf } from '../support/pdf.ts';
import { drawn, page, text, write } from './support.ts';

const AREA = { x: 10, y: 20, width: 40, height: 20 };
const link = (target) => ({ kind: 'link', ...AREA, target });
const toUrl = (url) => link({ kind: 'url', url });
const toId = (id) => link({ kind: 'anchor', id });
const read = async (pages, metadata) => readPdf((await write(pages, metadata)).pdf);

test('a link follows transforms and clips, also inside a form', async () => {
  const clip = { path: rectPath({ x: 0, y: 0, width: 30, height: 100 }), rule: 'nonzero' };
  const group = {
    kind: 'group',
    transform: [2, 0, 0, 2, 0, 0],
    clip,
    opacity: 0.5,
    items: [toUrl('https://example.com/ä (b)')],
  };
  expect((await read([page([group])])).pages[0].links).toEqual([
    { x: 20, y: 40, width: 40, height: 40, url: 'https://example.com/%C3%A4%20(b)' },
  ]);
});

test('a turned link has its four corners', async () => {
  const { having } = await drawn([
    { kind: 'group', transform: [0.8, 0.6, -0.6, 0.8, 100, 0], items: [toUrl('a.pdf')] },
  ]);
  expect(having('/QuadPoints')).toHaveLength(1);
});

test('a link leads to the first anchor of its id, on any page', async () => {
  const anchors = ['z', 'größe', 'a'].map((id) => ({ id, x: 4, y: 100 }));
  const { pages, destinations } = await read([page([toId('größe')]), page([], { anchors }), page([], { anchors })]);
  expect(pages[0].links.map(({ target }) => target)).toMatchObject([{ page: 2, x: 4, y: 100 }]);
  expect(Object.keys(destinations).sort()).toEqual(['a', 'größe', 'z']);
});

test('a link to an anchor that is on no page is reported and left out', async () => {
  const { pdf, diagnostics } = await write([page([toId('nowhere')])]);
  expect((await readPdf(pdf)).pages[0].links).toEqual([]);
  expect(diagnostics).toMatchObject([{ code: 'broken-link' }]);
});

test('bookmarks nest by level, even where one is skipped', async () => {
  const mark = (title, level, open = true) => ({ title, level, open, x: 0, y: 0 });
  const { pdf, outline } = await write([
    page([], { bookmarks: [mark('Ä', 1, false), mark('b', 3)] }),
    page([], { bookmarks: [mark('c', 2), mark('d', 1)] }),
  ]);
  expect((await readPdf(pdf)).outline).toMatchObject([
    {
      title: 'Ä',
      open: false,
      children: [
        { title: 'b', page: 1 },
        { title: 'c', page: 2 },
      ],
    },
    { title: 'd', page: 2, children: [] },
  ]);
  expect(outline[2]).toEqual({ title: 'c', level: 2, page: 2 });
});

test('metadata stays text', async () => {
  const title = 'A) /Evil (\\ 名 😀 \u010D\u0A0D';
  const date = new Date('2024-03-04T05:06:07Z');
  const { info } = await read([page([])], {
    title,
    author: 'Me',
    description: 'It',
    keywords: ['a', 'b'],
    lang: 'de',
    date,
  });
  expect(info).toMatchObject({
    Title: title,
    Author: 'Me',
    Subject: 'It',
    Keywords: 'a, b',
    Language: 'de',
    CreationDate: 'D:20240304050607Z',
  });
});

test('page labels follow restarts and styles', async () => {
  const labels = [
    [0, 'decimal'],
    [1, 'lower-roman'],
    [2, 'lower-roman'],
    [1, 'decimal'],
    [7, 'hebrew'],
    [2, 'upper-alpha'],
  ];
  const pages = labels.map(([number, style]) => page([], { label: { number, style } }));
  expect((await read(pages)).labels).toEqual(['0', 'i', 'ii', '1', '7', 'B']);
  expect((await read([page([]), page([])])).labels).toBeNull();
});

test('a sheet larger than its page has trim and bleed boxes', async () => {
  const { pdf } = await write([page([], { media: { x: -40, y: -40, width: 480, height: 380 }, bleed: 8 })]);
  expect(rawObjects(pdf).find(({ body }) => body.includes('/MediaBox')).body).toContain(
    '/MediaBox[0 0 360 285]/BleedBox[24 24 336 261]/TrimBox[30 30 330 255]',
  );
});

test('objects spill over into further object streams', async () => {
  expect((await read(Array.from({ length: 410 }, () => page([])))).pages).toHaveLength(410);
});

test('the bytes depend on the document alone', async () => {
  const make = async (string) =>
    Buffer.from((await write([page([text((await testFonts()).select().primary, string)])])).pdf);
  const [first, other, again] = [await make('abc'), await make('cba'), await make('abc')];
  const idOf = (pdf) => /\/ID\[<(\w+)>/.exec(pdf.toString('latin1'))[1];
  expect(again.equals(first)).toBe(true);
  expect(idOf(other)).not.toBe(idOf(first));
});
