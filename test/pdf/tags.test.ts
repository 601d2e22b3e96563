import fc from 'fast-check';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { describe, expect, it } from 'vitest';
import { made } from './parsed.ts';
import { broken, TAGGED } from './rules.ts';

const DOT = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8"/></svg>')}`;
const SMALL_PAGES =
  '<style>@page { size: 300px 120px; margin: 20px } body, p { margin: 0; line-height: 20px; orphans: 1; widows: 1 }</style>';

async function tagged(html) {
  const file = await made(html);
  expect(file.diagnostics).toEqual([]);
  expect(broken(file, TAGGED)).toEqual([]);
  return { ...file, all: (type) => file.tags.filter(({ S }) => S === `/${type}`) };
}

const outlines = (cases) =>
  it.each(cases)('%s', async (_, html, outline) => expect((await tagged(html)).outline).toBe(outline));

describe('blocks and phrases', () => {
  outlines([
    ['headings and paragraphs', '<h1>A</h1><p>b</p><h2>C</h2>', '[H1:A][P:b][H2:C]'],
    [
      'phrases stand among the text',
      '<p>a <em>b <strong>c</strong></em> d <code>e</code>',
      '[P:a [Em:b [Strong:c]] d [Code:e]]',
    ],
    ['plain spans add nothing', '<p>a <span>b</span> <b>c</b>', '[P:a b c]'],
    ['loose text gets a paragraph', '<section>a<p>b</p>c</section>', '[Sect:[P:a ][P:b][P:c ]]'],
    ['a div of text is a paragraph', '<div><div>a</div></div>', '[P:a ]'],
    ['quotations', '<blockquote><p><q>a</q></blockquote>', '[BlockQuote:[P:[Quote:“a”]]]'],
    ['preformatted text is code', '<pre>a\nb</pre><pre><code>c</code></pre>', '[P:[Code:a b ]][P:[Code:c ]]'],
    ['generated text is content', '<style>p::before { content: "1 " }</style><p>a', '[P:1 a]'],
    ['what is not shown is left out', '<p hidden>a<p style="visibility: hidden">b<p><p>c', '[P:c]'],
    ['an empty document', '', ''],
    ['ARIA roles', '<div role="heading" aria-level="3">a</div><h1 role="none">b</h1>', '[H3:a ][P:b]'],
    ['aria-hidden', '<p>a<span aria-hidden="true">b<em>c</em></span>d', '[P:ad]'],
    [
      'text under opacity',
      '<p>a <em style="opacity: .5">b</em> c<p style="opacity: .5; rotate: 2deg">d',
      '[P:a [Em:b] c][P:d]',
    ],
    ['clipped text', '<p style="overflow: hidden">a</p><p>b', '[P:a][P:b]'],
  ]);

  it('states changes of language and what abbreviations stand for', async () => {
    const { catalog, all } = await tagged(
      '<html lang="en"><p lang="de">a <i lang="fr">b</i> <abbr title="see">c</abbr>',
    );
    expect([catalog.Lang, all('P')[0].Lang]).toEqual(['en', 'de']);
    expect(all('Span').map(({ Lang, E }) => Lang ?? E)).toEqual(['fr', 'see']);
  });

  it('gives a paragraph one sequence on each page', async () => {
    const { sequences, outline, pages } = await tagged(`${SMALL_PAGES}<p>${'word <b>word</b> '.repeat(40)}`);
    expect(sequences).toHaveLength(pages.length);
    expect(pages.length).toBeGreaterThan(2);
    expect(outline).toBe(`[P:${'word '.repeat(80)}]`);
  });

  it('is read alike by pdf.js', async () => {
    const pdf = await getDocument({ data: (await made('<h1>a</h1><ul><li>b</ul>')).pdf, verbosity: 0 }).promise;
    const roles = ({ role, children = [] }) => (role ? [role, ...children.flatMap(roles)] : []);
    expect(roles(await (await pdf.getPage(1)).getStructTree())).toEqual([
      'Root',
      'Document',
      'H1',
      'L',
      'LI',
      'Lbl',
      'LBody',
    ]);
    await pdf.destroy();
  });

  it('leaves no trace in a document that is not tagged', async () => {
    const { catalog, pages } = await made('<p style="width: 0">a b', { tagged: false });
    expect(Object.keys(catalog)).toEqual(['Type', 'Pages']);
    expect(pages[0].Contents.stream.toString()).not.toMatch(/BDC|BMC/);
  });
});

