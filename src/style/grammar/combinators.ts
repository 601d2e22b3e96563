import type { Token } from '../syntax/tokens.ts';
import type { Sides } from '../values.ts';
import { type Grammar, type Input, readAll } from './input.ts';

type ValueOf<G> = G extends Grammar<infer T> ? T : never;

/** The keywords that every property takes. */
export const WIDE_KEYWORDS: ReadonlySet<string> = new Set(['initial', 'inherit', 'unset', 'revert', 'revert-layer']);

/** A grammar from its description and its reader. */
export function grammar<const T>(syntax: string, read: (input: Input) => T | undefined): Grammar<T> {
  return { syntax, read };
}

/** One of the keywords, as itself. */
export function keyword<const K extends string>(...names: K[]): Grammar<K> {
  return grammar(names.join(' | '), (input) => {
    const token = input.next();
    return token.kind === 'ident' ? names.find((name) => name === token.name) : undefined;
  });
}

/** One of the keywords, as the value that it stands for. */
export function keywordMap<const T>(values: Readonly<Record<string, T>>): Grammar<T> {
  const names = Object.keys(values).filter((name) => !name.startsWith('-'));
  return grammar(names.join(' | '), (input) => {
    const token = input.next();
    return token.kind === 'ident' && Object.hasOwn(values, token.name) ? values[token.name] : undefined;
  });
}

/** `a | b`: the first that matches. */
export function either<const G extends readonly Grammar<unknown>[]>(...choices: G): Grammar<ValueOf<G[number]>> {
  const syntax = choices.flatMap((choice) => choice.syntax || []).join(' | ');
  return grammar(syntax, (input) => {
    for (const choice of choices) {
      const value = input.read(choice);
      if (value !== undefined) return value as ValueOf<G[number]>;
    }
    return undefined;
  });
}

/** A grammar with its value changed, or refused by undefined. */
export function map<T, const U>(source: Grammar<T>, change: (value: T, input: Input) => U | undefined): Grammar<U> {
  return grammar(source.syntax, (input) => {
    const value = source.read(input);
    return value === undefined ? undefined : change(value, input);
  });
}

/** The same grammar under a shorter description. */
export function named<T>(syntax: string, source: Grammar<T>): Grammar<T> {
  return { syntax, read: source.read };
}

function grouped({ syntax }: Grammar<unknown>): string {
  return syntax.includes(' ') ? `[ ${syntax} ]` : syntax;
}

/** `a+`, or `a{1,max}`. */
export function repeated<T>(item: Grammar<T>, max = Infinity): Grammar<T[]> {
  return grammar(grouped(item) + (max === Infinity ? '+' : `{1,${max}}`), (input) => {
    const items: T[] = [];
    while (items.length < max) {
      const value = input.read(item);
      if (value === undefined) break;
      items.push(value);
    }
    return items.length > 0 ? items : undefined;
  });
}

/** `a#`. */
export function commaList<T>(item: Grammar<T>): Grammar<T[]> {
  return grammar(`${grouped(item)}#`, (input) => {
    const items: T[] = [];
    do {
      const value = input.read(item);
      if (value === undefined) return undefined;
      items.push(value);
    } while (input.delim(','));
    return items;
  });
}

/** `a b`. */
export function sequence<const G extends readonly Grammar<unknown>[]>(
  ...parts: G
): Grammar<{ [I in keyof G]: ValueOf<G[I]> }> {
  return grammar(parts.map(grouped).join(' '), (input) => {
    const values: unknown[] = [];
    for (const part of parts) {
      const value = part.read(input);
      if (value === undefined) return undefined;
      values.push(value);
    }
    return values as { [I in keyof G]: ValueOf<G[I]> };
  });
}

/** `a || b`: at least one, in any order. */
export function anyOrder<const G extends readonly Grammar<unknown>[]>(
  ...parts: G
): Grammar<{ [I in keyof G]: ValueOf<G[I]> | undefined }> {
  return grammar(parts.map(grouped).join(' || '), (input) => {
    const values: unknown[] = parts.map(() => undefined);
    const readOne = (part: Grammar<unknown>, index: number): boolean => {
      if (values[index] !== undefined) return false;
      values[index] = input.read(part);
      return values[index] !== undefined;
    };
    let count = 0;
    while (parts.some(readOne)) count++;
    return count > 0 ? (values as { [I in keyof G]: ValueOf<G[I]> | undefined }) : undefined;
  });
}

/** At most one keyword of each group, in any order. */
export function keywordSet<const K extends string>(...groups: K[][]): Grammar<K[]> {
  return map(anyOrder(...groups.map((group) => keyword(...group))), (found) =>
    found.filter((name) => name !== undefined),
  );
}

/** One to four values, for top, right, bottom and left. */
export function sides<T>(item: Grammar<T>): Grammar<Sides<T>> {
  return map(repeated(item, 4), ([top, right = top, bottom = top, left = right]) => [top, right, bottom, left]);
}

/** One value for both axes, or one for each. */
export function pair<T>(item: Grammar<T>): Grammar<{ readonly x: T; readonly y: T }> {
  return map(repeated(item, 2), ([x, y = x]) => ({ x, y }));
}

/** A function whose arguments `read` matches to their end. */
export function call<const T>(name: string, read: (args: Input) => T | undefined): Grammar<T> {
  return grammar(`${name}()`, (input) => {
    const token = input.next();
    return token.kind === 'function' && token.name === name
      ? readAll({ read }, token.children, input.context)
      : undefined;
  });
}

/** A part that follows a word or a delimiter. */
export function after<T>(mark: string, item: Grammar<T>): Grammar<T> {
  return grammar(`${mark} ${item.syntax}`, (input) =>
    input.delim(mark) || input.word(mark) ? item.read(input) : undefined,
  );
}

/** A name of the author's choosing, in its own case. */
export function customIdent(...reserved: string[]): Grammar<string> {
  return grammar('<name>', (input) => {
    const { kind, name, text } = input.next();
    const free = !WIDE_KEYWORDS.has(name) && name !== 'default' && !reserved.includes(name);
    return kind === 'ident' && free ? text : undefined;
  });
}

/** The tokens that a grammar matches, in place of their value. */
export function tokensOf(source: Grammar<unknown>): Grammar<readonly Token[]> {
  return grammar(source.syntax, (input) => input.span(source));
}

/** The text of a quoted string. */
export const string: Grammar<string> = grammar('<string>', (input) => {
  const token = input.next();
  return token.kind === 'string' ? token.text : undefined;
});

/** A URL as written. */
export const rawUrl: Grammar<string> = either(
  grammar('', (input) => {
    const token = input.next();
    return token.kind === 'url' ? token.text : undefined;
  }),
  call('url', string.read),
);

/** The keyword `auto`. */
export const auto: Grammar<'auto'> = keyword('auto');

/** The keyword `none`. */
export const none: Grammar<'none'> = keyword('none');

/** The keyword `normal`. */
export const normal: Grammar<'normal'> = keyword('normal');

/** `none` as an empty list. */
export const noItems: Grammar<readonly never[]> = keywordMap({ none: [] });
