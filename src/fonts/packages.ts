import { createRequire } from 'node:module';

const fromHere = createRequire(import.meta.url);

/** The path of a file in an installed package. */
export function packageFile(specifier: string): string {
  return fromHere.resolve(specifier);
}

/** Loads fontkit, which takes longer than a page takes to lay out, so only a face that needs it asks. */
export function loadFontkit(): typeof import('fontkit') {
  return fromHere('fontkit');
}
