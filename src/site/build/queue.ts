import type { Config } from '../options.ts';
import type { Made } from './make.ts';
import type { Job } from './plan.ts';

/** What a worker starts with. */
export interface WorkerInput {
  readonly overrides: Config;
  readonly projectKey: string;
  readonly targets: ReadonlyMap<string, string>;
  readonly jobs: readonly Job[];
  /** The index of the next job that no thread has claimed. */
  readonly cursor: Int32Array;
  /** The index of the job that this worker is making, so that it is known should the worker die. */
  readonly current: Int32Array;
}

/** What a worker tells the main thread. */
export type WorkerReport =
  { readonly kind: 'job'; readonly index: number; readonly made: Made } | { readonly kind: 'done' };

/** `current` before the worker has loaded the site, and from then until its first job. */
export const NOT_STARTED = -2;
export const STARTED = -1;

/** A number that threads share. */
export function createCursor(value = 0): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}

/** The index of a job that no other thread will get; past the last one when none is left. */
export const claimJob = (cursor: Int32Array): number => Atomics.add(cursor, 0, 1);
