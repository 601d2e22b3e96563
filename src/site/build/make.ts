import { posix } from 'node:path';
import { readSource } from '../../content/source.ts';
import type { Data } from '../../content/types.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Typeset } from '../../engine/types.ts';
import { makeDocument } from '../../plugin-api/host/make-document.ts';
import { isRemote, sha256 } from '../../resources/index.ts';
import { baseUrlOf, type Environment, openScope, typesetOptions } from '../environment.ts';
import { diagnose } from '../errors.ts';
import { encodePath, type ManifestEntry, publishedUrl } from '../manifest.ts';
import type { Config } from '../options.ts';
import type { Receipt } from './cache.ts';
import type { Job } from './plan.ts';

/** What every job of one build is made with, in one thread. */
export interface Workshop {
  readonly environment: Environment;
  readonly config: Config;
  readonly projectKey: string;
  readonly targets: ReadonlyMap<string, string>;
}

/** What came of a job. It can be sent from a worker. */
export type Made =
  | { readonly kind: 'made'; readonly pdf: Uint8Array; readonly receipt: Receipt }
  | { readonly kind: 'failed'; readonly diagnostics: readonly Diagnostic[] };

/** Makes one job's PDF, in memory. Never throws. */
export async function makeJob(job: Job, { environment, config, projectKey, targets }: Workshop): Promise<Made> {
  const links: Record<string, string> = {};
  const linkTo = (url: string): string | undefined => {
    const source = loader.describe(url).normalize('NFC');
    links[source] = targets.get(source) ?? '';
    return links[source] ? hrefBetween(job.output, links[source], config.baseUrl) : undefined;
  };
  const { host, loader, reporter } = openScope(environment, { linkTo });
  const placed = (): Diagnostic[] => reporter.diagnostics.map((each) => ({ ...each, file: each.file ?? job.source }));
  try {
    const source = await readSource({ url: job.url }, host);
    const origin = { ...source.origin, baseUrl: baseUrlOf(environment) ?? source.origin.baseUrl };
    const made = await makeDocument({ ...source, ...job.instance, origin }, host, typesetOptions(environment, loader));
    const diagnostics = placed();
    if (diagnostics.some(({ severity }) => severity === 'error')) return { kind: 'failed', diagnostics };
    const entry = entryOf(job, made, config);
    const { record } = job.instance;
    const receipt = { key: projectKey + job.key, record, reads: loader.reads(), links, diagnostics, entry };
    return { kind: 'made', pdf: made.pdf, receipt };
  } catch (error) {
    return { kind: 'failed', diagnostics: [...placed(), ...diagnose(error, job.source)] };
  }
}

/** Relative, so that the PDFs can be moved together; unless it is known where they are published. */
function hrefBetween(from: string, to: string, baseUrl = ''): string {
  return isRemote(baseUrl)
    ? publishedUrl(to, baseUrl)
    : encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`));
}

function entryOf({ source, output }: Job, made: Typeset & { readonly page: Data }, config: Config): ManifestEntry {
  const { pdf, pages, metadata, outline, page } = made;
  const published = config.meta?.filter((key) => Object.hasOwn(page, key)).map((key) => [key, page[key]]);
  return {
    source,
    output,
    url: publishedUrl(output, config.baseUrl),
    title: metadata.title ?? posix.basename(output, '.pdf'),
    lang: metadata.lang ?? 'und',
    pages,
    bytes: pdf.length,
    sha256: sha256(pdf),
    outline: outline.map(({ title, level, page }) => ({ title, level, page })),
    ...(typeof page.serial === 'string' && { serial: page.serial }),
    // Through JSON, so that the entry is the same whether it was just made or comes from the cache.
    ...(published && { meta: JSON.parse(JSON.stringify(Object.fromEntries(published))) }),
  };
}
