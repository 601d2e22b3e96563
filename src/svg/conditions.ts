import type { DomElement } from '../dom/node.ts';
import type { Source } from './source.ts';

const primaryTag = (language: string): string => language.trim().toLowerCase().split('-')[0];

/**
 * Conditional processing (SVG 2 §5.7). No extension is supported. The reader's language is taken to be the
 * document's, or else English, never the machine's.
 */
export function meetsConditions({ attributes }: DomElement, { document, styles }: Source): boolean {
  if (attributes.has('requiredExtensions')) return false;
  const languages = attributes.get('systemLanguage');
  if (languages === undefined) return true;
  const own = primaryTag(styles.of(document.root).language || 'en');
  return languages.split(',').some((language) => primaryTag(language) === own);
}
