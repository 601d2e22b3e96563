import { DocumentError } from '../../diagnostics/diagnostic.ts';
import type { StylesheetSource } from '../../style/types.ts';
import { pathBelow } from '../files.ts';
import { checkPage } from '../front-matter/check.ts';
import { mergeFrontMatter, placeOfKey } from '../front-matter/merge.ts';
import { type CheckedSource, stylesheetAt } from '../settings.ts';
import { THEME_STYLESHEETS, THEME_TEMPLATES } from '../themes/index.ts';
import type { ContentContext } from '../types.ts';
import { findTemplate } from './lookup.ts';

/** A document's layout and that one's parents, innermost first. */
export async function layoutsOf(source: CheckedSource, context: ContentContext): Promise<CheckedSource[]> {
  const chain: CheckedSource[] = [];
  let name = source.page.layout ?? (source.format === 'markdown' && 'default');
  while (name) {
    const files = chain.map(({ origin }) => origin.file);
    const layout = await findTemplate(name, context, files);
    if (!layout) throw await missingLayout(name, chain.at(-1) ?? source, files, context);
    const page = checkPage(layout, 'final');
    chain.push({ ...layout, page });
    name = page.layout ?? false;
  }
  return chain;
}

async function missingLayout(
  name: string,
  child: CheckedSource,
  files: readonly (string | undefined)[],
  context: ContentContext,
): Promise<DocumentError> {
  const place = placeOfKey(child, 'layout');
  const again = await findTemplate(name, context);
  if (again) {
    const circle = [...files, again.origin.file].join(' → ');
    return new DocumentError('circular-layout', `The layouts form a circle: ${circle}. Remove one layout key.`, place);
  }
  const { loader, site, extensions } = context;
  const own = loader
    .list(site.layoutsUrl)
    .flatMap((url) => /^(.*)\.html$/.exec(pathBelow(site.layoutsUrl, url))?.[1] ?? []);
  const known = [...new Set([...own, ...THEME_TEMPLATES.keys(), ...extensions.layouts.keys()])].filter(
    (each) => !each.includes('/'),
  );
  const file = `layouts/${name.replace(/\.html$/, '')}.html`;
  const message = `There is no layout "${name}". Add ${file}, or use one of ${known.join(', ')}.`;
  return new DocumentError('missing-layout', message, place);
}

/** A layout's front matter gives defaults to its documents, except for `layout` and `css`, which are its own. */
export function withLayoutDefaults(source: CheckedSource, layouts: readonly CheckedSource[]): CheckedSource {
  const layers = layouts.toReversed().map(({ page: { layout, css, ...page }, keys }) => ({ page, keys }));
  const { page, keys } = mergeFrontMatter([...layers, source]);
  // Positions left out of a header are meant to be empty.
  const { header = page.header, footer = page.footer } = source.page;
  return { ...source, keys, page: { ...page, header, footer } as CheckedSource['page'] };
}

/** The stylesheets that layouts name, the outermost's first. */
export function layoutStylesheets(
  layouts: readonly CheckedSource[],
  context: ContentContext,
): Promise<StylesheetSource[]> {
  const sheetsOf = (layout: CheckedSource): Promise<StylesheetSource>[] =>
    (layout.page.css ?? []).map(
      async (path) => (await namedStylesheet(path, context)) ?? stylesheetAt(path, layout, context.loader),
    );
  return Promise.all(layouts.toReversed().flatMap(sheetsOf));
}

/** A plugin's stylesheet, or a built-in one such as `docgen:base`. */
export async function namedStylesheet(name: string, context: ContentContext): Promise<StylesheetSource | undefined> {
  const text = (await context.extensions.stylesheets.get(name)?.()) ?? THEME_STYLESHEETS.get(name);
  return text === undefined ? undefined : { text, baseUrl: context.site.layoutsUrl, file: name };
}
