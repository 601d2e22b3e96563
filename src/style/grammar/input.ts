import type { Color } from '../../graphics/color.ts';
import type { ComputedStyle } from '../computed-style.ts';
import { END, isDelim, type Token } from '../syntax/tokens.ts';

/** How a stylesheet departs from standard CSS. */
export interface Dialect {
  /** Pixels in `1px`, which `dpi` changes. */
  readonly px: number;
  /** Pixels in a length written without a unit; 0 where that is an error. */
  readonly unitless: number;
  /** The Quirks Mode standard's lengths without units and colours without `#`. */
  readonly quirks: boolean;
}

/** CSS as it is specified. */
export const STANDARD: Dialect = { px: 1, unitless: 0, quirks: false };

/** What a value may depend on. One that calls none of these methods is the same for every element. */
export interface ValueContext {
  readonly dialect: Dialect;
  parent(): ComputedStyle;
  currentColor(): Color;
  /** Pixels in one of a unit that is relative to a font or the viewport. */
  unit(name: string): number;
  resolveUrl(reference: string): string;
}

/** A kind of value. Reading one validates it and gives its computed value in one step. */
export interface Grammar<T> {
  /** In the notation of the specifications, for messages and the manual. */
  readonly syntax: string;
  /** Undefined where the input does not match, in which case its position may be anywhere. */
  readonly read: (input: Input) => T | undefined;
}

/** A cursor over the tokens of a value. Its methods advance only where they succeed. */
export class Input {
  readonly context: ValueContext;
  readonly #tokens: readonly Token[];
  #position = 0;

  constructor(tokens: readonly Token[], context: ValueContext) {
    this.#tokens = tokens;
    this.context = context;
  }

  get done(): boolean {
    return this.#position >= this.#tokens.length;
  }

  peek(): Token {
    return this.done ? END : this.#tokens[this.#position];
  }

  next(): Token {
    return this.done ? END : this.#tokens[this.#position++];
  }

  /** All the tokens that are left. */
  rest(): readonly Token[] {
    const tokens = this.#tokens.slice(this.#position);
    this.#position = this.#tokens.length;
    return tokens;
  }

  word(name: string): boolean {
    const token = this.peek();
    return token.kind === 'ident' && token.name === name && this.next() === token;
  }

  delim(char: string): boolean {
    return isDelim(this.peek(), char) && this.next() !== END;
  }

  read<T>(grammar: Grammar<T>): T | undefined {
    const start = this.#position;
    const value = grammar.read(this);
    if (value === undefined) this.#position = start;
    return value;
  }

  /** The tokens that a grammar matches. */
  span(grammar: Grammar<unknown>): readonly Token[] | undefined {
    const start = this.#position;
    return this.read(grammar) === undefined ? undefined : this.#tokens.slice(start, this.#position);
  }
}

/** The value of tokens that the grammar matches to their end. */
export function readAll<T>(
  grammar: Pick<Grammar<T>, 'read'>,
  tokens: readonly Token[],
  context: ValueContext,
): T | undefined {
  const input = new Input(tokens, context);
  const value = grammar.read(input);
  return input.done ? value : undefined;
}
