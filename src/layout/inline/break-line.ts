import { BREAK, HYPHEN } from '../../text/breaks.ts';
import { EPSILON } from '../space.ts';
import { clonedWidth, hyphenWidth, type Measure, widthOfPart } from './measure.ts';
import { FORCED, partAt, SIZED, TRANSPARENT } from './paragraph.ts';

/** What a line is broken to fit. */
export interface Room {
  /** From the start edge of the container to where the text starts, which tab stops count from. */
  readonly offset: number;
  readonly width: number;
  /** The flag, if any, of the breaks to take where nothing else fits. */
  readonly emergency: number;
  /** The flags of the spaces that take no room at the end. */
  readonly trailing: number;
}

/** Where a line ends. */
export interface LineEnd {
  readonly offset: number;
  /** With any hyphen, without trailing spaces. */
  readonly width: number;
  readonly kind: 'soft' | 'hyphen' | 'forced';
}

/** The last break that fits or, if none does, the first. The end of the paragraph counts as forced. */
export function breakLine(measure: Measure, start: number, room: Room): LineEnd {
  const { paragraph } = measure;
  const { flags, widths } = paragraph;
  const limit = room.width + EPSILON;
  const breaks = FORCED | BREAK | HYPHEN | room.emergency;
  let x = clonedWidth(measure, start, 'start');
  let trailing = 0;
  let best = -1;
  let bestWidth = 0;
  let bestFlag = 0;
  for (let offset = start; ; offset++) {
    const flag = flags[offset];
    if (flag & breaks && (offset > start || offset === paragraph.text.length)) {
      let width = x - trailing + clonedWidth(measure, offset, 'end');
      let taken = flag & FORCED || flag & BREAK;
      if (!taken && flag & HYPHEN) {
        const hyphenated = width + hyphenWidth(measure, offset);
        if (hyphenated <= limit || (best < 0 && !(flag & room.emergency))) [taken, width] = [HYPHEN, hyphenated];
      }
      // An emergency break, for which `taken` is 0, only ever replaces another.
      if (taken || (bestFlag === 0 && flag & room.emergency)) {
        if (width > limit && best >= 0) break;
        best = offset;
        bestWidth = width;
        bestFlag = taken;
        if (taken === FORCED || width > limit) break;
      }
    }
    const width = flag & SIZED ? widthOfPart(measure, partAt(paragraph, offset), room.offset + x) : widths[offset];
    x += width;
    if (flag & room.trailing) trailing += width;
    else if (!(flag & TRANSPARENT)) {
      trailing = 0;
      if (x > limit && best >= 0) break;
    }
  }
  return { offset: best, width: bestWidth, kind: endKind(bestFlag) };
}

/** The kind of line end that a break's flags give. */
export function endKind(flag: number): LineEnd['kind'] {
  if (flag & FORCED) return 'forced';
  return flag & HYPHEN && !(flag & BREAK) ? 'hyphen' : 'soft';
}
