import { describe, expect, test } from 'vitest';
import { boxes, clips, colors, draw, drawFile, drawPage, round, svg } from './drawing.ts';

const SQUARE = '<rect width="10" height="10"/>';

describe('natural size', () => {
  test.each([
    ['width="40" height="20"', 40, 20, 2],
    ['width="1in" height="36pt" viewBox="0 0 1 1"', 96, 48, 2],
    ['width="2em" font-size="10" viewBox="0 0 4 1"', 20, undefined, 4],
    ['width="100%" height="20" viewBox="0,0,3,1"', undefined, 20, 3],
    ['width="40"', 40, undefined, undefined],
    ['width="auto" viewBox="0 0 -1 1"', undefined, undefined, undefined],
    ['', undefined, undefined, undefined],
  ])('%s', async (attributes, width, height, ratio) => {
    expect((await drawFile(svg('', attributes))).image).toMatchObject({ width, height, ratio });
  });
});

describe('viewports', () => {
  test.each([
    ['viewBox="0 0 20 10"', [0, 25, 50, 50]],
    ['viewBox="0 0 20 10" preserveAspectRatio="xMinYMax"', [0, 50, 50, 50]],
    ['viewBox="0 0 20 10" preserveAspectRatio="xMaxYMin slice"', [-100, 0, 100, 100]],
    ['viewBox="-10 0 20 10" preserveAspectRatio="none"', [50, 0, 50, 100]],
    ['width="20" height="50"', [0, 0, 50, 20]],
    ['', [0, 0, 10, 10]],
  ])('a file with %s', async (attributes, box) => {
    expect(boxes((await drawFile(svg(SQUARE, attributes))).marks)).toEqual([box]);
  });

  test.each(['#corner', '#svgView(viewBox(0,0,20,20))'])('the fragment %s chooses a view', async (fragment) => {
    const file = svg(`<view id="corner" viewBox="0 0 20 20"/>${SQUARE}`, 'viewBox="0 0 200 100"');
    const { image, marks } = await drawFile(file, { fragment });
    expect([image.ratio, boxes(marks)]).toEqual([1, [[0, 0, 50, 50]]]);
  });

  test('an inner svg clips, and is what percentages refer to', async () => {
    const [mark] = await draw('<svg x="10" width="50%" height="20"><rect width="200%" height="50%"/></svg>');
    expect([mark.box, clips(mark)]).toEqual([[10, 0, 100, 10], [[10, 0, 50, 20]]]);
  });

  test('visible overflow is not clipped', async () => {
    expect(clips((await draw(`<svg overflow="visible" width="5">${SQUARE}</svg>`))[0])).toEqual([]);
  });

  test('a file paints its root’s background', async () => {
    expect(colors((await drawFile(svg(SQUARE, 'style="background: red"'))).marks)).toEqual(['#f00', '#000']);
  });

  test('the same size gives the same array', async () => {
    const { image, items } = await drawFile(svg(SQUARE));
    expect(image.draw(100, 100)).toBe(items);
  });
});

describe('transforms', () => {
  test.each([
    ['transform="translate(5) scale(2,3)"', [5, 0, 20, 30]],
    ['transform="rotate(90 10 10),translate(0-5)"', [15, 0, 10, 10]],
    ['transform="skewX(45)"', [0, 0, 20, 10]],
    ['transform="scale(2)" transform-origin="center"', [-50, -50, 20, 20]],
    ['transform="scale(2)" style="transform: translate(10%, 1px)"', [10, 1, 10, 10]],
    ['style="scale: 2; transform-origin: center; transform-box: fill-box"', [-5, -5, 20, 20]],
  ])('%s', async (attributes, box) => {
    expect(boxes(await draw(`<g ${attributes}>${SQUARE}</g>`))).toEqual([box]);
  });

  test('an invalid one is reported and ignored', async () => {
    const marks = await draw(`<g transform="scale(2) move(1)">${SQUARE}</g>`, { warnings: ['invalid-svg'] });
    expect(boxes(marks)).toEqual([[0, 0, 10, 10]]);
  });

  test('one that flattens hides the element', async () => {
    expect(await draw(`<g transform="scale(0)">${SQUARE}</g>`)).toEqual([]);
  });
});

describe('use', () => {
  test('its target inherits from it, not from where it stands', async () => {
    const marks = await draw(`<defs fill="red"><g id="a">${SQUARE}</g></defs><use href="#a" x="5" fill="blue"/>`);
    expect([boxes(marks), colors(marks)]).toEqual([[[5, 0, 10, 10]], ['#00f']]);
  });

  test('it sizes a symbol, which alone draws nothing', async () => {
    const marks = await draw(
      `<symbol id="a" viewBox="0 0 10 10">${SQUARE}</symbol><use href="#a" y="5" width="30" height="30"/>`,
    );
    expect(boxes(marks)).toEqual([[0, 5, 30, 30]]);
  });

  test('it reaches into another file, with that file’s styles and definitions', async () => {
    const shared = svg(`<style>rect { fill: lime }</style><g id="b">${SQUARE}</g><use id="a" href="#b"/>`);
    expect(colors(await draw('<use href="b.svg#a"/>', { files: { 'b.svg': shared } }))).toEqual(['#0f0']);
  });

  test('a missing target is reported at its place', async () => {
    const { diagnostics } = await drawFile(svg('\n  <use href="#no"/>'), { warnings: ['missing-svg-reference'] });
    expect(diagnostics[0]).toMatchObject({ file: 'a.svg', line: 2, column: 3 });
  });
});

