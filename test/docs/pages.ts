import { readdirSync, readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';

export const ROOT = new URL('../../', import.meta.url);

const parser = new MarkdownIt();
const names = readdirSync(new URL('docs', ROOT)).filter((name) => name.endsWith('.md'));

/** The pages of the manual, as `{ name, text, tokens }`. */
export const PAGES = ['README.md', 'SECURITY.md', ...names.map((name) => `docs/${name}`)].map((name) => {
  const text = readFileSync(new URL(name, ROOT), 'utf8');
  return { name, text, tokens: parser.parse(text, {}) };
});

/** The fenced examples in a language, as `[place, text]`. */
export const examples = (language) =>
  PAGES.flatMap(({ name, tokens }) =>
    tokens
      .filter(({ type, info }) => type === 'fence' && info === language)
      .map(({ map, content }) => [`${name}:${map[0] + 1}`, content]),
  );

/** A page's inline tokens of one type. */
export const inlines = ({ tokens }, type) =>
  tokens.flatMap(({ children }) => children ?? []).filter((token) => token.type === type);
