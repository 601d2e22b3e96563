/** What a `reversed()` counter without a number starts from. It is known once the counter's scope has been walked. */
interface ReversedStart {
  value: number;
  /** The size of the latest step, which the count ends on. */
  lastStep: number;
}

interface Counter {
  readonly name: string;
  /** Of the element that made it. */
  readonly depth: number;
  readonly reversed: boolean;
  /** From `start`, if that is there. */
  readonly value: number;
  readonly start: ReversedStart | undefined;
}

/** The counters in scope at one point of the document, outermost first (CSS Lists 3 §4.4). */
export type CounterSet = readonly Counter[];

const clamp = (value: number): number => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value));

/** The values of the nested counters of one name, outermost first. */
export function counterValues(set: CounterSet, name: string): number[] {
  return set.filter((counter) => counter.name === name).map(({ value, start }) => value + (start?.value ?? 0));
}

/** Whether the innermost counter of this name counts down. */
export function isReversed(set: CounterSet, name: string): boolean {
  return set.findLast((counter) => counter.name === name)?.reversed ?? false;
}

/** Instantiates a counter, in place of one that the same element or an earlier sibling made (§4.4.2). */
export function withReset(
  set: CounterSet,
  { name, value, reversed }: { readonly name: string; readonly value: number | undefined; readonly reversed: boolean },
  depth: number,
): CounterSet {
  const start = value === undefined ? { value: 0, lastStep: 0 } : undefined;
  const others = set.filter((counter) => counter.name !== name || counter.depth !== depth);
  return [...others, { name, depth, reversed, value: clamp(value ?? 0), start }];
}

/** What one element does to one counter: it is incremented first, and then set. */
export interface CounterUpdate {
  readonly name: string;
  readonly increment: number;
  readonly value: number | undefined;
}

/** Updates the innermost counter of a name. One made outside `floor`, a style containment, is left alone. */
export function withUpdate(set: CounterSet, update: CounterUpdate, depth: number, floor: number): CounterSet {
  const { name, increment, value } = update;
  const index = set.findLastIndex((counter) => counter.name === name);
  if (index < 0 || set[index].depth <= floor) {
    return withReset(set, { name, value: value ?? increment, reversed: false }, depth);
  }
  const counter = set[index];
  if (counter.start) advanceStart(counter.start, update);
  if (value !== undefined) return set.with(index, { ...counter, value: clamp(value), start: undefined });
  return set.with(index, { ...counter, value: clamp(counter.value + increment) });
}

/** The start is such that counting down arrives at the first value that is set, or else ends on the last step. */
function advanceStart(start: ReversedStart, { increment, value }: CounterUpdate): void {
  const step = increment === 0 ? start.lastStep : -increment;
  start.value += step - start.lastStep + (value ?? -increment);
  start.lastStep = step;
}

/** The counters that outlive an element: its own go on to its siblings unless they inherit one of that name (§4.4.1). */
export function afterElement(set: CounterSet, depth: number): CounterSet {
  if (set.length === 0 || set[set.length - 1].depth < depth) return set;
  return set.filter(
    (counter) =>
      counter.depth < depth ||
      (counter.depth === depth && !set.some((outer) => outer.name === counter.name && outer.depth < depth)),
  );
}
