import { urlOfPath } from '../files.ts';
import { readAlone } from '../source.ts';
import { THEME_TEMPLATES } from '../themes/index.ts';
import type { ContentContext, Source } from '../types.ts';

const EXTENSIONS = ['.html', '.liquid', '.htm'];

/**
 * A layout or partial: the site's, else a plugin's, else a built-in one. Those whose `origin.file` is in `passOver`
 * do not count, which lets a layout extend the one that it replaces.
 */
export async function findTemplate(
  name: string,
  context: ContentContext,
  passOver: readonly (string | undefined)[] = [],
): Promise<Source | undefined> {
  const { site, loader, extensions } = context;
  const paths = /\.\w+$/.test(name) ? [name, `${name}.html`] : EXTENSIONS.map((extension) => name + extension);
  const url = paths.map((path) => urlOfPath(path, site.layoutsUrl, loader)).find((each) => loader.probe(each));
  if (url && !passOver.includes(loader.describe(url))) return readAlone({ url, format: 'html' }, context);

  const bare = name.replace(/\.html$/, '');
  const providers = [
    { file: `plugin:${bare}`, text: await extensions.layouts.get(bare)?.() },
    { file: `docgen:${bare}`, text: THEME_TEMPLATES.get(bare) },
  ];
  for (const { file, text } of providers) {
    if (text === undefined || passOver.includes(file)) continue;
    return readAlone({ text, format: 'html', origin: { file, baseUrl: site.layoutsUrl } }, context);
  }
  return undefined;
}

/** Whether a template comes from docgen or a plugin, and so is no file that an author could open. */
export const isProvided = ({ origin }: Pick<Source, 'origin'>): boolean => /^(plugin|docgen):/.test(origin.file ?? '');
