import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Diagnostic, Reporter } from '../../diagnostics/diagnostic.ts';
import { createLoader, type Reads, relativePath, sha256, writeAtomically } from '../../resources/index.ts';
import { acquireLock } from '../../resources/lock.ts';
import { attempt } from '../errors.ts';
import type { ManifestEntry } from '../manifest.ts';
import type { Project } from '../project.ts';
import { seal, unseal } from '../seal.ts';
import type { Workshop } from './make.ts';
import type { Job } from './plan.ts';

/** How a PDF was made: all that it depends on, and all that a build needs to say of it. */
export interface Receipt {
  readonly key: string;
  readonly record: number | undefined;
  readonly reads: Reads;
  /** The output of each source that it links to; empty for one that has none. */
  readonly links: Readonly<Record<string, string>>;
  readonly diagnostics: readonly Diagnostic[];
  readonly entry: ManifestEntry;
}

/**
 * The receipts of one output folder, a line each. A line is added before its PDF is written, so a build that is
 * killed loses no finished work and leaves no file that the next does not know for its own. Without a cache a build
 * is only slower, so failures to write one pass in silence.
 */
export class BuildCache {
  /** Oldest first. There may be several for one output. */
  readonly receipts: readonly Receipt[];
  readonly #path: string;
  #isTidy: boolean;

  constructor(project: Project) {
    this.#path = join(folderOf(project), 'receipts');
    const lines = (attempt(() => readFileSync(this.#path, 'utf8')) ?? '').split('\n').filter(Boolean);
    this.receipts = lines.flatMap((line) => unseal<Receipt>(line) ?? []);
    this.#isTidy = this.receipts.length === lines.length;
  }

  add(receipt: Receipt): void {
    this.#isTidy = false;
    // The line break comes first, to end a line that a killed build left unfinished.
    attempt(() => appendFileSync(this.#path, `\n${seal(receipt)}`));
  }

  /** Drops all receipts but these. */
  keep(receipts: readonly Receipt[]): void {
    if (this.#isTidy && receipts.length === this.receipts.length) return;
    attempt(() => writeAtomically(this.#path, receipts.map((receipt) => seal(receipt)).join('\n')));
  }
}

function folderOf({ root, outDir, folders }: Project): string {
  return join(folders.cache, 'builds', sha256(relativePath(root, outDir)).slice(0, 16));
}

/** Waits for any other build into the same output folder, and returns the function that lets the next one start. */
export async function lockOutput(project: Project): Promise<() => void> {
  const ignoreFile = join(project.folders.cache, '.gitignore');
  attempt(() => {
    mkdirSync(dirname(ignoreFile), { recursive: true });
    writeFileSync(ignoreFile, '*\n', { flag: 'wx' });
  });
  // A site on a read-only disk can still be built into another folder.
  return acquireLock(join(folderOf(project), 'lock')).catch(() => () => undefined);
}

/** Tells whether a job would come out as its receipt says. Each file is hashed once, however many jobs read it. */
export function freshnessTest(workshop: Workshop): (job: Job, receipt: Receipt) => Promise<boolean> {
  const { environment, projectKey, targets } = workshop;
  const digests = new Map<string, string>();
  const loader = createLoader(environment.loaderOptions, new Reporter());
  return async (job, { key, record, reads, links, diagnostics }) => {
    if (key !== projectKey + job.key) return false;
    // A record that has moved in its list makes the same PDF, but warnings name its position.
    if (diagnostics.length > 0 && record !== job.instance.record) return false;
    for (const source in links) if ((targets.get(source) ?? '') !== links[source]) return false;
    digests.set(`file:${job.source}`, job.hash);
    for (const read in reads) {
      if (!digests.has(read)) digests.set(read, await loader.digestOf(read));
      if (digests.get(read) !== reads[read]) return false;
    }
    return true;
  };
}
