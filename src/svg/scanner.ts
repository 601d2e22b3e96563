const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const SPACE = 0x20;

/** Reads the numbers, flags and letters of path data and number lists, where separators are often optional. */
export class Scanner {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
    this.#skipSpace();
  }

  /** The next character, or the empty string at the end. */
  peek(): string {
    return this.#text.charAt(this.#position);
  }

  /** Steps over the next character. */
  skip(): void {
    this.#position++;
    this.#skipSpace();
  }

  /** NaN, and no step taken, where no finite number follows. */
  number(): number {
    NUMBER.lastIndex = this.#position;
    if (!NUMBER.test(this.#text)) return Number.NaN;
    const value = Number(this.#text.slice(this.#position, NUMBER.lastIndex));
    if (!Number.isFinite(value)) return Number.NaN;
    this.#position = NUMBER.lastIndex;
    this.#skipSeparator();
    return value;
  }

  /** An arc's flag is one digit, which the next number may touch. */
  flag(): number {
    const digit = this.peek();
    if (digit !== '0' && digit !== '1') return Number.NaN;
    this.#position++;
    this.#skipSeparator();
    return Number(digit);
  }

  #skipSeparator(): void {
    this.#skipSpace();
    if (this.peek() === ',') this.skip();
  }

  #skipSpace(): void {
    while (this.#text.charCodeAt(this.#position) <= SPACE) this.#position++;
  }
}

/** The numbers of a list, up to the first thing that is not one. `complete` says that there was no such thing. */
export function parseNumbers(text: string): { readonly numbers: number[]; readonly complete: boolean } {
  const scanner = new Scanner(text);
  const numbers: number[] = [];
  for (let value = scanner.number(); !Number.isNaN(value); value = scanner.number()) numbers.push(value);
  return { numbers, complete: scanner.peek() === '' };
}
