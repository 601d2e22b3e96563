import type { Progress } from '../site/options.ts';
import type { BuildResult } from '../site/results.ts';
import { count, inert, isInteractive, paint, print } from './terminal.ts';

const BAR_WIDTH = 20;
const REDRAW_MS = 50;

/** Shows how far a build has come: one line that is redrawn on a terminal, a line for each PDF elsewhere. */
export class ProgressDisplay {
  #drawnAt = -Infinity;
  readonly #lines: string[] = [];

  readonly update = ({ done, total, source, output }: Progress): void => {
    if (!isInteractive(process.stdout)) this.#lines.push(`[${done}/${total}] ${inert(output ?? `${source} failed`)}`);
    if (performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    if (this.#lines.length > 0) print(this.#lines.splice(0).join('\n'));
    else {
      const filled = Math.round((done / total) * BAR_WIDTH);
      const bar = paint('cyan', '━'.repeat(filled)) + paint('dim', '─'.repeat(BAR_WIDTH - filled));
      const label = `${done}/${total} ${inert(source)}`.slice(0, (process.stdout.columns || 80) - BAR_WIDTH - 2);
      process.stdout.write(`\r\x1b[K${bar} ${label}`);
    }
  };

  /** Ends the display, so that other lines can follow. */
  clear(): void {
    if (this.#lines.length > 0) print(this.#lines.splice(0).join('\n'));
    if (this.#drawnAt !== -Infinity && isInteractive(process.stdout)) process.stdout.write('\r\x1b[K');
    this.#drawnAt = -Infinity;
  }
}

/** One line on what a build did, such as `Built guide.pdf in 80 ms (11 cached, 1 warning)`. */
export function summaryOf({ built, cached, removed, failed, diagnostics, ok }: BuildResult, time: string): string {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  const details = [
    cached.length > 0 && `${cached.length} cached`,
    removed.length > 0 && `${removed.length} removed`,
    failed.length > 0 && `${failed.length} failed`,
    warnings > 0 && count(warnings, 'warning'),
    !ok && warnings === diagnostics.length && 'which strict mode refuses',
  ].filter(Boolean);
  const what = built.length === 1 ? inert(built[0]) : count(built.length, 'PDF');
  const idle = ok ? 'Up to date' : 'Build failed';
  const headline = built.length > 0 || (ok && cached.length === 0) ? `Built ${what}` : idle;
  return `${paint(ok ? 'green' : 'red', headline)} in ${time}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
}
