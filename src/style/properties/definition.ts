import type { Grammar } from '../grammar/input.ts';

/** One row of the table of properties. A grammar gives null for a value that is stored as undefined. */
interface Definition<T> {
  readonly grammar: Grammar<undefined extends T ? NonNullable<T> | null : T>;
  readonly initial: T;
  readonly inherited: boolean;
}

/** The rows for one part of the computed style. A property's name is its key in kebab case. */
export type Table<Style> = { readonly [Key in keyof Style]: Definition<Style[Key]> };

interface Row<Value, Initial> {
  readonly grammar: Grammar<Value>;
  readonly initial: Initial;
  readonly inherited: boolean;
}

/** A property that is not inherited. */
export function reset<Value, const Initial>(grammar: Grammar<Value>, initial: Initial): Row<Value, Initial> {
  return { grammar, initial, inherited: false };
}

/** A property that is inherited. */
export function inherited<Value, const Initial>(grammar: Grammar<Value>, initial: Initial): Row<Value, Initial> {
  return { grammar, initial, inherited: true };
}

/** The grammar of a field that is no property: it has no syntax. */
export const INTERNAL: Grammar<never> = { syntax: '', read: () => undefined };
