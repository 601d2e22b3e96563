import type { Box, InlineItem } from '../boxes/box.ts';
import { paragraphOf } from '../boxes/flow.ts';
import { anonymousIn, enclose, inlineBox, textItem } from '../boxes/pieces.ts';
import type { Size } from '../graphics/geometry.ts';
import { APPEAL } from '../layout/breaks/appeal.ts';
import type { LayoutContext } from '../layout/context.ts';
import { type BoxFragment, type Placed, waitingAmong } from '../layout/fragment.ts';
import { contribution } from '../layout/index.ts';
import { down, insetsOf } from '../layout/sizing/edges.ts';
import { clamp } from '../layout/sizing/size.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { axisOf, fitAxis } from './axis.ts';
import { findCalls } from './calls.ts';
import { frameOf } from './geometry.ts';
import { type Queued, queued, type Stacked, type Strip, stackBelow } from './stack.ts';

/** A page, as its footnote area sees it. */
export interface NotePage {
  readonly context: LayoutContext;
  readonly area: Size;
  /** Of `@footnote`. */
  readonly footnoteStyle: ComputedStyle;
}

/** The notes at the foot of one page. */
export interface FootnoteArea {
  /** From the top of its margin box. Absent where it holds nothing. */
  readonly placed: Placed<BoxFragment> | undefined;
  /** With its margins. */
  readonly height: number;
  /** What is left for the next page. */
  readonly rest: readonly Queued[];
  /** Whether every note at least begins here. */
  readonly beginsAll: boolean;
}

/** `tidy` keeps widows, orphans and `break-inside`; `any` gives them up; `forced` also places something that overflows. */
export type Breaking = 'tidy' | 'any' | 'forced';

/** The area of a page without notes. */
export const NO_FOOTNOTES: FootnoteArea = { placed: undefined, height: 0, rest: [], beginsAll: true };

/** Fills a footnote area with as much of some notes as fits in `room` (GCPM 3 §2.4). */
export function layOutFootnotes(
  notes: readonly Queued[],
  page: NotePage,
  room: number,
  breaking: Breaking,
): FootnoteArea {
  if (notes.length === 0) return NO_FOOTNOTES;
  const { context, area, footnoteStyle: style } = page;
  const horizontal = axisOf(style, 'horizontal', area);
  const { offset: x, size: width } = fitAxis(horizontal, area.width, style.direction === 'rtl' ? 'start' : 'end');
  const { before = 0, after = 0, size, min, max } = axisOf(style, 'vertical', area);
  const insets = insetsOf(style, area.width);
  const limit = Math.min(size ?? Infinity, max, room - before - after);
  const strip = { context, width: width - horizontal.insets, height: limit - down(insets), pageHeight: area.height };
  const { stacked, rest, beginsAll } = stackNotes(notes, strip, breaking);
  const last = stacked.at(-1);
  if (!last) return { ...NO_FOOTNOTES, rest, beginsAll };
  const filled = last.bottom + down(insets);
  const height = clamp(Math.max(size ?? filled + last.margin, min), filled, limit);
  const children = stacked.map(({ placed }) => ({ ...placed, x: placed.x + insets.left, y: placed.y + insets.top }));
  const fragment = {
    ...frameOf(style, { width, height }, area.width, context),
    children,
    waiting: waitingAmong(children),
  };
  return { placed: { x, y: before, fragment }, height: before + height + after, rest, beginsAll };
}

function stackNotes(
  notes: readonly Queued[],
  strip: Strip,
  breaking: Breaking,
): { stacked: Stacked[]; rest: Queued[]; beginsAll: boolean } {
  const queue = runTogether(notes.toSorted(inReadingOrder), strip);
  const stacked: Stacked[] = [];
  const least = breaking === 'tidy' ? APPEAL.perfect : APPEAL.breaksAvoid;
  for (let index = 0; index < queue.length; index++) {
    const note = stackBelow(stacked.at(-1), queue[index], strip, least);
    if (!note.fits && (index > 0 || breaking !== 'forced'))
      return { stacked, rest: queue.slice(index), beginsAll: false };
    stacked.push(note);
    queue.splice(index + 1, 0, ...findCalls([note.placed], 'footnote').map(({ box }) => queued(box)));
    if (!note.rest) continue;
    const beginsAll = index === queue.length - 1 && reachesLastNote(note.placed.fragment);
    return { stacked, rest: [note.rest, ...queue.slice(index + 1)], beginsAll };
  }
  return { stacked, rest: [], beginsAll: true };
}

/** Whether the fragment of a paragraph of inline notes gets as far as the last. Any other fragment is of one note. */
function reachesLastNote({ box, children }: BoxFragment): boolean {
  const end = box.kind === 'block' && box.role === 'anonymous' ? box.inline?.items.at(-1) : undefined;
  const line = children.findLast(({ fragment }) => fragment.kind === 'line')?.fragment;
  if (end?.kind !== 'close' || line?.kind !== 'line') return true;
  return line.children.some(({ fragment }) => fragment.kind === 'box' && fragment.box === end.box);
}

function inReadingOrder(a: Queued, b: Queued): number {
  const rank = ({ box, token }: Queued): number => (token ? -1 : (box.element?.index ?? 0));
  return rank(a) - rank(b);
}

/** Joins neighbours that `footnote-display` sets inline into one paragraph (GCPM 3 §2.3). */
function runTogether(notes: readonly Queued[], strip: Strip): Queued[] {
  const result: Queued[] = [];
  let items: InlineItem[] = [];
  for (const note of notes) {
    const own = note.token ? undefined : inlineItemsOf(note.box, strip);
    if (!own) {
      items = [];
      result.push(note);
    } else if (items.length > 0) items.push(textItem(' ', note.box.style), ...own);
    else {
      items = own;
      result.push(queued(paragraphOf(anonymousIn(note.box, 'block', strip.context.styles), items, false)));
    }
  }
  return result;
}

function inlineItemsOf(note: Box, { context, width }: Strip): InlineItem[] | undefined {
  const { footnoteDisplay } = note.style;
  if (footnoteDisplay === 'block' || note.kind !== 'block' || !note.inline || note.role === 'anonymous')
    return undefined;
  if (footnoteDisplay === 'compact' && contribution(note, context, undefined).max > width / 2) return undefined;
  const style: ComputedStyle = {
    ...note.style,
    display: 'inline',
    float: 'none',
    position: 'relative',
    verticalAlign: 'baseline',
  };
  return enclose(inlineBox({ ...note, style }), [...(note.marker?.inline?.items ?? []), ...note.inline.items]);
}
