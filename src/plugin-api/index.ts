import type { Plugin } from './types.ts';

export { type DateReading, readDate } from '../content/data/dates.ts';
export { formatDate, localeOf } from '../content/data/format-date.ts';
export { isData } from '../content/data/is-data.ts';
export { escapeHtml, Markup } from '../content/markup.ts';
export type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
export { decodeText } from '../resources/decode-text.ts';
export { writeAtomically } from '../resources/write-atomically.ts';
export type * from './canvas.ts';
export type * from './types.ts';

/** Waits until this process alone holds the lock that a folder stands for, and gives the function that releases it. */
export async function acquireLock(folder: string): Promise<() => void> {
  return (await import('../resources/lock.ts')).acquireLock(folder);
}

/** Gives a plugin its types. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
