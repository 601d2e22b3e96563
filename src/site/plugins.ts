import type { Plugin } from '../plugin-api/types.ts';
import { builtInPlugins } from '../plugins/index.ts';
import type { DocumentOptions } from './options.ts';

/** The built-in plugins and those of some options, in the order in which their hooks run. */
export function pluginsOf(options: DocumentOptions): readonly Plugin[] {
  const { first, last } = builtInPlugins(options);
  return [...first, ...(options.plugins ?? []), ...last];
}
