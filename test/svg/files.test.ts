import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { colors, draw, drawFile, drawPage, folderOf, svg } from './drawing.ts';

const DOT = '<circle r="5"/>';
const wordsOf = ({ marks }) => marks.map(({ text }) => text).join('');

describe('files as tools save them', () => {
  const plain = svg('<text>café</text>');

  test.each([
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${plain}`, 'utf16le')],
    [
      'a declared encoding',
      Buffer.from(`<?xml version="1.0" encoding="macintosh"?>${plain.replace('é', '\x8e')}`, 'latin1'),
    ],
    ['space before the declaration', `\r\n<?xml version="1.0"?>\r\n${plain}`],
    ['gzip', gzipSync(plain)],
    ['no namespace', '<svg><text>caf&#233;</text></svg>'],
    [
      'prefixes',
      '<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" xmlns="x"><text>no</text><s:defs><s:text id="t">café</s:text></s:defs><s:use l:href="#t"/></s:svg>',
    ],
    [
      'entities',
      `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY w 'caf&#233;'><!ENTITY t "<text>&w;</text>">]><svg xmlns="&ns;"><!-- &t; -->&t;</svg>`,
    ],
  ])('%s', async (_, content) => {
    expect(wordsOf(await drawFile(content))).toBe('café');
  });

  test('an entity means nothing in CDATA', async () => {
    expect(wordsOf(await drawFile(`<!DOCTYPE svg [<!ENTITY a "b">]>${svg('<text>&a;<![CDATA[&a;]]></text>')}`))).toBe(
      'b&a;',
    );
  });

  test('an xml-stylesheet instruction is followed', async () => {
    const file = `<?xml-stylesheet type="text/css" href="a.css"?>${svg(DOT)}`;
    expect(colors((await drawFile(file, { files: { 'a.css': 'circle { fill: lime }' } })).marks)).toEqual(['#0f0']);
  });

  test.each([
    [svg('\n<g>'), /not well-formed XML.*line 2/],
    ['<feed/>', /root element/],
    [gzipSync(svg(DOT)).subarray(0, 20), /compressed data is damaged/],
  ])('a damaged file is a warning (%#)', async (content, reason) => {
    const { image, diagnostics } = await drawFile(content, { warnings: ['damaged-image'] });
    expect([image, diagnostics[0].message]).toEqual([undefined, expect.stringMatching(reason)]);
  });

  test('its own @font-face rules apply', async () => {
    const font = readFileSync(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'));
    const body = '<style>@font-face { font-family: Own; src: url(a.ttf) }</style><text font-family="Own">a</text>';
    const [{ run }] = await draw(body, { files: { 'a.ttf': font } });
    expect(run.font.face.postscriptName).toBe('DejaVuSerif');
  });

  test('a filter is reported, and its element drawn', async () => {
    const body = '<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><circle r="5" filter="url(#f)"/>';
    expect(await draw(body, { warnings: [expect.stringContaining('unsupported')] })).toHaveLength(1);
  });
});

describe('cycles end with a warning', () => {
  test.each([
    ['use', `<g id="a">${DOT}<use href="#a"/></g>`],
    ['image', `${DOT}<image href="a.svg" width="5" height="5"/>`],
    ['clip path', `<clipPath id="a" clip-path="url(#a)">${DOT}</clipPath><g clip-path="url(#a)">${DOT}</g>`],
    ['mask', `<mask id="a"><g mask="url(#a)">${DOT}</g></mask><g mask="url(#a)">${DOT}</g>`],
    ['marker', '<marker id="a"><path d="M0 0H1V1" marker-end="url(#a)"/></marker><line x2="1" marker-end="url(#a)"/>'],
    [
      'pattern',
      `<pattern id="a" width="1" height="1">${DOT}<g fill="url(#a)">${DOT}</g></pattern><g fill="url(#a)">${DOT}</g>`,
    ],
    [
      'template',
      `<linearGradient id="a" href="#b"/><linearGradient id="b" href="#a"><stop/></linearGradient><g fill="url(#a)">${DOT}</g>`,
    ],
  ])('%s', async (_, body) => {
    expect(await draw(body, { warnings: ['svg-reference-cycle'] })).toHaveLength(1);
  });

  test('through another file', async () => {
    const files = { 'b.svg': svg('<use id="b" href="a.svg#a"/>') };
    expect(
      await draw(`<g id="a">${DOT}<use href="b.svg#b"/></g>`, { files, warnings: ['svg-reference-cycle'] }),
    ).toHaveLength(1);
  });
});

describe('limits', () => {
  const levels = (count, level) => Array.from({ length: count }, (_, index) => level(index)).join('');

  test.each([
    ['use', `${levels(40, (i) => `<g id="a${i}">${`<use href="#a${i + 1}"/>`.repeat(2)}</g>`)}<g id="a40"/>`],
    [
      'masks',
      `${levels(40, (i) => `<mask id="a${i}"><g mask="url(#a${i + 1})">${DOT}</g><g mask="url(#a${i + 1})">${DOT}</g></mask>`)}<mask id="a40"/><g mask="url(#a0)">${DOT}</g>`,
    ],
    ['a long path', `<path id="a" d="M0 0${'h1v1'.repeat(5000)}"/>${'<use href="#a"/>'.repeat(10)}`],
  ])('multiplying through %s is refused', async (_, body) => {
    await expect(draw(body, { limits: { svgInstances: 1000 } })).rejects.toThrow(/svgInstances/);
  });

  test.each([
    ['elements', `${'<g>'.repeat(50_000)}${'</g>'.repeat(50_000)}`],
    ['references', `${levels(300, (i) => `<use id="a${i}" href="#a${i + 1}"/>`)}<g id="a300"/>`],
  ])('deep nesting of %s is refused', async (_, body) => {
    await expect(draw(body)).rejects.toThrow(/nestingDepth/);
  });

  test('entities that multiply are refused', async () => {
    const entities = `<!ENTITY a0 "x">${levels(30, (i) => `<!ENTITY a${i + 1} "&a${i};&a${i};">`)}`;
    await expect(drawFile(`<!DOCTYPE svg [${entities}]>${svg('&a30;')}`)).rejects.toThrow(/entityExpansion/);
  });

  test('a compressed file is measured unpacked', async () => {
    await expect(drawFile(gzipSync(svg(' '.repeat(5000))), { limits: { fileSize: 1000 } })).rejects.toThrow(/fileSize/);
  });
});

describe('confinement', () => {
  test.each(['use', 'image'])('%s reads nothing outside the root', async (name) => {
    const outside = join(folderOf({ 'b.svg': svg('<circle id="c" r="5"/>') }), 'b.svg');
    const hrefs = [`../${basename(join(outside, '..'))}/b.svg`, pathToFileURL(outside).href, 'link.svg'];
    for (const href of hrefs) {
      const root = folderOf({ 'a.svg': svg(`<${name} href="${href}#c" width="9" height="9"/>`) });
      symlinkSync(outside, join(root, 'link.svg'));
      expect((await drawPage('<img src="a.svg" alt="">', { root, warnings: ['missing-image'] })).marks).toEqual([]);
    }
  });

  test('an external entity is not read', async () => {
    const file = `<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]>${svg('<text>&a;</text>')}`;
    expect(wordsOf(await drawFile(file, { files: { 'a.txt': 'words' }, warnings: ['damaged-image'] }))).toBe('');
  });

  test('a script link is dropped', async () => {
    const marks = await draw(`<a href="javascript:void(0)">${DOT}</a>`, {
      warnings: [expect.stringContaining('link')],
    });
    expect(marks.map(({ kind }) => kind)).toEqual(['path']);
  });
});
