import { type DomDocument, textContent } from '../dom/node.ts';
import type { Metadata } from '../pdf/types.ts';

const tidy = (text: string | undefined): string | undefined => text?.replace(/[ \t\r\n\f]+/g, ' ').trim() || undefined;

/** What `<title>`, `<meta>` and `lang` say, for whatever `given` leaves open. */
export function metadataOf({ root, elements }: DomDocument, given: Metadata): Metadata {
  let title: string | undefined;
  const meta = new Map<string | undefined, string | undefined>();
  for (const element of elements) {
    if (element.namespace !== 'html') continue;
    if (element.name === 'title') title ??= tidy(textContent(element));
    if (element.name === 'meta')
      meta.set(element.attributes.get('name')?.toLowerCase(), tidy(element.attributes.get('content')));
  }
  return {
    title: given.title ?? title,
    author: given.author ?? meta.get('author'),
    description: given.description ?? meta.get('description'),
    keywords: given.keywords ?? meta.get('keywords')?.split(/ ?, ?/).filter(Boolean),
    lang: given.lang ?? tidy(root.attributes.get('lang') ?? root.attributes.get('xml:lang')),
    date: given.date,
  };
}
