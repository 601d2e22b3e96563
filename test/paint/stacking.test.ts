import { describe, expect, test } from 'vitest';
import { clipsOf, leaves, order, paint, paintBox, paintPages } from './support.ts';

const div = (style, content = '') => `<div style="${style}">${content}</div>`;

describe('painting order', () => {
  test.each([
    [
      'backgrounds, floats, text',
      div('background: red', 'a') + div('float: left; background: lime', 'b') + div('background: blue', 'c'),
      'red blue lime b a c',
    ],
    ['positioned boxes over the flow', div('position: relative', 'a') + div('', 'b'), 'b a'],
    [
      'z-index, with ties in tree order',
      ['2', '-1', '1', '1', 'auto'].map((z, i) => div(`position: relative; z-index: ${z}`, 'abcde'[i])).join('') + 'f',
      'b f e c d a',
    ],
    ['z-index needs a position', div('z-index: 5', 'a') + div('', 'b'), 'a b'],
    [
      'a negative child under an automatic parent',
      div('position: relative; background: red', div('position: relative; z-index: -1', 'a')),
      'a red',
    ],
    [
      'a negative child over its stacking context',
      div('opacity: 0.5; background: red', `b${div('position: relative; z-index: -1', 'a')}`),
      'red a b',
    ],
    [
      "a negative box over the root's border",
      `<html style="border: solid red">${div('position: absolute; z-index: -1', 'a')}`,
      'red a',
    ],
    [
      'an absolute box in tree order',
      div('position: relative', 'a') + div('position: absolute', 'b') + div('position: relative', 'c'),
      'a b c',
    ],
    [
      'an absolute box inside a stacking context that does not contain it',
      div('opacity: 0.5', div('position: absolute; z-index: 9', 'a')) + div('position: relative', 'b'),
      'a b',
    ],
    [
      "a float's positioned child in the outer context",
      div('float: left', div('position: relative', 'a')) + 'b',
      'b a',
    ],
    ['an inline block in one piece', `a${div('display: inline-block; background: red', 'b')}c`, 'a red b c'],
    ['an inline background in its line', 'a<span style="background: red">b</span>c', 'a red b c'],
    ['outlines over the text that follows', div('outline: solid red', 'a') + div('', 'b'), 'a b red'],
    [
      'hidden boxes with visible children',
      div('visibility: hidden; background: red', 'a<b style="visibility: visible">b</b>'),
      'b',
    ],
  ])('%s', async (_, html, expected) => expect(order(await paint(html))).toBe(expected));

  test('flex items are painted in one piece, and take z-index without a position', async () => {
    const items = div('z-index: 1', 'a') + div('background: red', 'b') + div('background: blue', 'c');
    expect(order(await paint(div('display: flex', items)))).toBe('red b blue c a');
  });

  test('a fixed box keeps its turn on pages where it has no placeholder', async () => {
    const pages = await paintPages(
      div('position: fixed', 'a') + div('', 'b') + div('break-before: page; position: relative', 'c'),
    );
    expect(pages.map(({ items }) => order(items))).toEqual(['b a', 'a c']);
  });
});

describe('clips', () => {
  const CLIP = 'overflow: hidden; width: 50px; height: 30px;';
  const clipsOfText = async (html) => clipsOf(leaves(await paint(html)).find(({ kind }) => kind === 'text'));

  test.each([
    ['the padding box', div(`${CLIP} border: 5px solid; padding: 1px`, 'a'), [[5, 5, 52, 32]]],
    ['a relative child', div(CLIP, div('position: relative', 'a')), [[0, 0, 50, 30]]],
    ['a contained absolute box', div(`${CLIP} position: relative`, div('position: absolute', 'a')), [[0, 0, 50, 30]]],
    ['no absolute box contained further out', div(CLIP, div('position: absolute', 'a')), []],
    ['nor through a translucent box', div(CLIP, div('opacity: 0.5', div('position: absolute', 'a'))), []],
    ['a transformed child, once', div(CLIP, div('scale: 2', div('position: absolute', 'a'))), [[0, 0, 50, 30]]],
    ['a clip margin', div('overflow: clip; overflow-clip-margin: 2px; width: 50px', 'a'), [[-2, -2, 54, 24]]],
    ['paint containment', div('contain: paint; width: 50px', 'a'), [[0, 0, 50, 20]]],
    ['nothing for an inline box', '<span style="overflow: hidden">a</span>', []],
    ['nothing for the body', `<body style="${CLIP}">a`, []],
    [
      'the body, where the root has its own',
      `<html style="overflow: hidden"><body style="${CLIP}">a`,
      [[0, 0, 50, 30]],
    ],
    ['clip', div('position: absolute; width: 50px; clip: rect(1px, auto, 9px, 2px)', 'a'), [[2, 1, 48, 8]]],
    ['clip-path', div('clip-path: circle(5px at 10px 10px)', 'a'), [[5, 5, 10, 10]]],
  ])('%s', async (_, html, expected) => expect(await clipsOfText(html)).toEqual(expected));

  test("a child's background is not joined to one outside its clip", async () => {
    const items = leaves(
      await paint(
        div('height: 9px; background: red') +
          div('overflow: hidden; height: 5px', div('height: 50px; background: red')),
      ),
    );
    expect(items.map(({ height }) => height)).toEqual([9, 50]);
  });
});

describe('effects', () => {
  test('a transform turns about its origin', async () => {
    const [{ groups }] = await paintBox('background: red; transform: scale(2)');
    expect(groups).toMatchObject([{ transform: [2, 0, 0, 2, -50, -25] }]);
  });

  test('a transform that flattens shows nothing', async () =>
    expect(await paintBox('background: red; scale: 0')).toEqual([]));

  test('an inline box is not transformed', async () => {
    expect(leaves(await paint('<span style="scale: 2">a</span>'))[0].groups).toEqual([]);
  });

  test('opacity makes one group', async () => {
    expect(await paint(div('opacity: 0.5; background: red', 'a'))).toMatchObject([{ opacity: 0.5, items: [{}, {}] }]);
  });

  test('blending stops at the stacking context around', async () => {
    const [{ groups }] = leaves(await paint(div('isolation: isolate', div('mix-blend-mode: screen', 'a'))));
    expect(groups).toMatchObject([{ isolated: true }, { blend: 'screen' }]);
  });

  test('a block takes the opacity of an inline box that it splits', async () => {
    const [{ groups }] = leaves(await paint(`<span style="opacity: 0.5">${div('', 'a')}</span>`));
    expect(groups).toMatchObject([{ opacity: 0.5 }]);
  });
});
