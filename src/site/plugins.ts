import type { Plugin } from '../plugin-api/types.ts';
import type { DocumentOptions } from './options.ts';

/** The plugins that some options ask for, in the order in which their hooks run. */
export async function pluginsOf(options: DocumentOptions): Promise<readonly Plugin[]> {
  return options.plugins ?? [];
}
