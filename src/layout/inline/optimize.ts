// Breaks a paragraph as a whole, after Knuth and Plass, "Breaking Paragraphs into Lines" (1981).

import { BREAK, HYPHEN } from '../../text/breaks.ts';
import { isWordSeparator } from '../../text/characters.ts';
import { EPSILON } from '../space.ts';
import { endKind, type LineEnd, type Room } from './break-line.ts';
import { clonedWidth, hyphenWidth, type Measure, widthOfPart } from './measure.ts';
import { FORCED, partAt, SIZED, TRAILING, TRANSPARENT } from './paragraph.ts';

/** The share of its width by which a space in justified text comfortably grows, and at most shrinks. */
const STRETCH = 0.5;
const SHRINK = 0.2;
/** In ems, the room that a line comfortably leaves besides: when justified, and when ragged. */
const JUSTIFIED_SLACK = 0.5;
const RAGGED_SLACK = 3;
/** Past this badness, still shorter lines are not worth trying. */
const AWFUL = 10_000;
const LINE_PENALTY = 10;
const HYPHEN_DEMERITS = 12_000;
/** For a hyphen on the line after another, or before the last line. */
const LADDER_DEMERITS = 30_000;
/** For a last line of one word that fills less than this share of the width. */
const RUNT_DEMERITS = 40_000;
const RUNT_SHARE = 0.25;
/** For a last line that is only the end of a hyphenated word. */
const SPLIT_ENDING_DEMERITS = 4_000_000;

/** A place to break, with running totals from the start, and the best way found to reach it. */
interface Breakpoint {
  readonly offset: number;
  readonly kind: LineEnd['kind'];
  /** Where a line that ends here ends, and where one that starts here starts. */
  readonly end: number;
  readonly start: number;
  /** The width of all spaces up to those two places. */
  readonly spacesToEnd: number;
  readonly spacesToStart: number;
  demerits: number;
  previous: Breakpoint | undefined;
}

interface Goal {
  readonly firstWidth: number;
  readonly width: number;
  readonly justified: boolean;
  readonly slack: number;
}

/**
 * `text-wrap: pretty`: the best lines up to the next forced break. They stop short of a word that no line can hold,
 * and of a tab or leader, whose width depends on the line.
 */
export function optimizeLines(measure: Measure, start: number, first: Room, rest: Room): LineEnd[] {
  const { style } = measure.paragraph;
  const justified = style.textAlign === 'justify' && style.textJustify !== 'none';
  const slack = Math.max(1, style.fontSize * (justified ? JUSTIFIED_SLACK : RAGGED_SLACK));
  const goal = { firstWidth: first.width, width: rest.width, justified, slack };
  const points = findBreakpoints(measure, start, Math.min(first.width, rest.width));
  let earliest = 0;
  let reached = 1;
  for (; reached < points.length; reached++) {
    // A hyphen may make a line too long that fits again with the rest of the word.
    const fitting = chooseLine(points, earliest, reached, goal);
    if (points[reached].kind !== 'hyphen') earliest = fitting;
    if (earliest === reached) break;
  }
  const last = points.findLast((point, index) => index < reached && point.demerits < Infinity);
  const lines: LineEnd[] = [];
  for (let point = last; point?.previous; point = point.previous) {
    lines.push({ offset: point.offset, width: point.end - point.previous.start, kind: point.kind });
  }
  // The last line before an obstacle may have room for some of it.
  return lines.slice(last?.kind === 'forced' ? 0 : 1).reverse();
}

function findBreakpoints(measure: Measure, from: number, longestWord: number): Breakpoint[] {
  const { paragraph } = measure;
  const { flags, widths, text } = paragraph;
  const points: Breakpoint[] = [];
  let x = 0;
  let trailing = 0;
  let spaces = 0;
  for (let offset = from; ; offset++) {
    const flag = flags[offset];
    if (flag & (FORCED | BREAK | HYPHEN) || offset === from) {
      const kind = offset === from ? 'soft' : endKind(flag);
      const end =
        x - trailing + clonedWidth(measure, offset, 'end') + (kind === 'hyphen' ? hyphenWidth(measure, offset) : 0);
      const start = x - clonedWidth(measure, offset, 'start');
      const demerits = offset === from ? 0 : Infinity;
      points.push({
        offset,
        kind,
        end,
        start,
        spacesToEnd: spaces - trailing,
        spacesToStart: spaces,
        demerits,
        previous: undefined,
      });
      if (kind === 'forced') return points;
    }
    const part = flag & SIZED ? partAt(paragraph, offset) : undefined;
    if (part?.kind === 'tab' || part?.kind === 'leader') return points;
    const width = part ? widthOfPart(measure, part, 0) : widths[offset];
    x += width;
    if (flag & TRAILING || isWordSeparator(text.charCodeAt(offset))) spaces += width;
    if (flag & TRAILING) trailing += width;
    else if (!(flag & TRANSPARENT)) trailing = 0;
    if (x - trailing - points[points.length - 1].start > longestWord + EPSILON) return points;
  }
}

/** Finds the best line that ends at `points[to]`. Gives the earliest point from which such a line is not too long. */
function chooseLine(points: readonly Breakpoint[], earliest: number, to: number, goal: Goal): number {
  const point = points[to];
  let fitting = to;
  for (let index = earliest; index < to; index++) {
    const from = points[index];
    const room = index === 0 ? goal.firstWidth : goal.width;
    const badness = badnessOf(from, point, room, goal);
    if (badness === Infinity) continue;
    fitting = Math.min(fitting, index);
    if (badness > AWFUL && point.previous) break;
    let demerits = from.demerits + (LINE_PENALTY + badness) ** 2;
    if (point.kind === 'hyphen') demerits += HYPHEN_DEMERITS;
    if (from.kind === 'hyphen' && point.kind !== 'soft') demerits += LADDER_DEMERITS;
    const isRunt = point.kind === 'forced' && point.spacesToEnd - from.spacesToStart < EPSILON;
    if (isRunt && index > 0 && point.end - from.start < room * RUNT_SHARE) demerits += RUNT_DEMERITS;
    if (isRunt && from.kind === 'hyphen') demerits += SPLIT_ENDING_DEMERITS;
    if (demerits < point.demerits) {
      point.demerits = demerits;
      point.previous = from;
    }
  }
  return fitting;
}

/** 100 for a line stretched or shrunk as far as is comfortable; infinite for one that cannot fit. */
function badnessOf(from: Breakpoint, to: Breakpoint, room: number, { justified, slack }: Goal): number {
  const left = room - (to.end - from.start);
  if (to.kind === 'forced') return left < -EPSILON ? Infinity : 0;
  const spaces = justified ? to.spacesToEnd - from.spacesToStart : 0;
  if (left < -EPSILON && -left > spaces * SHRINK) return Infinity;
  const ratio = left < -EPSILON ? -left / (spaces * SHRINK) : left / (spaces * STRETCH + slack);
  return 100 * ratio * ratio * ratio;
}
