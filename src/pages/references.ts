import type { PageReference } from '../boxes/box.ts';
import type { DomElement } from '../dom/node.ts';
import type { PageCounters } from './numbering.ts';
import type { Survey } from './survey.ts';

/** What page references can ask of a paginated document. */
export interface Numbers {
  readonly count: number;
  /** The number of the page that each anchor is on. */
  readonly anchors: ReadonlyMap<string, number>;
  /** The footnotes whose count `@page` restarted. */
  readonly notes: ReadonlyMap<DomElement, number>;
}

/** The references that a page's layout asked for, with the text that each was given. */
export type Answers = Map<PageReference, string>;

/** What is known before any page is made. */
export const NO_NUMBERS: Numbers = { count: 1, anchors: new Map(), notes: new Map() };

/** Gathers the numbers from a run of pages. */
export function numbersOf(pages: readonly { readonly survey: Survey; readonly counters: PageCounters }[]): Numbers {
  const anchors = new Map<string, number>();
  const notes = new Map<DomElement, number>();
  for (const { survey, counters } of pages) {
    for (const anchor of survey.anchors) if (!anchors.has(anchor)) anchors.set(anchor, counters.page);
    if (!counters.notes) continue;
    for (const [index, note] of survey.notes.entries()) notes.set(note, counters.notes.before + index + 1);
  }
  return { count: pages.length, anchors, notes };
}

/** The text of a reference on the page with a given number. A target that is not yet placed counts as on that page. */
export function answer({ counter, note, target, format }: PageReference, page: number, numbers: Numbers): string {
  if (note) return format(numbers.notes.get(note.element) ?? note.number);
  if (counter === 'pages') return format(numbers.count);
  return format(target === undefined ? page : (numbers.anchors.get(target) ?? page));
}

/** Whether a page would be given the same text again. */
export function stillHold(answers: Answers, page: number, numbers: Numbers): boolean {
  for (const [reference, text] of answers) if (answer(reference, page, numbers) !== text) return false;
  return true;
}
