import { type Color, rgb } from './color.ts';
import type { GradientStop } from './display-list.ts';

/** More stops than any printer could tell apart on a page. */
const MOST_STOPS = 4096;

/** The part of a gradient between two offsets, stretched to run from 0 to 1. Offsets given may lie outside that. */
export function cropStops(stops: readonly GradientStop[], from: number, to: number): GradientStop[] {
  const after = (index: number, offset: number): Color => {
    if (index <= 0) return stops[index === 0 ? 0 : stops.length - 1].color;
    const [a, b] = [stops[index - 1], stops[index]];
    return blend(a.color, b.color, (offset - a.offset) / (b.offset - a.offset));
  };
  // A stop that only rounding keeps from an end lies on it.
  const slack = (to - from) * 1e-9;
  const first = stops.findIndex(({ offset }) => offset > from + slack);
  const last = stops.findIndex(({ offset }) => offset >= to - slack);
  const inside = stops.filter(({ offset }) => offset > from + slack && offset < to - slack);
  return [
    { offset: 0, color: after(first, from) },
    ...inside.map(({ offset, color }) => ({ offset: (offset - from) / (to - from), color })),
    { offset: 1, color: after(last, to) },
  ];
}

/** As `cropStops`, of the stops repeated for ever. Too fine a repeat is its average colour (CSS Images 3 §3.3). */
export function repeatStops(stops: readonly GradientStop[], from: number, to: number): GradientStop[] {
  const start = stops[0].offset;
  const period = stops[stops.length - 1].offset - start;
  const [first, last] = [Math.floor((from - start) / period), Math.ceil((to - start) / period)];
  if (!((last - first) * stops.length <= MOST_STOPS)) {
    const color = averageColor(stops, period);
    return [0, 1].map((offset) => ({ offset, color }));
  }
  const repeated: GradientStop[] = [];
  let least = Number.NEGATIVE_INFINITY;
  for (let turn = 0; turn < last - first; turn++)
    for (const { offset, color } of stops) {
      least = Math.max(least, offset + (first + turn) * period);
      repeated.push({ offset: least, color });
    }
  return cropStops(repeated, from, to);
}

function blend(a: Color, b: Color, share: number): Color {
  if (share < 1e-6 || a === b) return a;
  if (share > 1 - 1e-6) return b;
  const part = (name: 'red' | 'green' | 'blue' | 'alpha'): number => a[name] + (b[name] - a[name]) * share;
  return rgb(part('red'), part('green'), part('blue'), part('alpha'));
}

/** Stops that all lie at one offset have no width, and show the last colour, as in browsers. */
function averageColor(stops: readonly GradientStop[], period: number): Color {
  if (period === 0) return stops[stops.length - 1].color;
  let [red, green, blue, alpha] = [0, 0, 0, 0];
  for (const [index, { offset, color }] of stops.entries()) {
    const span = (stops[index + 1]?.offset ?? offset) - (stops[index - 1]?.offset ?? offset);
    const weight = (color.alpha * span) / (2 * period);
    red += color.red * weight;
    green += color.green * weight;
    blue += color.blue * weight;
    alpha += weight;
  }
  return alpha > 0 ? rgb(red / alpha, green / alpha, blue / alpha, Math.min(1, alpha)) : stops[0].color;
}
