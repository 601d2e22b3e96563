// Files as people and their programs save them.
import { describe, expect, test } from 'vitest';
import { render } from '../../src/index.ts';
import { png } from '../images/files.ts';
import { readPdf } from '../support/pdf.ts';
import { page, siteWith } from './support.ts';

const SITE = {
  'content/a.md': page(
    'title: Café\nlayout: own\ntemplate: true\nchapters: _summary.md',
    '{{ data.a[0].b }} {{ data.c.d }} {{ data.e.f }}',
  ),
  'content/_defaults.yml': 'author: Zoë\ncss: a.css\n',
  'content/_summary.md': '# Summary\n\n- [Préface](_b.md)\n',
  'content/_b.md': 'Déjà\nvu\n',
  'content/a.css': 'main::after {\n  content: "Señor";\n}\n',
  'layouts/own.html': page('layout: default', 'Über {{ content }}'),
  'data/a.csv': 'b,n\nMüller,1\n',
  'data/c.json': '{\n"d": "Ångström"\n}\n',
  'data/e.yml': 'f: Crème\n',
};

async function pdfOf(files) {
  const site = siteWith(files);
  expect((await site.build()).diagnostics).toEqual([]);
  return site.bytes('dist/a.pdf');
}

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['trailing spaces', (text) => text.replaceAll('\n', ' \n')],
  ['decomposed accents', (text) => text.normalize('NFD')],
])('a site saved with %s gives the same PDF', async (_, save) => {
  const saved = Object.fromEntries(Object.entries(SITE).map(([name, text]) => [name, save(text)]));
  expect((await pdfOf(saved)).equals(await pdfOf(SITE))).toBe(true);
});

describe('a file is found', () => {
  const names = ['a b', 'no #1', '100%', '50%25', 'é', 'e\u0301', '日本'];
  test.each(names)('under the name %s', async (name) => {
    const written = name.normalize('NFC');
    const files = {
      'content/a.md': page(
        `CSS: '_x\\${written}.css'\nChapters: '_x\\${written}.MD'`,
        `<img alt="" src="_x\\${written}.png">`,
      ),
      [`content/_x/${name}.css`]: '',
      [`content/_x/${name}.png`]: png(),
      [`content/_x/${name}.MD`]: `Chapter ![](<${written}.png>) [back](<${written}.MD>)`,
    };
    expect((await readPdf(await pdfOf(files))).text).toContain('Chapter');
  });
});

