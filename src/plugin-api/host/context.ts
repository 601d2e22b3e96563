import { urlOfPath } from '../../content/files.ts';
import { placeOfKey } from '../../content/front-matter/merge.ts';
import { textOf } from '../../content/text.ts';
import type { Site, Source } from '../../content/types.ts';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import type { Resource, Services } from '../../resources/types.ts';
import type { Context, DocumentInfo, Plugin } from '../types.ts';

/** What a plugin may draw on. */
export type Surroundings = Services & { readonly site: Site };

/** The URL of a path from the site's root. */
export function urlFromRoot(path: string, { loader, site }: Surroundings): string {
  return urlOfPath(/^data:|^https?:/i.test(path) ? path : path.replace(/^[\\/]*/, '/'), site.layoutsUrl, loader);
}

/** What a plugin's hooks are given. Its errors and warnings name it. */
export function contextFor({ name }: Plugin, host: Surroundings): Context {
  const { loader, reporter } = host;
  const probe = (path: string): Resource | undefined => loader.probe(urlFromRoot(path, host));
  return {
    site: host.site.values,
    readBytes: (path) => probe(path)?.bytes,
    readText(path): string | undefined {
      const resource = probe(path);
      return resource && textOf(resource);
    },
    async readData(path): Promise<unknown> {
      const resource = probe(path);
      return resource && (await import('../../content/data/files.ts')).readData(resource, host);
    },
    list: (folder) => loader.list(urlFromRoot(folder, host)).map((url) => loader.describe(url)),
    warn: (code, message, place) => reporter.warn(code, signed(message, name), place),
    fail(code, message, place): never {
      throw new DocumentError(code, signed(message, name), place);
    },
  };
}

/** A plugin's message, with its name. */
export const signed = (message: string, plugin: string): string => `${message} (plugin ${plugin})`;

/** Runs a plugin's code, at once or in time, and turns what it throws into an error that names it. */
export function guard<T>(plugin: Plugin, hook: string, run: () => T): T {
  const blame = (error: unknown): never => {
    if (error instanceof DocumentError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new DocumentError('plugin-error', `The plugin ${plugin.name} failed in ${hook}: ${reason}`);
  };
  try {
    const result = run();
    return result instanceof Promise ? (result.catch(blame) as T) : result;
  } catch (error) {
    return blame(error);
  }
}

/** A source as plugins see it. Its front matter is a copy, which they may add to. */
export function documentInfo(source: Source): DocumentInfo {
  const { origin, page, item, record } = source;
  return { source: origin.file, page: { ...page }, item, record, placeOf: (key = '') => placeOfKey(source, key) };
}
