import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compose } from '../../src/content/compose.ts';
import { textContent } from '../../src/dom/node.ts';
import { BASE_OPTIONS, composed, failure, markdown, siteOf } from './support.ts';

const withLayout = (layout, yaml = '', more = {}, settings = {}) =>
  composed(
    {
      'content/a.md': `---\nlayout: x\n${yaml}\n---\n${layout.includes('content }}') || layout.includes('content |') ? 'Text' : ''}`,
      'layouts/x.html': layout,
      ...more,
    },
    settings,
  );
const output = async (layout, yaml, more) => (await withLayout(layout, yaml, more)).body;

describe('layouts', () => {
  test('nest, include partials, and give defaults', async () => {
    const body = await output('---\nlayout: outer\nwho: layout\n---\n<main>{{ content }}</main>', 'n: 2', {
      'layouts/outer.html': '{% include "parts/sign" %}{{ content }}{% render "parts/sign" %}',
      'layouts/parts/sign.html': '<i>{{ page.who }} {{ page.n }}</i>',
    });
    expect(body).toBe('<i>layout 2</i><main><p>Text</p></main><i>layout 2</i>');
  });

  test('one of the site replaces a built-in one, and may extend it', async () => {
    const files = { 'content/a.md': 'Text', 'layouts/default.html': '---\nlayout: default\n---\n{{ content }}<hr>' };
    expect((await composed(files)).body).toBe('<main><p>Text</p><hr></main>');
  });

  test('HTML has none unless it names one, and then gives its body and styles', async () => {
    const page = '<!DOCTYPE html><title>T</title><style>p{}</style><body><p>{{ x }}';
    expect((await composed({ 'content/a.html': page })).body).toBe('<p>{{ x }}</p>');
    const files = { 'content/a.html': `---\nlayout: x\n---\n${page}`, 'layouts/x.html': '<div>{{ content }}</div>' };
    expect((await composed(files)).body).toBe('<div><style>p{}</style><p>{{ x }}</p></div>');
  });

  test('elements keep their own files and lines', async () => {
    const { all } = await withLayout('<style></style>{{ content }}\n<hr>');
    expect(all('p')[0]).toMatchObject({ origin: { file: 'content/a.md' }, line: 5, parent: { name: 'body' } });
    expect(all('hr')[0]).toMatchObject({ origin: { file: 'layouts/x.html' }, line: 2 });
  });

  test("the elements of a built-in one are the document's", async () => {
    const { all } = await composed({ 'content/a.md': '---\nlayout: letter\nlogo: logo.png\n---\nText' });
    expect(all('img')[0]).toMatchObject({ origin: { file: 'content/a.md' }, line: 0 });
  });

  test('a missing one is named by its file', async () => {
    await expect(composed('---\nlayout: post.html\n---')).rejects.toThrow('Add layouts/post.html,');
  });

  test('a relative URL in one resolves against the document', async () => {
    expect((await withLayout('<img src="logo.png">')).all('img')[0].origin.baseUrl).toMatch(/content\/a\.md$/);
  });

  test('one that leaves out the text is reported', async () => {
    const { warnings } = await composed(
      { 'content/a.md': '---\nlayout: x\n---\nText', 'layouts/x.html': '<hr>' },
      { warns: true },
    );
    expect(warnings).toMatchObject([{ code: 'unused-content', file: 'layouts/x.html' }]);
  });

  test('filters see the content as HTML', async () => {
    expect(await output('{{ content | strip_html | strip }} {{ content | replace: "T", "N" | raw }}')).toBe(
      'Text <p>Next</p>',
    );
  });

  test.each([
    ['missing', {}, { code: 'missing-layout', file: 'layouts/x.html', line: 2 }],
    [
      'circular',
      { 'layouts/y.html': '---\nlayout: x\n---\n' },
      { code: 'circular-layout', file: 'layouts/y.html', line: 2 },
    ],
  ])('a %s one is an error', async (_, more, diagnostic) => {
    expect(await failure(withLayout('---\nlayout: y\n---\n', '', more))).toMatchObject(diagnostic);
  });

  test.each([
    ['{{ a | nope }}', /Undefined filter: nope\.$/],
    ['{% if a %}', /not closed\.$/],
    ['{% include "gone" %}', /no partial "gone"/],
    ['{{ "12 kg" | times: 2 }}', /"12 kg" is not a number/],
    ['{{ "1,n/a" | split: "," | sum }}', /"n\/a" is not a number/],
    ['{{ "now" | date }}', /each build differ/],
    ['{{ "03/04/2025" | date }}', /could be/],
  ])('%s is an error on its line', async (liquid, message) => {
    const diagnostic = await failure(withLayout(`---\na: 1\n---\n\n${liquid}`));
    expect(diagnostic).toMatchObject({ code: 'template-error', file: 'layouts/x.html', line: 5 });
    expect(diagnostic.message).toMatch(message);
  });
});

