import type { FamilyListing } from '../../fonts/types.ts';
import { siteFonts } from '../../site/fonts.ts';
import { openProject } from '../../site/project.ts';
import { type Arguments, type CliCommand, columns, ROOT_FLAG } from '../command.ts';
import { inert, paint, print, printDiagnostics } from '../terminal.ts';

const ORIGINS: Readonly<Record<FamilyListing['origin'], string>> = {
  'font-face': '@font-face',
  site: 'fonts/',
  'built-in': 'built in',
  system: 'installed',
};

/** `docgen fonts`. */
export const command: CliCommand = {
  operands: '',
  flags: {
    root: ROOT_FLAG,
    system: { summary: 'list the installed fonts too, which systemFonts: true makes usable' },
    json: { summary: 'print the list as JSON' },
  },
  run,
};

async function run(args: Arguments): Promise<number> {
  const project = await openProject({ root: args.text('root'), systemFonts: args.has('system') || undefined });
  const { families, diagnostics } = await siteFonts(project);
  print(args.has('json') ? JSON.stringify(families) : families.map(describe).join('\n\n'));
  await printDiagnostics(diagnostics, [project.root]);
  return 0;
}

function describe({ family, origin, aliases, faces }: FamilyListing): string {
  const notes = aliases.length > 0 ? `${ORIGINS[origin]}; also ${aliases.join(', ')}` : ORIGINS[origin];
  const rows = columns(faces.map(({ description, file }) => [description, inert(file)]));
  return `${paint('bold', inert(family))} ${paint('dim', `(${notes})`)}\n${rows}`;
}
