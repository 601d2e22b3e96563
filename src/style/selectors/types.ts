import type { DomElement } from '../../dom/node.ts';
import type { Matcher } from './matcher.ts';

/** A simple selector. */
export type Test = (element: DomElement, matcher: Matcher) => boolean;

/** Simple selectors that one element must all match. */
export interface Compound {
  /** What joins it to the compound before, or in `:has()` to the anchor. */
  readonly combinator: ' ' | '>' | '+' | '~';
  readonly tests: readonly Test[];
}

/** A complex selector. */
export interface Selector {
  /** From left to right. */
  readonly compounds: readonly Compound[];
  readonly specificity: number;
  /** The name of its pseudo-element, or the empty string. */
  readonly pseudo: string;
  /** What it is indexed by: see `keys.ts`. */
  readonly key: string;
  /** Keys that some element of a document must have for it to match there. */
  readonly requires: readonly string[];
}

/** What one of each kind of simple selector adds to specificity. */
export const SPECIFICITY = { id: 2 ** 24, class: 2 ** 12, type: 1 } as const;
