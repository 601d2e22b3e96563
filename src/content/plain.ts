import type { DomDocument } from '../dom/node.ts';
import { type Amendment, parseHtmlDocument } from '../dom/parse-html.ts';
import type { TypesetOptions } from '../engine/types.ts';
import { checkPage } from './front-matter/check.ts';
import { linkedHref } from './links.ts';
import { type CheckedSource, languageOf, settingsOf } from './settings.ts';
import type { Composition, ContentContext, Source } from './types.ts';

/** HTML that needs no templates and no restructuring, and so loads none of their code. */
export function isPlain({ format, page }: CheckedSource): boolean {
  return format === 'html' && !(page.layout || page.template || page.chapters || page.toc || page.each);
}

/** A plain source's HTML, with blank lines for its front matter, so that positions are the file's. */
export function plainHtml({ bodyLine, body }: Source): string {
  return '\n'.repeat(bodyLine - 1) + body;
}

/** As `compose`, straight to the engine's tree. Undefined for a source that is not plain. */
export function composePlain(
  given: Source,
  base: TypesetOptions,
  context: ContentContext,
): (Omit<Composition, 'tree'> & { readonly document: DomDocument }) | undefined {
  const source = { ...given, page: checkPage(given, 'final') };
  if (!isPlain(source)) return undefined;
  const document = parseHtmlDocument(plainHtml(source), source.origin, context.limits, amendment(source, context));
  const metadata = { ...base.metadata, lang: document.root.attributes.get('lang') || undefined };
  const options = settingsOf({ source, stylesheets: [], heading: undefined }, { ...base, metadata }, context);
  return { document, options, page: source.page };
}

function amendment(source: CheckedSource, context: ContentContext): Amendment {
  const { origin } = source;
  // Under a `<base>`, links lead away from the site.
  let based = false;
  return (name, attributes, start) => {
    const lang = name === 'html' ? languageOf(source, attributes.get('lang')) : undefined;
    if (lang) attributes.set('lang', lang);
    const href = attributes.get('href');
    if (href && name === 'base') based = true;
    if (href && name === 'a' && !based)
      attributes.set('href', linkedHref(href, origin, { file: origin.file, ...start }, context));
  };
}
