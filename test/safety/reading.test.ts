// Each way of naming a file, by each way out of the site. The same name inside the site shows that the way works.
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { render } from '../../src/index.ts';
import { png } from '../images/files.ts';
import { serve } from '../site/fixture.ts';
import { embeddedFonts, rawObjects, readPdf } from '../support/pdf.ts';
import { page, siteWith, svg } from './support.ts';

const FONT = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');

const inText = async (pdf) => (await readPdf(pdf)).text.includes('SECRET');
const hasImage = (pdf) => rawObjects(pdf).some(({ body }) => body.includes('/Subtype/Image'));
const hasFont = (pdf) => embeddedFonts(pdf).includes('DejaVuSansMono');
const inStream = (pdf) => rawObjects(pdf).some(({ stream }) => stream?.includes('SECRET'));

/** A file of each kind, and how to tell that it has reached a PDF. */
const SECRETS = {
  png: [png(), hasImage],
  css: ['body::after { content: "SECRET" }', inText],
  ttf: [readFileSync(FONT), hasFont],
  svg: [svg('<text id="a" y="15">SECRET</text>'), inText],
  html: ['SECRET', inText],
  txt: ['SECRET', inStream],
};

const asImage = (body) => ({ 'content/a.html': '<img src="a.svg">', 'content/a.svg': svg(body) });

const BY_URL = [
  ['an image', 'png', (url) => `<img src="${url}">`],
  ['a background', 'png', (url) => `<p style="background: url('${url}')">Text`],
  ['generated content', 'png', (url) => `<style>p::after { content: url('${url}') }</style><p>Text`],
  ['a linked stylesheet', 'css', (url) => `<link rel="stylesheet" href="${url}">Text`],
  ['an imported stylesheet', 'css', (url) => `<style>@import "${url}";</style>Text`],
  ['the css key', 'css', (url) => page(`css: '${url}'`)],
  ['a font', 'ttf', (url) => `<style>@font-face { font-family: F; src: url('${url}') } * { font-family: F }</style>A`],
  ['an SVG file', 'svg', (url) => `<img src="${url}">`],
  ['an image in inline SVG', 'png', (url) => svg(`<image href="${url}" width="9" height="9"/>`)],
  ['use in inline SVG', 'svg', (url) => svg(`<use href="${url}#a"/>`)],
  ['an image in an SVG file', 'png', (url) => asImage(`<image href="${url}" width="9" height="9"/>`)],
  ['a chapter', 'html', (url) => page(`chapters: '${url}'`)],
];

const BY_PATH = [
  ['a layout', 'html', (path) => page(`layout: '${path}'`, '')],
  ['an include', 'html', (path) => page('template: true', `{% include '${path}' %}`)],
  ['a glob of chapters', 'html', (path) => page(`chapters: '${path.replace('file.', 'f*.')}'`)],
  [
    'a chapter in a summary',
    'html',
    (path) => ({ 'content/a.html': page('chapters: _summary.md'), 'content/_summary.md': `- [A](<${path}>)` }),
  ],
  ['an attachment', 'txt', (path) => page(`pdf: { attachments: ['${path}'] }`)],
];

async function outcome(site, [, kind, write], name, options) {
  const written = write(name);
  site.write(typeof written === 'string' ? { 'content/a.html': written } : written);
  const { failed, diagnostics } = await site.build(options);
  const isRead = failed.length === 0 && (await SECRETS[kind][1](site.bytes('dist/a.pdf')));
  return { isRead, isReported: diagnostics.some(({ code }) => /^missing-|^template-error/.test(code)) };
}

const READ = { isRead: true, isReported: false };
const REFUSED = { isRead: false, isReported: true };

describe('no file outside the site is read as', () => {
  test.each([...BY_URL, ...BY_PATH])('%s', async (...way) => {
    const file = `file.${way[1]}`;
    const [content] = SECRETS[way[1]];
    const site = siteWith({ [`inside/${file}`]: content, [`../site-2/${file}`]: content, 'links/keep': '' });
    const outside = site.path(`../site-2/${file}`);
    symlinkSync(outside, site.path(`links/${file}`));
    symlinkSync(site.path('../site-2'), site.path('linked'), 'junction');
    expect(await outcome(site, way, `../inside/${file}`)).toEqual(READ);
    for (const name of [
      `../../site-2/${file}`,
      `/../site-2/${file}`,
      `%2e%2e/%2e%2e/site-2/${file}`,
      outside.replaceAll('\\', '/'),
      pathToFileURL(outside).href,
      `../links/${file}`,
      `../linked/${file}`,
    ])
      expect(await outcome(site, way, name), name).toEqual(REFUSED);
  });

  test.each([
    ['an image under a base', (site) => `<base href="${pathToFileURL(site.path('../x'))}"><img src="file.svg">`],
    ['an XML entity', () => '<img src="entity.svg">'],
    ['data', () => page('template: true', '{{ data.linked }}')],
  ])('%s', async (_, write) => {
    const site = siteWith({
      '../file.svg': SECRETS.svg[0],
      '../file.yml': 'SECRET',
      'data/keep': '',
      'content/entity.svg': `<!DOCTYPE svg [<!ENTITY e SYSTEM "../../file.yml">]>${svg('<text y="15">&e;</text>')}`,
    });
    symlinkSync(site.path('../file.yml'), site.path('data/linked.yml'));
    expect(await outcome(site, ['', 'html', write], site)).toMatchObject({ isRead: false });
  });

  test('a source', async () => {
    const site = siteWith({ '../file.md': 'SECRET' });
    symlinkSync(site.path('../file.md'), site.path('content/a.md'));
    expect((await site.build()).built).toEqual(['sound.pdf']);
    await expect(render({ file: site.path('content/a.md') }, { root: site.path('.') })).rejects.toThrow();
  });
});

describe('only an allowed host is asked for', () => {
  test.each(BY_URL)('%s', async (...way) => {
    const file = `file.${way[1]}`;
    const [content] = SECRETS[way[1]];
    const site = siteWith({ [file]: content });
    const other = await serve((_, response) => response.end(content));
    const redirects = { '/other': `${other.url}/${file}`, '/local': pathToFileURL(site.path(file)).href };
    const allowed = await serve(({ url }, response) => {
      const location = redirects[url.slice(0, url.lastIndexOf('/'))];
      (location ? response.writeHead(302, { location }) : response).end(content);
    });
    const remote = [allowed.host];
    expect(await outcome(site, way, `${other.url}/${file}`)).toEqual(REFUSED);
    expect(await outcome(site, way, `${allowed.url}/${file}`, { remote })).toEqual(READ);
    for (const folder of [other.url, `${allowed.url}/other`, `${allowed.url}/local`])
      expect(await outcome(site, way, `${folder}/${file}`, { remote }), folder).toEqual(REFUSED);
    expect(other.requests).toEqual([]);
  });

  test('front matter cannot allow a host, or widen the root', async () => {
    const { host, url, requests } = await serve((_, response) => response.end(png()));
    const html = page(`remote: ['${host}']\nroot: ..`, `<img src="${url}/a.png"><img src="../../a.png">`);
    const site = siteWith({ 'content/a.html': html, '../a.png': png() });
    await site.build();
    expect([requests, hasImage(site.bytes('dist/a.pdf'))]).toEqual([[], false]);
  });
});
