import { parseArgs } from 'node:util';
import { contextFor, documentInfo, guard } from '../../plugin-api/host/context.ts';
import type { Command, DocumentInfo, Plugin } from '../../plugin-api/types.ts';
import { discover } from '../../site/build/plan.ts';
import { openScope } from '../../site/environment.ts';
import { diagnose } from '../../site/errors.ts';
import { environmentOf, openProject, type Project } from '../../site/project.ts';
import { type Arguments, type CliCommand, type Listed, ROOT_FLAG } from '../command.ts';
import { print, printDiagnostics } from '../terminal.ts';

/** The commands that the plugins of a site add, by name. `args` may name the site with `--root`. */
export async function pluginCommands(args: string[]): Promise<Record<string, Listed>> {
  const { root } = parseArgs({ args, options: { root: { type: 'string' } }, strict: false }).values;
  const project = await openProject({ root: typeof root === 'string' ? root : undefined });
  const listed = project.plugins.flatMap((plugin) =>
    Object.entries(plugin.commands ?? {}).map(([name, own]): [string, Listed] => {
      const flags = Object.entries(own.options ?? {}).map(([flag, { type, summary }]) => [
        flag,
        { summary, value: type === 'string' ? 'VALUE' : undefined },
      ]);
      const command: CliCommand = {
        operands: '[ARGUMENT...]',
        flags: { root: ROOT_FLAG, ...Object.fromEntries(flags) },
        run: (given) => runCommand({ project, plugin, name, own }, given),
      };
      return [name, { summary: own.summary, load: async () => ({ command }) }];
    }),
  );
  return Object.fromEntries(listed);
}

interface PluginCommand {
  readonly project: Project;
  readonly plugin: Plugin;
  readonly name: string;
  readonly own: Command;
}

async function runCommand({ project, plugin, name, own }: PluginCommand, args: Arguments): Promise<number> {
  const environment = environmentOf(project);
  const scope = openScope(environment);
  const { reporter } = scope;
  const documents = async (): Promise<DocumentInfo[]> => {
    const { candidates, notes } = await discover(environment, scope);
    for (const { diagnostic } of notes) reporter.add(diagnostic);
    return candidates.map(documentInfo);
  };
  const options = Object.fromEntries(
    Object.entries(own.options ?? {}).map(([flag, { type }]) => [
      flag,
      type === 'string' ? args.text(flag) : args.has(flag),
    ]),
  );
  const { positionals } = args;
  const context = { ...contextFor(plugin, scope.host), root: project.root, options, positionals, documents, print };
  let status: unknown;
  try {
    status = await guard(plugin, `the command ${name}`, () => own.run(context));
  } catch (error) {
    for (const diagnostic of diagnose(error)) reporter.add(diagnostic);
  }
  await printDiagnostics(reporter.diagnostics, [project.root]);
  return Number(status) || Number(reporter.diagnostics.some(({ severity }) => severity === 'error'));
}
