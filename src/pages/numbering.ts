import type { PageCounterChange } from '../boxes/box.ts';
import { counterChange } from '../boxes/landmarks.ts';
import type { PageLabel } from '../graphics/display-list.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { PageStyle } from '../style/types.ts';
import type { Survey } from './survey.ts';

/** The counters that pages keep, as they stand on one page (CSS Paged Media 3 §6.1). */
export interface PageCounters {
  readonly page: number;
  /** The count of footnotes before this page and after it, once an `@page` rule has restarted it. */
  readonly notes: { readonly before: number; readonly after: number } | undefined;
  /** Those that `@page` rules make. */
  readonly others: ReadonlyMap<string, number>;
}

const BUILT_IN = new Set(['page', 'pages', 'footnote']);

/** The counters before the first page. */
export function initialCounters(startPage: number): PageCounters {
  return { page: startPage - 1, notes: undefined, others: new Map() };
}

function applied(count: number, { value, increment }: PageCounterChange): number {
  return (value ?? count) + increment;
}

/** A page counts one up, unless its `@page` rules or an element that begins on it say what its number is. */
export function countPage(previous: PageCounters, { style }: PageStyle, survey: Survey | undefined): PageCounters {
  const changes = [counterChange(style, 'page'), ...(survey?.pageCounter ?? [])].filter(
    (change) => change !== undefined,
  );
  const restart = counterChange(style, 'footnote');
  const before = restart?.value ?? previous.notes?.after;
  return {
    page: changes.length > 0 ? changes.reduce(applied, previous.page) : previous.page + 1,
    notes: before === undefined ? undefined : { before, after: before + (survey?.notes.length ?? 0) },
    others: otherCounters(previous.others, style),
  };
}

function otherCounters(previous: PageCounters['others'], style: ComputedStyle): PageCounters['others'] {
  const changes = [...style.counterReset, ...style.counterIncrement, ...style.counterSet];
  const names = changes.map(({ name }) => name).filter((name) => !BUILT_IN.has(name));
  if (names.length === 0) return previous;
  return new Map([
    ...previous,
    ...names.map((name) => [name, changedBy(style, name, previous.get(name)) ?? 0] as const),
  ]);
}

/** A counter's value after a style's counter properties. */
export function changedBy(style: ComputedStyle, name: string, count: number | undefined): number | undefined {
  const change = counterChange(style, name);
  return change ? applied(count ?? 0, change) : count;
}

/** The counter style in which a page's margin boxes print its number, if they do. */
export function printedStyle({ marginBoxes }: PageStyle): PageLabel['style'] | undefined {
  for (const { content } of marginBoxes.values()) {
    if (typeof content === 'string') continue;
    for (const item of content) {
      if (item.kind === 'counter' && item.name === 'page' && typeof item.style === 'string') return item.style;
    }
  }
  return undefined;
}