describe('conditions', () => {
  const choices = `<title>t</title><g requiredExtensions="x" fill="red">${SQUARE}</g>
    <g systemLanguage="fr, de-CH" fill="blue">${SQUARE}</g><g fill="lime">${SQUARE}</g>${SQUARE}`;

  test.each([
    ['', '#0f0'],
    ['lang="de"', '#00f'],
  ])('a switch takes the first child that suits %s', async (attributes, color) => {
    expect(colors((await drawFile(svg(`<switch>${choices}</switch>`, attributes))).marks)).toEqual([color]);
  });

  test('display: contents keeps only the content of containers', async () => {
    const unboxed = 'display="contents" opacity="0" transform="scale(2)" x="5"';
    const marks = await draw(
      `<g ${unboxed}>${SQUARE}</g><circle r="5" display="contents"/><text><tspan ${unboxed}>a</tspan></text>`,
    );
    expect(marks.map(({ box, at }) => box ?? at)).toEqual([
      [0, 0, 10, 10],
      [0, 0],
    ]);
  });

  test('display, visibility and unknown elements', async () => {
    const hidden = `<g display="none">${SQUARE}</g><other>${SQUARE}</other>`;
    const marks = await draw(`${hidden}<g visibility="hidden">${SQUARE}<circle r="1" visibility="visible"/></g>`);
    expect(boxes(marks)).toEqual([[-1, -1, 2, 2]]);
  });
});

describe('inline', () => {
  test('the page styles it, and lends it the sprites of a hidden svg', async () => {
    const sprites = `<svg style="display: none"><symbol id="i" viewBox="0 0 10 10">${SQUARE}</symbol></svg>`;
    const { marks } = await drawPage(
      `<style>p { color: blue } .icon { fill: currentColor }</style>${sprites}<p><svg class="icon"><use xlink:href="#i"/></svg>`,
    );
    expect([boxes(marks), colors(marks)]).toEqual([[[0, 0, 100, 100]], ['#00f']]);
  });

  test('without a viewBox it is not scaled', async () => {
    expect(boxes((await drawPage(`<svg width="20" height="20">${SQUARE}</svg>`)).marks)).toEqual([[0, 0, 10, 10]]);
  });

  test('the page does not style a file', async () => {
    const { marks } = await drawPage('<style>* { fill: red }</style><img src="a.svg" alt="">', {
      files: { 'a.svg': svg(SQUARE) },
    });
    expect(colors(marks)).toEqual(['#000']);
  });

  test('a link covers its content', async () => {
    const { marks } = await drawPage(
      `<p id="p"><svg><a href="#p">${SQUARE}</a><a href="https://example.com/">${SQUARE}</a></svg>`,
    );
    expect(marks.filter(({ kind }) => kind === 'link').map(({ box, target }) => [box, target])).toEqual([
      [[0, 0, 10, 10], { kind: 'anchor', id: 'p' }],
      [[0, 0, 10, 10], { kind: 'url', url: 'https://example.com/' }],
    ]);
  });
});

describe('images', () => {
  const wide = svg('<rect width="20" height="10"/>', 'viewBox="0 0 20 10"');

  test.each([
    ['x="10" width="40" height="40"', [10, 10, 40, 20]],
    ['width="40" height="40" preserveAspectRatio="none"', [0, 0, 40, 40]],
    ['height="30"', [0, 0, 60, 30]],
  ])('an SVG with %s', async (attributes, box) => {
    expect(boxes(await draw(`<image href="b.svg" ${attributes}/>`, { files: { 'b.svg': wide } }))).toEqual([box]);
  });

  test('a raster image is sliced to its rectangle', async () => {
    const pixel = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUQAOw==';
    const [mark] = await draw(`<image href="${pixel}" width="40" height="20" preserveAspectRatio="xMidYMid slice"/>`);
    expect([mark.kind, mark.box, clips(mark)]).toEqual(['image', [0, -10, 40, 40], [[0, 0, 40, 20]]]);
  });
});

describe('compositing', () => {
  test('a group fades as one', async () => {
    const marks = await draw(`<g opacity=".5">${SQUARE}${SQUARE}</g>`);
    expect(marks.map(({ groups }) => groups.map(({ opacity, items }) => [round(opacity), items.length]))).toEqual([
      [[0.5, 2]],
      [[0.5, 2]],
    ]);
  });

  test('a path in one colour fades without a group', async () => {
    const marks = await draw('<circle r="5" opacity=".5"/><line x2="5" stroke="red" opacity=".5"/>');
    expect([colors(marks), marks.flatMap(({ groups }) => groups)]).toEqual([['#000/0.5', '#f00/0.5'], []]);
  });

  test.each(['clip-path: inset(0)', 'isolation: isolate'])('%s isolates blending', async (style) => {
    const [{ groups }] = await draw(`<g style="${style}"><g style="mix-blend-mode: multiply">${SQUARE}</g></g>`);
    expect(groups.filter(({ isolated }) => isolated)).toHaveLength(2);
  });

  test('blending stays inside the image', async () => {
    const [{ groups }] = await draw(`<g style="mix-blend-mode: multiply">${SQUARE}</g>`);
    expect(groups).toMatchObject([{ isolated: true }, { blend: 'multiply' }]);
  });
});
