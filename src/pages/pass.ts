import type { AnyBox } from '../boxes/box.ts';
import type { Placed } from '../layout/fragment.ts';
import type { Draft } from './drafts.ts';
import { fragmentsOf } from './fill.ts';
import { type Numbers, numbersOf } from './references.ts';

/** What is kept of a page once its fragments have gone. */
export type Summary = Pick<Draft, 'query' | 'survey' | 'counters' | 'answers'>;

/**
 * One run through the document. Pages are drafted as they are taken, so that their fragments die young, until
 * something asks about the whole: then all the rest are drafted at once.
 */
export class Pass {
  readonly summaries: Summary[] = [];
  readonly #source: Iterator<Draft>;
  readonly #ahead: Draft[] = [];
  readonly #extents = new Map<AnyBox, number>();
  #numbers: Numbers | undefined;

  constructor(source: Iterator<Draft>) {
    this.#source = source;
  }

  /** The next draft, which the pass then forgets. */
  take(): Draft | undefined {
    if (this.#ahead.length === 0) this.#draft();
    return this.#ahead.shift();
  }

  /** All the drafts that have not been taken. */
  rest(): readonly Draft[] {
    while (this.#draft());
    return this.#ahead;
  }

  numbers(): Numbers {
    this.rest();
    this.#numbers ??= numbersOf(this.summaries);
    return this.#numbers;
  }

  /** The height of all the fragments of a block-level box that a page break cuts; 0 for any other. */
  extentOf(box: AnyBox): number {
    if (this.#extents.has(box)) this.rest();
    return this.#extents.get(box) ?? 0;
  }

  #draft(): boolean {
    const { done, value } = this.#source.next();
    if (done) return false;
    const { query, survey, counters, answers, content } = value;
    this.summaries.push({ query, survey, counters, answers });
    this.#measureCutBoxes(fragmentsOf(content), true);
    this.#ahead.push(value);
    return true;
  }

  #measureCutBoxes(children: readonly Placed[], isPage: boolean): void {
    for (const { fragment } of children) {
      if (fragment.kind !== 'box' || !(fragment.slice || isPage)) continue;
      const { box, slice, height } = fragment;
      if (slice) this.#extents.set(box, Math.max(this.#extents.get(box) ?? 0, slice.before + height));
      this.#measureCutBoxes(fragment.children, false);
      this.#measureCutBoxes(fragment.positioned, false);
    }
  }
}
