import type { TypesetOptions } from '../engine/types.ts';
import { checkPage } from './front-matter/check.ts';
import { parseHtml } from './html.ts';
import { linkDocuments } from './links.ts';
import { isPlain, plainHtml } from './plain.ts';
import { type Assembly, languageOf, settingsOf } from './settings.ts';
import { find } from './tree.ts';
import type { Composition, ContentContext, Source } from './types.ts';

/** Turns a source into a page of HTML, and lays its front matter over the site's options. */
export async function compose(source: Source, base: TypesetOptions, context: ContentContext): Promise<Composition> {
  const assembly = await composePage(source, context);
  const lang = find(assembly.tree, 'html')?.properties.lang;
  const metadata = { ...base.metadata, lang: lang ? String(lang) : undefined };
  return {
    tree: assembly.tree,
    options: settingsOf(assembly, { ...base, metadata }, context),
    page: assembly.source.page,
  };
}

/** The page alone. */
export async function composePage(source: Source, context: ContentContext): Promise<Assembly> {
  const checked = { ...source, page: checkPage(source, 'final') };
  const assembly = isPlain(checked) ? parsePlain(checked, context) : await assembleLazily(checked, context);
  let { tree } = assembly;
  setLanguage(assembly);
  // Under a `<base>`, links lead away from the site.
  if (!find(find(tree, 'head') ?? tree, 'base')?.properties.href) linkDocuments(tree, source.origin, context);
  for (const transform of context.extensions.transforms) tree = await transform(tree);
  return { ...assembly, tree };
}

function setLanguage({ tree, source }: Assembly): void {
  const properties = find(tree, 'html')?.properties ?? {};
  const lang = languageOf(source, properties.lang ? String(properties.lang) : undefined);
  if (lang) properties.lang = lang;
}

function parsePlain(source: Assembly['source'], { limits }: ContentContext): Assembly {
  const tree = parseHtml(plainHtml(source), 'document', source.origin, limits);
  return { tree, source, stylesheets: [], heading: undefined };
}

async function assembleLazily(source: Assembly['source'], context: ContentContext): Promise<Assembly> {
  const { assemble } = await import('./assemble.ts');
  return assemble(source, context);
}
