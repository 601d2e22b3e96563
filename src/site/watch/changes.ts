import { basename, dirname, resolve } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isWithin, relativePath } from '../../resources/index.ts';
import type { Project } from '../project.ts';

/** Hidden files, installed packages, and what editors write beside the file that is being edited. */
const NOISE = /(^|\/)(\.|node_modules(\/|$)|~\$|#[^/]*#$|4913$)|~$|___jb_\w+___$/;

/** Watches the folders that a site may read, and any file in their noisy parts that it does read. */
export class Changes {
  readonly ready: Promise<void>;
  readonly #watcher: FSWatcher;
  readonly #used = new Set<string>();
  #project: Project;

  constructor(project: Project, onChange: (path: string) => void, onError: (error: unknown) => void) {
    this.#project = project;
    // A save by rename shows as a removal and an addition, each of which is reason enough to build.
    const options = { ignoreInitial: true, atomic: false, ignorePermissionErrors: true };
    this.#watcher = watch([...project.folders.roots], { ...options, ignored: (path) => this.#ignores(resolve(path)) });
    this.#watcher.on('all', (_, path) => onChange(resolve(path))).on('error', onError);
    this.ready = new Promise((done) => this.#watcher.once('ready', done));
  }

  /** Follows a changed config, and the files that a build has turned out to use. */
  follow(project: Project, files: Iterable<string>): void {
    const newRoots = project.folders.roots.filter((root) => !this.#project.folders.roots.includes(root));
    this.#project = project;
    const unwatched = [...files].filter((path) => !isWithin(project.outDir, path) && this.#ignores(path));
    for (const path of unwatched) {
      // The folders above it must pass too: a file that is missing, or is saved by rename, is seen through them.
      for (let part = path; basename(part) !== '' && this.#ignores(part); part = dirname(part)) this.#used.add(part);
    }
    if (newRoots.length + unwatched.length > 0) this.#watcher.add([...newRoots, ...unwatched]);
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }

  #ignores(path: string): boolean {
    if (this.#used.has(path)) return false;
    const { outDir, folders } = this.#project;
    if (isWithin(outDir, path)) return true;
    return !folders.roots.some((root) => isWithin(root, path) && !NOISE.test(relativePath(root, path)));
  }
}
