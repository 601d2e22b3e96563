// CSS Cascade 5 §6.
import type { StyleKey } from '../properties/longhands.ts';
import type { CustomDeclared, Declarations, Declared } from '../sheets/declarations.ts';
import type { Source } from '../sheets/types.ts';

/** The origins and layers in the order of their normal declarations. Layers count up from `author`. */
export const LEVELS = { default: 0, hint: 1, author: 2, attribute: 1_000_000 } as const;

/** Declarations with their rank in the cascade. */
export interface Entry {
  readonly declarations: () => Declarations;
  readonly source: Source;
  readonly level: number;
  readonly specificity: number;
  /** The stylesheet's index, and the rule's offset in it. */
  readonly sheet: number;
  readonly offset: number;
}

/** The declaration that wins for a property, and behind it those that it overrides. */
export interface Winner<T> {
  readonly declared: T;
  readonly entry: Entry;
  readonly overridden: Winner<T> | undefined;
}

/** The outcome of the cascade for one set of rules. */
export interface Winners {
  readonly longhands: ReadonlyMap<StyleKey, Winner<Declared>>;
  readonly custom: ReadonlyMap<string, Winner<CustomDeclared>>;
}

function compareWithinLevel(a: Entry, b: Entry): number {
  return a.specificity - b.specificity || a.sheet - b.sheet || a.offset - b.offset;
}

/** Negative where the first entry's normal declarations lose to the second's. */
export function compareEntries(a: Entry, b: Entry): number {
  return a.level - b.level || compareWithinLevel(a, b);
}

/** Importance reverses origins and layers, but a `style` attribute still beats the author's rules. */
function compareImportant(a: Entry, b: Entry): number {
  const rank = ({ level }: Entry): number => (level === LEVELS.attribute ? -LEVELS.hint / 2 : -level);
  return rank(a) - rank(b) || compareWithinLevel(a, b);
}

/** What `revert` or `revert-layer` rolls back to. */
export function rollBack<T>(winner: Winner<T>, keyword: string): Winner<T> | undefined {
  const { level } = winner.entry;
  const below = keyword === 'revert' ? Math.min(level, LEVELS.hint) : level;
  let earlier = winner.overridden;
  while (earlier && earlier.entry.level >= below) earlier = earlier.overridden;
  return earlier;
}

/** A set of matched entries. Sets form a tree, so that elements which match the same ones meet at one object. */
export class MatchSet {
  readonly #parent: MatchSet | undefined;
  readonly #entry: Entry | undefined;
  #children: Map<Entry, MatchSet> | undefined;
  readonly #winners: { ltr?: Winners; rtl?: Winners } = {};
  #attributes: readonly string[] | undefined;

  constructor(parent?: MatchSet, entry?: Entry) {
    this.#parent = parent;
    this.#entry = entry;
  }

  /** The set with one more entry. */
  with(entry: Entry): MatchSet {
    this.#children ??= new Map();
    let child = this.#children.get(entry);
    if (!child) {
      child = new MatchSet(this, entry);
      this.#children.set(entry, child);
    }
    return child;
  }

  /** The attributes that its declarations read with `attr()`. */
  get attributes(): readonly string[] {
    this.#attributes ??= this.entries().flatMap((entry) => entry.declarations().attributes);
    return this.#attributes;
  }

  /** From the weakest. */
  entries(): Entry[] {
    const entries: Entry[] = [];
    for (let set: MatchSet | undefined = this; set; set = set.#parent) if (set.#entry) entries.push(set.#entry);
    return entries.reverse().sort(compareEntries);
  }

  /** The direction decides which sides logical properties stand for. */
  winners(direction: 'ltr' | 'rtl'): Winners {
    this.#winners[direction] ??= this.#cascade(direction === 'ltr' ? 'key' : 'rtlKey');
    return this.#winners[direction];
  }

  #cascade(side: 'key' | 'rtlKey'): Winners {
    const longhands = new Map<StyleKey, Winner<Declared>>();
    const custom = new Map<string, Winner<CustomDeclared>>();
    const apply = (entry: Entry, important: boolean): void => {
      const block = entry.declarations();
      for (const declared of block.longhands) {
        const key = declared.longhand[side];
        if (declared.source.important === important)
          longhands.set(key, { declared, entry, overridden: longhands.get(key) });
      }
      for (const declared of block.custom) {
        const { name } = declared.source;
        if (declared.source.important === important)
          custom.set(name, { declared, entry, overridden: custom.get(name) });
      }
    };
    const entries = this.entries();
    for (const entry of entries) apply(entry, false);
    for (const entry of entries.sort(compareImportant)) apply(entry, true);
    return { longhands, custom };
  }
}
