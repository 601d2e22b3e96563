import { describe, expect, test } from 'vitest';
import { clipsOf, image, leaves, order, paint, paintPages, paintWithWarnings, rectOf } from './support.ts';

const ofKind = (items, wanted) => leaves(items).filter(({ kind }) => kind === wanted);

describe('text', () => {
  const UNDER = 'text-decoration: underline red';

  test.each([
    ['lines under and through', '<p style="text-decoration: underline line-through red">a', 'red a red'],
    ['a line through nested blocks', `<div style="${UNDER}"><p style="color: blue">a`, 'red a'],
    ['two lines', `<div style="${UNDER}"><b style="text-decoration: overline blue">a`, 'red blue a'],
    ['no line in an inline block', `<div style="${UNDER}"><b style="display: inline-block">a`, 'a'],
    ['no line in a float', `<div style="${UNDER}"><b style="float: left">a`, 'a'],
    ['no line in an absolute box', `<div style="${UNDER}"><b style="position: absolute">a`, 'a'],
    ['a line in a block that splits the box', `<span style="${UNDER}"><div>a</div></span>`, 'red a'],
    ['a line on the first line only', `<style>p::first-line { ${UNDER} }</style><p>a<br>b`, 'red a b'],
    ['a double line', `<p style="${UNDER} double">a`, 'red red a'],
    ['shadows that are not text', '<p style="text-shadow: 1px 1px red, 0 0 2px blue">a', 'image red a'],
  ])('%s', async (_, html, expected) => expect(order(await paint(html))).toBe(expected));

  test('glyphs take their own fill and stroke', async () => {
    const [text] = await paint('<p style="-webkit-text-fill-color: transparent; -webkit-text-stroke: 2px red">a');
    expect(text).toMatchObject({ fill: { alpha: 0 }, stroke: { width: 2, paint: { red: 1 } } });
  });

  test('an underline stays straight under raised text', async () => {
    const lines = ofKind(await paint('<u>a<sup>b</sup></u>'), 'rect');
    expect(lines.map(({ y }) => y)).toEqual([lines[0].y, lines[0].y]);
  });

  test('an underline takes its offset and thickness', async () => {
    const [line, text] = await paint('<u style="text-underline-offset: 3px; text-decoration-thickness: 2px">a');
    expect([line.y - text.y, line.height]).toEqual([3, 2]);
  });
});

describe('images', () => {
  test.each([
    ['fill', [0, 0, 20, 20], []],
    ['contain', [0, 5, 20, 10], []],
    ['cover', [-10, 0, 40, 20], [[0, 0, 20, 20]]],
    ['none; object-position: 0 0', [0, 0, 80, 40], [[0, 0, 20, 20]]],
    ['scale-down', [0, 5, 20, 10], []],
  ])('object-fit: %s', async (fit, rect, clips) => {
    const [item] = leaves(
      await paint(`<img src="${image(80, 40)}" width=20 height=20 style="display: block; object-fit: ${fit}">`),
    );
    expect([rectOf(item), clipsOf(item)]).toEqual([rect, clips]);
  });

  const [A, B] = [image(10, 10), image(40, 40)];
  test.each([
    ['the densest of srcset', `<img src="${A}" srcset="${A}, ${B} 2x">`, [40, 20]],
    ['widths against sizes', `<img srcset="${A} 10w, ${B} 40w" sizes="(max-width: 1px) 5px, 8px">`, [40, 8]],
    [
      'a source for print',
      `<picture><source media="screen" srcset="${A}"><source media="print and (min-width: 1px)" srcset="${B}"><img src="${A}"></picture>`,
      [40, 40],
    ],
    [
      'no source of an unsupported type',
      `<picture><source type="image/avif" srcset="x.avif"><img src="${A}"></picture>`,
      [10, 10],
    ],
    ['an object', `<object data="${A}"></object>`, [10, 10]],
    ['a poster', `<video poster="${A}"></video>`, [10, 10]],
    ['nothing that is not displayed', `<p hidden><img src="none.png"></p><embed src="${A}">`, [10, 10]],
  ])('loads %s', async (_, html, expected) => {
    expect(ofKind(await paint(html), 'image').map((item) => [item.image.pixelWidth, item.width])).toEqual([expected]);
  });

  test('a URL resolves against <base>', async () => {
    const { diagnostics } = await paintWithWarnings('<base href="pictures/"><img src="a.png">');
    expect(diagnostics).toMatchObject([{ code: 'missing-image', message: expect.stringContaining('pictures/a.png') }]);
  });
});

