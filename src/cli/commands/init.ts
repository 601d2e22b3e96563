import { initSite, STARTER_NAMES } from '../../site/init.ts';
import type { Arguments, CliCommand } from '../command.ts';
import { paint, print } from '../terminal.ts';

/** `docgen init`. */
export const command: CliCommand = {
  operands: '[DIR]',
  flags: { template: { value: STARTER_NAMES.join('|'), summary: 'what to start from (default: document)' } },
  run,
};

async function run(args: Arguments): Promise<number> {
  const [folder = '.'] = args.positionals;
  const { written, kept } = initSite(folder, args.text('template') ?? 'document');
  for (const name of written) print(`${paint('green', 'wrote')} ${name}`);
  for (const { name, wanted } of kept) {
    const advice = wanted && `. Add what it lacks of this:\n\n${wanted.replace(/^(?=.)/gm, '      ')}`;
    print(`${paint('yellow', 'kept ')} ${name}, which was there already${advice}`);
  }
  const where = folder === '.' ? '' : `, in ${folder}`;
  print(`\nNext${where}: \`npx docgen watch\` for a live preview, or \`npx docgen build\` for the PDFs.`);
  return 0;
}
