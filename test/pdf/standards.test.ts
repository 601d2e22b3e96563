import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { describe, expect, it } from 'vitest';
import { cmykProfile, srgbProfile } from '../../src/pdf/standards/icc.ts';
import { dataUrl, jpeg } from '../images/files.ts';
import { made } from './parsed.ts';
import { ACCESSIBLE, ARCHIVAL, broken, xmpOf } from './rules.ts';

const HEAD = '<html lang="en"><title>T</title>\n';
const DOT = '<rect width="8" height="8"/>';
const RICH = `${HEAD}<style>@page { marks: crop; @top-left { content: "head" } }</style>
<h1 id="top">A 🙂</h1><h2 style="color: device-cmyk(0 1 1 0); border: solid">B</h2>
<p style="background: linear-gradient(device-cmyk(1 0 0 0), device-cmyk(0 0 0 1))">a<span style="float: footnote">b</span>
<p style="opacity: .5; background: radial-gradient(red, transparent) 0 0 / 2px 2px"><a href="#top">c</a> <a href="https://example.com">d</a>
<ul><li>e<li lang="ar" dir="rtl">مَرْحَبًا</ul><table><th>f<tr><td>g<td>h</table><svg aria-label="i">${DOT}</svg>`;
const DATA = {
  name: 'größe.xml',
  bytes: Buffer.from('<a/>'),
  mediaType: 'text/xml; charset=utf-8',
  relationship: 'Data',
};

describe('a file', () => {
  it.each([
    [['PDF/UA-1'], ACCESSIBLE, [DATA]],
    [['PDF/A-2b'], ARCHIVAL, []],
    [['PDF/A-3b'], ARCHIVAL, [DATA]],
    [['PDF/UA-1', 'PDF/A-2b'], { ...ACCESSIBLE, ...ARCHIVAL }, []],
    [['PDF/UA-1', 'PDF/A-3b'], { ...ACCESSIBLE, ...ARCHIVAL }, [DATA]],
  ])('keeps the rules of %s', async (standards, rules, attachments) => {
    const options = { standards, attachments, tagged: standards.includes('PDF/UA-1') };
    const file = await made(RICH, options);
    expect(file.diagnostics).toEqual([]);
    expect(broken(file, rules)).toEqual([]);
    expect(Buffer.compare(file.pdf, (await made(RICH, options)).pdf)).toBe(0);
  });

  it('claims only the standards that were asked for', async () => {
    const claims = async (standards) =>
      Object.keys(xmpOf(await made(HEAD, { standards }))).filter((name) => name.includes('id:part'));
    expect(await claims(['PDF/UA-1'])).toEqual(['pdfuaid:part']);
    expect(await claims(['PDF/A-2b'])).toEqual(['pdfaid:part']);
    expect((await made(HEAD)).catalog.Metadata).toBeUndefined();
  });

  it('repeats its metadata in XMP, as text', async () => {
    const metadata = {
      title: '</dc:title> & é\0',
      author: 'A',
      description: 'D',
      keywords: ['k', 'l'],
      date: new Date(0),
    };
    expect(xmpOf(await made(HEAD, { standards: ['PDF/A-2b'], metadata }))).toMatchObject({
      'dc:title': '</dc:title> & é',
      'dc:creator': 'A',
      'dc:description': 'D',
      'pdf:Keywords': 'k, l',
      'xmp:CreateDate': '1970-01-01T00:00:00Z',
    });
  });

  it('keeps inks under PDF/A, in a profiled space', async () => {
    const { pages } = await made('<p style="color: device-cmyk(0 1 .5 0)">a', {
      standards: ['PDF/A-2b'],
      tagged: false,
    });
    expect(pages[0].Contents.stream.toString()).toMatch(/ cs 0 1 .5 0 scn/);
    expect(Object.values(pages[0].Resources.ColorSpace)).toMatchObject([['/ICCBased', { N: 4 }]]);
  });

  it('gives a CMYK JPEG that space too', async () => {
    const html = `<img src="${dataUrl(jpeg({ components: 4 }))}">`;
    const { objects } = await made(html, { standards: ['PDF/A-2b'], tagged: false });
    expect(objects.find(({ Subtype }) => Subtype === '/Image').ColorSpace).toMatchObject(['/ICCBased', { N: 4 }]);
  });

  it('has attachments without a standard too', async () => {
    const attachments = [{ ...DATA, description: 'About' }, DATA];
    const { pdf, catalog } = await made('', { attachments, tagged: false });
    expect(catalog.AF[0]).toMatchObject({
      Desc: 'About',
      AFRelationship: '/Data',
      EF: { F: { Subtype: '/text#2Fxml' } },
    });
    const document = await getDocument({ data: pdf, verbosity: 0 }).promise;
    const files = Object.values(await document.getAttachments()).map(({ filename, content }) => [
      filename,
      Buffer.from(content).toString(),
    ]);
    expect(files).toEqual(Array(2).fill(['größe.xml', '<a/>']));
    await document.destroy();
  });
});

