import { tuneForLongBatch } from '../../runtime/tune.ts';
import { buildProject } from '../../site/build/build.ts';
import { ConfigError } from '../../site/errors.ts';
import type { BuildOptions, Progress } from '../../site/options.ts';
import { openProject, rootOf } from '../../site/project.ts';
import { type Arguments, type CliCommand, misuse, ROOT_FLAG } from '../command.ts';
import { ProgressDisplay, summaryOf } from '../progress.ts';
import { print, printDiagnostics, since } from '../terminal.ts';

const LONG_BATCH = 50;

/** The flags that `build` and `watch` share. */
export const SITE_FLAGS: CliCommand['flags'] = {
  root: ROOT_FLAG,
  out: { value: 'DIR', summary: 'the output folder (default: dist in the site)' },
  drafts: { summary: 'build documents with draft: true too' },
  jobs: { value: 'N', short: 'j', summary: 'the number of threads (default: one for each core, if worth it)' },
};

/** What those flags and the globs ask for. A flag that is absent leaves its setting to the config. */
export function siteOptions(args: Arguments): Pick<BuildOptions, 'root' | 'out' | 'drafts' | 'jobs' | 'globs'> {
  const jobs = args.number('jobs');
  if (jobs === 0) throw misuse('--jobs must be 1 or more.');
  const drafts = args.has('drafts') || undefined;
  return { root: args.text('root'), out: args.text('out'), drafts, jobs, globs: args.positionals };
}

/** `docgen build`. */
export const command: CliCommand = {
  operands: '[GLOB...]',
  flags: {
    ...SITE_FLAGS,
    force: { summary: 'build cached documents anew' },
    strict: { summary: 'exit with 1 on a warning' },
    shard: { value: 'I/N', summary: 'build the Ith of N even parts, for docgen merge to join' },
    frozen: { summary: 'issue no serial numbers (the default with --shard, or where CI is set)' },
    'no-frozen': { summary: 'issue serial numbers although CI is set' },
    zip: { value: 'FILE', summary: 'bundle the output in a ZIP file' },
    json: { summary: 'print the result as one JSON object' },
  },
  run,
};

async function run(args: Arguments): Promise<number> {
  const display = new ProgressDisplay();
  const json = args.has('json');
  const onProgress = (progress: Progress): void => {
    if (progress.done === LONG_BATCH) tuneForLongBatch();
    if (!json) display.update(progress);
  };
  const options = { ...buildOptions(args), onProgress };
  try {
    const project = await openProject(options);
    const result = await buildProject(project, options).finally(() => display.clear());
    await printDiagnostics(result.diagnostics, [project.root, ...project.folders.roots]);
    const { built, cached, removed, failed, diagnostics } = result;
    print(json ? JSON.stringify({ built, cached, removed, failed, diagnostics }) : summaryOf(result, since(0)));
    return result.ok ? 0 : 1;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const { diagnostics } = error;
    await printDiagnostics(diagnostics, [rootOf(options)]);
    if (json) print(JSON.stringify({ built: [], cached: [], removed: [], failed: [], diagnostics }));
    return 2;
  }
}

function buildOptions(args: Arguments): BuildOptions {
  if (args.has('no-frozen') && (args.has('frozen') || args.has('shard')))
    throw misuse('--no-frozen cannot go with --frozen or --shard.');
  return {
    ...siteOptions(args),
    force: args.has('force'),
    strict: args.has('strict') || undefined,
    shard: args.text('shard'),
    frozen: args.has('no-frozen') ? false : args.has('frozen') || undefined,
    zip: args.text('zip'),
  };
}