describe('reading order and words', () => {
  outlines([
    ['a space at a line end is kept', '<p style="width: 0">a b <em>c</em> d<br>e', '[P:a b [Em:c ]d e]'],
    ['a break inside a word adds none', '<p style="width: 0">a-b c&shy;d', '[P:a-b cd]'],
    ['boxes do not run together', '<p style="display: flex"><span>a</span><span>b</span>', '[P:a b ]'],
    ['an inline block may be part of a word', '<p>a<span style="display: inline-block">b</span>c', '[P:abc]'],
    ['a drop cap', '<style>p::first-letter { float: left; font-size: 3em }</style><p>Once', '[P:Once]'],
    ['a raised phrase', '<p>a <span style="position: relative; z-index: -1">b</span> c', '[P:a b c]'],
    ['a positioned phrase', '<p>a <em style="position: absolute; top: 90px">b</em> c', '[P:a [Em:b ]c]'],
    ['flex order', '<div style="display: flex"><p style="order: 2">a<p>b</div>', '[Div:[P:a][P:b]]'],
    ['a float', '<p>a</p><p style="float: right">b</p><p>c', '[P:a][P:b][P:c]'],
    ['right to left, whose glyphs stay in visual order', '<p dir="rtl">א <em>ב</em> c ג', '[P: א[Em:ב] cג ]'],
  ]);
});

describe('lists', () => {
  outlines([
    ['labels and bodies', '<ol><li>a<li><p>b</ol>', '[L:[LI:[Lbl:1. ][LBody:a]][LI:[Lbl:2. ][LBody:[P:b]]]]'],
    ['an inside marker', '<ol style="list-style-position: inside"><li>a</ol>', '[L:[LI:[Lbl:1. ][LBody:a]]]'],
    [
      'nested',
      '<ul style="list-style: none"><li>a<ol><li>b</ol></ul>',
      '[L:[LI:[LBody:a [L:[LI:[Lbl:1. ][LBody:b]]]]]]',
    ],
    ['terms', '<dl><div><dt>a<dt>b<dd>c</div><dt>d<dd>e</dl>', '[L:[LI:[Lbl:a][Lbl:b][LBody:c]][LI:[Lbl:d][LBody:e]]]'],
    ['a stray paragraph', '<ul><p>a</ul>', '[L:[LI:[LBody:[P:a]]]]'],
    ['a stray item', '<li style="display: block">a', '[P:a]'],
    [
      'contents',
      `<style>a::after { content: leader(".") target-counter(attr(href), page) } ol { list-style: none }</style>
      <nav role="doc-toc"><ol><li><a href="#x">a</a><ol><li>b</ol></ol></nav><p id="x">c`,
      '[Sect:[TOC:[TOCI:[Reference:[Link:a 1 @]][TOC:[TOCI:[Reference:b]]]]]][P:c]',
    ],
  ]);

  it('says how they are numbered', async () => {
    const { all } = await tagged('<ol><li>a</ol><ol type="I"><li>a</ol><ul><li>a</ul><dl><dt>a</dl>');
    expect(all('L').map(({ A }) => A.ListNumbering)).toEqual(['/Decimal', '/UpperRoman', '/Disc', '/None']);
  });
});

