import type { Reporter } from '../../diagnostics/diagnostic.ts';
import type { DomElement } from '../../dom/node.ts';
import { keysIn } from '../selectors/keys.ts';
import type { Selector } from '../selectors/types.ts';
import type { StyleRule } from '../sheets/types.ts';
import { asciiLower } from '../syntax/tokens.ts';
import { type Active, type ActiveRules, entryOf } from './active-rules.ts';
import type { Entry } from './cascade.ts';
import { reportSelector } from './faults.ts';
import { applicableTo } from './pseudo-properties.ts';

/** A selector that an element is to be tested against. */
export interface Candidate {
  readonly selector: Selector;
  readonly entry: Entry;
  /** The enclosing at-rule that keeps it from applying. */
  readonly unsupported: string | undefined;
}

/** By the name of the pseudo-element; the empty string is for the element itself. */
export type Candidates = ReadonlyMap<string, readonly Candidate[]>;

/** Narrows a document's rules to those that could match each element. Elements that look alike share the answer. */
export class CandidateIndex {
  readonly #rules: ActiveRules;
  readonly #reporter: Reporter;
  readonly #present: ReadonlySet<string>;
  readonly #byKey = new Map<string, readonly Candidate[]>();
  readonly #bySignature = new Map<string, Candidates>();
  readonly #indexedAttributes = new Map<string, boolean>();

  /** `present` is every key that the document has. */
  constructor(rules: ActiveRules, present: ReadonlySet<string>, reporter: Reporter) {
    this.#rules = rules;
    this.#present = present;
    this.#reporter = reporter;
  }

  of(element: DomElement): Candidates {
    const signature = this.#signature(element);
    const known = this.#bySignature.get(signature);
    if (known) return known;
    const candidates = new Map<string, Candidate[]>();
    for (const key of keysIn([element])) {
      for (const candidate of this.#forKey(key)) {
        const { pseudo } = candidate.selector;
        const others = candidates.get(pseudo);
        if (others) others.push(candidate);
        else candidates.set(pseudo, [candidate]);
      }
    }
    this.#bySignature.set(signature, candidates);
    return candidates;
  }

  /** All about an element that decides its keys, leaving out those that have no rules. */
  #signature({ name, attributes }: DomElement): string {
    let signature = name;
    if (attributes.size === 0) return signature;
    for (const [attribute, value] of attributes) {
      const named = attribute === 'class' || (attribute === 'id' && this.#rules.indexes(`#${asciiLower(value)}`));
      if (named) signature += `\0${attribute}=${value}`;
      else if (this.#indexesAttribute(attribute)) signature += `\0${attribute}`;
    }
    return signature;
  }

  #indexesAttribute(name: string): boolean {
    const indexed = this.#indexedAttributes.get(name) ?? this.#rules.indexes(`[${asciiLower(name)}`);
    this.#indexedAttributes.set(name, indexed);
    return indexed;
  }

  #forKey(key: string): readonly Candidate[] {
    const candidates =
      this.#byKey.get(key) ??
      this.#rules.select((sheet) => sheet.rules.get(key)).flatMap((rule) => this.#candidatesOf(rule, key));
    this.#byKey.set(key, candidates);
    return candidates;
  }

  #candidatesOf(active: Active<StyleRule>, key: string): Candidate[] {
    const { rule, use } = active;
    const selectors = rule.selectors();
    if (!selectors) reportSelector(rule, use, this.#reporter);
    return (selectors ?? [])
      .filter((selector) => selector.key === key && selector.requires.every((needed) => this.#present.has(needed)))
      .map((selector) => ({
        selector,
        entry: {
          ...entryOf(active, selector.specificity),
          declarations: () => applicableTo(selector.pseudo, rule.declarations()),
        },
        unsupported: rule.group.unsupported,
      }));
  }
}
