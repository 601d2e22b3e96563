import type { WatchOptions } from '../options.ts';
import type { BuildResult } from '../results.ts';

/** What a `Watcher` tells its listeners. */
export interface WatchEvents {
  /** A build begins, for these changed files, relative to the root. */
  readonly start: readonly string[];
  /** A build has ended. A config that has become wrong is among its diagnostics. */
  readonly build: BuildResult;
  /** Watching could not start, or some files cannot be watched. */
  readonly error: Error;
}

/** Passes on an event. */
export type Emit = <Name extends keyof WatchEvents>(name: Name, value: WatchEvents[Name]) => void;

interface Running {
  readonly url: string | undefined;
  readonly firstBuild: Promise<BuildResult>;
  close(): Promise<void>;
}

/** A site that is being watched. */
export class Watcher {
  /** The first build. Rejects if watching could not start, as with a wrong config. */
  readonly ready: Promise<BuildResult>;
  readonly #listeners = new Map<keyof WatchEvents, Set<(value: never) => void>>();
  readonly #running: Promise<Running>;
  #url: string | undefined;

  constructor(options: WatchOptions) {
    const emit: Emit = (name, value) => {
      for (const listener of this.#listeners.get(name) ?? []) listener(value as never);
    };
    this.#running = import('./session.ts').then(({ startSession }) => startSession(options, emit));
    this.ready = this.#running.then(({ url, firstBuild }) => {
      this.#url = url;
      return firstBuild;
    });
    this.ready.catch((error: Error) => emit('error', error));
  }

  /** The preview's address, if it is served; known from the first `build` event on. */
  get url(): string | undefined {
    return this.#url;
  }

  on<Name extends keyof WatchEvents>(name: Name, listener: (value: WatchEvents[Name]) => void): this {
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Set()).add(listener));
    return this;
  }

  off<Name extends keyof WatchEvents>(name: Name, listener: (value: WatchEvents[Name]) => void): this {
    this.#listeners.get(name)?.delete(listener);
    return this;
  }

  /** Stops after the document in hand. No event follows. */
  async close(): Promise<void> {
    this.#listeners.clear();
    const running = await this.#running.catch(() => undefined);
    await running?.close();
  }
}
