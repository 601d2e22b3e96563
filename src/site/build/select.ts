import { resolve } from 'node:path';
import { relativePath, sha256 } from '../../resources/index.ts';
import { usageError } from '../errors.ts';
import { compareText } from '../manifest.ts';
import type { Shard } from '../options.ts';
import type { Job } from './plan.ts';

/** Checks a shard, given as `I/N` or by its parts. */
export function parseShard(shard: Shard | string): Shard {
  const text = typeof shard === 'string' ? shard : `${shard.index}/${shard.count}`;
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw usageError('invalid-option', `The shard must be I/N with I from 1 to N, such as 2/4, but is ${text}.`);
}

/**
 * One shard's jobs. They are ordered by the hash of their output and cut into equal runs, so that shards differ by
 * one document at most, and a new document moves at most one across each cut.
 */
export function jobsOfShard(jobs: readonly Job[], { index, count }: Shard): Job[] {
  const ranked = jobs.map((job) => ({ job, rank: sha256(job.output) })).sort((a, b) => compareText(a.rank, b.rank));
  const cut = (shards: number): number => Math.ceil((jobs.length * shards) / count);
  return ranked.slice(cut(index - 1), cut(index)).map(({ job }) => job);
}

/**
 * Tells whether a source is named by one of the globs, as a file or by a folder. A glob may start at the root, at
 * `content/` or at the working directory; one that starts with `!` leaves sources out.
 */
export async function sourceMatcher(globs: readonly string[], root: string): Promise<(source: string) => boolean> {
  if (globs.length === 0) return () => true;
  const { default: picomatch } = await import('picomatch');
  const matcher = (patterns: readonly string[]): ((source: string) => boolean) => {
    const spellings = patterns.flatMap((pattern) => {
      const glob = pattern
        .normalize('NFC')
        .replaceAll('\\', '/')
        .replace(/^\.\/|\/$/g, '');
      return [glob, `content/${glob}`, relativePath(root, resolve(glob)) || 'content'].filter(Boolean);
    });
    const matches = picomatch(spellings.flatMap((glob) => [glob, `${glob}/**`]));
    return (source) => matches(source.normalize('NFC'));
  };
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const isIncluded = matcher(included.length > 0 ? included : ['**']);
  const isExcluded = matcher(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (source) => isIncluded(source) && !isExcluded(source);
}
