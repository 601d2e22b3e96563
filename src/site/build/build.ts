import { type Diagnostic, Reporter } from '../../diagnostics/diagnostic.ts';
import { type BuildState, runAfterBuild, runBeforeBuild } from '../../plugin-api/host/build-hooks.ts';
import { type Environment, openScope, type Scope } from '../environment.ts';
import { ConfigError, diagnose, usageError } from '../errors.ts';
import { compareText, type Manifest, type ManifestEntry, manifestOf } from '../manifest.ts';
import type { BuildOptions } from '../options.ts';
import { OutputFolder } from '../output-folder.ts';
import { environmentOf, type Project } from '../project.ts';
import type { BuildResult } from '../results.ts';
import { lockOutput, type Receipt } from './cache.ts';
import { publishIndex } from './index-page.ts';
import { type Plan, planSite } from './plan.ts';
import { jobsOfShard, parseShard, sourceMatcher } from './select.ts';
import { publishShard } from './shard-file.ts';
import { Update } from './update.ts';

/** How one build goes. */
export interface Run extends Pick<BuildOptions, 'globs' | 'force' | 'shard' | 'frozen' | 'zip' | 'onProgress'> {
  /** Keeps the last good PDF of a document that fails. */
  readonly watch?: boolean;
  /** Ends the build between two documents. */
  readonly signal?: AbortSignal;
  /** Told what the PDFs were made from. */
  readonly onReceipts?: (receipts: readonly Receipt[]) => void;
}

/** What the steps of one build share. */
export interface Build {
  readonly project: Project;
  readonly run: Run;
  readonly state: BuildState;
  readonly environment: Environment;
  /** Of the build's own steps and hooks, as against a document's. */
  readonly scope: Scope;
  readonly output: OutputFolder;
}

/** What has been done so far, so that a build that stops short still tells it. */
interface Outcome {
  update?: Update;
  removed: readonly string[];
  manifest: Manifest;
}

/** Brings a site's output folder up to date. Throws only a `ConfigError`, or the reason of `run.signal`. */
export async function buildProject(project: Project, run: Run): Promise<BuildResult> {
  const environment = environmentOf(project);
  const scope = openScope(environment);
  const state = stateOf(project, run);
  const build = { project, run, state, environment, scope, output: new OutputFolder(project.outDir) };
  const outcome: Outcome = { removed: [], manifest: manifestOf([]) };
  const unlock = await lockOutput(project);
  try {
    outcome.manifest = manifestOf(build.output.readManifest());
    await runBeforeBuild(scope.host, state);
    await publish(build, await planSite(environment, scope, state), outcome);
    await runAfterBuild(resultOf(build, outcome), scope.host, state);
  } catch (error) {
    if (error instanceof ConfigError || run.signal?.aborted) throw error;
    for (const diagnostic of diagnose(error)) scope.reporter.add(diagnostic);
  } finally {
    unlock();
  }
  return resultOf(build, outcome);
}

function stateOf({ root, outDir, config }: Project, run: Run): BuildState {
  const shard = run.shard === undefined ? undefined : parseShard(run.shard);
  if (shard && run.globs?.length)
    throw usageError('invalid-option', 'A shard is of the whole site: leave out the globs.');
  const frozen = shard !== undefined || (run.frozen ?? !/^(|0|false)$/i.test(process.env.CI ?? ''));
  return { root, outDir, frozen, watch: run.watch ?? false, drafts: config.drafts ?? false, shard };
}

/** The PDFs come first and the removals last, so that the manifest never names a file that is not there. */
async function publish(build: Build, plan: Plan, outcome: Outcome): Promise<void> {
  const { project, run, state, output, environment, scope } = build;
  const globs = run.globs ?? [];
  const isSelected = await sourceMatcher(globs, project.root);
  const jobs = (state.shard ? jobsOfShard(plan.jobs, state.shard) : plan.jobs).filter((job) => isSelected(job.source));
  const notes = plan.notes.filter((note) => isSelected(note.source));
  const previous: readonly ManifestEntry[] = outcome.manifest.documents;
  if (globs.length > 0 && jobs.length + notes.length === 0 && !previous.some(({ source }) => isSelected(source)))
    throw usageError('no-match', `No document matches ${globs.join(' ')}. Name a file or folder in content/.`);
  const update = new Update(build, plan, previous);
  outcome.update = update;
  await update.make(jobs, notes);
  const { entries, receipts } = update.settle(isSelected);
  output.writeManifest(manifestOf(entries));
  outcome.manifest = manifestOf(entries);
  outcome.removed = output.removeStale(update.written, entries);
  output.sweep(update.written);
  update.cache.keep(receipts);
  run.onReceipts?.(receipts);
  publishShard(build, plan, receipts, update.failed);
  const layout = !state.shard && project.config.index;
  const hasIndex = await publishIndex(output, outcome.manifest, { layout, environment, reporter: scope.reporter });
  if (run.zip !== undefined) (await import('./zip.ts')).writeZip(run.zip, output, outcome.manifest, hasIndex);
}

function resultOf({ project, scope }: Build, { update, removed, manifest }: Outcome): BuildResult {
  // A fault in a shared stylesheet is told once, however many documents met it.
  const unique = new Reporter();
  for (const diagnostic of [...(update?.diagnostics ?? []), ...scope.reporter.diagnostics]) unique.add(diagnostic);
  const diagnostics = unique.diagnostics.sort(byPlace);
  return {
    built: update?.built.toSorted() ?? [],
    cached: update?.cached.toSorted() ?? [],
    removed,
    failed: [...(update?.failed ?? [])].sort(),
    diagnostics,
    ok: !diagnostics.some(({ severity }) => severity === 'error' || project.config.strict),
    manifest,
  };
}

/** An order that does not depend on which thread finished first, nor on what was cached. */
function byPlace(a: Diagnostic, b: Diagnostic): number {
  return (
    compareText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0) ||
    compareText(a.code + a.message, b.code + b.message)
  );
}
