import { type BlockBox, type Box, isFloated } from '../../boxes/box.ts';
import { distribute, VERTICAL_AXIS } from '../alignment.ts';
import { APPEAL, type Fit } from '../breaks/appeal.ts';
import { remainingHeight } from '../breaks/extent.ts';
import { roomIn } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { toArray } from '../chain.ts';
import { childIndex } from '../child-index.ts';
import { type Contents, finishBox, type Rest } from '../finish.ts';
import { NO_EXCLUSIONS } from '../floats/exclusions.ts';
import { FloatSet } from '../floats/place.ts';
import { NONE, type Placed } from '../fragment.ts';
import { type Frame, openFrame } from '../frame.ts';
import type { LayoutResult } from '../result.ts';
import { EPSILON, type Space } from '../space.ts';
import { stackChildren } from './children.ts';
import { stackLines } from './lines.ts';
import { withMarker } from './marker.ts';
import type { Stacked } from './stacked.ts';
import { collapsed, NO_STRUT } from './strut.ts';

/** Lays out a block container. */
export function layoutBlock(box: BlockBox, space: Space, token: BreakToken | undefined): LayoutResult {
  const frame = openFrame(box, space, token);
  return finishBox(frame, alignContent(frame, layoutFlow(frame)));
}

/** Lays out a block container's floats, its lines or children, and its marker. */
export function layoutFlow(frame: Frame<BlockBox>): Contents {
  const { box, token } = frame;
  const floats = resumeFloats(frame);
  const stacked = box.inline ? stackLines(frame, floats) : stackChildren(frame, floats);
  const contents = close(frame, stacked);
  return box.marker && !token ? withMarker(frame, box.marker, contents, floats) : contents;
}

/** The floats around a block, before it has placed any of its own. */
export function noFloats(frame: Frame): FloatSet {
  const { flow } = frame.space;
  const area = { x: (flow?.x ?? 0) + frame.insets.left, y: (flow?.y ?? 0) + frame.top, width: frame.innerWidth };
  const exclusions = flow?.exclusions ?? NO_EXCLUSIONS;
  return new FloatSet({
    frame,
    area,
    exclusions,
    placed: undefined,
    tokens: undefined,
    shortage: Infinity,
    ignored: NONE,
  });
}

/** Floats that continue from the last fragmentainer come first. */
function resumeFloats(frame: Frame): FloatSet {
  let floats = noFloats(frame);
  for (const token of frame.token?.children ?? NONE) {
    if (isFloated(token.box.style)) floats = floats.add(token.box as Box, 0, token);
  }
  return floats;
}

/** Finds where the content ends, and which margins pass out through the bottom (CSS 2.1 §10.6.3, §10.6.7). */
function close(frame: Frame, stacked: Stacked): Contents {
  const { floats, firstBaseline, lastBaseline } = stacked;
  const { flow } = frame.space;
  const edge = frame.top + stacked.y;
  const open = flow && frame.insets.bottom === 0 && !stacked.sealed && frame.heights.preferred === undefined;
  const passes = open && Math.abs(remainingHeight(frame, edge) - Math.max(frame.top, edge)) <= EPSILON;
  // A margin that meets the end of the fragmentainer is truncated.
  const margin = Math.min(collapsed(stacked.strut), Math.max(0, roomIn(frame.fragmentainer) - edge));
  const floatsBottom = flow ? -Infinity : frame.top + floats.cleared('both');
  const rest = restOf(stacked, flow === undefined);
  return {
    children: floats.placed ? withFloatsInOrder(frame, stacked.children, toArray(floats.placed)) : stacked.children,
    bottom: Math.max(frame.top, open ? edge : edge + margin, floatsBottom),
    firstBaseline,
    lastBaseline,
    fit: floats.tokens ? withFloats(stacked, rest) : stacked.fit,
    rest,
    flow: flow && { exclusions: floats.exclusions, trailing: passes ? stacked.strut : NO_STRUT },
  };
}

/** A row of floats that have all moved on leaves an empty box, which does better to move with them. */
function withFloats({ fit, floats, y }: Stacked, rest: Rest | undefined): Fit {
  const emptied = rest?.inFlow === true && !rest.forced && !floats.placed && y <= EPSILON;
  return {
    ...fit,
    appeal: emptied ? APPEAL.lastResort : fit.appeal,
    shortage: Math.min(fit.shortage, floats.shortage),
  };
}

/** Floats among the other children, in the order of reading: by the document for blocks, by height for lines. */
function withFloatsInOrder({ box, space }: Frame, children: readonly Placed[], floats: readonly Placed[]): Placed[] {
  const ofLines = box.kind === 'block' && box.inline !== undefined;
  const order = (placed: Placed): number => (ofLines ? placed.y : childIndex(box, placed, space.context));
  const merged: Placed[] = [];
  let next = 0;
  for (const child of children) {
    while (next < floats.length && order(floats[next]) <= order(child)) merged.push(floats[next++]);
    merged.push(child);
  }
  return merged.concat(floats.slice(next));
}

/** A box that starts a formatting context holds its floats, so it goes on for as long as they do. */
function restOf(
  { floats, unfinished, tokens, nextChild, forced, state }: Stacked,
  holdsFloats: boolean,
): Rest | undefined {
  if (!unfinished && !floats.tokens && tokens.length === 0) return undefined;
  // Under `html, body { height: 100% }` the whole document is overflow, and its breaks must still reach the pages.
  const overflowing = unfinished ? undefined : tokens.findLast((token) => token.forced)?.forced;
  const inFlow = unfinished || (holdsFloats && floats.blocks('both'));
  return { inFlow, children: [...toArray(floats.tokens), ...tokens], nextChild, forced: forced ?? overflowing, state };
}

/** `align-content` on a block container that is not broken (CSS Box Alignment 3 §5.1.1). */
function alignContent(frame: Frame, contents: Contents): Contents {
  const alignment = frame.box.style.alignContent;
  if (alignment.keyword === 'normal' || frame.token || contents.rest) return contents;
  const free = remainingHeight(frame, contents.bottom) - frame.insets.bottom - contents.bottom;
  return movedDown(contents, distribute(alignment, free, 1, VERTICAL_AXIS).before);
}

/** The same contents, lower in their box. */
export function movedDown<C extends Pick<Contents, 'children' | 'firstBaseline' | 'lastBaseline'>>(
  contents: C,
  distance: number,
): C {
  if (distance === 0) return contents;
  const lower = (y: number | undefined): number | undefined => (y === undefined ? y : y + distance);
  const children = contents.children.map(({ x, y, fragment }) => ({ x, y: y + distance, fragment }));
  return {
    ...contents,
    children,
    firstBaseline: lower(contents.firstBaseline),
    lastBaseline: lower(contents.lastBaseline),
  };
}
