import { Markup } from '../../content/markup.ts';
import { expand } from '../../content/part.ts';
import type { CheckedSource } from '../../content/settings.ts';
import { readSource } from '../../content/source.ts';
import { layoutsOf } from '../../content/templates/layouts.ts';
import { scopeOf } from '../../content/templates/scope.ts';
import type { Host } from '../../plugin-api/host/host.ts';
import type { Plugin } from '../../plugin-api/types.ts';
import { encodePath, type Manifest } from '../manifest.ts';
import layout from './index.html?raw';

/** Provides the layout `index`, for a site that has none of its own. */
export const BUILT_IN_INDEX: Plugin = { name: 'index', layouts: { index: layout } };

/** Runs a layout and its parents. They see the manifest's `documents`, each with an `href` from the index. */
export async function renderIndex(name: string, manifest: Manifest, host: Host): Promise<string> {
  const blank = await readSource(
    { text: '', format: 'html', origin: { baseUrl: host.site.layoutsUrl, file: undefined } },
    host,
  );
  const layouts = await layoutsOf({ ...blank, page: { ...blank.page, layout: name } } as CheckedSource, host);
  const page = Object.assign({}, blank.page, ...layouts.toReversed().map((each) => each.page));
  const documents = manifest.documents.map((entry) => ({ ...entry, href: encodePath(entry.output) }));
  let html = '';
  for (const each of layouts)
    html = (await expand(each, scopeOf({ ...blank, page }, host, { documents, content: new Markup(html) }), host)).text;
  return html;
}
