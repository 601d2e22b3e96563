import { clamp } from '../sizing/size.ts';
import { EPSILON } from '../space.ts';
import type { FlexItem } from './base-size.ts';
import type { FlexContainer } from './container.ts';

/** The outer hypothetical main size of a line's items, with the gaps between them. */
export function hypotheticalLength(items: readonly FlexItem[], gap: number): number {
  return (
    items.reduce((total, item) => total + item.hypothetical + item.margins, 0) + gap * Math.max(0, items.length - 1)
  );
}

/** Collects items into flex lines (CSS Flexbox 1 §9.3 step 5). */
export function collectLines(
  { wraps, mainGap }: FlexContainer,
  items: readonly FlexItem[],
  room: number,
): FlexItem[][] {
  const lines: FlexItem[][] = [];
  let used = 0;
  for (const item of items) {
    const outer = item.hypothetical + item.margins;
    const line = lines.at(-1);
    const stays = line !== undefined && (!wraps || used + mainGap + outer <= room + EPSILON);
    if (stays) line.push(item);
    else lines.push([item]);
    used = stays ? used + mainGap + outer : outer;
  }
  return lines;
}

/** The main sizes of one line's items in a container `size` long (§9.7). */
export function resolveFlexibleLengths(items: readonly FlexItem[], size: number, gap: number): number[] {
  const grows = hypotheticalLength(items, gap) < size;
  const factor = ({ box: { style } }: FlexItem): number => (grows ? style.flexGrow : style.flexShrink);
  const weight = (item: FlexItem): number => (grows ? factor(item) : factor(item) * (item.base - item.insets));
  const targets = items.map((item) => item.hypothetical);
  const inflexible = (item: FlexItem): boolean =>
    factor(item) === 0 || (grows ? item.base > item.hypothetical : item.base < item.hypothetical);
  let unfrozen = [...items.keys()].filter((i) => !inflexible(items[i]));
  const total = (of: (item: FlexItem) => number): number => unfrozen.reduce((sum, i) => sum + of(items[i]), 0);
  const freeSpace = (): number => {
    for (const i of unfrozen) targets[i] = items[i].base;
    return items.reduce((free, item, i) => free - targets[i] - item.margins, size - gap * (items.length - 1));
  };
  const initial = freeSpace();
  while (unfrozen.length > 0) {
    const remaining = freeSpace();
    const scaled = initial * total(factor);
    const free = total(factor) < 1 && Math.abs(scaled) < Math.abs(remaining) ? scaled : remaining;
    const weights = total(weight);
    const violations = unfrozen.map((i) => {
      const item = items[i];
      const wanted = item.base + (weights > 0 ? free * (weight(item) / weights) : 0);
      targets[i] = clamp(wanted, item.min, item.max);
      return targets[i] - wanted;
    });
    const sign = Math.sign(violations.reduce((sum, violation) => sum + violation, 0));
    unfrozen = unfrozen.filter((_, k) => (sign === 1 || sign === -1) && Math.sign(violations[k]) !== sign);
  }
  return targets;
}
