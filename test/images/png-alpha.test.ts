import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { splitAlpha } from '../../src/images/png-alpha.ts';

const SIZE = { width: 2, height: 2 };

test('filtered rows split into colour and alpha, each keeping its filter', () => {
  const { data, alpha } = splitAlpha(Uint8Array.of(1, 10, 11, 12, 13, 2, 20, 21, 22, 23), SIZE, 'gray');
  expect([[...inflateSync(data)], [...inflateSync(alpha.data)]]).toEqual([
    [1, 10, 12, 2, 20, 22],
    [1, 11, 13, 2, 21, 23],
  ]);
});

test.each([
  ['none', 0, [255, 255, 255, 255]],
  ['sub', 1, [255, 0, 255, 0]],
  ['up', 2, [255, 255, 0, 0]],
  ['average', 3, [255, 128, 128, 0]],
  ['Paeth', 4, [255, 0, 0, 0]],
])('an opaque picture needs no mask under the filter %s', (_, filter, [a, b, c, d]) => {
  const alphaOf = (last) => splitAlpha(Uint8Array.of(filter, 0, a, 0, b, filter, 0, c, 0, last), SIZE, 'gray').alpha;
  expect([alphaOf(d), alphaOf(d - 1) !== undefined]).toEqual([undefined, true]);
});
