import type { Box } from '../boxes/box.ts';
import { APPEAL } from '../layout/breaks/appeal.ts';
import type { BreakToken } from '../layout/breaks/token.ts';
import type { BoxFragment, Placed } from '../layout/fragment.ts';
import { layoutPage } from '../layout/index.ts';
import { findCalls } from './calls.ts';
import type { NotePage } from './footnote-area.ts';
import { type Body, layOutBody, layOutNotesAlone, type SharedRoom } from './footnotes.ts';
import { type Queued, queued, type Stacked, stackBelow } from './stack.ts';

/** What is still to be placed when a page begins. */
export interface Remainder {
  /** Absent at the start of the document, and once the flow has `ended`. */
  readonly token: BreakToken | undefined;
  readonly ended: boolean;
  readonly floats: readonly Queued[];
  readonly notes: readonly Queued[];
}

/** What a page area holds, with offsets from its corner. */
export interface PageContent {
  readonly above: readonly Placed<BoxFragment>[];
  readonly flow: Placed<BoxFragment> | undefined;
  /** Page floats, then the footnote area. */
  readonly below: readonly Placed<BoxFragment>[];
  readonly remainder: Remainder;
}

/** A page to fill. */
export interface PageToFill extends NotePage {
  readonly root: Box;
  readonly from: Remainder;
  /** False where the flow waits for a page on the other side. */
  readonly takesFlow: boolean;
}

interface PageFloat extends Stacked {
  readonly side: 'top' | 'bottom';
}

/** Fills a page area with page floats, the flow and footnotes. What does not fit keeps its order for the next page. */
export function fillPage(page: PageToFill): PageContent {
  const { floats, waiting } = placeCarriedFloats(page);
  const alone = (): Body => layOutNotesAlone(roomBeside(floats, page), floats.length === 0);
  if (!page.takesFlow || page.from.ended || floats.some((float) => float.rest))
    return assemble(page, floats, alone(), waiting);
  const body = layOutBody(roomBeside(floats, page));
  const isCrowded = floats.length + page.from.notes.length > 0 && (body.overflows || !body.notes.beginsAll);
  if (isCrowded) return assemble(page, floats, alone(), waiting);
  if (waiting.length > 0) return assemble(page, floats, body, [...waiting, ...floatsCalledIn(body)]);
  return withNewFloats(page, floats, body);
}

/** Floats that earlier pages had no room for come first. Only one that is taller than a page is broken. */
function placeCarriedFloats(page: PageToFill): { floats: PageFloat[]; waiting: Queued[] } {
  const floats: PageFloat[] = [];
  for (const [index, next] of page.from.floats.entries()) {
    const float = layOutFloat(next, floats, page);
    if (index > 0 && (!float.fits || float.rest)) return { floats, waiting: page.from.floats.slice(index) };
    floats.push(float);
    if (float.rest) return { floats, waiting: [float.rest, ...page.from.floats.slice(index + 1)] };
  }
  return { floats, waiting: [] };
}

/** A float stays on the page if its place in the text does too (CSS Page Floats 3 §9). */
function withNewFloats(page: PageToFill, carried: readonly PageFloat[], first: Body): PageContent {
  let floats = carried;
  let body = first;
  for (let count = 0; ; count++) {
    const rest = floatsCalledIn(body).slice(count);
    const float = rest.length > 0 ? layOutFloat(rest[0], floats, page) : undefined;
    const trial = float?.fits && !float.rest ? layOutBody(roomBeside([...floats, float], page)) : undefined;
    if (!float || !trial || trial.overflows || !trial.notes.beginsAll || floatsCalledIn(trial).length <= count) {
      return assemble(page, floats, body, rest);
    }
    floats = [...floats, float];
    body = trial;
  }
}

function floatsCalledIn({ flow }: Body): Queued[] {
  return flow ? findCalls([{ x: 0, y: 0, fragment: flow.fragment }], 'page-float').map(({ box }) => queued(box)) : [];
}

function layOutFloat(float: Queued, earlier: readonly PageFloat[], { context, area }: PageToFill): PageFloat {
  const strip = { context, width: area.width, height: area.height - heightOf(earlier), pageHeight: area.height };
  const side = float.box.style.float === 'bottom' ? 'bottom' : 'top';
  return { ...stackBelow(undefined, float, strip, APPEAL.perfect), side };
}

function heightOf(floats: readonly PageFloat[]): number {
  return floats.reduce((height, { bottom, margin }) => height + Math.max(0, bottom + margin), 0);
}

function roomBeside(floats: readonly PageFloat[], page: PageToFill): SharedRoom {
  const { root, context, area, from } = page;
  const called = findCalls(
    floats.map(({ placed }) => placed),
    'footnote',
  ).map(({ box }) => queued(box));
  return {
    page,
    height: area.height - heightOf(floats),
    due: [...from.notes, ...called],
    // Percentages and absolute boxes refer to what notes and floats leave, or `height: 100%` would need another page.
    layOut: (height) => layoutPage(root, { context, area: { width: area.width, height } }, from.token),
  };
}

function assemble(
  page: PageToFill,
  floats: readonly PageFloat[],
  { flow, notes }: Body,
  waiting: Queued[],
): PageContent {
  const top = floats.filter(({ side }) => side === 'top');
  const bottom = floats.filter(({ side }) => side === 'bottom');
  const notesTop = Math.max(0, page.area.height - notes.height);
  const from = (y: number, run: readonly PageFloat[]): Placed<BoxFragment>[] =>
    run.map(({ placed }, index) => ({ ...placed, y: placed.y + y + heightOf(run.slice(0, index)) }));
  const below = from(Math.max(heightOf(top), notesTop - heightOf(bottom)), bottom);
  if (notes.placed) below.push({ ...notes.placed, y: notes.placed.y + notesTop });
  const { token, ended } = flow ? { token: flow.token, ended: !flow.token } : page.from;
  return {
    above: from(0, top),
    flow: flow && { x: 0, y: heightOf(top), fragment: flow.fragment },
    below,
    remainder: { token, ended, floats: waiting, notes: notes.rest },
  };
}

/** All that a page area holds, from top to bottom. */
export function fragmentsOf({ above, flow, below }: Omit<PageContent, 'remainder'>): Placed<BoxFragment>[] {
  return flow ? [...above, flow, ...below] : [...above, ...below];
}
