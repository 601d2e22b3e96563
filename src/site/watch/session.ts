import { basename, resolve } from 'node:path';
import { isWithin, relativePath } from '../../resources/index.ts';
import { buildProject } from '../build/build.ts';
import type { Receipt } from '../build/cache.ts';
import { CONFIG_NAMES } from '../config/load.ts';
import { checkOptions } from '../config/schema.ts';
import { diagnose, messageOf, WRITE_FAILED } from '../errors.ts';
import { manifestOf } from '../manifest.ts';
import type { WatchOptions } from '../options.ts';
import type { Preview } from '../preview/server.ts';
import { openProject, type Project } from '../project.ts';
import { renderDocument } from '../render.ts';
import type { BuildResult } from '../results.ts';
import { Changes } from './changes.ts';
import type { Emit } from './watcher.ts';

/** Lets an editor finish the steps of one save. */
const SETTLE_MS = 12;
/** Chokidar drops a file's changes for 50 ms after one that it reported, so a build begun sooner is checked again. */
const BLIND_MS = 70;
/** How often a PDF that could not be written, as when a viewer locks it, is tried again. */
const RETRY_MS = 1000;

/** Starts to watch a site. Throws a `ConfigError`. */
export async function startSession(options: WatchOptions, emit: Emit): Promise<Session> {
  checkOptions('watch', options);
  const project = await openProject(options);
  const serves = options.serve ?? options.port !== undefined;
  const preview = serves ? await (await import('../preview/server.ts')).startPreview(project, options.port) : undefined;
  return new Session(project, { options, emit, preview });
}

interface Surroundings {
  readonly options: WatchOptions;
  readonly emit: Emit;
  readonly preview: Preview | undefined;
}

/** Runs one build at a time. Changes that come during a build are gathered for the next. */
class Session {
  readonly url: string | undefined;
  readonly firstBuild: Promise<BuildResult>;
  readonly #surroundings: Surroundings;
  readonly #changes: Changes;
  readonly #closing = new AbortController();
  readonly #changed = new Set<string>();
  #project: Project;
  #configIsStale = false;
  #noticedAt = -Infinity;
  #last: BuildResult | undefined;
  #building: Promise<unknown> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(project: Project, surroundings: Surroundings) {
    this.#project = project;
    this.#surroundings = surroundings;
    this.url = surroundings.preview?.url;
    const onError = (error: unknown): void => surroundings.emit('error', new Error(messageOf(error)));
    this.#changes = new Changes(project, (path) => this.#notice(path), onError);
    this.firstBuild = this.#buildFirst();
    this.#occupy(this.firstBuild);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    clearTimeout(this.#timer);
    await this.#building;
    await Promise.all([this.#changes.close(), this.#surroundings.preview?.close()]);
  }

  async #buildFirst(): Promise<BuildResult> {
    try {
      await this.#changes.ready;
      this.#surroundings.emit('start', []);
      const result = await this.#build();
      this.#announce(result);
      if (result.built.length === 0) await warmUp();
      return result;
    } catch (error) {
      if (!this.#closing.signal.aborted) void this.close();
      throw error;
    }
  }

  #notice(path: string): void {
    this.#noticedAt = performance.now();
    this.#changed.add(relativePath(this.#project.root, path));
    this.#configIsStale ||= this.#project.configFiles.includes(path) || CONFIG_NAMES.includes(basename(path));
    if (this.#changed.size === 1 && !this.#building) this.#schedule(SETTLE_MS);
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#closing.signal.aborted) return;
    this.#timer = setTimeout(() => this.#occupy(this.#rebuild()), delay);
  }

  #occupy(work: Promise<unknown>): void {
    const mayHaveMissed = performance.now() - this.#noticedAt < BLIND_MS;
    this.#building = work
      .catch(() => undefined)
      .then(() => {
        this.#building = undefined;
        if (this.#changed.size > 0) this.#schedule(SETTLE_MS);
        else if (mayHaveMissed) this.#schedule(BLIND_MS);
        else if (this.#last?.diagnostics.some(({ code }) => code === WRITE_FAILED)) this.#schedule(RETRY_MS);
      });
  }

  /** A build that no change asked for is announced only if it finds something new. */
  async #rebuild(): Promise<void> {
    const changed = [...this.#changed].sort();
    this.#changed.clear();
    if (changed.length > 0) {
      this.#surroundings.preview?.showBuilding();
      this.#surroundings.emit('start', changed);
    }
    const result = await this.#build().catch((error: unknown) => this.#refused(error));
    const isNews =
      result.built.length + result.removed.length > 0 ||
      JSON.stringify(result.diagnostics) !== JSON.stringify(this.#last?.diagnostics);
    if (!this.#closing.signal.aborted && (changed.length > 0 || isNews)) this.#announce(result);
  }

  async #build(): Promise<BuildResult> {
    const { options } = this.#surroundings;
    if (this.#configIsStale) await this.#reloadConfig();
    return buildProject(this.#project, {
      globs: options.globs,
      onProgress: options.onProgress,
      watch: true,
      signal: this.#closing.signal,
      onReceipts: (receipts) => this.#changes.follow(this.#project, filesOf(this.#project, receipts)),
    });
  }

  async #reloadConfig(): Promise<void> {
    // A save in the blind time goes unnoticed, so the config is then loaded again with the check.
    this.#configIsStale = performance.now() - this.#noticedAt < BLIND_MS;
    try {
      this.#project = await openProject(this.#surroundings.options);
    } catch (error) {
      this.#configIsStale = true;
      throw error;
    }
  }

  #refused(error: unknown): BuildResult {
    const manifest = this.#last?.manifest ?? manifestOf([]);
    return { built: [], cached: [], removed: [], failed: [], diagnostics: diagnose(error), ok: false, manifest };
  }

  #announce(result: BuildResult): void {
    this.#last = result;
    this.#surroundings.preview?.show(this.#project, result);
    this.#surroundings.emit('build', result);
  }
}

function filesOf({ root, folders, configFiles }: Project, receipts: readonly Receipt[]): Set<string> {
  const keys = new Set(receipts.flatMap(({ reads }) => Object.keys(reads)));
  const names = [...keys].flatMap((key) => (key.startsWith('file:') ? [key.slice('file:'.length)] : []));
  const paths = names.map((name) => resolve(root, name));
  return new Set([...configFiles, ...paths.filter((path) => folders.roots.some((folder) => isWithin(folder, path)))]);
}

/** Where all was cached, the engine and its fonts are not yet loaded, and the first save would wait for them. */
async function warmUp(): Promise<void> {
  const text = '# Title\n\nText in *italic*, **bold** and `code`.\n\n- item\n\n| a | b |\n|---|---|\n| c | d |\n';
  await renderDocument({ text, format: 'markdown' }, { systemFonts: false }).catch(() => undefined);
}