describe('a document fails', () => {
  const errors = async (html, standards, options) =>
    (await made(html, { standards, ...options })).diagnostics.filter(({ severity }) => severity === 'error');

  it.each([
    ['missing-title', '<html lang="en">', undefined, '7.1 there is a title'],
    ['missing-language', '<title>T</title>', undefined, '7.2 languages'],
    ['invalid-language', `${HEAD}<p lang="en_GB">a`, 2, '7.2 languages'],
    [
      'missing-alt',
      `${HEAD}\n<img src='data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg">${DOT}</svg>'>`,
      3,
      '7.3',
    ],
    ['missing-alt', `${HEAD}<svg role="math">${DOT}</svg>`, 2, '7.3'],
    ['skipped-heading', `${HEAD}<h2>a</h2>`, 2, '7.4.2'],
    ['skipped-heading', `${HEAD}<h1>a</h1>\n<h3>b</h3>`, 3, '7.4.2'],
    ['missing-glyph', `${HEAD}<p>\u{10FFFD}`, 2, 'no code shows'],
  ])('PDF/UA-1 with %s', async (code, html, line, rule) => {
    const found = await errors(html, ['PDF/UA-1']);
    expect(found.map((error) => [error.code, error.file, error.line])).toEqual([[code, line && 'test.html', line]]);
    expect(found[0].message).toMatch(/^PDF\/UA-1 /);
    expect(broken(await made(html, { standards: ['PDF/UA-1'] }), ACCESSIBLE)).toEqual([expect.stringContaining(rule)]);
    expect(await errors(html, [])).toEqual([]);
  });

  it.each([
    ['forbidden-attachment', '', { attachments: [DATA] }],
    ['conflicting-standards', '', { standards: ['PDF/A-3b', 'PDF/A-2b'] }],
    ['missing-glyph', '\u{10FFFD}', {}],
    ['page-size', '<style>@page { size: 201in 5in }</style>', {}],
    ['long-string', `<a href="https://example.com/${'a'.repeat(33_000)}">a</a>`, {}],
    ['long-string', '', { metadata: { description: 'é'.repeat(17_000) } }],
    ['deep-nesting', `${'<div style="translate: 1px">'.repeat(30)}a`, {}],
  ])('PDF/A-2b with %s', async (code, html, options) => {
    expect((await errors(html, ['PDF/A-2b'], { tagged: false, ...options })).map((error) => error.code)).toEqual([
      code,
    ]);
  });
});

describe('the computed profiles', () => {
  function tagsOf(bytes) {
    const profile = Buffer.from(bytes);
    const entries = Array.from({ length: profile.readUInt32BE(128) }, (_, index) => 132 + index * 12);
    const dataOf = (at) => profile.subarray(profile.readUInt32BE(at + 4)).subarray(0, profile.readUInt32BE(at + 8));
    return Object.fromEntries(entries.map((at) => [profile.toString('latin1', at, at + 4), dataOf(at)]));
  }

  it('sRGB has primaries that add up to its white, and its curve', () => {
    const { rXYZ, gXYZ, bXYZ, wtpt, gTRC } = tagsOf(srgbProfile());
    for (const at of [8, 12, 16])
      expect(
        Math.abs([rXYZ, gXYZ, bXYZ].reduce((sum, tag) => sum + tag.readInt32BE(at), -wtpt.readInt32BE(at))),
      ).toBeLessThan(3);
    expect(gTRC.readUInt16BE(12 + 128 * 2) / 0xffff).toBeCloseTo(0.2159, 3);
  });

  it('CMYK runs from white paper to black', () => {
    const grid = tagsOf(cmykProfile()).A2B0.subarray(48 + 4 * 256, -3 * 256);
    expect([...grid.subarray(0, 3)]).toEqual([255, 128, 128]);
    expect(grid.at(-3)).toBeLessThan(10);
  });
});
