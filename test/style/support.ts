import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { loadFonts } from '../../src/fonts/index.ts';
import { computeStyles, loadStylesheets } from '../../src/style/index.ts';
import { setUp } from '../support/engine.ts';

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'docgen-style-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** A styled document. `of(id)` gives an element's style. Warnings fail the test unless `warns` is set. */
export async function styled(html, { files, quirks = false, warns = false, ...settings } = {}) {
  const { options, services, ...parsed } = setUp(html, files ? { root: folderWith(files), ...settings } : settings);
  const document = { ...parsed.document, quirks };
  const sheets = await loadStylesheets(document, options, services);
  const fonts = await loadFonts({ ...options, fontFaces: [] }, services);
  const styles = computeStyles(document, sheets, fonts, services);
  const { diagnostics } = services.reporter;
  if (!warns) expect(diagnostics).toEqual([]);
  return { document, sheets, styles, diagnostics, of: (id = 'a') => styles.of(document.ids.get(id)) };
}

/** The style of a `div` with these declarations. */
export async function computed(declarations, settings) {
  return (await styled(`<style>#a { ${declarations} }</style><div id=a></div>`, settings)).of();
}

export const percent = (value, px = 0) => ({ px, percent: value });

/** A colour as four numbers: red, green and blue to 255, and alpha. */
export const bytes = ({ red, green, blue, alpha }) => [
  ...[red, green, blue].map((value) => Math.round(value * 255)),
  Math.round(alpha * 100) / 100,
];
