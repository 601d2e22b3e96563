import { expect, test } from 'vitest';
import { withoutTransform } from '../../src/graphics/gradient-transform.ts';

test('a stretched diagonal gradient keeps its lines of equal colour', () => {
  const diagonal = { kind: 'linear', from: { x: 0, y: 0 }, to: { x: 1, y: 1 } };
  const { shape, transform } = withoutTransform({ shape: diagonal, stops: [], transform: [2, 0, 0, 1, 5, 0] });
  expect(transform).toEqual([1, 0, 0, 1, 0, 0]);
  expect([shape.from, shape.to]).toEqual([
    { x: 5, y: 0 },
    { x: 5.8, y: 1.6 },
  ]);
});
