import { resolve } from 'node:path';
import type { Place } from '../diagnostics/diagnostic.ts';
import { ConfinedFiles, decodeText } from '../resources/index.ts';

/** The lines round a diagnostic's. */
export interface Excerpt {
  readonly firstLine: number;
  readonly lines: readonly string[];
  /** Where the diagnostic points in its own line, from 0, if it says. */
  readonly offset: number | undefined;
}

const WIDTH = 110;
const MAX_BYTES = 16 * 1024 * 1024;

/** Gives excerpts of the files in `roots`, whose names are relative to the first. It reads each file once. */
export function createExcerpter(roots: readonly string[]): (place: Place) => Excerpt | undefined {
  const files = new ConfinedFiles(roots);
  const texts = new Map<string, readonly string[]>();
  return ({ file, line, column }) => {
    if (file === undefined || line === undefined) return undefined;
    if (!texts.has(file)) {
      const content = files.read(resolve(roots[0], file), MAX_BYTES);
      texts.set(file, typeof content === 'string' ? [] : decodeText(content.bytes).split(/\r\n?|\n/));
    }
    const all = texts.get(file) ?? [];
    if (line < 1 || line > all.length) return undefined;
    const firstLine = Math.max(1, line - 2);
    // Of a minified file, only the part round the column is shown.
    const from = column !== undefined && column > WIDTH - 20 ? column - WIDTH / 2 : 0;
    const lines = all
      .slice(firstLine - 1, line + 1)
      .map((text) => text.slice(from, from + WIDTH).replaceAll('\t', ' '));
    return { firstLine, lines, offset: column === undefined ? undefined : column - 1 - from };
  };
}
