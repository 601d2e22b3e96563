import { isSpent } from '../layout/breaks/token.ts';
import type { PageResult } from '../layout/page-area.ts';
import { EPSILON } from '../layout/space.ts';
import { type Call, findCalls } from './calls.ts';
import { type FootnoteArea, layOutFootnotes, NO_FOOTNOTES, type NotePage } from './footnote-area.ts';
import { type Queued, queued } from './stack.ts';

/** The height that the text and its footnotes share. */
export interface SharedRoom {
  readonly page: NotePage;
  readonly height: number;
  /** Notes that are due whatever text the page holds. */
  readonly due: readonly Queued[];
  /** Lays out the text in a given height. */
  readonly layOut: (height: number) => PageResult;
}

/** A page's text and footnotes. */
export interface Body {
  /** Absent on a page without text. */
  readonly flow: PageResult | undefined;
  readonly notes: FootnoteArea;
  /** Whether the text is taller than the room that it was left. */
  readonly overflows: boolean;
}

/** The text in one height. `extent` is what it takes, as a box that goes on overleaf takes all there is. */
interface Attempt {
  readonly height: number;
  readonly flow: PageResult;
  readonly calls: readonly Call[];
  readonly extent: number;
}

/** Each attempt has less room than the last. More than two are needed only where calls move, as in columns. */
const MAX_ATTEMPTS = 8;
/** The most that notes from earlier pages take from a page with text. */
const CARRIED_SHARE = 0.8;
/** How many lines after its call a long note may give up, so that widows and orphans allow a break there. */
const SPARE_LINES = 3;

/** Divides the room so that each note begins on the page of its call (GCPM 3 §2.8). */
export function layOutBody(room: SharedRoom): Body {
  const { page, height, due } = room;
  let attempt = attemptIn(height - layOutFootnotes(due, page, height * CARRIED_SHARE, 'any').height, room);
  const endsHere = attempt.flow.token === undefined;
  let notes = notesFor(attempt.calls, attempt.extent, room);
  for (let round = 1; round < MAX_ATTEMPTS && notes.rest.length > 0; round++) {
    const less = heightForNotes(attempt, room);
    if (less >= attempt.height - EPSILON) break;
    attempt = attemptIn(less, room);
    notes = notesFor(attempt.calls, attempt.extent, room);
  }
  if (!notes.beginsAll) notes = layOutFootnotes(queueFor(attempt.calls, room), page, height - attempt.extent, 'any');
  // A box as tall as the page, such as `min-height: 100vh`, gives way to the notes rather than make an empty page.
  const { token } = attempt.flow;
  const flow = endsHere && token && isSpent(token) ? { ...attempt.flow, token: undefined } : attempt.flow;
  return { flow, notes, overflows: attempt.flow.fragment.height > attempt.height + EPSILON };
}

/** A page without text. Unless it holds something else, it takes part of a note even if that overflows. */
export function layOutNotesAlone({ page, height, due }: SharedRoom, isEmpty: boolean): Body {
  const notes = due.length === 0 ? NO_FOOTNOTES : layOutFootnotes(due, page, height, isEmpty ? 'forced' : 'any');
  return { flow: undefined, notes, overflows: false };
}

function attemptIn(height: number, { layOut }: SharedRoom): Attempt {
  const flow = layOut(height);
  const calls = findCalls([{ x: 0, y: 0, fragment: flow.fragment }], 'footnote');
  // A call in an absolute box may lie below the flow, where less room would not move it.
  const extent = Math.max(flow.fragment.height, flow.token ? height : Math.min(height, lowest(calls)));
  return { height, flow, calls, extent };
}

function lowest(calls: readonly Call[]): number {
  return calls.reduce((bottom, call) => Math.max(bottom, call.bottom), 0);
}

function queueFor(calls: readonly Call[], { due }: SharedRoom): Queued[] {
  return [...due, ...calls.map(({ box }) => queued(box))];
}

function notesFor(calls: readonly Call[], below: number, room: SharedRoom): FootnoteArea {
  return layOutFootnotes(queueFor(calls, room), room.page, room.height - below, 'tidy');
}

/** The height of text that leaves room for as many of its notes as can be whole, and parts no call from its note. */
function heightForNotes(attempt: Attempt, room: SharedRoom): number {
  const { calls } = attempt;
  const areaOf = (count: number): FootnoteArea => notesFor(calls.slice(0, count), lowest(calls.slice(0, count)), room);
  let whole = 0;
  for (let most = calls.length; whole < most; ) {
    const count = Math.ceil((whole + most) / 2);
    if (areaOf(count).rest.length === 0) whole = count;
    else most = count - 1;
  }
  const limit = whole === 0 ? attempt.height : Math.min(attempt.height, room.height - areaOf(whole).height);
  const call = calls.at(whole);
  if (!call || call.bottom > limit + EPSILON) return limit;
  const policy = call.box.style.footnotePolicy;
  if (policy === 'block' && call.blockTop > EPSILON) return call.blockTop;
  // Moving a call from the top of the page would gain nothing.
  const splits = policy === 'auto' || call.top <= EPSILON;
  return (splits ? heightToSplit(call, limit, room) : undefined) ?? Math.max(call.top, call.bottom - 1);
}

/** The least height of text that holds a call, if the note can then begin below it and go on overleaf. */
function heightToSplit(call: Call, limit: number, room: SharedRoom): number | undefined {
  for (let lines = 0; lines <= SPARE_LINES; lines++) {
    const height = call.bottom + lines * (call.bottom - call.top);
    if (height > limit + EPSILON) break;
    const { calls, extent } = attemptIn(height, room);
    if (calls.some(({ box }) => box === call.box)) return notesFor(calls, extent, room).beginsAll ? height : undefined;
  }
  return undefined;
}
