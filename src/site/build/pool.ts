import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { errorCode } from '../../resources/index.ts';
import { attempt, errorAt, messageOf } from '../errors.ts';
import type { Project } from '../project.ts';
import type { Made, Workshop } from './make.ts';
import type { Job } from './plan.ts';
import { claimJob, createCursor, NOT_STARTED, type WorkerInput, type WorkerReport } from './queue.ts';

/** About what a worker spends on starting and warming up, in milliseconds. */
const WORKER_COST = 400;

/** The bytes of heap that one character of a dense source may come to take. */
const HEAP_PER_CHARACTER = 150;

/** A guess at the milliseconds that a job takes in a warm thread. */
const costOf = (job: Job): number => 5 + job.size / 400;

/** The code of the error for a document whose worker died. */
export const WORKER_DIED = 'worker-died';

interface Batch {
  readonly project: Project;
  readonly workshop: Workshop;
  readonly signal: AbortSignal | undefined;
  /** Called on the main thread, once for each job. */
  receive(job: Job, made: Made): void;
}

/**
 * Makes some jobs, the longest first. By default the main thread works too, and workers join it as far as the work
 * repays them. With `jobs` above 1, that many workers do it all, so that no document can take the build down.
 */
export async function runJobs(unsorted: readonly Job[], batch: Batch): Promise<void> {
  const jobs = unsorted.toSorted((a, b) => b.size - a.size);
  const threads = batch.project.config.jobs;
  if (threads !== undefined) return runShift(jobs, batch, { alone: threads > 1 ? threads : 0, helping: 0 });
  // Running out of memory ends the process on the main thread, but costs a worker only its document.
  const safeSize = getHeapStatistics().heap_size_limit / HEAP_PER_CHARACTER;
  const risky = jobs.filter(({ size }) => size > safeSize);
  await runShift(risky, batch, { alone: 1, helping: 0 });
  await runShift(jobs.slice(risky.length), batch, { alone: 0, helping: availableParallelism() - 1 });
}

/** `alone` workers do all that they can. The main thread does the rest, with up to `helping` workers. */
async function runShift(
  jobs: readonly Job[],
  batch: Batch,
  { alone, helping }: { readonly alone: number; readonly helping: number },
): Promise<void> {
  const crew = new Crew(jobs, batch);
  try {
    crew.grow(Math.min(alone, jobs.length));
    await crew.finished();
    await workOnMainThread(jobs, crew, batch, helping);
    await crew.finished();
  } finally {
    await crew.dismiss();
  }
}

async function workOnMainThread(jobs: readonly Job[], crew: Crew, batch: Batch, maxWorkers: number): Promise<void> {
  const growFor = (work: number, count: number): void =>
    crew.grow(Math.min(maxWorkers, count, Math.floor(work / WORKER_COST)));
  growFor(
    jobs.slice(1).reduce((sum, job) => sum + costOf(job), 0),
    jobs.length - 1,
  );
  let done = 0;
  let warmSince = 0;
  for (let index = claimJob(crew.cursor); index < jobs.length; index = claimJob(crew.cursor)) {
    batch.signal?.throwIfAborted();
    // The engine is loaded only now: after the workers were started, and never where all is cached.
    const { makeJob } = await import('./make.ts');
    batch.receive(jobs[index], await makeJob(jobs[index], batch.workshop));
    // A short source can make a long PDF, so the guess gives way to the pace since the first, cold, document.
    const left = jobs.length - index - 2;
    if (done++ === 0) warmSince = performance.now();
    else growFor(((performance.now() - warmSince) / (done + 1)) * left, left);
    await nextTurn();
  }
}

/** The workers of one batch. They claim jobs through shared memory, so none waits while the main thread is busy. */
class Crew {
  readonly cursor = createCursor();
  readonly #jobs: readonly Job[];
  readonly #batch: Batch;
  /** Each with the index of the job that it is making. */
  readonly #workers = new Map<Worker, Int32Array>();
  readonly #received = new Set<number>();
  #started = 0;
  #failure: { readonly error: unknown } | undefined;
  #wake = (): void => undefined;

  constructor(jobs: readonly Job[], batch: Batch) {
    this.#jobs = jobs;
    this.#batch = batch;
  }

  grow(size: number): void {
    for (; this.#started < size; this.#started++) this.#start();
  }

  /** Waits until the workers have no more to give. */
  async finished(): Promise<void> {
    while (this.#isBusy() && !this.#failure && !this.#batch.signal?.aborted) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    if (this.#failure) throw this.#failure.error;
    this.#batch.signal?.throwIfAborted();
  }

  async dismiss(): Promise<void> {
    const workers = [...this.#workers.keys()];
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  /** A worker that is still starting when the last job has been claimed is not waited for. */
  #isBusy(): boolean {
    if (Atomics.load(this.cursor, 0) < this.#jobs.length) return this.#workers.size > 0;
    return [...this.#workers.values()].some((current) => Atomics.load(current, 0) !== NOT_STARTED);
  }

  #start(): void {
    const { project, workshop } = this.#batch;
    const current = createCursor(NOT_STARTED);
    const workerData: WorkerInput = {
      overrides: project.overrides,
      projectKey: project.key,
      targets: workshop.targets,
      jobs: this.#jobs,
      cursor: this.cursor,
      current,
    };
    // This fails where options or records hold functions, which leaves the work to the main thread.
    const worker = attempt(() => new Worker(new URL('./worker.js', import.meta.url), { workerData, execArgv: [] }));
    if (!worker) return;
    this.#workers.set(worker, current);
    let fault: unknown;
    worker.on('message', (report: WorkerReport) => this.#report(worker, report));
    worker.on('error', (error) => {
      fault = error;
    });
    worker.on('exit', (status) => this.#leave(worker, fault ?? `it exited with status ${status}`));
  }

  #report(worker: Worker, report: WorkerReport): void {
    if (!this.#workers.has(worker)) return;
    if (report.kind === 'done') {
      this.#workers.delete(worker);
      // A plugin's timer or socket must not keep it alive.
      void worker.terminate();
    } else this.#receive(report.index, report.made);
    this.#wake();
  }

  /** A worker that dies costs the document that it was making, and another takes its place. */
  #leave(worker: Worker, fault: unknown): void {
    const index = this.#workers.get(worker)?.[0] ?? NOT_STARTED;
    this.#workers.delete(worker);
    if (index >= 0) {
      const job = this.#jobs[index];
      if (job && !this.#received.has(index)) this.#receive(index, deathOf(job, fault));
      if (Atomics.load(this.cursor, 0) < this.#jobs.length) this.#start();
    }
    this.#wake();
  }

  #receive(index: number, made: Made): void {
    this.#received.add(index);
    try {
      this.#batch.receive(this.#jobs[index], made);
    } catch (error) {
      this.#failure ??= { error };
    }
  }
}

function deathOf(job: Job, fault: unknown): Made {
  const message =
    errorCode(fault) === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'It needs more memory than a thread may have. Split it, or raise --max-old-space-size in NODE_OPTIONS.'
      : `The thread that was making it died: ${messageOf(fault)}. Check the plugins that handle it.`;
  return { kind: 'failed', diagnostics: [errorAt(WORKER_DIED, message, { file: job.source })] };
}
