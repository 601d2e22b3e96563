import type { BlockBox } from '../../boxes/box.ts';
import { FITS } from '../breaks/appeal.ts';
import { BOUNDARY, type Boundary, fill, type Stack } from '../breaks/choose.ts';
import { endFit } from '../breaks/extent.ts';
import { fitOf, roomIn } from '../breaks/fragmentainer.ts';
import type { FloatSet } from '../floats/place.ts';
import { NONE, type Placed } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { layoutLine } from '../inline/index.ts';
import type { InlinePosition, LineResult } from '../inline/types.ts';
import { withInlinePositioned } from '../positioned/inline-containing-block.ts';
import { EPSILON } from '../space.ts';
import type { Stacked } from './stacked.ts';
import { NO_STRUT } from './strut.ts';

declare module '../breaks/token.ts' {
  interface ModeStates {
    readonly lines: { readonly kind: 'lines'; readonly position: InlinePosition | undefined };
  }
}

/** Lays out a paragraph's lines, as many as belong in this fragmentainer. */
export function stackLines(frame: Frame<BlockBox>, floats: FloatSet): Stacked {
  const { token, top, insets, fragmentainer } = frame;
  const from = token?.state?.kind === 'lines' ? token.state.position : undefined;
  const lines = token && token.state?.kind !== 'lines' ? NONE : setLines(frame, floats, from);
  const filled = fragmentainer && fill(lineStack(frame, lines), 0, fragmentainer);
  const count = filled ? filled.state : lines.length;
  const children: Placed[] = [];
  let firstBaseline: number | undefined;
  let lastBaseline: number | undefined;
  for (let index = 0; index < count; index++) {
    const { x, y, fragment, phantom } = lines[index];
    children.push({ x: insets.left + x, y: top + y, fragment });
    if (!phantom) lastBaseline = top + y + fragment.baseline;
    firstBaseline ??= lastBaseline;
  }
  const last = count > 0 ? lines[count - 1] : undefined;
  const unfinished = count < lines.length || last?.next !== undefined;
  return {
    children: withInlinePositioned(children, frame.space.context),
    floats: last ? floatsAfter(last) : floats,
    y: last ? endOf(last) : 0,
    strut: NO_STRUT,
    sealed: false,
    firstBaseline,
    lastBaseline,
    fit: filled?.fit ?? FITS,
    unfinished,
    tokens: NONE,
    nextChild: 0,
    forced: undefined,
    state: unfinished ? { kind: 'lines', position: last ? last.next : from } : undefined,
  };
}

/** A line hands back the set that it was given, or one made from it. */
function floatsAfter(line: LineResult): FloatSet {
  return line.floats as FloatSet;
}

/** Where the next line starts: below this one, and below the floats that its `<br>` clears. */
function endOf(line: LineResult): number {
  const bottom = line.y + line.fragment.height;
  return line.clear === 'none' ? bottom : Math.max(bottom, floatsAfter(line).cleared(line.clear));
}

/** The lines that fit, and enough of those that do not to tell whether a break would leave widows. */
function setLines(frame: Frame<BlockBox>, start: FloatSet, from: InlinePosition | undefined): LineResult[] {
  const { box, innerWidth: width, percentHeight } = frame;
  const { context } = frame.space;
  const room = roomIn(frame.fragmentainer) - frame.top;
  const lines: LineResult[] = [];
  let beyond = 0;
  let line = layoutLine(box, from, { context, width, percentHeight, y: 0, floats: start });
  for (;;) {
    lines.push(line);
    if (line.y + line.fragment.height > room + EPSILON) beyond++;
    if (!line.next || beyond > box.style.widows) return lines;
    line = layoutLine(box, line.next, { context, width, percentHeight, y: endOf(line), floats: line.floats });
  }
}

/** The lines as pieces to break between. A state is the number of lines taken. */
function lineStack(frame: Frame<BlockBox>, lines: readonly LineResult[]): Stack<number> {
  const { top, fragmentainer } = frame;
  const y = (count: number): number => top + (count > 0 ? endOf(lines[count - 1]) : 0);
  return {
    done: (count) => count === lines.length,
    y,
    boundary: (count) => boundaryBefore(count, frame, lines),
    place(count) {
      const line = lines[count];
      return {
        state: count + 1,
        fit: line.phantom ? FITS : fitOf(fragmentainer, top + line.y + line.fragment.height),
        broke: false,
      };
    },
    end: (count) => endFit(frame, y(count)),
  };
}

/** Orphans matter more than widows: if both cannot be honoured, the break stays late (CSS Fragmentation 3 §3.3). */
function boundaryBefore(count: number, { box, token }: Frame<BlockBox>, lines: readonly LineResult[]): Boundary {
  const line = lines[count];
  if (line.phantom) return BOUNDARY.none;
  // A line that floats have pushed down has a gap above it, which is as good a place to break as any.
  if (count === 0) return line.y > EPSILON ? BOUNDARY.free : BOUNDARY.first;
  const previous = lines[count - 1];
  if (floatsAfter(previous).blocks(previous.clear)) return BOUNDARY.required;
  const { orphans, widows } = box.style;
  const following = lines.length - count - (lines[lines.length - 1].phantom ? 1 : 0);
  return (count < orphans && !token) || following < widows ? BOUNDARY.strandsLines : BOUNDARY.free;
}
