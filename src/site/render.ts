import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { placeOfKey } from '../content/front-matter/merge.ts';
import { fillWaiting, instancesOf } from '../content/instances.ts';
import { readSource } from '../content/source.ts';
import { htmlTextOf } from '../content/text.ts';
import type { Source, SourceFormat, SourceInput } from '../content/types.ts';
import { DocumentError, Reporter } from '../diagnostics/diagnostic.ts';
import type { Host } from '../plugin-api/host/host.ts';
import { makeDocument } from '../plugin-api/host/make-document.ts';
import { folderUrl, isRemote, isWithin, type Reads } from '../resources/index.ts';
import {
  baseUrlOf,
  createEnvironment,
  definedOnly,
  type Environment,
  type Folders,
  openScope,
  typesetOptions,
} from './environment.ts';
import { listOf, type RenderOptions } from './options.ts';
import { pluginsOf } from './plugins.ts';

/** A path or remote URL, text, or the bytes of standard input. Without `format`, the name or the content tells. */
export type RenderInput =
  | { readonly file: string; readonly format?: SourceFormat }
  | { readonly text: string; readonly format: SourceFormat }
  | { readonly bytes: Uint8Array; readonly format?: SourceFormat };

/** One PDF, with what it was made from. */
export interface Rendering {
  readonly pdf: Uint8Array;
  readonly pages: number;
  reads(): Reads;
}

/** Makes one PDF outside any build. The options have been checked. Throws a `DocumentError` or a `ConfigError`. */
export async function renderDocument(
  input: RenderInput,
  options: RenderOptions,
  reporter = new Reporter(),
): Promise<Rendering> {
  const environment = createEnvironment(options, foldersOf(input, options), pluginsOf(options));
  const defaults = { ...environment.site.defaults, ...definedOnly({ layout: options.layout }), ...options.page };
  const { host, loader } = openScope(environment, { defaults, data: options.data }, reporter);
  const source = await withItem(await readSource(sourceInputOf(input, environment), host), options.item, host);
  const origin = { ...source.origin, baseUrl: baseUrlOf(environment) ?? source.origin.baseUrl };
  const base = { ...typesetOptions(environment, loader), debug: options.debug };
  const { pdf, pages } = await makeDocument({ ...source, origin }, host, base);
  const error = reporter.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new DocumentError(error.code, error.message, error);
  return { pdf, pages, reads: () => loader.reads() };
}

/** Fills in the Liquid of the front matter, as planning does in a build. `item` stands for the records of `each`. */
async function withItem(source: Source, item: unknown, host: Host): Promise<Source> {
  const hasRecords = source.page.each !== undefined;
  if (hasRecords && item === undefined) {
    const message = 'This makes one PDF for each record. Run `docgen build`, or give render() one record as item.';
    throw new DocumentError('invalid-each', message, placeOfKey(source, 'each'));
  }
  const page = hasRecords ? { ...source.page, each: [item] } : source.page;
  const [instance] = await instancesOf({ ...source, page, item }, host);
  return fillWaiting({ ...source, ...instance }, host);
}

/** What may be read where `root` is not given: the working directory, and the folders that the caller named. */
export function defaultRoots(input: RenderInput, { baseDir }: RenderOptions): string[] {
  const folders = ['.', ...('file' in input && !isRemote(input.file) ? [dirname(input.file)] : [])];
  return baseDir === undefined || /^\w\w+:/.test(baseDir) ? folders : [...folders, baseDir];
}

function foldersOf(input: RenderInput, options: RenderOptions): Folders {
  const given = listOf(options.root);
  const roots = (given.length > 0 ? given : defaultRoots(input, options)).map((root) => resolve(root));
  const isSite = !('file' in input) || (!isRemote(input.file) && isWithin(roots[0], resolve(input.file)));
  return { home: roots[0], roots, base: process.cwd(), isSite };
}

function sourceInputOf(input: RenderInput, { folders }: Environment): SourceInput {
  if ('file' in input)
    return { url: isRemote(input.file) ? input.file : pathToFileURL(input.file).href, format: input.format };
  const origin = { baseUrl: folderUrl(folders.home), file: undefined };
  if ('text' in input) return { ...input, origin };
  const text = htmlTextOf({ url: origin.baseUrl, bytes: input.bytes, hash: '', charset: undefined });
  return { text, format: input.format ?? (/^\s*</.test(text) ? 'html' : 'markdown'), origin };
}