describe('tables', () => {
  outlines([
    [
      'sections in reading order',
      '<table><tfoot><td>d<tbody><td>c<thead><th>b</thead><caption>a</caption></table>',
      '[Table:[Caption:a ][THead:[TR:[TH:b]]][TBody:[TR:[TD:c]]][TFoot:[TR:[TD:d]]]]',
    ],
    ['a head alone', '<table><thead><th>a</table>', '[Table:[TBody:[TR:[TH:a]]]]'],
    [
      'empty cells stay',
      '<table><td><td hidden>a<td aria-hidden="true">b<td>c</table>',
      '[Table:[TBody:[TR:[TD:][TD:][TD:c]]]]',
    ],
    [
      'short rows are filled',
      '<table><tr><td>a<td>b<tr><td>c</table>',
      '[Table:[TBody:[TR:[TD:a][TD:b]][TR:[TD:c][TD:]]]]',
    ],
    ['a layout table', '<table role="presentation"><td>a<td>b</table>', '[Div:[P:a][P:b]]'],
    [
      'an ARIA table',
      '<div role="table"><p>a</p><div role="row"><p role="cell">b</div></div>',
      '[P:a][Table:[TBody:[TR:[TD:b]]]]',
    ],
  ]);

  it('gives scopes, spans and headers', async () => {
    const { all } =
      await tagged(`<table><tr><td><th id="h" colspan="2">a<tr><th rowspan="9">b<td headers="h no">c<th scope="col">d
      <tr><td>e<td>f</table>`);
    expect(all('TH').map(({ A }) => A)).toEqual([
      { O: '/Table', Scope: '/Column', ColSpan: 2 },
      { O: '/Table', Scope: '/Row', RowSpan: 2 },
      { O: '/Table', Scope: '/Column' },
    ]);
    expect(all('TD')[1].A.Headers).toEqual([all('TH')[0].ID]);
  });

  it('are regular whatever their spans', async () => {
    const cell = fc.tuple(fc.nat(3), fc.nat(3)).map(([across, down]) => `<td colspan=${across} rowspan=${down}>a`);
    const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
    const check = (drawn) =>
      tagged(`<table>${drawn.map((cells) => `<tr>${cells.join('')}`).join('')}</table>`).then(() => true);
    await fc.assert(fc.asyncProperty(rows, check), { seed: 1, numRuns: 25 });
  });
});

describe('figures', () => {
  it('have their alternative text and their place', async () => {
    const { outline, all } = await tagged(
      `<style>@page { size: 400px; margin: 0 }</style><figure style="margin: 0; position: absolute; top: 8px; left: 4px; opacity: .5"><img src="${DOT}" alt="Größe" style="display: block"><figcaption>a</figure>`,
    );
    expect(outline).toBe('[Div:[Figure:][Caption:a ]]');
    expect(all('Figure')[0]).toMatchObject({ Alt: 'Größe', A: { Placement: '/Block', BBox: [3, 288, 9, 294] } });
  });

  it.each([
    ['<svg><title>a</title><text y="20">b</text></svg>', 'Figure', 'a'],
    ['<svg role="math" aria-label="x^2"><rect width="5" height="5"/></svg>', 'Formula', 'x^2'],
    [`<img src="${DOT}" aria-labelledby="n"><p id="n">a`, 'Figure', 'a'],
    ['<span role="img" aria-label="two stars">*<em>*</em></span>', 'Figure', 'two stars'],
    ['<div role="img" aria-label="a" style="height: 9px; background: red"></div>', 'Figure', 'a'],
    ['<input type="checkbox" checked>', 'Figure', '☑'],
  ])('%s', async (html, type, alt) => {
    const figures = (await tagged(html)).all(type);
    expect(figures.map(({ Alt }) => Alt)).toEqual([alt]);
    expect(figures[0].K.some(({ S }) => S)).toBe(false);
  });

  outlines([
    ['in a line', `<p>a <img src="${DOT}" alt="b"> c`, '[P:a [Figure:] c]'],
    [
      'decoration',
      `<style>p::after { content: url("${DOT}") }</style><p>a<img src="${DOT}" alt=""><img src="${DOT}" role="none">`,
      '[P:a]',
    ],
  ]);
});

