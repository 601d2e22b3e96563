import { describe, expect, test } from 'vitest';
import { multiply } from '../../src/graphics/geometry.ts';
import { boxes, clips, colorOf, colors, draw, marksOf, round } from './drawing.ts';

const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const box = (attributes) => `<rect x="10" y="20" width="40" height="20" ${attributes}/>`;
const fillOf = async (definitions, more = '') => (await draw(definitions + box(`fill="url(#p)" ${more}`)))[0]?.fill;
const stopsOf = ({ stops }) => stops.map(({ offset, color }) => `${round(offset)} ${colorOf(color)}`);

describe('gradients', () => {
  test('span the bounding box by default', async () => {
    expect(await fillOf(`<linearGradient id="p">${STOPS}</linearGradient>`)).toMatchObject({
      shape: { from: { x: 0, y: 0 }, to: { x: 1, y: 0 } },
      transform: [40, 0, 0, 20, 10, 20],
    });
  });

  test('take attributes and stops from their templates', async () => {
    const fill = await fillOf(`<linearGradient id="a" gradientUnits="userSpaceOnUse" cx="1">${STOPS}</linearGradient>
      <radialGradient id="b" href="#a" r="5" fy="7"/><radialGradient id="p" href="#b" r="9"/>`);
    expect(fill.shape).toEqual({
      kind: 'radial',
      from: { x: 50, y: 7 },
      fromRadius: 0,
      to: { x: 50, y: 50 },
      toRadius: 9,
    });
    expect(stopsOf(fill)).toEqual(['0 #f00', '1 #00f']);
  });

  test('have offsets that never fall, and fade with fill-opacity', async () => {
    const stops = '<stop offset="40%" stop-opacity=".5"/><stop offset=".2"/><stop offset="7"/>';
    const fill = await fillOf(`<linearGradient id="p">${stops}</linearGradient>`, 'fill-opacity=".5"');
    expect(stopsOf(fill)).toEqual(['0.4 #000/0.25', '0.4 #000/0.5', '1 #000/0.5']);
  });

  test.each([
    ['no stops', '<linearGradient id="p"/>', undefined],
    ['one stop', '<linearGradient id="p"><stop stop-color="red"/></linearGradient>', '#f00'],
    ['no length', `<linearGradient id="p" x2="0">${STOPS}</linearGradient>`, '#00f'],
    ['no radius', `<radialGradient id="p" r="0">${STOPS}</radialGradient>`, '#00f'],
  ])('with %s', async (_, gradient, color) => {
    expect(colorOf(await fillOf(gradient))).toBe(color);
  });

  test('between equal circles have a sharp edge', async () => {
    const { shape } = await fillOf(`<radialGradient id="p" fr=".5">${STOPS}</radialGradient>`);
    expect([shape.fromRadius < shape.toRadius, round(shape.fromRadius)]).toEqual([true, 0.5]);
  });

  test('reflect until they cover the shape', async () => {
    const fill = await fillOf(
      `<linearGradient id="p" x1=".4" x2=".8" spreadMethod="reflect">${STOPS}</linearGradient>`,
    );
    expect([fill.shape.from.x, fill.shape.to.x].map(round)).toEqual([0, 1.2]);
    expect([...new Set(stopsOf(fill))]).toEqual(['0 #00f', '0.33 #f00', '0.67 #00f', '1 #f00']);
  });

  test('repeat inside the focal circle too', async () => {
    const fill = await fillOf(`<radialGradient id="p" fr=".2" r=".8" spreadMethod="repeat">${STOPS}</radialGradient>`);
    expect([fill.shape.fromRadius, fill.shape.toRadius].map(round)).toEqual([0, 0.8]);
    expect([...new Set(stopsOf(fill))]).toEqual(['0 #50a', '0.25 #00f', '0.25 #f00', '1 #00f']);
  });

  test('too fine to see become their mean colour', async () => {
    const fill = await fillOf(`<linearGradient id="p" x2="1e-9" spreadMethod="repeat">${STOPS}</linearGradient>`);
    expect(stopsOf(fill)).toEqual(['0 #808', '1 #808']);
  });

  test('give way to the fallback if missing, or on a box without area', async () => {
    const line = '<line x2="5" stroke="url(#p) lime"/>';
    const marks = await draw(`<linearGradient id="p">${STOPS}</linearGradient>${line}${box('fill="url(#no) red"')}`);
    expect(colors(marks)).toEqual(['#0f0', '#f00']);
  });

  test('span all that a use shows, as context paint', async () => {
    const pair = `<g id="a" fill="context-fill">${box('')}<circle r="5"/></g>`;
    const marks = await draw(
      `<defs><linearGradient id="p">${STOPS}</linearGradient>${pair}</defs><use href="#a" fill="url(#p)"/>`,
    );
    expect(marks.map(({ fill }) => fill.transform.map(round))).toEqual(Array(2).fill([55, 0, 0, 45, -5, -5]));
  });

  test('lie on a marker as they do on its shape', async () => {
    const marker = '<marker id="m" orient="30"><circle r="1" fill="context-fill"/></marker>';
    const [shape, dot] = await draw(
      `<linearGradient id="p">${STOPS}</linearGradient>${marker}<path d="M5 5H25V15" fill="url(#p)" marker-end="url(#m)"/>`,
    );
    expect(multiply(dot.matrix, dot.fill.transform).map(round)).toEqual(shape.fill.transform);
  });
});