const FROM_WORD = `<html xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">
<head>
<meta http-equiv=Content-Type content="text/html; charset=windows-1252">
<meta name=Generator content="Microsoft Word 15">
<link rel=File-List href="a_files/filelist.xml">
<link rel=themeData href="a_files/themedata.thmx">
<!--[if !mso]><style>v\\:* {behavior:url(#default#VML);}</style><![endif]-->
<!--[if gte mso 9]><xml><o:DocumentProperties><o:Author>Hidden</o:Author></o:DocumentProperties></xml><![endif]-->
<style>
<!--
@font-face {font-family:"Cambria Math"; panose-1:2 4 5 3 5 4 6 3 2 4; mso-font-charset:0;}
@font-face {font-family:Calibri; panose-1:2 15 5 2 2 2 4 3 2 4; mso-font-signature:-469750017 -1073732485 9 0 511 0;}
p.MsoNormal {mso-style-parent:""; margin:0cm; line-height:107%; mso-pagination:widow-orphan; font-size:11.0pt;
  font-family:"Calibri",sans-serif; text-autospace:none; tab-stops:center 225.65pt; layout-grid-mode:char;
  text-justify:inter-ideograph; punctuation-wrap:simple;}
a:link {color:#0563C1; text-decoration:underline; text-underline:single;}
@page WordSection1 {size:595.3pt 841.9pt; margin:72.0pt 72.0pt 72.0pt 72.0pt; mso-header-margin:35.4pt;
  mso-header:url("a_files/header.htm") h1; layout-grid:15.6pt;}
div.WordSection1 {page:WordSection1;}
@list l0:level1 {mso-level-number-format:bullet; mso-level-text:\\F0B7; text-indent:-18.0pt; font-family:Symbol;}
-->
</style>
</head>
<body lang=EN-GB link="#0563C1" style='tab-interval:36.0pt;word-wrap:break-word;text-justify-trim:punctuation'>
<div class=WordSection1>
<p class=MsoNormal><a name="_Toc1"></a>\x93Caf\xe9\x94<o:p></o:p></p>
<p class=MsoNormal style='margin-left:36pt;text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span
style='font-family:Symbol'>\xb7<span style='font:7.0pt "Times New Roman"'>&nbsp; </span></span><![endif]>Item</p>
<p class=MsoNormal style='margin-left:72pt;text-indent:-18.0pt;mso-list:l0 level3 lfo1'><![if !supportLists]><span
style='font-family:Wingdings;mso-bidi-font-family:
Wingdings'><span style='mso-list:Ignore'>\xa7<span style='font:7.0pt "Times New Roman"'>&nbsp; </span></span></span><![endif]>Inner</p>
<table border=1 cellspacing=0 style='border-collapse:collapse;border:none;mso-yfti-tbllook:1184'>
<tr><td width=301 valign=top style='width:225.4pt;border:solid windowtext 1.0pt'><p class=MsoNormal>Cell</p></td></tr>
</table>
<p class=MsoNormal><!--[if gte vml 1]><v:shape><v:imagedata src="a_files/image001.emz"/></v:shape><![endif]--><![if !vml]><img
width=9 height=9 src="a_files/image001.png" v:shapes="Picture_x0020_1"><![endif]></p>
<br clear=all style='mso-special-character:line-break;page-break-before:always'>
<p class=MsoNormal>Second</p>
</div>
</body>
</html>`;

test('HTML from Word keeps its text and pages, without a flood of warnings', async () => {
  const site = siteWith({ 'content/a.htm': Buffer.from(FROM_WORD, 'latin1'), 'content/a_files/image001.png': png() });
  expect((await site.build()).diagnostics).toEqual([]);
  const { pages } = await readPdf(site.bytes('dist/a.pdf'));
  expect(pages.map(({ text }) => text.replace(/\s+/g, ' '))).toEqual(['“Café” • Item ▪ Inner Cell', 'Second']);
});

test('a page from a browser is one document, and what only a screen needs is passed over', async () => {
  const site = siteWith({
    'content/My page.html': `<!DOCTYPE html>
<!-- saved from url=(0020)https://example.com/ -->
<html><head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
<link rel="preload" as="font" href="/f.woff2"><link rel="icon" href="/favicon.ico">
<link rel="stylesheet" href="./My page_files/site.css"><script src="./My page_files/app.js.download"></script></head>
<body><a href="https://example.com/#top">Text</a><img src="./My page_files/a(1).png" loading="lazy" alt=""></body></html>`,
    'content/My page_files/site.css': `html { -webkit-text-size-adjust: 100%; scroll-behavior: smooth; text-rendering: optimizeLegibility }
a { cursor: pointer; transition: color .2s; user-select: none; -moz-osx-font-smoothing: grayscale; *zoom: 1 }
a:hover, a:focus-visible { outline: 0 } ::-webkit-scrollbar { width: 0 } @keyframes a { to { opacity: 0 } }`,
    'content/My page_files/a(1).png': png(),
    'content/My page_files/saved_resource.html': '<p>A frame',
  });
  expect(await site.build()).toMatchObject({ built: ['My page.pdf', 'sound.pdf'], diagnostics: [] });
});

test('keys may be in any case', async () => {
  const pdf = async (yaml) => Buffer.from((await render({ markdown: page(yaml) })).pdf);
  const clean = await pdf(
    'title: "A: b"\nsubtitle: C\ndate: 2025-03-31\nstartPage: 3\nnumbering: 1\nfooter: { left: "{page}" }',
  );
  const typed = await pdf(
    'Title: A: b\nSubtitle: C\nDATE: 31 March 2025\nStart_Page: 3\nNumbering: 1\nFooter: { Left: "{page}" }',
  );
  expect(typed.equals(clean)).toBe(true);
});