describe('links and notes', () => {
  outlines([
    ['a link over two lines', '<p style="width: 0">a <a href="https://example.com">b c</a> d', '[P:a [Link:b c @@]d]'],
    ['a hidden link', '<p>a<a aria-hidden="true" href="https://example.com">b</a>', '[P:a[Link:@]]'],
    [
      'a link in a drawing',
      '<svg><a href="https://example.com"><rect width="9" height="9"/></a></svg>',
      '[P:[Figure:][Link:@]]',
    ],
    ['a link that leads nowhere', '<p><a href="">a</a>', '[P:[Span:a]]'],
    [
      'a footnote',
      '<p>a<span style="float: footnote">b <em>c</em></span> d',
      '[P:a[Reference:1][Note:[Lbl:1. ]b [Em:c ]] d]',
    ],
    [
      'a generated footnote',
      '<style>i::after { content: "b"; float: footnote }</style><p><i>a</i> c',
      '[P:a[Reference:1][Note:1. b ] c]',
    ],
  ]);

  it('describes links by their label, their text or their address', async () => {
    const { pages } =
      await tagged(`<a href="https://example.com" aria-label="a">x</a> <a href="https://example.com">b <img src="${DOT}" alt="c"></a>
      <a href="https://example.com/d"><img src="${DOT}" alt=""></a>`);
    expect([...new Set(pages[0].Annots.map(({ Contents }) => Contents))]).toEqual([
      'a',
      'b c',
      'https://example.com/d',
    ]);
  });
});

describe('artifacts', () => {
  it('running heads and feet', async () => {
    const { artifacts, outline } = await tagged(
      `<style>@page { @top-left { content: element(h) } @bottom-left { content: counter(page) } }</style>
      <p style="position: running(h)"><a href="https://example.com">a</a></p><p>b`,
    );
    expect(artifacts.map(({ subtype, text }) => [subtype, text])).toEqual([
      ['/Header', 'a'],
      ['/Footer', '1'],
    ]);
    expect(outline).toBe('[P:[Link:@]][P:b]');
  });

  it('repeated table heads and fixed boxes', async () => {
    const { artifacts, outline, pages } = await tagged(
      `${SMALL_PAGES}<p style="position: fixed; right: 0">F</p><table><thead><th>H<tbody>${'<tr><td>a'.repeat(5)}</table>`,
    );
    expect(outline.match(/[FH]\b/g)).toEqual(['F', 'H', 'H']);
    expect(artifacts.map(({ text }) => text).join('')).toBe('HF'.repeat(pages.length - 1));
    expect(pages.length).toBeGreaterThan(1);
  });

  it('backgrounds, borders and underlines', async () => {
    const { artifacts, outline } = await tagged(`<p style="border: solid; background: url('${DOT}')"><u>a</u>`);
    expect([artifacts.length, outline]).toEqual([1, '[P:a]']);
  });
});

it('keeps every word once, in a valid tree, however elements are nested', async () => {
  const opening = fc.tuple(
    fc.constantFrom(
      ...'p div span em ul li dl dt dd table tr td th h1 blockquote figure'.split(' '),
      'a href="#"',
      'nav role="doc-toc"',
      'i lang="de"',
    ),
    fc.constantFrom(
      '',
      '',
      '',
      'display: block',
      'display: inline',
      'display: contents',
      'opacity: .5',
      'overflow: hidden',
      'position: relative',
    ),
  );
  const step = fc.oneof(
    opening.map(([name, style]) => `<${name} style="${style}">`),
    fc.constantFrom('</div>', '</p>', '</a>', '</em>'),
    fc.constant('?'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
      const html = `<style>* { list-style: none !important; margin: 0; padding: 0 }</style>${steps.map((part, at) => (part === '?' ? `w${at} ` : part)).join('')}`;
      const file = await made(html);
      expect(broken(file, TAGGED)).toEqual([]);
      expect((file.outline.match(/w\d+/g) ?? []).toSorted()).toEqual((html.match(/w\d+/g) ?? []).toSorted());
    }),
    { seed: 1, numRuns: 40 },
  );
});
