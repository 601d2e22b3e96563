import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { testFonts } from '../support/fonts.ts';

const installed = (file) => readFileSync(createRequire(import.meta.url).resolve(file));

export const COUSINE = installed('@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf');
export const COUSINE_BOLD = installed('@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf');
export const DEJAVU = installed('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
/** WOFF2, with the axes `wght` and `opsz`. */
export const VARIABLE = installed('@fontsource-variable/inter/files/inter-latin-opsz-normal.woff2');
/** WOFF2, with CFF outlines. */
export const CFF = installed('@mathjax/mathjax-tex-font/chtml/woff2/mjx-tex-n.woff2');

/** A temporary folder with these files, and a function from a name to its URL. */
export function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'docgen-fonts-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(root, name), bytes);
  return { root, url: (name) => pathToFileURL(join(root, name)).href };
}

/** Fonts with a rule for the family `Own` from each `[bytes, descriptors]`. */
export function declare(...faces) {
  const { root, url } = folderWith(Object.fromEntries(faces.map(([bytes], index) => [`${index}.font`, bytes])));
  const fontFaces = faces.map(([, descriptors], index) => ({
    family: 'Own',
    sources: [{ kind: 'url', url: url(`${index}.font`) }],
    ...descriptors,
  }));
  return testFonts({ root, fontFaces });
}
