import type { ComputedStyle } from '../../style/computed-style.ts';
import { ANYWHERE, BREAK, EMERGENCY, HYPHEN } from '../../text/breaks.ts';
import { isBreakingSpace, isOtherSpace, SPACE } from '../../text/characters.ts';
import type { Collected } from './collect.ts';
import { hasEdge } from './edges.ts';
import {
  COLLAPSIBLE,
  collapsesSpaces,
  FORCED,
  HANGS,
  HANGS_IF_NEEDED,
  type Inline,
  type Item,
  SIZED,
  TRAILING,
  TRANSPARENT,
} from './paragraph.ts';

const SOFT = BREAK | HYPHEN | EMERGENCY | ANYWHERE;

/** Flags the units that are spaces, marks or of a width not yet known. */
export function classifyUnits({ text, items }: Collected, flags: Uint16Array): void {
  for (const { kind, start, end, style } of items) {
    if (kind === 'text') flagSpaces(text, start, end, style, flags);
    else if (kind === 'tab') flags[start] |= SIZED | hangingOf(style);
    else if (kind === 'atomic' || kind === 'leader') flags[start] |= SIZED;
    else if (kind !== 'invisible') {
      flags.fill(TRANSPARENT, start, end);
      if ((kind === 'open' || kind === 'close') && hasEdge(style, kind === 'open' ? 'start' : 'end'))
        flags[start] |= SIZED;
    }
  }
  flags[text.length] = FORCED;
}

/** How a space that does not collapse behaves at the end of a line (CSS Text 3 §4.1.2). */
function hangingOf(style: ComputedStyle): number {
  if (collapsesSpaces(style)) return HANGS;
  return style.whiteSpaceCollapse === 'preserve' && style.textWrapMode === 'wrap' ? HANGS_IF_NEEDED : 0;
}

function flagSpaces(text: string, start: number, end: number, style: ComputedStyle, flags: Uint16Array): void {
  const other = hangingOf(style);
  const space = collapsesSpaces(style) ? COLLAPSIBLE : other;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === SPACE) flags[index] |= space;
    else if (isOtherSpace(code)) flags[index] |= other;
  }
}

const isContent = ({ kind }: Item): boolean =>
  kind === 'text' || kind === 'tab' || kind === 'atomic' || kind === 'leader' || kind === 'line-break';

/** Takes out the break opportunities that `white-space` forbids, and puts those between items outside the boxes there. */
export function settleBreaks(collected: Collected, blockStyle: ComputedStyle, flags: Uint16Array): void {
  const { items } = collected;
  let previous = -1;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item.kind === 'line-break') flags[startAfterLineBreak(collected, index)] |= FORCED;
    if (!isContent(item)) continue;
    if (item.style.textWrapMode === 'nowrap') {
      for (let unit = item.start + 1; unit < item.end; unit++) flags[unit] &= ~SOFT;
    }
    if (previous >= 0 && items[previous].kind !== 'line-break' && item.kind !== 'line-break') {
      const allowed = allowedBetween(collected, previous, index, blockStyle, flags);
      flags[item.start] &= ~SOFT;
      flags[items[firstOnNextLine(items, previous, index, flags)].start] |= allowed;
    }
    previous = index;
  }
}

/** The boxes that close straight after a forced break close on its line. */
function startAfterLineBreak({ text, items }: Collected, index: number): number {
  let next = index + 1;
  while (items[next]?.kind === 'close') next++;
  return items[next]?.start ?? text.length;
}

/** The ways to break between two items of content (CSS Text 3 §5.1). */
function allowedBetween(
  { text, items }: Collected,
  previous: number,
  next: number,
  blockStyle: ComputedStyle,
  flags: Uint16Array,
): number {
  const before = items[previous];
  const after = items[next];
  if (flags[after.start] & TRAILING) return 0;
  for (let index = previous + 1; index < next; index++) if (items[index].kind === 'break-opportunity') return BREAK;
  const afterSpace = isBreakingSpace(text.charCodeAt(before.end - 1));
  // A leader stays with the words on both sides, so that a page number never stands alone.
  if (before.kind === 'leader' || after.kind === 'leader') return 0;
  if (afterSpace && before.end - before.start === 1 && items[previous - 1]?.kind === 'leader') return 0;
  const deciding = afterSpace ? before.style : (commonAncestor(before.parent, after.parent)?.box.style ?? blockStyle);
  return deciding.textWrapMode === 'wrap' ? flags[after.start] & SOFT : 0;
}

function commonAncestor(earlier: Inline | undefined, later: Inline | undefined): Inline | undefined {
  let ancestor = later;
  while (ancestor && (!earlier || ancestor.start > earlier.start)) ancestor = ancestor.parent;
  return ancestor;
}

/** The next line starts with the first box that opens between two items and holds the second. */
function firstOnNextLine(items: readonly Item[], previous: number, next: number, flags: Uint16Array): number {
  const afterSpace = flags[items[previous].end - 1] & TRAILING;
  for (let index = previous + 1; index < next; index++) {
    const item = items[index];
    // Left behind, a zero-width character would stop the space before it from going away.
    if (item.kind === 'invisible' && afterSpace) return index;
    if (item.kind === 'open' && item.parent.end > items[next].start) return index;
  }
  return next;
}
