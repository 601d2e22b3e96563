import { mergeShards } from '../../site/merge.ts';
import { type Arguments, type CliCommand, misuse } from '../command.ts';
import { count, inert, print, printDiagnostics } from '../terminal.ts';

/** `docgen merge`. */
export const command: CliCommand = {
  operands: 'DIR...',
  flags: {
    out: { value: 'DIR', summary: 'the folder to join them in' },
    root: { value: 'DIR', summary: 'the site, if it has an index (default: the working directory)' },
  },
  run,
};

async function run(args: Arguments): Promise<number> {
  const { positionals } = args;
  const out = args.text('out');
  const root = args.text('root') ?? '.';
  if (out === undefined || positionals.length === 0) throw misuse('Write it as: docgen merge DIR... --out DIR');
  const { manifest, diagnostics } = await mergeShards(positionals, out, root);
  await printDiagnostics(diagnostics, [root]);
  print(
    `Merged ${count(manifest.documents.length, 'PDF')} from ${count(positionals.length, 'shard')} into ${inert(out)}`,
  );
  return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}
