import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { DocumentError, type Place } from '../diagnostics/diagnostic.ts';
import { isWithin, realPath, sha256, TEMPORARY_NAME, writeAtomically } from '../resources/index.ts';
import { isRunning } from '../resources/lock.ts';
import { statOf } from '../resources/stat.ts';
import { attempt, usageError, writeFailure } from './errors.ts';
import type { Manifest, ManifestEntry } from './manifest.ts';

export const MANIFEST_NAME = 'manifest.json';

/** The folder that PDFs are published from. Files in it are replaced whole, and only docgen's own are removed. */
export class OutputFolder {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** Undefined where no such file is there; with `size`, also where it has another. */
  read(name: string, size?: number): Buffer | undefined {
    const path = join(this.path, name);
    const stats = statOf(path, lstatSync);
    return stats?.isFile() && stats.size === (size ?? stats.size) ? attempt(() => readFileSync(path)) : undefined;
  }

  /** Whether a PDF is there just as its entry describes it. */
  has(entry: ManifestEntry): boolean {
    const bytes = this.read(entry.output, entry.bytes);
    return bytes !== undefined && sha256(bytes) === entry.sha256;
  }

  /** Throws a `DocumentError`. A file that has the content already is left alone, with its time. */
  write(name: string, data: Uint8Array | string, place?: Place): void {
    const path = join(this.path, name);
    if (!this.#leadsInside(path)) {
      const message = `${name} would be written through a link that leaves the output folder. Remove the link.`;
      throw new DocumentError('output-outside', message, place);
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    if (this.read(name, bytes.length)?.equals(bytes)) return;
    try {
      writeAtomically(path, bytes);
    } catch (error) {
      throw writeFailure(name, error, place);
    }
  }

  /** Removes a file, and the folders that it leaves empty. Throws a `DocumentError`. */
  remove(name: string): void {
    try {
      rmSync(join(this.path, name), { force: true });
    } catch (error) {
      throw writeFailure(name, error);
    }
    attempt(() => {
      for (let folder = posix.dirname(name); folder !== '.'; folder = posix.dirname(folder))
        rmdirSync(join(this.path, folder));
    });
  }

  /** The entries of the manifest; none if it is absent or damaged. Refuses a `manifest.json` that is someone else's. */
  readManifest(): readonly ManifestEntry[] {
    const manifest: unknown = attempt(() => JSON.parse(String(this.read(MANIFEST_NAME))));
    if (typeof manifest !== 'object' || manifest === null || Object.keys(manifest).length === 0) return [];
    if ('documents' in manifest) return Array.isArray(manifest.documents) ? manifest.documents.filter(isEntry) : [];
    if ('version' in manifest && !('name' in manifest)) return [];
    throw usageError('foreign-manifest', `The output folder has a ${MANIFEST_NAME} that is not docgen's. Use another.`);
  }

  writeManifest(manifest: Manifest): void {
    this.write(MANIFEST_NAME, `${JSON.stringify(manifest, undefined, 2)}\n`);
  }

  /**
   * Removes those of the PDFs once written that are no longer wanted, and gives their names. One whose bytes have
   * changed since is someone else's now.
   */
  removeStale(written: readonly ManifestEntry[], wanted: readonly ManifestEntry[]): string[] {
    const names = new Set(wanted.map(({ output }) => output));
    const byFoldedName = new Map(wanted.map(({ output }) => [output.toLowerCase(), output]));
    const removed: string[] = [];
    for (const entry of written) {
      if (names.has(entry.output) || !this.has(entry) || !this.#leadsInside(join(this.path, entry.output))) continue;
      const namesake = byFoldedName.get(entry.output.toLowerCase());
      if (namesake !== undefined && this.#inode(namesake) === this.#inode(entry.output)) continue;
      this.remove(entry.output);
      removed.push(entry.output);
    }
    return removed.sort();
  }

  /** Removes the unfinished files that killed processes left beside these entries. */
  sweep(entries: readonly ManifestEntry[]): void {
    for (const folder of new Set(['.', ...entries.map(({ output }) => posix.dirname(output))])) {
      for (const name of attempt(() => readdirSync(join(this.path, folder))) ?? []) {
        const pid = Number(TEMPORARY_NAME.exec(name)?.[1]);
        if (pid === process.pid || (pid > 0 && !isRunning(pid))) this.remove(posix.join(folder, name));
      }
    }
  }

  #inode(name: string): bigint | undefined {
    return statSync(join(this.path, name), { bigint: true, throwIfNoEntry: false })?.ino;
  }

  #leadsInside(path: string): boolean {
    let folder = dirname(path);
    while (folder !== this.path && isWithin(this.path, folder) && !existsSync(folder)) folder = dirname(folder);
    return folder === this.path || isWithin(realPath(this.path) ?? this.path, realPath(folder) ?? folder);
  }
}

function isEntry(value: Partial<ManifestEntry> | null): value is ManifestEntry {
  if (typeof value?.output !== 'string' || typeof value.source !== 'string') return false;
  return /\.pdf$/i.test(value.output) && !value.output.split(/[\\/]/).some((part) => part === '..' || part === '');
}
