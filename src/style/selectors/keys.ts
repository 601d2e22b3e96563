// Rules are indexed by one thing that their subject must have: `#id`, `.class`, `tag`, `[attribute` or else `*`.
// Keys are in lower case, so they narrow the search without deciding a match.
import type { DomElement } from '../../dom/node.ts';
import { asciiLower } from '../syntax/tokens.ts';

export const ANY_ELEMENT = '*';

/** The most telling of a compound selector's keys. */
export function bestKey(keys: readonly string[]): string | undefined {
  const starting = (mark: string): string | undefined => keys.find((key) => key[0] === mark);
  return starting('#') ?? starting('.') ?? keys.find((key) => key[0] !== '[') ?? keys[0];
}

/** The words of an attribute such as `class`. */
export function splitWords(text: string | undefined): string[] {
  return text?.match(/[^ \t\n\r\f]+/g) ?? [];
}

/** The keys of all the rules that could match an element. */
export function keysOf({ name, attributes }: DomElement): string[] {
  const keys = [ANY_ELEMENT, name, ...splitWords(attributes.get('class')).map((word) => `.${word}`)];
  if (attributes.has('id')) keys.push(`#${attributes.get('id')}`);
  for (const attribute of attributes.keys()) keys.push(`[${attribute}`);
  return keys.map(asciiLower);
}

const ENCLOSED = /\[[^[\]()]*\]|\((?:[^()]|\([^()]*\))*\)/g;
const SUBJECT = /^([a-z][\w-]*)?(?:[^#.]*(?=\.)(\.[\w-]+))?/;

/**
 * The keys of a selector list, read from its text so that a rule for which no element qualifies is never parsed.
 * Undefined where it takes the parser to tell.
 */
export function guessKeys(prelude: string): string[] | undefined {
  const bare = prelude.replace(ENCLOSED, '&');
  if (/[^\w\s,.#:>+~*&|-]/.test(bare) || prelude.includes('\\')) return undefined;
  const keys: string[] = [];
  for (const selector of bare.toLowerCase().split(',')) {
    const subject =
      selector
        .trim()
        .split(/[\s>+~|]/)
        .at(-1) ?? '';
    const [, tag, firstClass] = SUBJECT.exec(subject) ?? [];
    const key = /#[\w-]+/.exec(subject)?.[0] ?? firstClass ?? tag;
    if (!key) return undefined;
    keys.push(key);
  }
  return keys;
}
