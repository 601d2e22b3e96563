import { dateString, dictionary, optionalText } from './file/syntax.ts';
import type { Metadata } from './types.ts';

/** The document information dictionary (ISO 32000-1 §14.3.3). */
export function infoDictionary({ title, author, description, keywords, date }: Metadata): string {
  const written = date && dateString(date);
  return dictionary({
    Title: optionalText(title),
    Author: optionalText(author),
    Subject: optionalText(description),
    Keywords: optionalText(keywords?.join(', ')),
    Producer: '(docgen)',
    CreationDate: written,
    ModDate: written,
  });
}
