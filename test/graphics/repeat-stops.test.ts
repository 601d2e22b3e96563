import { expect, test } from 'vitest';
import { rgb } from '../../src/graphics/color.ts';
import { cropStops, repeatStops } from '../../src/graphics/repeat-stops.ts';

const ramp = (...pairs) => pairs.map(([offset, red]) => ({ offset, color: rgb(red, 0, 0) }));

test('cropping finds the colours at its ends', () => {
  expect(cropStops(ramp([-10, 0], [30, 1]), 0, 10)).toEqual(ramp([0, 0.25], [1, 0.5]));
});

test('cropping extends the end colours', () => {
  expect(cropStops(ramp([2, 0], [4, 1]), 0, 8)).toEqual(ramp([0, 0], [0.25, 0], [0.5, 1], [1, 1]));
});

test('a hard change at an end of the range shows its inner side', () => {
  expect(cropStops(ramp([0, 0], [0, 0.5], [1, 0.5], [1, 1]), 0, 1)).toEqual(ramp([0, 0.5], [1, 0.5]));
});

test('stops repeat in both directions', () => {
  expect(repeatStops(ramp([4, 0], [8, 1]), 0, 8)).toEqual(ramp([0, 0], [0.5, 1], [0.5, 0], [1, 1]));
});

test('too fine a repeat is the average colour', () => {
  expect(repeatStops(ramp([0, 0], [0.001, 1]), 0, 1000)).toEqual(ramp([0, 0.5], [1, 0.5]));
});
