import { clamp, type MinMax } from '../layout/sizing/size.ts';
import type { Axis, Span } from './axis.ts';

// The variable dimension of the three boxes on one side of a page: CSS Paged Media 3 §5.3.2.

/** A margin box along its side. `content` is what its content box needs. */
export interface SideBox {
  readonly axis: Axis;
  readonly content: MinMax;
}

/** Sizes of a margin box with its margins. `fixed` is absent for `auto`. */
interface Demand extends MinMax {
  readonly fixed: number | undefined;
}

type Triple<T> = readonly [T, T, T];

const ABSENT: Demand = { min: 0, max: 0, fixed: 0 };

const marginsOf = ({ before = 0, after = 0 }: Axis): number => before + after;

/** Where the start, middle and end boxes of a side lie along its length. */
export function placeAlongSide(boxes: Triple<SideBox | undefined>, length: number): (Span | undefined)[] {
  let demands = boxes.map(demandOf);
  let sizes = share(demands, boxes[1] !== undefined, length);
  for (const limit of ['max', 'min'] as const) {
    demands = demands.map((demand, index) => {
      const axis = boxes[index]?.axis;
      if (!axis) return demand;
      const outer = axis[limit] + marginsOf(axis);
      return (limit === 'max' ? sizes[index] > outer : sizes[index] < outer) ? fixedAt(outer) : demand;
    });
    sizes = share(demands, boxes[1] !== undefined, length);
  }
  return boxes.map((box, index) => {
    if (!box) return undefined;
    const offset = ((length - sizes[index]) * index) / 2 + (box.axis.before ?? 0);
    return { offset, size: Math.max(box.axis.insets, sizes[index] - marginsOf(box.axis)) };
  });
}

function fixedAt(size: number): Demand {
  return { min: size, max: size, fixed: size };
}

function demandOf(box: SideBox | undefined): Demand {
  if (!box) return ABSENT;
  const { axis, content } = box;
  if (axis.size !== undefined) return fixedAt(clamp(axis.size, axis.min, axis.max) + marginsOf(axis));
  const around = axis.insets + marginsOf(axis);
  return { min: content.min + around, max: content.max + around, fixed: undefined };
}

/** A middle box stays centred, so it is weighed against twice the larger of its neighbours. */
function share([start, middle, end]: readonly Demand[], hasMiddle: boolean, length: number): Triple<number> {
  if (!hasMiddle) {
    const first = shareOfFirst(start, end, length);
    return [first, 0, end.fixed ?? Math.max(0, length - first)];
  }
  const neighbours: Demand = {
    min: 2 * Math.max(start.min, end.min),
    max: 2 * Math.max(start.max, end.max),
    fixed: start.fixed === undefined || end.fixed === undefined ? undefined : 2 * Math.max(start.fixed, end.fixed),
  };
  const centre = shareOfFirst(middle, neighbours, length);
  const flank = Math.max(0, length - centre) / 2;
  return [start.fixed ?? flank, centre, end.fixed ?? flank];
}

/** The size of the first of two boxes that fill a length together. */
function shareOfFirst(first: Demand, second: Demand, length: number): number {
  if (first.fixed !== undefined) return first.fixed;
  if (second.fixed !== undefined) return Math.max(0, length - second.fixed);
  const flex = (base: keyof MinMax, factor: (demand: Demand) => number): number => {
    const total = factor(first) + factor(second);
    return first[base] + (length - first[base] - second[base]) * (total > 0 ? factor(first) / total : 0.5);
  };
  if (first.max + second.max < length) return flex('max', ({ max }) => max);
  if (first.min + second.min < length) return flex('min', ({ min, max }) => max - min);
  return flex('min', ({ min }) => min);
}
