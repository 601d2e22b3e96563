import { type Color, rgb, sameColor } from '../graphics/color.ts';
import type { GradientStop } from '../graphics/display-list.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { mixColors } from '../style/index.ts';
import { type GradientValue, resolveLength, usedColor } from '../style/values.ts';

/** How many straight pieces stand for a curved transition. */
const PIECES = 16;

/**
 * A gradient's stops at their distances along a line of this length. PDF blends colour and alpha separately and in
 * straight lines, so stops are added where CSS blends otherwise.
 */
export function resolveStops(value: GradientValue, length: number, style: ComputedStyle): GradientStop[] {
  const offsets = fixUpPositions(value, length);
  const stops: GradientStop[] = [];
  let previous: GradientStop | undefined;
  let hint: number | undefined;
  for (const [index, { color }] of value.stops.entries()) {
    if (color === undefined) {
      hint = offsets[index];
      continue;
    }
    const stop = { offset: offsets[index], color: usedColor(color, style) };
    if (previous && stop.offset > previous.offset) stops.push(...transition(previous, stop, hint, value.interpolation));
    else if (index === 0 || index === value.stops.length - 1) stops.push(stop);
    previous = stop;
    hint = undefined;
  }
  return stops.filter((stop, index) => !repeats(stop, stops[index - 1]));
}

function repeats(stop: GradientStop, before: GradientStop | undefined): boolean {
  return before?.offset === stop.offset && sameColor(before.color, stop.color);
}

/** CSS Images 4 §3.5.3. */
function fixUpPositions({ stops }: GradientValue, length: number): number[] {
  const offsets: number[] = [];
  let largest = Number.NEGATIVE_INFINITY;
  for (const [index, { position }] of stops.entries()) {
    const implied = index === 0 ? 0 : index === stops.length - 1 ? length : undefined;
    const given = position === undefined ? implied : resolveLength(position, length);
    if (given === undefined) continue;
    const from = largest;
    const gaps = index + 1 - offsets.length;
    largest = Math.max(largest, given);
    for (let gap = 1; gap < gaps; gap++) offsets.push(from + ((largest - from) * gap) / gaps);
    offsets.push(largest);
  }
  return offsets;
}

/** The stops from one colour to the next, both included. */
function transition(
  from: GradientStop,
  to: GradientStop,
  hint: number | undefined,
  interpolation: GradientValue['interpolation'],
): GradientStop[] {
  const at = (share: number, color: Color): GradientStop => ({
    offset: share === 1 ? to.offset : from.offset + (to.offset - from.offset) * share,
    color,
  });
  const middle = hint === undefined ? 0.5 : (hint - from.offset) / (to.offset - from.offset);
  // Premultiplied, a transparent end has no colour of its own, so it takes the other's.
  const a = from.color.alpha === 0 ? rgb(to.color.red, to.color.green, to.color.blue, 0) : from.color;
  const b = to.color.alpha === 0 ? rgb(a.red, a.green, a.blue, 0) : to.color;
  if (middle <= 0) return [at(0, a), at(0, b), at(1, b)];
  if (middle >= 1) return [at(0, a), at(1, a), at(1, b)];
  const { space = 'srgb', hue } = interpolation ?? {};
  const straight = space === 'srgb' && (a.alpha === b.alpha || a.alpha * b.alpha === 0);
  if (straight && middle === 0.5) return [at(0, a), at(1, b)];
  // Even steps of colour, which crowd where a hint makes the change steep.
  const exponent = Math.log(middle) / Math.log(0.5);
  const between = Array.from({ length: PIECES - 1 }, (_, index) => (index + 1) / PIECES);
  return [at(0, a), ...between.map((share) => at(share ** exponent, mixColors(a, b, share, space, hue))), at(1, b)];
}
