import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Place } from '../../diagnostics/diagnostic.ts';
import { relativePath } from '../../resources/index.ts';
import { ConfigError, messageOf, usageError } from '../errors.ts';
import type { Config } from '../options.ts';
import type { ModuleGraph } from './modules.ts';

/** What a config file may be called. */
export const CONFIG_NAMES: readonly string[] = ['ts', 'mts', 'js', 'mjs', 'cjs'].map(
  (ending) => `docgen.config.${ending}`,
);

/** A site's config, checked. */
export interface LoadedConfig {
  readonly config: Config;
  /** The hash of the config file and of each that it imports, by path; empty for a file that is absent. */
  readonly files: ReadonlyMap<string, string>;
}

/** Runs the config file of a site, if it has one. Throws a `ConfigError`. */
export async function loadConfig(root: string, cacheFolder: string): Promise<LoadedConfig> {
  const [file, second] = CONFIG_NAMES.filter((name) => existsSync(join(root, name)));
  if (file === undefined) return { config: {}, files: new Map() };
  if (second) throw usageError('invalid-config', `There is a ${file} too. Keep one of the two.`, { file: second });
  const [{ ModuleGraph, namespaceOf }, { checkOptions }] = await Promise.all([
    import('./modules.ts'),
    import('./schema.ts'),
  ]);
  const graph = new ModuleGraph(root, join(cacheFolder, 'modules'));
  const path = join(root, file);
  let config: unknown;
  try {
    config = await namespaceOf(await graph.run(path)).default;
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    const place = placeOfError(error, graph, root) ?? { file };
    throw usageError('invalid-config', `The config could not be run: ${messageOf(error)}`, place);
  }
  if (typeof config !== 'object' || config === null)
    throw usageError('invalid-config', 'The config must end with: export default defineConfig({ ... })', { file });
  checkOptions('config', config, (keys) => ({ file, ...placeOfKey(graph.sourceOf(path), keys) }));
  return { config, files: graph.files };
}

/** The innermost frame of the stack that lies in one of the site's modules. */
function placeOfError(error: unknown, graph: ModuleGraph, root: string): Place | undefined {
  for (const frame of error instanceof Error ? (error.stack ?? '').split('\n') : []) {
    const path = [...graph.files.keys()].find((file) => frame.includes(`${file}:`));
    if (path) return { file: relativePath(root, path), line: Number.parseInt(frame.split(`${path}:`)[1], 10) };
  }
  return undefined;
}

/** Looks for each key of the path after the one before it. A key that was computed or imported is not found. */
function placeOfKey(source: string, keys: readonly string[]): Place {
  let offset = -1;
  for (const key of keys.filter((name) => /^[a-z_][\w-]*$/i.test(name))) {
    const from = Math.max(offset, 0);
    const found = source.slice(from).search(new RegExp(`(?<![\\w-])${key}['"]?\\s*[:(]`));
    if (found >= 0) offset = from + found;
  }
  if (offset < 0) return {};
  const lines = source.slice(0, offset).split('\n');
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
