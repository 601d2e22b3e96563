import spec from 'commonmark-spec';
import { describe, expect, test } from 'vitest';
import { renderMarkdown } from '../../src/content/markdown/render.ts';
import { textContent } from '../../src/dom/node.ts';
import { composed, markdown, siteOf } from './support.ts';

test('the CommonMark examples', () => {
  const { host } = siteOf({});
  const tabs = (text) => text.replaceAll('→', '\t');
  const tidy = (html) => html.replaceAll(' />', '>').replace(/>\n</g, '><');
  const differing = spec.tests.filter(
    ({ markdown, html }) =>
      tidy(renderMarkdown(tabs(markdown), { smartQuotes: false }, host).html) !== tidy(tabs(html)),
  );
  // Images without a description and GitHub's autolinks depart from these on purpose.
  expect(differing.map(({ markdown }) => markdown.trim())).toEqual([
    '![](/url)',
    '<https://foo.bar/baz bim>',
    '< https://foo.bar >',
    'https://example.com',
    'foo@bar.example.com',
  ]);
});

test.each([
  ['~~a~~', '<p><s>a</s></p>'],
  ['www.example.com/a, main.rs', '<p><a href="http://www.example.com/a">www.example.com/a</a>, main.rs</p>'],
  ['- [x] a', '<ul><li class="task"><input type="checkbox" disabled checked> a</li></ul>'],
  ['T\n: d', '<dl><dt>T</dt><dd>d</dd></dl>'],
  ['"a" --b (c)', '<p>“a” --b (c)</p>'],
  [
    '## A & `b`!\n## A & b',
    '<h2 id="a--b" class="level-1">A &amp; <code>b</code>!</h2><h2 id="a--b-1" class="level-1">A &amp; b</h2>',
  ],
  ['> [!TIP]\n> a', '<div class="alert alert-tip"><p class="alert-title" data-label="tip">Tip</p><p>a</p></div>'],
  [
    '::: warning Mind\na\n:::',
    '<div class="warning alert alert-warning"><p class="alert-title">Mind</p><p>a</p></div>',
  ],
  [
    '::: a\n::: {.b #c}\n```\n:::\n```\n:::\n:::\nd',
    '<div class="a"><div class="b" id="c"><pre><code>:::\n</code></pre></div></div><p>d</p>',
  ],
  ['a\n\n\\newpage\n\n<!-- pagebreak -->', '<p>a</p><div class="page-break"></div><div class="page-break"></div>'],
  [
    '<img src="a">\n\nFigure 4-1: b',
    '<p class="picture"><img src="a"></p><p class="caption below"><span class="number">Figure 4-1:</span> b</p>',
  ],
  ['a\n\nFigure 4-1: b', '<p>a</p><p>Figure 4-1: b</p>'],
  ['Box<T> of <your name><br><b>a</b>', '<p>Box&lt;T> of &lt;your name><br><b>a</b></p>'],
  ['src/a.rs\n\n    b', '<p class="caption above">src/a.rs</p><pre><code>b\n</code></pre>'],
  ['<details>a</details>', '<details open>a</details>'],
])('%j', async (text, html) => expect(await markdown(text)).toBe(html));

describe('attributes', () => {
  test.each([
    ['a {#b .c}', '<p id="b" class="c">a</p>'],
    ['**a**{.c} [b *c*]{lang=de}', '<p><strong class="c">a</strong> <span lang="de">b <em>c</em></span></p>'],
    ['![a](a.png){width=50%} b', '<p><img src="a.png" alt="a" style="width: 50%;"> b</p>'],
    ['- a {.c}\n\n{.d}', '<ul class="d"><li class="c">a</li></ul>'],
    ['```text {#a}\nb\n```', '<pre><code id="a" class="language-text">b\n</code></pre>'],
  ])('%j', async (text, html) => expect(await markdown(text)).toBe(html));

  test.each(['the set {a, b}', 'the set {x=1}', 'a {.b} c', '{{ a }}', 'about {.5}'])('%s stays text', async (text) => {
    expect(await markdown(text)).toBe(`<p>${text}</p>`);
  });
});

