import matter from 'gray-matter';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import type { Limits } from '../../diagnostics/limits.ts';
import type { Origin } from '../../dom/node.ts';
import { countLines } from '../text.ts';
import type { Source } from '../types.ts';
import { parseFrontMatter } from './parse.ts';

const OPENING = /^(\s*)(---|\+\+\+)[ \t]*([a-z]*)[ \t]*\n/i;
const CLOSING = /^(?:---+|\.\.\.)[ \t]*$/m;
const STARTS_WITH_KEY = /^\s*["']?[\w-]+["']?\s*[:=]/;

/** gray-matter only finds the block: its own engines would run JavaScript and turn dates into instants. */
const OPTIONS = { engines: { yaml: (): object => ({}) } };

/** The front matter of a text and what follows it. Undefined if the text merely opens with a rule. */
export function splitFrontMatter(
  text: string,
  origin: Origin,
  limits: Limits,
): Pick<Source, 'page' | 'keys' | 'body' | 'bodyLine'> | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const [fence, space, marks, language] = opening;
  const rest = text.slice(fence.length);
  const closed = CLOSING.test(rest);
  if (!language && !STARTS_WITH_KEY.test(rest) && (space !== '' || !closed || marks === '+++')) return undefined;

  const line = countLines(fence);
  const fail = (message: string): never => {
    throw new DocumentError('invalid-front-matter', message, { file: origin.file, line, column: 1 });
  };
  if (marks === '+++') fail('TOML front matter is not read. Write it as YAML, between two lines of ---.');
  if (!/^(ya?ml|json|)$/i.test(language))
    fail(`Front matter is data and is never run, so "${language}" is refused. Write it as YAML.`);
  if (!closed) fail('The front matter does not end. Close it with a line of ---.');

  const { matter: block, content } = matter(`---\n${rest.replace(CLOSING, '---')}`, OPTIONS);
  const bodyLine = line + countLines(block) + 2;
  return { ...parseFrontMatter(block, origin, line, limits), body: content, bodyLine };
}
