import type { Reporter } from '../../diagnostics/diagnostic.ts';
import { type Environment, openScope } from '../environment.ts';
import type { Manifest } from '../manifest.ts';
import type { Config } from '../options.ts';
import type { OutputFolder } from '../output-folder.ts';

export const INDEX_NAME = 'index.html';

/** Ends each index, and tells it from an `index.html` that someone else put there. */
const SIGNATURE = '<!-- Made by docgen -->\n';

/** What an index is made with. */
export interface IndexSettings {
  readonly layout: Config['index'];
  readonly environment: Environment;
  readonly reporter: Reporter;
}

/** Writes the page that lists the documents, or removes it where it is no longer wanted. Tells whether there is one. */
export async function publishIndex(
  output: OutputFolder,
  manifest: Manifest,
  settings: IndexSettings | undefined,
): Promise<boolean> {
  if (!settings?.layout) {
    if (output.read(INDEX_NAME)?.toString().endsWith(SIGNATURE)) output.remove(INDEX_NAME);
    return false;
  }
  const { BUILT_IN_INDEX, renderIndex } = await import('./index-layout.ts');
  const { layout, environment, reporter } = settings;
  const { host } = openScope({ ...environment, plugins: [BUILT_IN_INDEX, ...environment.plugins] }, {}, reporter);
  const html = await renderIndex(layout === true ? 'index' : layout, manifest, host);
  output.write(INDEX_NAME, `${html.trimEnd()}\n${SIGNATURE}`);
  return true;
}
