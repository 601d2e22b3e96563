import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compress } from '../../src/pdf/file/compress.ts';

test('data comes back whole, in bytes that do not depend on what was compressed before', () => {
  const data = fc.uint8Array({ min: 1, max: 4, maxLength: 60, size: 'max' });
  const holds = (first, between) => {
    const before = compress(first);
    compress(between);
    expect(compress(first)).toEqual(before);
    expect(new Uint8Array(inflateSync(before))).toEqual(first);
  };
  fc.assert(fc.property(data, data, holds), { seed: 1, numRuns: 3000 });
});
