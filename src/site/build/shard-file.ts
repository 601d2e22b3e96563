import { INSTALLED_FONTS, sha256 } from '../../resources/index.ts';
import { attempt } from '../errors.ts';
import type { Shard } from '../options.ts';
import type { OutputFolder } from '../output-folder.ts';
import { VERSION } from '../version.ts';
import type { Build } from './build.ts';
import type { Receipt } from './cache.ts';
import type { Plan } from './plan.ts';

/** What `docgen merge` needs to know of a shard, beside its manifest. */
export interface ShardFile extends Shard {
  readonly docgen: string;
  /** The same for shards of one site in one state. */
  readonly siteKey: string;
  readonly configKey: string;
  readonly wantsIndex: boolean;
  readonly documents: number;
  readonly failed: readonly string[];
  /** What its documents were made from. Shards must agree on what they both read. */
  readonly reads: Readonly<Record<string, string>>;
}

/** It is not hidden, since CI systems leave hidden files out of their artifacts. */
export const SHARD_NAME = 'docgen-shard.json';

/** Marks an output folder as one shard's, or as no longer one. */
export function publishShard(
  build: Build,
  plan: Plan,
  receipts: readonly Receipt[],
  failed: ReadonlySet<string>,
): void {
  const { project, state, output } = build;
  if (!state.shard) {
    if (readShard(output)) output.remove(SHARD_NAME);
    return;
  }
  const reads = new Map(receipts.flatMap((receipt) => Object.entries(receipt.reads)));
  const file: ShardFile = {
    docgen: VERSION,
    ...state.shard,
    siteKey: sha256(project.key + plan.key),
    configKey: project.key,
    wantsIndex: Boolean(project.config.index),
    documents: receipts.length,
    failed: [...failed].sort(),
    reads: Object.fromEntries([...reads].filter(([key]) => key !== INSTALLED_FONTS).sort()),
  };
  output.write(SHARD_NAME, `${JSON.stringify(file, undefined, 2)}\n`);
}

/** Undefined where the folder is no shard's. */
export function readShard(folder: OutputFolder): ShardFile | undefined {
  const file = attempt(() => JSON.parse(String(folder.read(SHARD_NAME))));
  const isWhole = typeof file?.siteKey === 'string' && file.count >= 1 && Array.isArray(file.failed) && file.reads;
  return isWhole ? file : undefined;
}
