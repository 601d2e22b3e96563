import { resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { relativePath } from '../resources/files.ts';
import type { Excerpt } from '../site/excerpt.ts';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const TONES = { error: 'red', warning: 'yellow' } as const;

/** After this many, diagnostics come without their source lines, which would only bury them. */
const MAX_FRAMES = 12;

/** Whether a person is watching a stream. */
export const isInteractive = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && !process.env.CI && process.env.TERM !== 'dumb';

/** Colours text for a stream that shows colour. */
export function paint(style: keyof typeof STYLES, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const shows = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isInteractive(stream));
  return shows ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Text from a document, made unable to steer a terminal or to give commands to a CI runner. */
export function inert(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/\p{Cc}/gu, (control) => (control === '\t' ? ' ' : '\ufffd'))
    .replace(/^(\s*):(?=:)|#(?=#\[)/g, '$& ');
}

/** Writes a line to standard output. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** `3 pages`, `1 page`. */
export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** The time since a reading of `performance.now()`. */
export function since(start: number): string {
  const elapsed = performance.now() - start;
  return elapsed < 1000 ? `${Math.round(elapsed)} ms` : `${(elapsed / 1000).toFixed(1)} s`;
}

/** Writes diagnostics to standard error. Their files are relative to the first of `roots`. */
export async function printDiagnostics(diagnostics: readonly Diagnostic[], roots: readonly string[]): Promise<void> {
  if (diagnostics.length === 0) return;
  const excerptOf = isInteractive(process.stderr)
    ? (await import('../site/excerpt.ts')).createExcerpter(roots)
    : undefined;
  const lines = diagnostics.flatMap((diagnostic, index) => {
    const excerpt = index < MAX_FRAMES ? excerptOf?.(diagnostic) : undefined;
    return [
      headline(diagnostic),
      ...(excerpt ? codeFrame(excerpt, diagnostic) : []),
      ...(process.env.GITHUB_ACTIONS === 'true' ? [annotation(diagnostic, roots[0])] : []),
    ];
  });
  process.stderr.write(`${lines.join('\n')}\n`);
}

function headline({ file, line, column, severity, code, message }: Diagnostic): string {
  // Editors and CI matchers expect all three parts, so what concerns a whole file points at its start.
  const place = file === undefined && line === undefined ? 'docgen' : `${file ?? '-'}:${line ?? 1}:${column ?? 1}`;
  const label = paint(TONES[severity], `${severity} ${inert(code)}:`, process.stderr);
  return `${paint('bold', inert(place), process.stderr)} ${label} ${inert(message)}`;
}

/** The source lines of a diagnostic, with a mark under its column. */
export function codeFrame({ firstLine, lines, offset }: Excerpt, { line, severity }: Diagnostic): string[] {
  const width = String(firstLine + lines.length - 1).length;
  const gutter = (label: string): string => paint('dim', `${label.padStart(width)} |`, process.stderr);
  const tone = (mark: string): string => paint(TONES[severity], mark, process.stderr);
  const rows = lines.flatMap((text, index) => {
    const isAt = firstLine + index === line;
    const row = `${isAt ? tone('>') : ' '} ${gutter(String(firstLine + index))} ${inert(text)}`;
    return isAt && offset !== undefined ? [row, `  ${gutter('')} ${' '.repeat(offset)}${tone('^')}`] : [row];
  });
  return [...rows, ''];
}

/** A GitHub Actions workflow command, which shows the diagnostic on its line of the commit. */
function annotation({ file, line, column, severity, code, message }: Diagnostic, root: string): string {
  const path = file && relativePath(process.env.GITHUB_WORKSPACE ?? '.', resolve(root, file));
  const properties = Object.entries({ file: path, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${String(value).replace(/[%:,\p{Cc}]/gu, encodeURIComponent)}`);
  return `::${severity} ${properties.join()}::${inert(message.replace(/[%\r\n]/g, encodeURIComponent))}`;
}
