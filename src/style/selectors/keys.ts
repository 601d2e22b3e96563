// Rules are indexed by one thing that their subject must have: `#id`, `.class`, `tag`, `[attribute` or else `*`.
// Keys are in lower case, so they narrow the search without deciding a match.
import type { DomElement } from '../../dom/node.ts';
import { asciiLower } from '../syntax/tokens.ts';

/** The key of a selector that names nothing. */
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

/** The keys of all the rules that could match any of the elements. */
export function keysIn(elements: readonly DomElement[]): Set<string> {
  const names = new Set<string>();
  const attributeNames = new Set<string>();
  const classLists = new Set<string>();
  const keys = new Set([ANY_ELEMENT]);
  const addAttribute = (value: string, name: string): void => {
    attributeNames.add(name);
    if (name === 'class') classLists.add(value);
    if (name === 'id') keys.add(`#${asciiLower(value)}`);
  };
  for (const { name, attributes } of elements) {
    names.add(name);
    attributes.forEach(addAttribute);
  }
  for (const name of names) keys.add(asciiLower(name));
  for (const name of attributeNames) keys.add(`[${asciiLower(name)}`);
  for (const list of classLists) for (const word of splitWords(asciiLower(list))) keys.add(`.${word}`);
  return keys;
}

const ARGUMENTS = /\((?:[^()]|\([^()]*\))*\)/g;
const ATTRIBUTE = /(\[[\w-]+)(?:\]|[~|^$*]?=[^[\]]*\])/g;
const UNCLEAR = /[^\w\s,.#:>+~*&|[-]|\[[\w-]*[\s|]|\[(?!\w)/;

function guessKey(subject: string): string | undefined {
  const key =
    /#[\w-]+/.exec(subject) ?? /\.[\w-]+/.exec(subject) ?? /^[a-z][\w-]*/.exec(subject) ?? /\[[\w-]+/.exec(subject);
  return (
    key?.[0] ??
    (/^[*:][^&]*$/.test(subject) && !/:(?:is|where|matches|-webkit-any)\b/.test(subject) ? ANY_ELEMENT : undefined)
  );
}

/**
 * The keys of a selector list, read from its text so that a rule for which no element qualifies is never parsed.
 * Undefined where it takes the parser to tell.
 */
export function guessKeys(prelude: string): string[] | undefined {
  const bare = prelude.replace(ARGUMENTS, '*').replace(ATTRIBUTE, '$1*').toLowerCase();
  if (UNCLEAR.test(bare) || prelude.includes('\\')) return undefined;
  const keys = bare.split(',').map((selector) =>
    guessKey(
      selector
        .trim()
        .split(/[\s>+~|]/)
        .pop() ?? '',
    ),
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}
