import { Reporter } from '../diagnostics/diagnostic.ts';
import { usageError } from './errors.ts';
import type { BuildOptions, RenderOptions, WatchOptions } from './options.ts';
import type { BuildResult, RenderResult } from './results.ts';
import { Watcher } from './watch/watcher.ts';

export { type Diagnostic, DocumentError, type Place } from '../diagnostics/diagnostic.ts';
export type { Limits } from '../diagnostics/limits.ts';
export * from '../plugin-api/index.ts';
export type { SerialScheme } from '../plugins/index.ts';
export { ConfigError } from './errors.ts';
export type { Manifest, ManifestEntry, ManifestHeading } from './manifest.ts';
export {
  type AttachmentOption,
  type BuildOptions,
  type Config,
  type DocumentOptions,
  defineConfig,
  type Progress,
  type RenderOptions,
  type Shard,
  type WatchOptions,
} from './options.ts';
export { type PdfResponseOptions, pdfResponse } from './response.ts';
export type { BuildResult, RenderResult } from './results.ts';
export type { WatchEvents, Watcher } from './watch/watcher.ts';

/** One document: a path (or the URL of one at a host in `remote`), or its text. */
export type RenderSource = { readonly file: string } | { readonly html: string } | { readonly markdown: string };

/** Makes one PDF. Throws a `DocumentError` if the document is at fault, a `ConfigError` if the options are. */
export async function render(source: RenderSource, options: RenderOptions = {}): Promise<RenderResult> {
  const [{ checkOptions }, { renderDocument }] = await Promise.all([
    import('./config/schema.ts'),
    import('./render.ts'),
  ]);
  checkOptions('render', options);
  const given = Object.entries(source ?? {}).filter(([, value]) => value !== undefined);
  const [kind, text] = given.length === 1 ? given[0] : [];
  if (typeof text !== 'string' || (kind !== 'file' && kind !== 'html' && kind !== 'markdown'))
    throw usageError('invalid-option', 'The source must be one of { file }, { html } and { markdown }, with a string.');
  const reporter = new Reporter();
  const { pdf, pages } = await renderDocument(
    kind === 'file' ? { file: text } : { text, format: kind },
    options,
    reporter,
  );
  return { pdf, pages, diagnostics: reporter.diagnostics };
}

/** Builds what has changed in a site. Documents that fail are in the result; a wrong config throws a `ConfigError`. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const [{ checkOptions }, { openProject }, { buildProject }] = await Promise.all([
    import('./config/schema.ts'),
    import('./project.ts'),
    import('./build/build.ts'),
  ]);
  checkOptions('build', options);
  return buildProject(await openProject(options), options);
}

/** Builds a site, and builds it again whenever it changes, until `close` is called. */
export function watch(options: WatchOptions = {}): Watcher {
  return new Watcher(options);
}