describe('data stays text', () => {
  const yaml = `title: '<b>"A" & B</b>'`;
  test.each([
    '{{ page.title }}',
    '{{ page.title | escape }}',
    '{% echo page.title %}',
    '{% cycle page.title %}',
    '{% capture t %} {{ page.title }} {% endcapture %}{{ t | strip }}',
    '{{ page.title | newline_to_br }}',
  ])('in %s', async (liquid) => {
    expect(textContent((await withLayout(`<p>${liquid}</p>`, yaml)).all('p')[0])).toBe('<b>"A" & B</b>');
  });

  test('in a stylesheet', async () => {
    const { all } = await withLayout(
      '<style>a { content: "{{ page.title }}"; color: {{ page.c }} }</style>',
      `${yaml}\nc: #c00`,
    );
    expect(textContent(all('style')[0])).toBe('a { content: "\\3c b\\3e \\22 A\\22  & B\\3c /b\\3e "; color: #c00 }');
  });

  test('in a Markdown template: its text, code, tables and links', async () => {
    const body = '{{ page.v }} `{{ page.v }}` [x]({{ page.url }}) {{ page.v | raw }}\n\n|{{ page.v }}|\n|-|';
    expect(await markdown(body, 'template: true\nv: "*a* | <i"\nurl: https://example.com/?a=1&b')).toBe(
      '<p>*a* | &lt;i <code>*a* | &lt;i</code> <a href="https://example.com/?a=1&amp;b">x</a> <em>a</em> | &lt;i</p>' +
        '<table><thead><tr><th>*a* | &lt;i</th></tr></thead></table>',
    );
  });

  test('markdownify makes Markdown of it, but no HTML', async () => {
    expect(await output('{{ page.v | markdownify }}', 'v: "*a* <b>"')).toBe('<em>a</em> &lt;b>');
  });

  test('a body is a template only if it says so', async () => {
    expect(await markdown('{{ page.n }}', 'n: 1')).toBe('<p>{{ page.n }}</p>');
  });

  test('prototypes are out of reach', async () => {
    expect(await output('[{{ page.constructor }}{{ page.title.constructor.name }}]', 'title: T')).toBe('[]');
  });

  test.each(['../../secret.html', '/../secret.html', 'link'])('the partial %s is not read', async (name) => {
    const site = siteOf({
      'content/a.md': '---\nlayout: x\n---\n',
      'layouts/x.html': `{% include "${name}" %}`,
      '../secret.html': 'S',
    });
    symlinkSync(join(site.root, '../secret.html'), join(site.root, 'layouts/link.html'));
    expect((await failure(compose(await site.read(), BASE_OPTIONS, site.host))).message).toMatch(/no partial/);
  });
});

describe('limits', () => {
  test.each([
    ['{% for a in (1..50) %}{% for b in (1..50) %}{% endfor %}{% endfor %}', 'templateSteps'],
    ['{% for a in (1..9999999999) %}{% endfor %}', 'templateSteps'],
    ['{% assign s = "x" %}{% for a in (1..40) %}{% assign s = s | append: s %}{% endfor %}', 'templateSteps'],
    ['{% include "x" %}', 'nestingDepth'],
  ])('%s', async (liquid, limit) => {
    const diagnostic = await failure(withLayout(liquid, '', {}, { limits: { templateSteps: 1000 } }));
    expect(diagnostic).toMatchObject({ file: 'layouts/x.html', message: expect.stringContaining(limit) });
  });

  test.each([
    ['a.md', `${'> '.repeat(5000)}deep`],
    ['a.html', '<div>'.repeat(50_000)],
    ['a.html', '<em><i>'.repeat(5000)],
  ])('deep nesting in %s', async (name, text) => {
    expect((await failure(composed({ [`content/${name}`]: text }))).message).toMatch(/nestingDepth/);
  });
});

describe('filters', () => {
  test('date keeps the day that was written, in the language of the page', async () => {
    const layout = '{{ page.date | date }}|{{ page.date | date: "%A %d.%m.%Y %H:%M %z" }}';
    expect(await output(layout, 'lang: de\ndate: 2025-03-01T23:30-08:00')).toBe(
      '1. März 2025|Samstag 01.03.2025 23:30 -0800',
    );
  });

  test('arithmetic takes decimal text, and nothing as zero', async () => {
    const layout = '{{ page.v | sum: "n" }} {{ page.v[0].n | plus: page.none | round: 1 }}';
    expect(await output(layout, 'v: [{ n: "10.50" }, { n: 2 }, {}]')).toBe('12.5 10.5');
  });

  test('a key is found in another spelling, unless one is spelt as asked', async () => {
    const layout = '{{ page.v | where: "first_name", "A" | map: "id" }}{{ page.v[0].firstName }}{{ page.k }}';
    expect(await output(layout, 'v: [{ First Name: A, ID: 1 }]\nK: 2\nk: 3')).toBe('1A3');
  });

  test('sort orders decimal text by value', async () => {
    expect(await output('{{ page.v | sort | join }}', 'v: ["10.50", "9.90"]')).toBe('9.90 10.50');
  });
});

describe('built-in layouts', () => {
  const titles = async (text) => (await composed(text)).all('h1').map(textContent);
  test('a title is not repeated', async () => {
    expect(await titles("---\ntitle: It's here\n---\n# It's here\nText")).toEqual(['It’s here']);
    expect(await titles('---\ntitle: A\n---\n# B')).toEqual(['A', 'B']);
  });

  test('an only h1 is the title', async () => {
    const { all } = await composed('# A\n## B');
    expect([all('h1')[0].parent.name, textContent(all('title')[0])]).toEqual(['header', 'A']);
  });

  test.each(['"A\\nB"', '[A, B]', '{ name: A, address: [B] }'])('a letter goes to %s', async (to) => {
    const { body } = await composed(`---\nlayout: letter\nto: ${to}\n---\nHi`);
    expect(/class="recipient">(.*?)<\/address/s.exec(body)[1].split(/<.*?>/).filter(Boolean)).toEqual(['A', 'B']);
  });
});
