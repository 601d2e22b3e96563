import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sha256 } from '../resources/index.ts';

/** The version in docgen's `package.json`. */
export const VERSION: string = createRequire(import.meta.url)('docgen/package.json').version;

/** Tells apart two commits of one version too: the bundler names the files of this folder after their content. */
export const CODE_HASH: string = sha256(
  [
    VERSION,
    ...readdirSync(new URL('.', import.meta.url))
      .filter((name) => !name.startsWith('.'))
      .sort(),
  ].join(),
);
