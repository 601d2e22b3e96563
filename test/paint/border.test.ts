import { describe, expect, test } from 'vitest';
import { plane } from '../images/files.ts';
import { boundsOf, clipsOf, image, leaves, order, paint, paintBox, paintPages, rectOf } from './support.ts';

describe('borders', () => {
  test('an even border is one stroke', async () => {
    const items = await paintBox('border: 2px solid red');
    expect(items).toMatchObject([{ stroke: { width: 2 }, groups: [] }]);
    expect(boundsOf(items[0].path)).toEqual([1, 1, 102, 52]);
  });

  test('a lone side is a rectangle', async () =>
    expect((await paintBox('border-bottom: 2px solid')).map(rectOf)).toEqual([[0, 50, 100, 2]]));

  test('sides of one colour are one shape, mitred against the others', async () => {
    const [red, blue] = await paintBox('border: 10px solid red; border-left-color: blue');
    expect(red.path.filter(([step]) => step === 'M')).toHaveLength(1);
    expect(blue.path).toEqual([['M', 0, 70], ['L', 0, 0], ['L', 10, 10], ['L', 10, 60], ['Z']]);
  });

  test('double is two thirds', async () => {
    expect((await paintBox('border-top: 9px double')).map(rectOf)).toEqual([
      [0, 0, 100, 3],
      [0, 6, 100, 3],
    ]);
  });

  test.each([
    ['inset', '171,0,0 red'],
    ['outset', 'red 171,0,0'],
    ['groove', '171,0,0 red red 171,0,0'],
    ['ridge', 'red 171,0,0 171,0,0 red'],
  ])('%s is shaded', async (style, expected) =>
    expect(order(await paintBox(`border: 4px ${style} red`))).toBe(expected),
  );

  test('a border in relief with no colour of its own is grey', async () => {
    expect(order(await paintBox('border: 4px inset'))).toBe('154,154,154 238,238,238');
  });

  test('dashes start and end whole', async () => {
    const [dash, gap] = (await paintBox('border-top: 4px dashed'))[0].stroke.dashes;
    expect([dash, ((100 - dash) / (dash + gap)) % 1]).toEqual([8, 0]);
  });

  test('thick dots are round', async () =>
    expect((await paintBox('border-top: 6px dotted'))[0].stroke.cap).toBe('round'));

  test('radii that overlap shrink together', async () => {
    expect((await paintBox('border-radius: 999px; background: red'))[0].path[0]).toEqual(['M', 25, 0]);
  });

  test('a cut has no border and no round corners', async () => {
    const pages = await paintPages('<div style="height: 300px; border-radius: 9px; background: red"></div>');
    expect(pages.map(({ items }) => items[0].path[0])).toEqual([
      ['M', 9, 0],
      ['M', 0, 0],
    ]);
  });

  test('an outline lies outside, at its offset', async () => {
    expect(boundsOf((await paintBox('outline: 2px solid; outline-offset: 3px'))[0].path)).toEqual([-4, -4, 108, 58]);
  });

  test("a fieldset's border runs through the middle of its legend, with a gap", async () => {
    const [border] = leaves(
      await paint('<fieldset style="border: 2px solid; margin: 0"><legend>a</legend></fieldset>'),
    );
    expect([boundsOf(border.path)[1], border.groups[0].clip.rule]).toEqual([10, 'evenodd']);
  });

  test('collapsed borders lie over the cells', async () => {
    expect(
      order(
        await paint('<table style="border-collapse: collapse"><td style="border-top: solid blue; background: red">a'),
      ),
    ).toBe('red blue a');
  });
});

describe('border images', () => {
  const SOURCE = `border: 10px solid red; border-image: url(${image(30, 30)})`;

  test.each([
    ['10', 8],
    ['10 fill', 9],
    ['10 round', 34],
    ['50%', 4],
  ])('%s makes %i pieces in place of the lines', async (rest, count) => {
    expect(order(await paintBox(`${SOURCE} ${rest}`))).toBe(Array(count).fill('image').join(' '));
  });

  test('the slices of a gradient are plain rectangles', async () => {
    const items = await paintBox('border: 10px solid; border-image: linear-gradient(45deg, red, blue) 1');
    expect(items).toMatchObject(Array(8).fill({ kind: 'rect', fill: { kind: 'gradient' }, groups: [] }));
  });

  test('a corner is scaled to the width, at the outset', async () => {
    const [corner] = await paintBox(`${SOURCE} 10 / 2 / 5px`);
    expect([corner.groups[0].transform, clipsOf(corner)]).toEqual([[2, 0, 0, 2, -5, -5], [[0, 0, 10, 10]]]);
  });
});

describe('shadows', () => {
  test('are painted from the last, outer ones under the background and inner ones under the border', async () => {
    const style = 'box-shadow: 1px 1px red, 2px 2px blue, inset 1px 1px lime; background: yellow; border: solid black';
    expect(order(await paintBox(style))).toBe('blue red yellow lime black');
  });

  test('are spread, moved and kept outside the box', async () => {
    const [shadow] = await paintBox('box-shadow: 5px 6px 0 2px red');
    expect(rectOf(shadow)).toEqual([3, 4, 104, 54]);
    expect(shadow.groups[0].clip.rule).toBe('evenodd');
  });

  test('a blur fades through half at the edge of the shape', async () => {
    const [{ image, ...rect }] = await paintBox('box-shadow: 0 0 8px black');
    expect(rectOf(rect)).toEqual([-12, -12, 124, 74]);
    const row = plane(image.samples.alpha, 74).slice(37 * 124);
    expect([row[0], row[11] + row[12], row[62]]).toEqual([0, 255, 255]);
  });

  test('equal shadows share an image', async () => {
    const [a, b] = leaves(await paint('<p style="height: 9.3px; box-shadow: 0 0 3px"></p>'.repeat(2)));
    expect(a.image).toBe(b.image);
  });

  test('a huge blur makes a small image', async () => {
    const [{ image }] = await paintBox('box-shadow: 0 0 100000px 100000px');
    expect(image.pixelWidth).toBeLessThan(100);
  });
});