describe('footnotes', () => {
  test('stand at their first call', async () => {
    expect(await markdown('a[^x] b[^x] c^[d]\n\n[^x]: one\n\n    two')).toBe(
      '<p>a<span class="footnote" id="fn-1">one<p>two</p></span> b<a class="footnote-repeat" href="#fn-1"></a> c<span class="footnote" id="fn-2">d</span></p>',
    );
  });

  test('may call each other', async () => {
    const { document } = await composed('a[^x]\n\n[^x]: one[^y]\n[^y]: two[^x]');
    expect(textContent(document.root).trim()).toBe('aonetwo');
  });

  test('one that nothing calls is reported', async () => {
    expect((await composed('a\n\n[^x]: b', { warns: true })).warnings).toMatchObject([
      { code: 'unused-footnote', line: 3 },
    ]);
  });
});

describe('maths', () => {
  test.each(['$5 and $6', 'from $5-$10', 'US$5 or US$6', '$HOME/$USER', '$ a $', '$$ and $$$'])(
    '%s is not',
    async (text) => {
      expect(await markdown(text)).toBe(`<p>${text}</p>`);
    },
  );

  test('becomes paths, with macros carried on', async () => {
    const { all } = await composed('$\\def\\R{\\mathbb{R}} a_1 * b_2$\n\n$$\n\\R \\mathcal{L}\n$$\n\n```math\nx\n```');
    expect(
      all('svg')
        .map(({ attributes }) => attributes.get('aria-label'))
        .slice(1),
    ).toEqual(['\\R \\mathcal{L}', 'x']);
    expect([all('path').length, all('text').length]).toEqual([8, 0]);
  });

  test('that is too long for a line is broken', async () => {
    const { all } = await composed(`$$\nx = ${'a + '.repeat(60)}b\n$$`);
    const size = (name) => Number.parseFloat(all('svg')[0].attributes.get(name));
    expect(size('width')).toBeLessThan(85);
    expect(size('height')).toBeGreaterThan(6);
  });

  test('that is faulty stays as written, with a warning', async () => {
    const { body, warnings } = await composed('\n$\\nope$', { warns: true });
    expect(body).toContain('<code>\\nope</code>');
    expect(warnings).toMatchObject([{ code: 'invalid-math', line: 2 }]);
  });
});

describe('fences', () => {
  test('are highlighted by their first word', async () => {
    expect(await markdown('```rs,ignore\nlet a = "<";\n```')).toContain('<span class="hljs-string">"&lt;"</span>');
  });

  test('of Markdown show their front matter as YAML', async () => {
    expect(await markdown('```md\n---\na: b\n---\n```')).toContain('<span class="hljs-attr">a:</span>');
  });

  test('of an unknown language stay plain', async () => {
    expect(await markdown('```constructor\na\n```')).toBe('<pre><code class="language-constructor">a\n</code></pre>');
  });

  test('mermaid becomes an image that fetches nothing', async () => {
    const { all } = await composed('```mermaid\ngraph LR\n  Alpha --> Beta\n```');
    const svg = Buffer.from(all('img')[0].attributes.get('src').split(',')[1], 'base64').toString();
    expect(svg).toContain('Alpha');
    expect(svg).not.toContain('@import');
  });

  test('mermaid of another kind stays code, with a warning', async () => {
    const { all, warnings } = await composed('```mermaid\ngantt\n  title A\n```', { warns: true });
    expect([all('pre').length, warnings[0].code]).toEqual([1, 'undrawn-diagram']);
  });
});

test('elements stand on the lines of the Markdown', async () => {
  const { all } = await composed(
    '---\na: 1\n---\n\n- one\n\n  two\n  see ![x](x.png)\n\n<div>\n<b>x</b>\n</div>\n\n|h|\n|-|\n|c|',
  );
  const places = ['li', 'img', 'b', 'td'].map((name) => `${all(name)[0].line}:${all(name)[0].column}`);
  expect(places).toEqual(['5:1', '8:12', '11:1', '16:1']);
});
