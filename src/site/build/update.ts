import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose, WRITE_FAILED } from '../errors.ts';
import type { ManifestEntry } from '../manifest.ts';
import type { Build } from './build.ts';
import { BuildCache, freshnessTest, type Receipt } from './cache.ts';
import type { Made, Workshop } from './make.ts';
import type { Job, Note, Plan } from './plan.ts';
import { runJobs, WORKER_DIED } from './pool.ts';

/** Failures that are the machine's rather than the document's: its old PDF stays. */
const MISHAPS = new Set([WRITE_FAILED, WORKER_DIED]);

/** Makes and writes the PDFs that are out of date, and keeps the account of what became of each. */
export class Update {
  readonly built: string[] = [];
  readonly cached: string[] = [];
  readonly failed = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly cache: BuildCache;
  /** Every PDF that docgen is known to have written, oldest first. */
  readonly written: readonly ManifestEntry[];
  readonly #build: Build;
  readonly #workshop: Workshop;
  /** By output. */
  readonly #current = new Map<string, Receipt>();
  /** The sources whose old PDFs stay although they failed. */
  readonly #spared = new Set<string>();

  constructor(build: Build, { targets }: Plan, previous: readonly ManifestEntry[]) {
    const { project, environment } = build;
    this.#build = build;
    this.#workshop = { environment, config: project.config, projectKey: project.key, targets };
    this.cache = new BuildCache(project);
    this.written = [...previous, ...this.cache.receipts.map(({ entry }) => entry)];
  }

  async make(jobs: readonly Job[], notes: readonly Note[]): Promise<void> {
    const { project, run } = this.#build;
    for (const { source, diagnostic } of notes) this.#note(source, [diagnostic]);
    const stale = run.force ? jobs : await this.#takeCached(jobs);
    let done = 0;
    const receive = (job: Job, made: Made): void => {
      const output = this.#store(job, made) ? job.output : undefined;
      run.onProgress?.({ done: ++done, total: stale.length, source: job.source, output });
    };
    await runJobs(stale, { project, workshop: this.#workshop, signal: run.signal, receive });
  }

  /** What the folder is to hold: the current PDFs, and the old ones of sources that were left out or spared. */
  settle(isSelected: (source: string) => boolean): { entries: ManifestEntry[]; receipts: Receipt[] } {
    const entries = new Map(Array.from(this.#current, ([output, { entry }]) => [output, entry]));
    const receipts = [...this.#current.values()];
    const receiptOf = new Map(this.cache.receipts.map((receipt) => [receipt.entry, receipt]));
    for (const entry of this.written.toReversed()) {
      const stays = !isSelected(entry.source) || this.#spared.has(entry.source);
      if (!stays || entries.has(entry.output) || !this.#build.output.has(entry)) continue;
      entries.set(entry.output, entry);
      const receipt = receiptOf.get(entry);
      if (receipt) receipts.push(receipt);
    }
    return { entries: [...entries.values()], receipts };
  }

  /** Gives the jobs that are left to make. */
  async #takeCached(jobs: readonly Job[]): Promise<Job[]> {
    const receipts = new Map(this.cache.receipts.map((receipt) => [receipt.entry.output, receipt]));
    const isFresh = freshnessTest(this.#workshop);
    const stale: Job[] = [];
    for (const job of jobs) {
      const receipt = receipts.get(job.output);
      if (receipt && (await isFresh(job, receipt)) && this.#build.output.has(receipt.entry))
        this.#accept(receipt, this.cached);
      else stale.push(job);
    }
    return stale;
  }

  /** Whether the PDF was written. */
  #store(job: Job, made: Made): boolean {
    if (made.kind === 'failed') {
      this.#note(job.source, made.diagnostics);
      return false;
    }
    try {
      this.cache.add(made.receipt);
      this.#build.output.write(job.output, made.pdf, { file: job.source });
    } catch (error) {
      this.#note(job.source, diagnose(error, job.source));
      return false;
    }
    this.#accept(made.receipt, this.built);
    return true;
  }

  #accept(receipt: Receipt, list: string[]): void {
    list.push(receipt.entry.output);
    this.#current.set(receipt.entry.output, receipt);
    this.#note(receipt.entry.source, receipt.diagnostics);
  }

  #note(source: string, diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      this.diagnostics.push(diagnostic);
      if (diagnostic.severity !== 'error') continue;
      this.failed.add(source);
      if (this.#build.state.watch || MISHAPS.has(diagnostic.code)) this.#spared.add(source);
    }
  }
}