describe('patterns', () => {
  test('size their tile by the bounding box', async () => {
    const fill = await fillOf('<pattern id="p" x=".5" width="25%" height=".5"><circle r="2"/></pattern>');
    expect(fill).toMatchObject({ tile: { x: 0, y: 0, width: 10, height: 10 }, transform: [1, 0, 0, 1, 30, 20] });
    expect(boxes(marksOf(fill.items))).toEqual([[-2, -2, 4, 4]]);
  });

  test('fit the content of a template to their viewBox', async () => {
    const fill = await fillOf(`<pattern id="a" viewBox="0 0 1 1"><rect width="1" height="1"/></pattern>
      <pattern id="p" href="#a" patternUnits="userSpaceOnUse" width="8" height="4" patternTransform="scale(2)"/>`);
    expect([fill.transform, boxes(marksOf(fill.items))]).toEqual([[2, 0, 0, 2, 0, 0], [[2, 0, 4, 4]]]);
  });

  test('without a size paint nothing', async () => {
    expect(await fillOf('<pattern id="p" width="1"><circle r="2"/></pattern>')).toBeUndefined();
  });
});

describe('clip paths', () => {
  const clipped = (content, attributes = '', more = '') =>
    draw(`${more}<clipPath id="c" ${attributes}>${content}</clipPath>${box('clip-path="url(#c)"')}`);

  test('one shape clips, with its transform and rule', async () => {
    const [mark] = await clipped(
      '<use href="#s" x="5"/>',
      'clip-rule="evenodd"',
      '<defs><circle id="s" r="5" fill="none"/></defs>',
    );
    expect([clips(mark), mark.groups[0].clip.rule]).toEqual([[[0, -5, 10, 10]], 'evenodd']);
  });

  test('in bounding box units', async () => {
    const [mark] = await clipped('<rect width=".5" height="1"/>', 'clipPathUnits="objectBoundingBox"');
    expect(clips(mark)).toEqual([[10, 20, 20, 20]]);
  });

  test('several shapes and text unite in a mask', async () => {
    const [mark] = await clipped('<circle r="5" stroke="red" opacity=".1"/><text>a</text>');
    expect(marksOf(mark.groups[0].mask.items).map(({ kind, color, groups }) => [kind, color, groups])).toEqual([
      ['path', '#fff', []],
      ['text', '#fff', []],
    ]);
  });

  test('a clipped clip path intersects', async () => {
    const [mark] = await clipped(
      '<circle r="5"/>',
      'clip-path="url(#d)"',
      '<clipPath id="d"><circle r="3"/></clipPath>',
    );
    expect(clips(mark)).toEqual([
      [-3, -3, 6, 6],
      [-5, -5, 10, 10],
    ]);
  });

  test.each(['', '<g><circle r="50"/></g>', '<circle r="50" visibility="hidden"/>'])(
    '"%s" clips all away',
    async (content) => {
      expect(await clipped(content)).toEqual([]);
    },
  );

  test.each([
    ['circle()', [20, 20, 20, 20]],
    ['inset(10% 5px round 2px)', [15, 22, 30, 16]],
    ['ellipse(farthest-side 5px at 0 0)', [-30, 15, 80, 10]],
    ['polygon(0 0, 50% 0, 0 50%) view-box', [0, 0, 50, 50]],
    ["path('M0 0H5V5')", [10, 20, 5, 5]],
  ])('the shape %s', async (shape, expected) => {
    expect(clips((await draw(box(`style="clip-path: ${shape}"`)))[0])).toEqual([expected]);
  });
});

describe('masks', () => {
  const maskOf = async (attributes) =>
    (
      await draw(`<mask id="m" ${attributes}><rect width="1" height="1" fill="white"/></mask>${box('mask="url(#m)"')}`)
    )[0].groups[0].mask;

  test('reach a tenth past the bounding box', async () => {
    const { mode, bounds } = await maskOf('');
    expect([mode, Object.values(bounds).map(round)]).toEqual(['luminance', [6, 18, 48, 24]]);
  });

  test('follow mask-type and their units', async () => {
    const { mode, bounds, items } = await maskOf(
      'mask-type="alpha" maskUnits="userSpaceOnUse" x="0" maskContentUnits="objectBoundingBox"',
    );
    expect([mode, Object.values(bounds).map(round), boxes(marksOf(items))]).toEqual([
      'alpha',
      [0, -10, 120, 120],
      [[10, 20, 40, 20]],
    ]);
  });
});
