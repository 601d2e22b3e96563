import type { Size } from '../../graphics/geometry.ts';
import { type MediaEnvironment, matchesMediaLists } from '../sheets/conditions.ts';
import type { Declarations } from '../sheets/declarations.ts';
import { mediaEnvironment } from '../sheets/environment.ts';
import { groupWithin } from '../sheets/load.ts';
import type { Group, Positioned, Sheet, SheetUse, Stylesheets } from '../sheets/types.ts';
import { type Entry, LEVELS } from './cascade.ts';
import { rankLayers } from './layers.ts';

/** A rule whose conditions hold. */
export interface Active<Rule> {
  readonly rule: Rule;
  readonly use: SheetUse;
  readonly sheet: number;
  readonly level: number;
}

/** An active rule's declarations, ranked by one of its selectors. */
export function entryOf(active: Active<Positioned & { declarations: () => Declarations }>, specificity: number): Entry {
  const { rule, use, sheet, level } = active;
  return { declarations: rule.declarations, source: use, level, specificity, sheet, offset: rule.offset };
}

/** A document's rules, as they stand for one size of page. */
export class ActiveRules {
  readonly #uses: readonly SheetUse[];
  readonly #environment: MediaEnvironment;
  readonly #rankOf: (path: readonly string[]) => number;
  /** For each stylesheet, the level of each group; undefined where its conditions fail. */
  readonly #levels: readonly Map<Group, number | undefined>[];

  constructor({ uses, layers, options }: Stylesheets, viewport: Size) {
    this.#uses = uses;
    this.#environment = mediaEnvironment(options, viewport);
    this.#rankOf = rankLayers(layers.filter((group) => this.#holds(group)).map((group) => group.layer));
    this.#levels = uses.map(() => new Map());
  }

  /** The active ones among the rules that `pick` takes from each stylesheet, in order. */
  select<Rule extends Positioned>(pick: (sheet: Sheet) => readonly Rule[] | undefined): Active<Rule>[] {
    const found: Active<Rule>[] = [];
    this.#uses.forEach((use, sheet) => {
      for (const rule of pick(use.sheet) ?? []) {
        const level = this.#levelOf(sheet, rule.group);
        if (level !== undefined) found.push({ rule, use, sheet, level });
      }
    });
    return found;
  }

  /** Definitions by name: the last of the strongest layer wins. */
  definitions<T>(pick: (sheet: Sheet) => readonly (Positioned & { value: readonly [string, T] })[]): Map<string, T> {
    const ranked = this.select(pick).sort((a, b) => a.level - b.level);
    return new Map(ranked.map(({ rule }) => rule.value));
  }

  /** Whether any stylesheet has a rule under a key. */
  indexes(key: string): boolean {
    return this.#uses.some((use) => use.sheet.rules.has(key));
  }

  #holds(group: Group): boolean {
    return matchesMediaLists(group.media, this.#environment) === true;
  }

  #levelOf(sheet: number, inner: Group): number | undefined {
    const levels = this.#levels[sheet];
    if (!levels.has(inner)) {
      const use = this.#uses[sheet];
      const group = groupWithin(use, inner);
      const level = (): number =>
        use.origin === 'default' ? LEVELS.default : LEVELS.author + this.#rankOf(group.layer);
      levels.set(inner, this.#holds(group) ? level() : undefined);
    }
    return levels.get(inner);
  }
}
