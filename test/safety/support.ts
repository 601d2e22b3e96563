import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { build } from '../../src/index.ts';
import { folderWith } from '../site/fixture.ts';

/** A site with a sound document beside the given files. Names that start with ../ lie outside it. */
export function siteWith(files) {
  const inSite = (named) => Object.fromEntries(Object.entries(named).map(([name, data]) => [join('site', name), data]));
  const outer = folderWith(inSite({ 'content/sound.html': '<p>Sound', ...files }));
  const path = (name) => outer.path(join('site', name));
  return {
    path,
    write: (more) => outer.write(inSite(more)),
    bytes: (name) => readFileSync(path(name)),
    /** Whatever the other files do, the sound document must be built. */
    async build(options) {
      const result = await build({ root: path('.'), jobs: 1, systemFonts: false, ...options });
      expect([...result.built, ...result.cached]).toContain('sound.pdf');
      return result;
    },
  };
}

/** Front matter and a body. */
export const page = (yaml, body = 'Text') => `---\n${yaml}\n---\n${body}`;

/** An SVG file. */
export const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20">${body}</svg>`;
