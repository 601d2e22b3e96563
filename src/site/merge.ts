import { resolve } from 'node:path';
import { type Diagnostic, Reporter } from '../diagnostics/diagnostic.ts';
import { publishIndex } from './build/index-page.ts';
import { readShard, SHARD_NAME, type ShardFile } from './build/shard-file.ts';
import { type ConfigError, errorAt, usageError } from './errors.ts';
import { type Manifest, type ManifestEntry, manifestOf } from './manifest.ts';
import { OutputFolder } from './output-folder.ts';
import { environmentOf, openProject, type Project } from './project.ts';

interface ShardFolder {
  /** As it was given. */
  readonly name: string;
  readonly folder: OutputFolder;
  readonly shard: ShardFile;
  readonly entries: readonly ManifestEntry[];
}

interface Merged {
  readonly manifest: Manifest;
  readonly diagnostics: readonly Diagnostic[];
}

const refusal = (message: string): ConfigError => usageError('invalid-shards', message);

/**
 * Joins the output folders of all the shards of one build. Nothing is written unless they are whole and agree.
 * `root` is the site, which is needed only for the layout of its index.
 */
export async function mergeShards(names: readonly string[], out: string, root: string): Promise<Merged> {
  const shards = names.map(openShard);
  checkAgreement(shards);
  checkComplete(shards);
  const output = new OutputFolder(resolve(out));

  const project = shards[0].shard.wantsIndex ? await projectOf(shards[0].shard, root) : undefined;
  const previous = output.readManifest();
  const manifest = manifestOf(shards.flatMap(({ entries }) => entries));
  for (const { name, folder, entries } of shards) {
    for (const entry of entries) output.write(entry.output, folder.read(entry.output) ?? damaged(name, entry.output));
  }
  output.writeManifest(manifest);
  output.removeStale(previous, manifest.documents);
  if (readShard(output)) output.remove(SHARD_NAME);
  const reporter = new Reporter();
  await publishIndex(
    output,
    manifest,
    project && { layout: project.config.index, environment: environmentOf(project), reporter },
  );
  const failures = shards.flatMap(({ shard }) =>
    shard.failed.map((file) =>
      errorAt('failed-in-shard', `It failed in shard ${shard.index}: see that log.`, { file }),
    ),
  );
  return { manifest, diagnostics: [...failures, ...reporter.diagnostics] };
}

function damaged(shard: string, file: string): never {
  throw refusal(`In ${shard}, ${file} is missing or damaged. Build or copy that shard again.`);
}

function openShard(name: string): ShardFolder {
  const folder = new OutputFolder(resolve(name));
  const shard = readShard(folder);
  if (!shard) throw refusal(`${name} has no ${SHARD_NAME}. Name the output folders of \`docgen build --shard I/N\`.`);
  const entries = folder.readManifest();
  if (entries.length !== shard.documents) damaged(name, 'manifest.json');
  for (const entry of entries) if (!folder.has(entry)) damaged(name, entry.output);
  return { name, folder, shard, entries };
}

function checkAgreement(shards: readonly ShardFolder[]): void {
  const [first] = shards;
  const reads = new Map<string, string>();
  for (const { name, shard } of shards) {
    const mismatch = (what: string): ConfigError =>
      refusal(`${name} does not match the other shards: ${what}. Build them all from one commit, in the same way.`);
    if (shard.docgen !== first.shard.docgen) throw mismatch(`docgen ${shard.docgen} made it`);
    if (shard.count !== first.shard.count) throw mismatch(`it is one of ${shard.count}, not of ${first.shard.count}`);
    if (shard.siteKey !== first.shard.siteKey) throw mismatch('its content or config differs');
    for (const [key, digest] of Object.entries(shard.reads)) {
      if ((reads.get(key) ?? digest) !== digest) throw mismatch(`its ${key.slice(key.indexOf(':') + 1)} differs`);
      reads.set(key, digest);
    }
  }
}

function checkComplete(shards: readonly ShardFolder[]): void {
  const { count } = shards[0].shard;
  for (let index = 1; index <= count; index++) {
    const holders = shards.filter(({ shard }) => shard.index === index).map(({ name }) => name);
    if (holders.length === 0) throw refusal(`Shard ${index}/${count} is missing. Name the folders of all ${count}.`);
    if (holders.length > 1) throw refusal(`Shard ${index}/${count} is given twice: ${holders.join(' and ')}.`);
  }
}

async function projectOf({ configKey }: ShardFile, root: string): Promise<Project> {
  const project = await openProject({ root });
  if (project.key === configKey) return project;
  throw refusal('The site has an index, whose layout is needed. Name the site that the shards came from with --root.');
}
