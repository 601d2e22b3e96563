import { dateString, dictionary, textString } from './file/syntax.ts';
import type { Metadata } from './types.ts';

/** The document information dictionary (ISO 32000-1 §14.3.3). */
export function infoDictionary({ title, author, description, keywords, date }: Metadata): string {
  const optional = (text: string | undefined): string | undefined => (text ? textString(text) : undefined);
  const written = date && !Number.isNaN(date.getTime()) ? dateString(date) : undefined;
  return dictionary({
    Title: optional(title),
    Author: optional(author),
    Subject: optional(description),
    Keywords: optional(keywords?.join(', ')),
    Producer: '(docgen)',
    CreationDate: written,
    ModDate: written,
  });
}
