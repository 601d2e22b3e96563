import type { Plugin } from './types.ts';

export { type DateReading, readDate } from '../content/data/dates.ts';
export { formatDate } from '../content/data/format-date.ts';
export { escapeHtml, Markup } from '../content/markup.ts';
export type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
export type * from './canvas.ts';
export type * from './types.ts';

/** Gives a plugin its types. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