describe('links', () => {
  const targets = async (html) => ofKind(await paint(html), 'link').map(({ target }) => target.url ?? `#${target.id}`);

  test.each([
    ['<a href=" https://example.com/a ">a</a>', 'https://example.com/a'],
    ['<a href="../b.pdf#c">a</a>', '../b.pdf#c'],
    ['<base href="https://example.com/x/"><a href="b">a</a>', 'https://example.com/x/b'],
    ['<a href="#%C3%A9">a</a><p id="é">', '#é'],
    ['<a href="#a%20b">a</a><p id="a%20b"><p id="a b">', '#a%20b'],
    ['<a href="#n">a</a><a name="n"></a>', '#n'],
    ['<a href="#">a</a>', '#top'],
  ])('%s', async (html, expected) => expect(await targets(html)).toEqual([expected]));

  test.each([
    ['#nowhere', 'broken-link'],
    ['javascript:alert(1)', 'unsafe-link'],
    [' Java&#9;Script:alert(1)', 'unsafe-link'],
    ['file:///tmp/a', 'unsafe-link'],
    ['C:\\a.doc', 'unsafe-link'],
  ])('%s is left out', async (href, code) => {
    const { pages, diagnostics } = await paintWithWarnings(`<a href="${href}">a<br>b</a>`);
    expect(ofKind(pages[0].items, 'link')).toEqual([]);
    expect(diagnostics).toMatchObject([{ code, line: 1 }]);
  });

  test.each([
    ['an image', `<img src="${image(50, 60)}">`],
    ['a block', '<div style="width: 50px; height: 60px"></div>'],
  ])('%s inside a link is live all over', async (_, content) => {
    expect(ofKind(await paint(`<a href="b">${content}</a>`), 'link').map(rectOf)).toContainEqual([0, 0, 50, 60]);
  });

  test.each(['a', '<b>a</b>'])('a link without a box is live over %s', async (content) => {
    const items = leaves(await paint(`<a href="https://example.com" style="display: contents">${content}</a> b`));
    const [link, text] = ['link', 'text'].map((wanted) => items.filter(({ kind }) => kind === wanted));
    expect(link.map(({ width }) => width)).toEqual([text[0].run.width]);
  });

  test('landmarks count once, where the transformed box starts', async () => {
    const pages = await paintPages('<h1 id="a" style="margin: 0; height: 300px; translate: 5px 6px">Title</h1>');
    expect(pages.map(({ anchors }) => anchors)).toEqual([[{ id: 'a', x: 5, y: 6 }], []]);
    expect(pages.flatMap(({ bookmarks }) => bookmarks)).toMatchObject([{ title: 'Title', level: 1, x: 5, y: 6 }]);
  });
});

describe('content off the paper', () => {
  const LONG = 'w'.repeat(60);

  test.each([
    [`<p>${LONG}<br>${LONG}`, 'Text in <p> runs off the right edge of page 1'],
    ['<p style="translate: 0 -50px">a', 'top edge'],
    [`<img src="${image(300, 1)}">`, 'An image in <img>'],
  ])('is reported once: %#', async (html, words) => {
    const { diagnostics } = await paintWithWarnings(html);
    expect(diagnostics).toMatchObject([{ code: 'off-page', message: expect.stringContaining(words), line: 1 }]);
  });

  test('is reported where a box would scroll to it', async () => {
    const { diagnostics } = await paintWithWarnings(`<pre style="overflow-x: auto">${LONG}</pre>`);
    expect(diagnostics).toMatchObject([{ code: 'clipped-content', message: expect.stringContaining('<pre>') }]);
  });

  test.each([
    ['clipped on the axis that does not scroll', `<pre style="overflow: hidden auto">${LONG}</pre>`],
    ['clipped', `<p style="overflow: hidden">${LONG}`],
    ['parked', '<p style="position: absolute; left: -9999px">a'],
    ['hidden', `<p style="visibility: hidden">${LONG}`],
    ['only spaces', `<pre>a${' '.repeat(99)}</pre>`],
  ])('is not reported where it is %s', async (_, html) =>
    expect((await paintWithWarnings(html)).diagnostics).toEqual([]),
  );
});
