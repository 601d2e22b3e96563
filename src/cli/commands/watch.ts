import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { ConfigError, errorAt } from '../../site/errors.ts';
import { rootOf } from '../../site/project.ts';
import type { BuildResult } from '../../site/results.ts';
import { Watcher } from '../../site/watch/watcher.ts';
import type { Arguments, CliCommand } from '../command.ts';
import { ProgressDisplay, summaryOf } from '../progress.ts';
import { paint, print, printDiagnostics, since } from '../terminal.ts';
import { SITE_FLAGS, siteOptions } from './build.ts';

/** `docgen watch`. */
export const command: CliCommand = {
  operands: '[GLOB...]',
  flags: {
    ...SITE_FLAGS,
    port: { value: 'N', summary: "the preview's port on 127.0.0.1 (default: the first that is free from 4321)" },
    'no-serve': { summary: 'serve no preview' },
  },
  run,
};

async function run(args: Arguments): Promise<number> {
  const display = new ProgressDisplay();
  const options = { ...siteOptions(args), serve: !args.has('no-serve'), port: args.number('port') };
  const roots = [rootOf(options)];
  const watcher = new Watcher({ ...options, onProgress: display.update });
  const interrupted = interruption();
  let startedAt = 0;
  let last: BuildResult | undefined;
  watcher.on('start', () => {
    startedAt = last ? performance.now() : 0;
  });
  watcher.on('build', async (result) => {
    const before = last;
    last = result;
    display.clear();
    if (before && !differs(before, result)) return;
    await printDiagnostics(worthRepeating(result, before), roots);
    print(summaryOf(result, since(startedAt)));
    const preview = watcher.url ? `Preview at ${paint('cyan', watcher.url)}\n` : '';
    if (!before) print(`${preview}Watching for changes. Press Ctrl-C to stop.`);
  });
  watcher.on('error', (error) => {
    if (error instanceof ConfigError) return;
    const message = `${error.message}. Some changes may go unnoticed: check the system's limit on watched files.`;
    void printDiagnostics([errorAt('watch-failed', message)], roots);
  });
  try {
    await Promise.race([watcher.ready.then(() => interrupted), interrupted]);
    return 0;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    await printDiagnostics(error.diagnostics, roots);
    return 2;
  } finally {
    await watcher.close();
    display.clear();
  }
}

/** A second Ctrl-C finds no listener, and ends the process at once. */
function interruption(): Promise<void> {
  return new Promise((done) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, done);
  });
}

function differs(before: BuildResult, { built, removed, diagnostics }: BuildResult): boolean {
  return built.length + removed.length > 0 || JSON.stringify(diagnostics) !== JSON.stringify(before.diagnostics);
}

/** Errors, new warnings and those of the documents just built: the rest would scroll them away on each save. */
function worthRepeating({ diagnostics, built, manifest }: BuildResult, before: BuildResult | undefined): Diagnostic[] {
  const known = new Set(before?.diagnostics.map((diagnostic) => JSON.stringify(diagnostic)));
  const outputs = new Set(built);
  const sources = new Set(manifest.documents.filter(({ output }) => outputs.has(output)).map(({ source }) => source));
  return diagnostics.filter(
    (each) => each.severity === 'error' || sources.has(each.file ?? '') || !known.has(JSON.stringify(each)),
  );
}
