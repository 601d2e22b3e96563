import { join, resolve } from 'node:path';
import type { Plugin } from '../plugin-api/types.ts';
import { isFolder, isWithin, relativePath } from '../resources/index.ts';
import { loadConfig } from './config/load.ts';
import { createEnvironment, definedOnly, type Environment, type Folders } from './environment.ts';
import { usageError } from './errors.ts';
import { fingerprint } from './fingerprint.ts';
import { type BuildOptions, type Config, listOf, type WatchOptions } from './options.ts';
import { pluginsOf } from './plugins.ts';

/** A site with its config loaded. All paths are absolute. */
export interface Project {
  readonly root: string;
  readonly outDir: string;
  readonly folders: Folders & { readonly cache: string };
  /** The config file's settings, with the caller's over them. */
  readonly config: Config;
  /** The caller's settings, from which a worker opens the same project. */
  readonly overrides: Config;
  /** The config file and all that it imports. */
  readonly configFiles: readonly string[];
  readonly plugins: readonly Plugin[];
  /** Changes with anything in the config that can change a PDF. */
  readonly key: string;
}

/** The site's folder, as the options of a build name it. */
export const rootOf = (options: Pick<BuildOptions, 'root'>): string => resolve(listOf(options.root)[0] ?? '.');

/** Loads a site's config. Throws a `ConfigError`. */
export async function openProject(options: BuildOptions & WatchOptions): Promise<Project> {
  const { globs, force, shard, frozen, zip, onProgress, serve, port, ...settings } = options;
  const root = rootOf(options);
  if (!isFolder(root))
    throw usageError('no-site', `The folder ${listOf(options.root)[0]} does not exist. Check --root.`);
  const cache = join(root, '.docgen');
  const loaded = await loadConfig(root, cache);
  const givenRoots = [root, ...listOf(options.root).map((folder) => resolve(folder))];
  const overrides = definedOnly({ ...settings, root: givenRoots, out: settings.out && resolve(settings.out) });
  const config = { ...loaded.config, ...overrides };
  const roots = [...new Set([...listOf(loaded.config.root).map((folder) => resolve(root, folder)), ...givenRoots])];
  const outDir = resolve(root, config.out || 'dist');
  if (isWithin(outDir, root) || isWithin(join(root, 'content'), outDir))
    throw usageError('invalid-option', 'The output folder must not hold the site or lie in content/. Name another.');
  const { out, jobs, strict, drafts, ...shaping } = config;
  const files = Array.from(loaded.files, ([path, hash]) => [relativePath(root, path), hash]);
  const rootNames = roots.map((folder) => relativePath(root, folder));
  return {
    root,
    outDir,
    folders: { home: root, roots, base: root, isSite: true, cache },
    config,
    overrides,
    configFiles: [...loaded.files.keys()],
    plugins: pluginsOf(config),
    key: fingerprint([{ ...shaping, root: rootNames }, files, process.env.SOURCE_DATE_EPOCH], root),
  };
}

/** The environment of one build. Each has its own, so that remote files are asked for anew. */
export const environmentOf = ({ config, folders, plugins }: Project): Environment =>
  createEnvironment(config, folders, plugins);
