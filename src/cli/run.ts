import { ConfigError, diagnose } from '../site/errors.ts';
import { columns, helpOf, type Listed, misuse, parseArguments } from './command.ts';
import { print, printDiagnostics } from './terminal.ts';

const COMMANDS: Readonly<Record<string, Listed>> = {
  build: { summary: 'Builds the PDFs of a site that have changed.', load: () => import('./commands/build.ts') },
  watch: { summary: 'Builds on each change, and serves a live preview.', load: () => import('./commands/watch.ts') },
  render: { summary: 'Makes one PDF; needs no site.', load: () => import('./commands/render.ts') },
  init: { summary: 'Writes a small working site.', load: () => import('./commands/init.ts') },
  merge: { summary: 'Joins the output of shards.', load: () => import('./commands/merge.ts') },
  fonts: { summary: 'Lists the font families that a site can use.', load: () => import('./commands/fonts.ts') },
};

/** Runs a command line, and gives its exit status. Never throws. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args[0] === 'help' ? [...args.slice(1), '--help'] : args);
  } catch (error) {
    await printDiagnostics(diagnose(error), ['.']);
    return error instanceof ConfigError ? 2 : 1;
  }
}

async function dispatch([name, ...rest]: string[]): Promise<number> {
  if (['--version', '-V', '-v'].includes(name)) {
    print((await import('../site/version.ts')).VERSION);
    return 0;
  }
  if (name === undefined || isHelp(name)) {
    print(overview(await withPluginCommands(rest).catch(() => COMMANDS)));
    return name === undefined ? 2 : 0;
  }
  const commands = Object.hasOwn(COMMANDS, name) ? COMMANDS : await withPluginCommands(rest);
  if (!Object.hasOwn(commands, name)) {
    const { suggest } = await import('../site/suggest.ts');
    const advice = /\.\w+$/.test(name) ? `Did you mean: docgen render ${name}` : suggest(name, Object.keys(commands));
    throw misuse(`The command ${name} is unknown. ${advice}`);
  }
  const { command } = await commands[name].load();
  if (!rest.some(isHelp)) return command.run(await parseArguments(rest, command));
  print(helpOf(name, commands[name].summary, command));
  return 0;
}

const isHelp = (argument: string): boolean => argument === '--help' || argument === '-h';

async function withPluginCommands(args: string[]): Promise<Readonly<Record<string, Listed>>> {
  const { pluginCommands } = await import('./commands/plugins.ts');
  return { ...COMMANDS, ...(await pluginCommands(args)), ...COMMANDS };
}

function overview(commands: Readonly<Record<string, Listed>>): string {
  return `Usage: docgen COMMAND [OPTIONS]

Turns Markdown and HTML into typeset PDFs.

${columns(Object.entries(commands).map(([name, { summary }]) => [name, summary]))}

docgen COMMAND --help lists a command's options; docgen --version prints the version.`;
}
