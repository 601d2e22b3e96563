import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cssPage } from '../../scripts/css-docs.mjs';

test('docs/css.md is current: if not, run node scripts/css-docs.mjs', async () => {
  expect(readFileSync(new URL('../../docs/css.md', import.meta.url), 'utf8')).toBe(await cssPage());
});
