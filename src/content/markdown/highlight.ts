import type { ElementContent } from 'hast';
import { createLowlight } from 'lowlight';
import { ALIASES, EMBEDDED, GRAMMARS } from './languages.ts';

type Highlighter = ReturnType<typeof createLowlight>;

/** Past this many characters a block is data rather than code, and some grammars would take minutes. */
const LONGEST_BLOCK = 100_000;

/** One for each language, so that its colours do not depend on which others happen to be loaded. */
const highlighters = new Map<string, Promise<Highlighter>>();

/** Code as spans with highlight.js's classes. Undefined for a language that is not known. */
export async function highlight(code: string, label: string): Promise<ElementContent[] | undefined> {
  const language = ALIASES.get(label) ?? label;
  if (!Object.hasOwn(GRAMMARS, language) || code.length > LONGEST_BLOCK) return undefined;
  const frontMatter = (language === 'markdown' || language === 'xml') && /^---\n.*?\n---\n/s.exec(code)?.[0];
  if (!frontMatter) return tokenize(code, language);
  return [...(await tokenize(frontMatter, 'yaml')), ...(await tokenize(code.slice(frontMatter.length), language))];
}

async function tokenize(code: string, language: string): Promise<ElementContent[]> {
  const highlighter = highlighters.get(language) ?? load(language);
  highlighters.set(language, highlighter);
  return (await highlighter).highlight(language, code).children as ElementContent[];
}

async function load(language: string): Promise<Highlighter> {
  const highlighter = createLowlight();
  for (const name of [language, ...(EMBEDDED[language] ?? [])])
    highlighter.register(name, (await GRAMMARS[name]()).default);
  return highlighter;
}
