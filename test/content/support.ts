import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toHtml } from 'hast-util-to-html';
import { expect, onTestFinished } from 'vitest';
import { compose } from '../../src/content/compose.ts';
import { readSource } from '../../src/content/source.ts';
import { find } from '../../src/content/tree.ts';
import { Reporter } from '../../src/diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import { fromHast } from '../../src/dom/from-hast.ts';
import { createHost } from '../../src/plugin-api/host/host.ts';
import { createLoader, folderUrl } from '../../src/resources/index.ts';
import { setUp } from '../support/engine.ts';

export const BASE_OPTIONS = setUp('').options;

/** A site in a temporary folder. Names that start with ../ lie outside it. */
export function siteOf(files, { plugins = [], limits = {}, ...more } = {}) {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), 'docgen-content-')));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  const root = join(outer, 'site');
  mkdirSync(root);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const reporter = new Reporter();
  const allLimits = { ...DEFAULT_LIMITS, ...limits };
  const loader = createLoader({ roots: [root], remote: false, limits: allLimits }, reporter);
  const [contentUrl, layoutsUrl, dataUrl] = ['content', 'layouts', 'data'].map((name) => folderUrl(join(root, name)));
  const site = { contentUrl, layoutsUrl, dataUrl, values: {}, ...more };
  const host = createHost(plugins, site, { loader, reporter, limits: allLimits });
  const read = (name = Object.keys(files)[0]) => readSource({ url: pathToFileURL(join(root, name)).href }, host);
  return { root, host, read, warnings: reporter.diagnostics };
}

/** Composes the first file. Unless `warns` is set, a warning fails the test. */
export async function composed(files, { warns = false, ...settings } = {}) {
  const site = siteOf(typeof files === 'string' ? { 'content/a.md': files } : files, settings);
  const source = await site.read();
  const composition = await compose(source, BASE_OPTIONS, site.host);
  const document = fromHast(composition.tree, source.origin, site.host.limits);
  if (!warns) expect(site.warnings).toEqual([]);
  const all = (name) => document.elements.filter((element) => element.name === name);
  const body = toHtml(find(composition.tree, 'body').children, { characterReferences: { useNamedReferences: true } });
  return { ...site, ...composition, document, all, body: body.trim().replace(/>\n+</g, '><') };
}

/** The HTML of Markdown without a layout. */
export async function markdown(text, frontMatter = '') {
  return (await composed(`---\nlayout: none\n${frontMatter}\n---\n${text}`)).body;
}

/** The diagnostic that some work fails with. */
export async function failure(work) {
  const error = await work.then(
    () => expect.unreachable('It did not fail.'),
    (reason) => reason,
  );
  if (!error.diagnostic) throw error;
  return error.diagnostic;
}
