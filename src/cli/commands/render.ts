import { statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import type { SourceFormat } from '../../content/types.ts';
import { DocumentError, Reporter } from '../../diagnostics/diagnostic.ts';
import { isRemote, pathOfUrl, realPath, writeAtomically } from '../../resources/index.ts';
import { attempt, diagnose, writeFailure } from '../../site/errors.ts';
import { listOf, type RenderOptions } from '../../site/options.ts';
import { defaultRoots, type RenderInput, type Rendering, renderDocument } from '../../site/render.ts';
import { PAPER_NAMES, paperSize } from '../../style/paper.ts';
import { type Arguments, type CliCommand, columns, misuse } from '../command.ts';
import { count, inert, isInteractive, print, printDiagnostics, since } from '../terminal.ts';

/** `docgen render`. The short flags are dompdf's. */
export const command: CliCommand = {
  operands: 'FILE|URL|-',
  flags: {
    file: { value: 'OUT', short: 'f', summary: 'the PDF to write; - is standard output (default: FILE as .pdf)' },
    paper: { value: 'PAPER', short: 'p', summary: 'a name or a size such as 210x297mm (default: letter)' },
    orientation: { value: 'portrait|landscape', short: 'o', summary: 'or NAME.pdf, which is taken as -f' },
    base: { value: 'BASE', short: 'b', summary: 'the folder or URL that relative URLs resolve against' },
    list: { short: 'l', summary: 'list the paper names' },
    verbose: { short: 'v', summary: 'tell what was read, the page count and the time' },
    debug: { short: 'd', summary: "print each page's tree of boxes" },
    css: { value: 'FILE', multiple: true, summary: 'a further stylesheet' },
    root: { value: 'DIR', multiple: true, summary: 'a folder that may be read' },
    remote: { value: 'HOST', multiple: true, summary: 'a host that may be fetched' },
    compat: { value: 'dompdf', summary: "use dompdf's defaults" },
    format: { value: 'html|markdown', summary: "the input's format (default: from its name, or its first character)" },
    strict: { summary: 'exit with 1 on a warning' },
  },
  run,
};

async function run(args: Arguments): Promise<number> {
  if (args.has('list')) return listPapers();
  const [given] = args.positionals;
  if (given === undefined) throw misuse('Name a Markdown or HTML file, a URL, or - for standard input.');
  const name = (given.startsWith('file:') && pathOfUrl(given)) || given;
  const target = targetOf(name, args);
  const input = await inputOf(name, args);
  const options = optionsOf(input, args, target === '-' ? process.stderr : undefined);
  const reporter = new Reporter();
  if ('bytes' in input && input.bytes.length === 0)
    reporter.warn('empty-input', 'Standard input is empty, so the PDF is blank. Check the command before the pipe.');
  try {
    const rendering = await renderDocument(input, options, reporter);
    save(rendering.pdf, target);
    if (args.has('verbose')) listReads(rendering);
    if (args.has('verbose') || (target !== '-' && isInteractive(process.stderr))) announce(rendering, target);
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    for (const diagnostic of diagnose(error)) reporter.add(diagnostic);
  }
  await printDiagnostics(reporter.diagnostics, listOf(options.root));
  return reporter.diagnostics.some(({ severity }) => severity === 'error' || args.has('strict')) ? 1 : 0;
}

function listPapers(): number {
  const millimetres = (pixels = 0): number => Math.round((pixels * 25.4) / 96);
  const rows = PAPER_NAMES.map((name): [string, string] => {
    const size = paperSize(name);
    return [name, `${millimetres(size?.width)} x ${millimetres(size?.height)} mm`];
  });
  print(columns(rows));
  return 0;
}

const isOutputName = (value: string): boolean => value === '-' || /\.pdf$/i.test(value);

function targetOf(name: string, args: Arguments): string {
  const beside = (): string => {
    if (!isRemote(name)) return join(dirname(name), `${parse(name).name}.pdf`);
    if (!URL.canParse(name)) throw misuse(`The URL ${name} is malformed.`);
    return `${parse(new URL(name).pathname).name || 'index'}.pdf`;
  };
  const target = args.text('file') ?? args.all('orientation').findLast(isOutputName) ?? (name === '-' ? '-' : beside());
  if (target === '-' && process.stdout.isTTY) throw misuse('A PDF is not for the terminal. Name a file with -f.');
  if (target !== '-' && realPath(target) !== undefined && realPath(target) === realPath(name))
    throw misuse(`The PDF would replace its source, ${name}. Name another file with -f.`);
  return target;
}

async function inputOf(name: string, args: Arguments): Promise<RenderInput> {
  const format = choice<SourceFormat>('--format', args.text('format'), ['html', 'markdown']);
  if (name !== '-') return { file: name, format };
  const bytes = Buffer.concat(await process.stdin.toArray());
  return { bytes, format: format ?? (args.has('compat') ? 'html' : undefined) };
}

function choice<T extends string>(flag: string, value: string | undefined, choices: readonly T[]): T | undefined {
  const chosen = choices.find((each) => each === value?.toLowerCase());
  if (value === undefined || chosen) return chosen;
  throw misuse(`${flag} must be ${choices.join(' or ')}, but is ${value}.`);
}

/** What is named on the command line may be read: the document's folder or host, and those of `--css` and `-b`. */
function optionsOf(input: RenderInput, args: Arguments, dumpTo: NodeJS.WriteStream | undefined): RenderOptions {
  const css = args.all('css');
  const baseDir = args.text('base');
  const urls = [...args.positionals, ...css, baseDir ?? ''].filter((name) => isRemote(name) && URL.canParse(name));
  const hosts = [...args.all('remote').flatMap((list) => list.split(',')), ...urls].map(hostOf);
  const folders = [...defaultRoots(input, { baseDir }), ...css.filter((name) => !isRemote(name)).map(dirname)];
  const orientation = args.all('orientation').findLast((value) => !isOutputName(value));
  return {
    css,
    baseDir,
    root: args.has('root') ? args.all('root') : folders,
    remote: hosts.length > 0 && hosts,
    paper: args.text('paper'),
    orientation: choice('-o, unless it names a .pdf file,', orientation, ['portrait', 'landscape']),
    compat: choice('--compat', args.text('compat'), ['dompdf']),
    debug: args.has('debug') ? (dump) => (dumpTo ?? process.stdout).write(`${dump}\n`) : undefined,
  };
}

const hostOf = (name: string): string => (isRemote(name) && URL.canParse(name) ? new URL(name).host : name.trim());

function save(pdf: Uint8Array, target: string): void {
  if (target === '-') return void process.stdout.write(pdf);
  try {
    // A device or a pipe, such as /dev/stdout, is written to; a link is followed.
    if (attempt(() => statSync(target, { throwIfNoEntry: false }))?.isFile() === false) writeFileSync(target, pdf);
    else writeAtomically(realPath(target) ?? resolve(target), pdf);
  } catch (error) {
    throw writeFailure(target, error);
  }
}

function listReads({ reads }: Rendering): void {
  const found = Object.entries(reads()).filter(([key, digest]) => digest !== '' && /^(file|remote):/.test(key));
  for (const [key] of found) process.stderr.write(`Read ${inert(key.slice(key.indexOf(':') + 1))}\n`);
}

function announce({ pdf, pages }: Rendering, target: string): void {
  const size = `${count(pages, 'page')}, ${(pdf.length / 1024).toFixed(1)} KB`;
  process.stderr.write(`Wrote ${target === '-' ? 'to standard output' : inert(target)} (${size}) in ${since(0)}\n`);
}
