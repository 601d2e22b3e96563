import { describe, expect, test } from 'vitest';
import { boundsOf, image, leaves, order, paint, paintWithWarnings, rectOf } from './support.ts';

const box = (style) => `<div style="width: 40px; height: 20px; margin: 10px; background: red; ${style}"></div>`;
const maskOf = async (html) => leaves(await paint(html))[0].groups.find(({ mask }) => mask).mask;

describe('a mask of images', () => {
  test('is sized and placed as a background is', async () => {
    const { mode, bounds, items } = await maskOf(box(`-webkit-mask: url(${image(2, 2)}) center / contain no-repeat`));
    expect([mode, rectOf(bounds), items.map(rectOf)]).toEqual(['alpha', [10, 10, 40, 20], [[20, 10, 20, 20]]]);
  });

  test('may count by luminance', async () => {
    const { items } = await maskOf(box('mask: linear-gradient(white, black) luminance'));
    expect([items[0].mask.mode, order(items[0].mask.items)]).toEqual(['luminance', 'gradient']);
  });

  test.each([
    ['add', [undefined, undefined]],
    ['intersect', ['alpha']],
    ['subtract', ['luminance']],
    ['exclude', ['luminance', 'luminance']],
  ])('joins its layers by %s', async (operator, modes) => {
    const { items } = await maskOf(box(`mask: linear-gradient(red, blue) ${operator}, linear-gradient(red, blue)`));
    expect(items.map(({ mask }) => mask?.mode)).toEqual(modes);
  });

  test('hides the box, with a warning, if its image is missing', async () => {
    const { pages, diagnostics } = await paintWithWarnings(box('mask-image: url(missing.png)'));
    expect([pages[0].items, diagnostics.map(({ code }) => code)]).toEqual([[], ['missing-image']]);
  });

  test('covers an outermost svg, and is reported inside one', async () => {
    const mask = 'style="mask-image: linear-gradient(red, blue)"';
    expect((await maskOf(`<svg width="9" ${mask}><rect width="5" height="5"/></svg>`)).mode).toBe('alpha');
    const { diagnostics } = await paintWithWarnings(`<svg width="9"><rect ${mask} width="5" height="5"/></svg>`);
    expect(diagnostics.map(({ code }) => code)).toEqual(['unsupported-svg']);
  });
});

describe('SVG elements on a box', () => {
  const DEFINITIONS = `<svg width="0" height="0"><clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath>
    <mask id="m"><rect width="5" height="5" fill="white"/></mask></svg>`;

  test('a clipPath is measured from its corner', async () => {
    const [{ groups }] = leaves(await paint(box('clip-path: url(#c)') + DEFINITIONS));
    expect([groups[0].transform.slice(4), boundsOf(groups[1].clip.path)]).toEqual([
      [10, 10],
      [0, 0, 20, 20],
    ]);
  });

  test('a mask counts by luminance', async () => {
    expect((await maskOf(box('mask: url(#m)') + DEFINITIONS)).mode).toBe('luminance');
  });

  test.each([box('clip-path: url(#x)'), '<style>p::before { content: "a"; mask: url(#x) }</style><p>'])(
    'a broken reference is reported and hides nothing: %#',
    async (html) => {
      const { pages, diagnostics } = await paintWithWarnings(html);
      expect([leaves(pages[0].items).length, diagnostics.map(({ code }) => code)]).toEqual([
        1,
        ['missing-svg-reference'],
      ]);
    },
  );
});

test('the transform attribute of an outermost svg turns it about its centre, unless CSS gives another', async () => {
  const matrixOf = async (style) => {
    const html = `<svg width="20" height="10" transform="scale(2)" style="display: block; margin: 20px; ${style}"><rect width="5" height="5"/></svg>`;
    return leaves(await paint(html))[0].groups[0].transform;
  };
  expect(await matrixOf('')).toEqual([2, 0, 0, 2, -30, -25]);
  expect(await matrixOf('transform: translateX(3px)')).toEqual([1, 0, 0, 1, 3, 0]);
});
