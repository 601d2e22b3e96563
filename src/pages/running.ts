import type { PagePick } from '../style/values.ts';
import type { Assignment } from './survey.ts';

/** Follows named strings, or running elements, from page to page (GCPM 3 §1). */
export class RunningValues<Value> {
  /** What each name stood for at the end of the previous page. */
  readonly #entry = new Map<string, Value>();
  #onPage: readonly Assignment<Value>[] = [];

  /** Moves on to the next page. */
  turnPage(assignments: readonly Assignment<Value>[]): void {
    for (const { name, value } of this.#onPage) this.#entry.set(name, value);
    this.#onPage = assignments;
  }

  /** The value that `string()` or `element()` shows on this page. */
  pick(name: string, pick: PagePick): Value | undefined {
    const own = this.#onPage.filter((assignment) => assignment.name === name);
    if (own.length === 0) return this.#entry.get(name);
    switch (pick) {
      case 'first':
        return own[0].value;
      case 'start':
        return own[0].opensPage ? own[0].value : this.#entry.get(name);
      case 'last':
        return own[own.length - 1].value;
      case 'first-except':
        return undefined;
    }
  }
}
