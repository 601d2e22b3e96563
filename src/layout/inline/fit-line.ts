import type { BlockBox } from '../../boxes/box.ts';
import type { Point } from '../../graphics/geometry.ts';
import { EMERGENCY } from '../../text/breaks.ts';
import { NONE } from '../fragment.ts';
import { relativeShift } from '../positioned/relative.ts';
import { EPSILON } from '../space.ts';
import { balanceLines } from './balance.ts';
import { breakLine, type LineEnd, type Room } from './break-line.ts';
import { LineContent } from './line-content.ts';
import { optimizeLines } from './optimize.ts';
import {
  type BoxPart,
  type Paragraph,
  partIndexAt,
  startsAfterForcedBreak,
  TRAILING,
  TRANSPARENT,
} from './paragraph.ts';
import type { Setter } from './setter.ts';
import type { Band, Floats, InlinePosition, LinePlan } from './types.ts';

/** A line that is yet to be broken. */
export interface LineStart {
  readonly container: BlockBox;
  readonly from: InlinePosition | undefined;
  readonly setter: Setter;
  readonly offset: number;
  readonly indent: number;
  /** Of the lines that wrapping makes after this one. */
  readonly laterIndent: number;
}

/** A line broken to fit between floats. */
export interface Fit {
  readonly band: Band;
  readonly room: Room;
  readonly end: LineEnd;
  /** The plan that the line follows, moved on past it. */
  readonly plan: LinePlan | undefined;
  readonly floats: Floats;
  /** The floats in the line that must go below it. */
  readonly deferred: readonly BoxPart[];
}

/** Places a float, which moves with the relatively positioned inline boxes around it. */
export function addFloat(floats: Floats, { box, parent }: BoxPart, y: number, { space, paragraph }: Setter): Floats {
  let shift: Point | undefined;
  for (let inline = parent; inline; inline = inline.parent) {
    const own = relativeShift(inline.box.style, space.width, space.percentHeight, paragraph.style.direction);
    if (own) shift = { x: own.x + (shift?.x ?? 0), y: own.y + (shift?.y ?? 0) };
  }
  return floats.add(box, y, undefined, shift);
}

/** Places the floats that come before any content of a line. They stay where they are if the line moves down. */
export function addLeadingFloats({ setter, offset }: LineStart): Floats {
  const { paragraph, space } = setter;
  let { floats } = space;
  if (!paragraph.hasFloats) return floats;
  const end = firstContent(paragraph, offset);
  for (let index = partIndexAt(paragraph, offset); paragraph.parts[index]?.start < end; index++) {
    const part = paragraph.parts[index];
    if (part.kind === 'float') floats = addFloat(floats, part, space.y, setter);
  }
  return floats;
}

function firstContent({ flags, text }: Paragraph, start: number): number {
  let offset = start;
  while (flags[offset] & TRANSPARENT && text[offset] !== '\n') offset++;
  return offset;
}

/** Breaks a line that is `height` tall at `y`. */
export function fitLine(start: LineStart, floats: Floats, y: number, height: number): Fit {
  const band = floats.band(y, height);
  const room = roomIn(band, start.indent, start.setter);
  const plan = band.next === undefined ? planFor(start, room, band) : undefined;
  const end = plan ? plan.lines[plan.index - 1] : breakLine(start.setter, start.offset, room);
  const fit = { band, room, end, plan, floats, deferred: NONE };
  return start.setter.paragraph.hasFloats ? placeInnerFloats(start, fit, y, height) : fit;
}

/** Beside a float, a word that does not fit moves down rather than breaks. */
function roomIn({ left, right, next }: Band, indent: number, { paragraph, basis }: Setter): Room {
  const offset = (paragraph.style.direction === 'rtl' ? basis - right : left) + indent;
  return { offset, width: right - left - indent, emergency: next === undefined ? EMERGENCY : 0, trailing: TRAILING };
}

/** The plan for this line and those after it, under `text-wrap: pretty` or `balance`. */
function planFor({ setter, offset, laterIndent, from }: LineStart, room: Room, band: Band): LinePlan | undefined {
  const { paragraph, basis: width } = setter;
  const { textWrapStyle } = paragraph.style;
  if (textWrapStyle !== 'pretty' && textWrapStyle !== 'balance') return undefined;
  const plan = from?.plan;
  if (plan?.paragraph === paragraph && plan.width === width && plan.index < plan.lines.length) {
    return { paragraph, width, lines: plan.lines, index: plan.index + 1 };
  }
  // Balancing only the last lines of a text too long to balance would look odd.
  if (textWrapStyle === 'balance' && !startsAfterForcedBreak(paragraph, offset) && !plan) return undefined;
  if (breakLine(setter, offset, room).kind === 'forced') return undefined;
  const planLines = textWrapStyle === 'pretty' ? optimizeLines : balanceLines;
  const lines = planLines(setter, offset, room, roomIn(band, laterIndent, setter));
  return lines.length > 0 ? { paragraph, width, lines, index: 1 } : undefined;
}

/** A float in a line goes beside it if the content before it still fits, and otherwise below it (CSS 2.1 §9.5.1). */
function placeInnerFloats({ setter, offset, indent }: LineStart, initial: Fit, y: number, height: number): Fit {
  const { paragraph } = setter;
  const deferred: BoxPart[] = [];
  const from = firstContent(paragraph, offset);
  let fit = initial;
  for (let index = partIndexAt(paragraph, from); paragraph.parts[index]?.start < fit.end.offset; index++) {
    const part = paragraph.parts[index];
    if (part.kind !== 'float' || part.start < from) continue;
    const before = new LineContent(setter, offset, { offset: part.start, width: 0, kind: 'soft' }, fit.room.offset);
    if (
      deferred.length === 0 &&
      before.width - before.hanging + fit.floats.measure(part.box) <= fit.room.width + EPSILON
    ) {
      const floats = addFloat(fit.floats, part, y, setter);
      const band = floats.band(y, height);
      const room = roomIn(band, indent, setter);
      const end = breakLine(setter, offset, room);
      if (end.offset > part.start && (end.width <= room.width + EPSILON || paragraph.style.textWrapMode === 'nowrap')) {
        fit = { band, room, end, plan: undefined, floats, deferred };
        continue;
      }
    }
    deferred.push(part);
  }
  return { ...fit, deferred };
}
