import type { DomDocument, DomElement } from '../../dom/node.ts';
import type { Compound, Selector, Test } from './types.ts';

/** Sorts siblings into the groups within which `:nth-*()` counts; undefined leaves one out. */
export type Grouping = (element: DomElement, matcher: Matcher) => string | undefined;

const NO = 1;
const YES = 2;

const parentOf = (element: DomElement): DomElement | undefined => element.parent;
const previousOf = (element: DomElement): DomElement | undefined => element.previous;

/** Matches selectors in one document. Searches are remembered, which keeps their cost linear in its size. */
export class Matcher {
  readonly document: DomDocument;
  readonly #memos = new Map<object, Uint8Array>();
  readonly #positions = new Map<Grouping, Int32Array>();
  #next: Map<DomElement | undefined, DomElement> | undefined;

  constructor(document: DomDocument) {
    this.document = document;
  }

  matches({ compounds }: Selector, element: DomElement): boolean {
    return this.#matchesBack(compounds, compounds.length - 1, element);
  }

  /** `:is()`. */
  matchesAny(selectors: readonly Selector[], element: DomElement): boolean {
    for (const selector of selectors) if (this.matches(selector, element)) return true;
    return false;
  }

  /** `:has()`. */
  hasRelative({ compounds }: Selector, anchor: DomElement): boolean {
    return this.#matchesForward(compounds, 0, anchor);
  }

  /** The result of a test, which is run once for each key and element. */
  remember(key: object, element: DomElement, test: Test): boolean {
    const memo = this.#memo(key);
    memo[element.index] ||= test(element, this) ? YES : NO;
    return memo[element.index] === YES;
  }

  /** Where an element stands among the siblings of its group, from 1. */
  position(element: DomElement, grouping: Grouping, fromEnd: boolean): number {
    const positions = this.#positions.get(grouping) ?? new Int32Array(this.document.elements.length * 2);
    if (positions[element.index * 2] === 0) {
      this.#positions.set(grouping, positions);
      this.#count(element, grouping, positions);
    }
    return positions[element.index * 2 + Number(fromEnd)];
  }

  #count(element: DomElement, grouping: Grouping, positions: Int32Array): void {
    const siblings = element.parent?.children.filter((node) => node.kind === 'element') ?? [element];
    const groups = siblings.map((sibling) => grouping(sibling, this));
    const sizes = new Map<string | undefined, number>();
    siblings.forEach(({ index }, at) => {
      positions[index * 2] = (sizes.get(groups[at]) ?? 0) + 1;
      sizes.set(groups[at], positions[index * 2]);
    });
    siblings.forEach(({ index }, at) => {
      positions[index * 2 + 1] = (sizes.get(groups[at]) ?? 0) + 1 - positions[index * 2];
    });
  }

  #memo(key: object): Uint8Array {
    let memo = this.#memos.get(key);
    if (!memo) {
      memo = new Uint8Array(this.document.elements.length);
      this.#memos.set(key, memo);
    }
    return memo;
  }

  #passes({ tests }: Compound, element: DomElement): boolean {
    for (const test of tests) if (!test(element, this)) return false;
    return true;
  }

  /** Whether `start`, or an element that steps lead to from it, is a hit. */
  #search(key: Compound, start: DomElement, step: typeof parentOf, hit: (element: DomElement) => boolean): boolean {
    const memo = this.#memo(key);
    let end: DomElement | undefined = start;
    while (end && memo[end.index] === 0) {
      if (hit(end)) memo[end.index] = YES;
      else end = step(end);
    }
    const result = end ? memo[end.index] : NO;
    for (let at: DomElement | undefined = start; at && at !== end; at = step(at)) memo[at.index] = result;
    return result === YES;
  }

  #matchesBack(compounds: readonly Compound[], index: number, element: DomElement): boolean {
    const compound = compounds[index];
    if (!this.#passes(compound, element)) return false;
    if (index === 0) return true;
    const { combinator } = compound;
    const step = combinator === ' ' || combinator === '>' ? parentOf : previousOf;
    const start = step(element);
    if (!start) return false;
    if (combinator === '>' || combinator === '+') return this.#matchesBack(compounds, index - 1, start);
    return this.#search(compound, start, step, (other) => this.#matchesBack(compounds, index - 1, other));
  }

  readonly #nextOf = (element: DomElement): DomElement | undefined => {
    this.#next ??= new Map(this.document.elements.map((each) => [each.previous, each]));
    return this.#next.get(element);
  };

  #matchesForward(compounds: readonly Compound[], index: number, anchor: DomElement): boolean {
    if (index === compounds.length) return true;
    const compound = compounds[index];
    const hit = (element: DomElement): boolean =>
      this.#passes(compound, element) && this.#matchesForward(compounds, index + 1, element);
    if (compound.combinator === '+' || compound.combinator === '~') {
      const next = this.#nextOf(anchor);
      if (!next) return false;
      return compound.combinator === '+' ? hit(next) : this.#search(compound, next, this.#nextOf, hit);
    }
    const reaches = (child: DomElement): boolean =>
      hit(child) || (compound.combinator === ' ' && this.#matchesForward(compounds, index, child));
    return this.remember(compound, anchor, () =>
      anchor.children.some((node) => node.kind === 'element' && reaches(node)),
    );
  }
}
