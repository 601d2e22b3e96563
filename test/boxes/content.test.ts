import { describe, expect, test } from 'vitest';
import { legendOf } from '../../src/boxes/fieldset.ts';
import { bodyBox, boxesOf, outline, textsOf } from './support.ts';

const after = (content) => `<style>a::after{content:${content}}</style>`;

describe('generated content', () => {
  test.each([
    ['strings and attributes', `${after('"(" attr(TITLE) attr(none) ")"')}<a title=t>a</a>`, 'a(t)'],
    ['nested quotations', '<q>a<q>b<q>c</q></q></q>', '“a‘b‘c’’”'],
    ['quotation marks by language', '<p lang=de-AT><q lang=en>a</q></p>', '„a“'],
    ['no closing mark without an opening one', `${after('close-quote')}<a>a</a>`, 'a'],
    ['a string on an element is ignored, as in browsers', '<p style=\'content:"x"\'>a</p>', 'a'],
    ['nothing inside a replaced element', '<style>canvas::before{content:"x"}</style><canvas>a</canvas>', ''],
  ])('%s', async (_, html, expected) => {
    expect(await textsOf(html)).toBe(expected);
  });

  test('page numbers wait for the pages', async () => {
    const html = `${after('counter(page) leader(".") counter(pages) target-counter(attr(href), page)')}<a id=x href=#x></a>`;
    expect(await boxesOf(html)).toBe('<a><::after>{page}{leader}{pages}{page of x}</></>');
  });

  test('a page number replaces the content of an element', async () => {
    expect(await boxesOf('<p style="content:counter(page)">0</p>')).toBe('p"{page}"');
  });

  test('string() outside a margin box is reported', async () => {
    expect(await textsOf(`${after('string(x)')}<a>a</a>`, { warnings: ['misplaced-content'] })).toBe('a');
  });
});

describe('cross-references', () => {
  const numbered = '<style>body{counter-reset:n} h2::before{counter-increment:n;content:counter(n) ". "}</style>';

  test.each([
    ['a later counter', 'target-counter(attr(href), n, upper-roman)', '#b', 'II'],
    ['later text', 'target-text(attr(href))', '#b', 'Two words'],
    ['a ::before', 'target-text(attr(href), before)', '#b', '2. '],
    ['a percent-encoded id', 'target-text(attr(href))', '#%C3%A9', 'One'],
    ['a fixed target', 'target-text(url(#b), first-letter)', '', 'T'],
    ['nothing for a link to the web', 'target-text(attr(href))', 'https://example.com/#b', ''],
  ])('%s', async (_, content, href, expected) => {
    const html = `${numbered}${after(content)}<a href="${href}"></a><h2 id=é>One</h2><h2 id=b> Two<br>words </h2>`;
    expect((await textsOf(html)).split('|')[0]).toBe(expected);
  });

  test('a missing target is reported', async () => {
    const html = `${after('target-counter(attr(href), page)')}<a href="#%">a</a>`;
    expect(await textsOf(html, { warnings: ['missing-target'] })).toBe('a');
  });

  test('text that refers to itself comes to an end', async () => {
    const html = `${after('"x" target-text(attr(href), after)')}<a id=a href=#a></a>`;
    expect(await textsOf(html)).toMatch(/^x+$/);
  });
});

describe('landmarks', () => {
  test('the next box takes the ids of elements that have none', async () => {
    const body = await bodyBox('<i hidden id=a><b id=b></b></i><div id=c style="display:contents"><p id=d>x</p></div>');
    expect(body.children[0].landmarks.anchors).toEqual(['a', 'b', 'c', 'd']);
  });

  test('a bookmark leaves out notes and hidden text', async () => {
    const body = await bodyBox('<h2>A\n <i hidden>x</i>title<b style="float:footnote">y</b></h2>');
    expect(body.children[0].landmarks.bookmark).toMatchObject({ title: 'A title', level: 2 });
  });
});

describe('embedded content and controls', () => {
  test.each([
    ['a text field', '<input value="a b">', 'a b'],
    ['a password', '<input type=PASSWORD value=abc>', '•••'],
    ['a placeholder', '<input placeholder=hint><textarea placeholder=more></textarea>', 'hintmore'],
    ['buttons', '<input type=submit><input type=reset value=x><button>y</button>', 'Submitxy'],
    ['a drop-down', '<select><option>a<optgroup><option selected> b </optgroup></select>', 'b ▾'],
    ['a list box', '<select multiple><option>a<option>b</select>', 'a|b'],
    ['a text area', '<textarea>a\nb</textarea>', 'a\nb'],
    ['a field with generated content', '<style>input::after{content:"_"}</style><input value=a>', 'a_'],
    ['closed details', '<details>a<summary>b</summary></details>', '▸ b'],
    ['open details', '<details open>a<summary>b</summary></details>', '▾ b|a'],
    ['details without a summary', '<details open>a</details>', '▾ Details|a'],
    ['an object with nothing to show', '<object>a</object>', 'a'],
  ])('%s', async (_, html, expected) => {
    expect(await textsOf(html)).toBe(expected);
  });

  test('a missing image shows its alternative text', async () => {
    const html = '<img src=a.png alt=a><img src=a.png alt=b width=9 height=9>';
    expect(await boxesOf(html, { warnings: ['missing-image'] })).toBe('<img>a</>{atomic img"b"}');
  });

  test('a fieldset sets its first legend apart from the rest', async () => {
    const body = await bodyBox(
      '<fieldset style="display:flex;gap:4px">a<legend>b</legend><legend>c</legend></fieldset>',
    );
    const [fieldset] = body.children;
    expect(outline(fieldset)).toBe('fieldset(legend"b" ~flex(~block"a" legend"c"))');
    expect(legendOf(fieldset)).toBe(fieldset.children[0]);
    expect(fieldset.children[1].style.columnGap).toBe(4);
  });

  test('an element keeps its text if the image that would replace it is missing', async () => {
    expect(await textsOf('<p style="content:url(a.png)">a</p>', { warnings: ['missing-image'] })).toBe('a');
  });

  test('a canvas has the size of its attributes', async () => {
    const body = await bodyBox('<canvas width=40></canvas>');
    expect(body.inline.items[0].box).toMatchObject({ kind: 'replaced', width: 40, height: 150 });
  });

  test('appearance: none leaves the drawing to the stylesheet', async () => {
    const html = '<style>*{appearance:none}</style><input type=checkbox checked><select><option>a</select>';
    expect(await boxesOf(html)).toBe('{atomic input()}{atomic select"a"}');
  });

  test('a progress bar is filled as far as its value', async () => {
    const body = await bodyBox('<progress value=1 max=4></progress>');
    expect(body.inline.items[0].box.image.draw(100, 10).at(-1)).toMatchObject({ kind: 'rect', width: 25 });
  });
});
