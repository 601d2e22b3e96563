import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { BoundedCache } from './bounded-cache.ts';
import { Content, type Outcome, TOO_LARGE } from './content.ts';
import { statOf } from './stat.ts';

export const MISSING = 'was not found. Check its name, and the folder that it is relative to.';
export const OUTSIDE = 'lies outside the folders that may be read. Move it inside, or add its folder to root.';

/** A smaller file is read again as quickly as it is checked. */
const WORTH_CACHING = 32 * 1024;
const largeFiles = new BoundedCache<string, { readonly stamp: string; readonly content: Content }>(64 * 1024 * 1024);

/** Whether `path` is `folder` or lies below it, going by their names alone. */
export function isWithin(folder: string, path: string): boolean {
  const route = routeOf(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The way from a folder to a path, with forward slashes on every system. */
export function relativePath(folder: string, path: string): string {
  return routeOf(folder, path).replaceAll(sep, '/');
}

/** Most paths plainly start with the folder, which is far quicker to see than to work out. */
function routeOf(folder: string, path: string): string {
  const rest = path.startsWith(folder) && path[folder.length] === sep ? path.slice(folder.length + 1) : '';
  return /^$|(^|[\\/])\.{0,2}([\\/]|$)/.test(rest) ? relative(folder, path) : rest;
}

/** The `code` of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The files below some folders. A link counts for where it leads; where a folder leads is looked up once. */
export class ConfinedFiles {
  readonly #roots: readonly string[];
  readonly #realRoots: readonly string[];
  readonly #realFolders = new Map<string, string | undefined>();

  constructor(roots: readonly string[]) {
    this.#roots = roots.map((root) => resolve(root));
    this.#realRoots = this.#roots.map((root) => realPath(root) ?? root);
  }

  read(path: string, maxBytes: number): Outcome {
    const own = statOf(path, lstatSync);
    const real = own?.isFile() ? this.#inRealFolder(path) : own && realPath(path);
    // What does or does not exist outside is not given away.
    if (real === undefined) return this.#roots.some((root) => isWithin(root, path)) ? MISSING : OUTSIDE;
    if (!this.#allows(real)) return OUTSIDE;
    try {
      const stats = own?.isFile() ? own : statSync(real);
      if (!stats.isFile()) return stats.isDirectory() ? 'is a folder. Name a file in it.' : 'is not an ordinary file.';
      return stats.size > maxBytes ? TOO_LARGE : readContent(real, stats);
    } catch (error) {
      const code = errorCode(error);
      return code === 'ENOENT' ? MISSING : `could not be read (${code}). Check its permissions.`;
    }
  }

  /** The files below a folder, hidden ones aside, sorted; and the folders that could not be listed, with the reason. */
  list(folder: string): Listing {
    const listing: Listing = { files: [], refused: [] };
    this.#walk(resolve(folder), [], listing);
    listing.files.sort();
    return listing;
  }

  #walk(folder: string, ancestors: readonly string[], listing: Listing): void {
    const real = realPath(folder);
    if (real === undefined || ancestors.includes(real) || !isFolder(real)) return;
    if (!this.#allows(real)) return void listing.refused.push([folder, OUTSIDE]);
    try {
      for (const entry of readdirSync(real, { withFileTypes: true })) {
        if (entry.name.startsWith('.')) continue;
        const path = join(folder, entry.name);
        if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path)))
          this.#walk(path, [...ancestors, real], listing);
        else listing.files.push(path);
      }
    } catch (error) {
      listing.refused.push([folder, `could not be listed (${errorCode(error)}). Check its permissions.`]);
    }
  }

  #inRealFolder(path: string): string | undefined {
    const folder = dirname(path);
    const real = this.#realFolders.get(folder) ?? realPath(folder);
    this.#realFolders.set(folder, real);
    return real && join(real, basename(path));
  }

  #allows(real: string): boolean {
    return this.#realRoots.some((root) => isWithin(root, real));
  }
}

/** What lies below a folder. */
export interface Listing {
  readonly files: string[];
  readonly refused: [folder: string, reason: string][];
}

/** Whether a path leads to a folder. */
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/** A path with its links resolved; undefined if nothing is there. */
export function realPath(path: string): string | undefined {
  try {
    // Most misses are expected, and asking first spares the cost of an exception.
    return statOf(path) && realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Fonts and logos serve every document of a batch, so they are read and hashed once while they stay the same. */
function readContent(path: string, stats: Stats): Content {
  if (stats.size < WORTH_CACHING) return new Content(readFileSync(path));
  const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  const cached = largeFiles.get(path);
  if (cached?.stamp === stamp) return cached.content;
  // A second write within one tick of the file system's clock would leave the stamp as it is.
  const tick = stats.mtimeMs % 1000 === 0 ? 2000 : 50;
  const settled = Date.now() - stats.ctimeMs > tick;
  const content = new Content(readFileSync(path));
  if (settled) largeFiles.set(path, { stamp, content }, stats.size);
  return content;
}
