import { describe, expect, test } from 'vitest';
import { descendants } from '../support/layout.ts';
import { BREAK, lines, paged } from './support.ts';

const PAGE = '@page { size: 160px 160px; margin: 20px; font: 9.998373px/10px monospace }';
const round = (value) => Math.round(value * 10) / 10 + 0;

async function marginBoxes(rules) {
  return (await paged(`${PAGE} @page { ${rules} }`, '')).pages[0].marginBoxes;
}

async function rectsOf(rules) {
  return (await marginBoxes(rules)).map(({ x, y, fragment }) => [x, y, fragment.width, fragment.height].map(round));
}

describe('sizing', () => {
  test.each([
    ['one box takes the whole side', '@top-left { content: "a" }', [[20, 0, 120, 20]]],
    ['a corner fills its corner', '@bottom-right-corner { content: "a" }', [[140, 140, 20, 20]]],
    [
      'two share by their content',
      '@top-left { content: "a" } @top-right { content: "aaa" }',
      [
        [20, 0, 30, 20],
        [50, 0, 90, 20],
      ],
    ],
    [
      'the middle stays centred',
      '@top-left { content: "a" } @top-center { content: "aa" }',
      [
        [20, 0, 30, 20],
        [50, 0, 60, 20],
      ],
    ],
    [
      'what can wrap gives way first',
      '@top-left { content: "aaaaaaaaaa" } @top-right { content: "aaaa aaaa aaaa" }',
      [
        [20, 0, 60, 20],
        [80, 0, 60, 20],
      ],
    ],
    [
      'a stated width leaves the rest',
      '@top-left { content: "a" } @top-right { content: ""; width: 25% }',
      [
        [20, 0, 90, 20],
        [110, 0, 30, 20],
      ],
    ],
    [
      'so does a maximum',
      '@top-left { content: "a"; max-width: 10px } @top-right { content: "a" }',
      [
        [20, 0, 10, 20],
        [30, 0, 110, 20],
      ],
    ],
    ['a stated height keeps to the page area', '@top-left { content: ""; height: 5px }', [[20, 15, 120, 5]]],
    ['automatic margins centre it', '@bottom-left { content: ""; height: 4px; margin: auto 0 }', [[20, 148, 120, 4]]],
    [
      'boxes at the side share the height',
      '@right-top { content: "a" } @right-bottom { content: "aaa bbb" }',
      [
        [140, 20, 20, 40],
        [140, 60, 20, 80],
      ],
    ],
  ])('%s', async (_, rules, expected) => {
    expect(await rectsOf(rules)).toEqual(expected);
  });

  test.each([
    ['top', 0],
    ['middle', 5],
    ['bottom', 10],
  ])('vertical-align: %s', async (value, y) => {
    const [box] = await marginBoxes(`@top-center { content: "a"; vertical-align: ${value} }`);
    expect([...descendants(box)].find(({ fragment }) => fragment.kind === 'line').y).toBeCloseTo(y);
  });

  test('boxes are painted clockwise, unless z-index says otherwise', async () => {
    const css = `${PAGE} @page { @left-top { content: "d" } @bottom-left { content: "c" } @bottom-right { content: "b" }
      @top-left { content: "e"; z-index: 1 } @top-right { content: "a" } }`;
    expect((await paged(css, '')).margins).toEqual(['a|b|c|d|e']);
  });
});

describe('running heads', () => {
  const html = `<p>a</p><h1>A</h1><h1>B</h1>${BREAK}<p>a</p>${BREAK}<h1>C</h1><h1>D</h1>`;

  describe.each([
    ['string', 'string-set: h content()'],
    ['element', 'position: running(h)'],
  ])('%s()', (name, declaration) => {
    test.each([
      ['first', ['A', 'B', 'C']],
      ['start', ['', 'B', 'C']],
      ['last', ['B', 'B', 'D']],
      ['first-except', ['', 'B', '']],
    ])('%s', async (pick, expected) => {
      const css = `h1 { ${declaration} } @page { @top-left { content: ${name}(h, ${pick}) } }`;
      expect((await paged(css, `${html}<p>a</p>`)).margins).toEqual(expected);
    });
  });

  test('a string keeps the number of the page that set it; an element shows each page its own', async () => {
    const css = `h1 { string-set: s counter(page) } div { position: running(e) } div::after { content: counter(page) }
      @page { @top-left { content: string(s) } @top-right { content: element(e) } }`;
    expect((await paged(css, `<div></div><h1>h</h1>${lines(6)}`)).margins).toEqual(['1|1', '1|2']);
  });

  test('an inline running element shares its line with text', async () => {
    const css = `${PAGE} b { position: running(e) } @page { @top-left { content: "<" element(e) ">" } }`;
    const { pages, text, margins } = await paged(css, '<p>a<b>e</b></p>');
    expect([text, margins]).toEqual([['a'], ['<e>']]);
    expect(pages[0].marginBoxes[0].fragment.children).toHaveLength(1);
  });

  test('the title sets a string although it is hidden', async () => {
    const css = 'title { string-set: t content() } @page { @top-left { content: string(t) } }';
    expect((await paged(css, '<title>T</title>a')).margins).toEqual(['T']);
  });

  test('a running element that nothing shows is reported', async () => {
    const { diagnostics } = await paged('h1 { position: running(h) }', '<h1>h</h1>', { warnings: true });
    expect(diagnostics.map(({ code }) => code)).toEqual(['unused-running-element']);
  });

  test('but not if only the first page leaves it out', async () => {
    const css =
      'h1 { position: running(h) } @page { @top-left { content: element(h) } } @page :first { @top-left { content: none } }';
    expect((await paged(css, '<h1>h</h1>')).margins).toEqual(['']);
  });
});
