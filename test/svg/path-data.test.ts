import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pathBounds } from '../../src/svg/path-bounds.ts';
import { parseOutline, parsePathData } from '../../src/svg/path-data.ts';

const rounded = (value) => (typeof value === 'number' ? +value.toFixed(2) + 0 : value);
const normal = (data) => parsePathData(data).flat().map(rounded).join(' ');
const bounds = (data) => Object.values(pathBounds(parsePathData(data))).map(rounded);

describe('path data', () => {
  test.each([
    ['numbers after a move are lines', 'm1 1 2 2 3 3', 'M 1 1 L 3 3 L 6 6'],
    ['signs and points separate numbers', 'M.5.5-1-1e1', 'M 0.5 0.5 L -1 -10'],
    ['horizontal and vertical lines', 'M1,1 h2 V5 v1 H0', 'M 1 1 L 3 1 L 3 5 L 3 6 L 0 6'],
    ['a close returns to the start', 'M1 1h4zl1 1', 'M 1 1 L 5 1 Z L 2 2'],
    ['a smooth cubic mirrors a cubic', 'M0 0C0 1 2 3 4 4s1 1 2 0', 'M 0 0 C 0 1 2 3 4 4 C 6 5 5 5 6 4'],
    ['a smooth cubic does not mirror a quadratic', 'M0 0Q3 3 6 0S7 7 8 8', 'M 0 0 C 2 2 4 2 6 0 C 6 0 7 7 8 8'],
    ['a smooth quadratic mirrors a quadratic', 'M0 0Q3 3 6 0t6 0', 'M 0 0 C 2 2 4 2 6 0 C 8 -2 10 -2 12 0'],
    ['an arc without a radius is a line', 'M0 0A0 5 0 0 0 3 4', 'M 0 0 L 3 4'],
    ['an arc to its own start is left out', 'M1 1a5 5 0 1 0 0 0', 'M 1 1'],
    ['flags need no separator', 'M0 0a10 10 0 0110 10', 'M 0 0 C 5.52 0 10 4.48 10 10'],
  ])('%s', (_, data, expected) => {
    expect(normal(data)).toBe(expected);
    expect(parseOutline(data).broken).toBeUndefined();
  });

  test.each([
    ['L1 1', ''],
    ['M0 0L1 1L2', 'M 0 0 L 1 1'],
    ['M0 0L1 1z 3 3', 'M 0 0 L 1 1 Z'],
    ['M0 0X1 1', 'M 0 0'],
    ['M0 0L1e999 1', 'M 0 0'],
    ['M0 0A1 1 0 2 0 5 5', 'M 0 0'],
  ])('%s ends at its error', (data, expected) => {
    expect(normal(data)).toBe(expected);
    expect(parseOutline(data).broken).toBe(true);
  });

  test.each([
    ['small, clockwise', 'M0 0A10 10 0 0 1 10 10', [0, 0, 10, 10]],
    ['large, clockwise', 'M0 0A10 10 0 1 1 10 10', [0, -10, 20, 20]],
    ['large, anticlockwise', 'M0 0A10 10 0 1 0 10 10', [-10, 0, 20, 20]],
    ['with radii that must grow', 'M0 0A1 2 0 0 1 20 0', [0, -20, 20, 20]],
    ['turned', 'M0 0A20 10 90 0 0 20 0', [0, 0, 20, 20]],
  ])('an arc: %s', (_, data, expected) => {
    expect(bounds(data)).toEqual(expected);
  });

  test('bounds follow the curve, not its control points or stray moves', () => {
    expect(bounds('M0 0C0 8 10 8 10 0M50 50')).toEqual([0, 0, 10, 6]);
  });

  test('any text gives finite segments', () => {
    const token = fc.constantFrom(...'MmLlHVCcSQTtAaZ01', ' ', ' 7 ', ' 0 ', ' 1 ', '-', '.', ',', 'e', '25');
    const holds = (tokens) => {
      const path = parsePathData(`M0 0${tokens.join('')}`);
      return path.flat().every((value) => typeof value === 'string' || Number.isFinite(value));
    };
    fc.assert(fc.property(fc.array(token, { maxLength: 40, size: 'max' }), holds), { seed: 1, numRuns: 300 });
  });
});
