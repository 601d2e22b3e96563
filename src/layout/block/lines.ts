import type { BlockBox, Box } from '../../boxes/box.ts';
import { FITS } from '../breaks/appeal.ts';
import { BOUNDARY, type Boundary, fill, type Stack } from '../breaks/choose.ts';
import { endFit } from '../breaks/extent.ts';
import { fitOf, roomIn } from '../breaks/fragmentainer.ts';
import { startsLine } from '../emptiness.ts';
import type { FloatSet } from '../floats/place.ts';
import { NONE, type Placed } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { layoutLine } from '../inline/index.ts';
import type { InlinePosition, LineResult } from '../inline/types.ts';
import { type BandProgress, startOf } from '../items/bands.ts';
import { dealOut, extrasOf } from '../items/layout.ts';
import { EPSILON } from '../space.ts';
import type { Stacked } from './stacked.ts';
import { NO_STRUT } from './strut.ts';
import { arrangeTallLine } from './tall-line.ts';

/** Where a paragraph resumes. */
interface Progress {
  readonly kind: 'lines';
  readonly position: InlinePosition | 'start' | 'end';
  /** What the `<br>` before the break still has to clear. */
  readonly clear: LineResult['clear'];
  /** The rest of a line that was too tall for a page, which comes before `position`. */
  readonly tall?: BandProgress;
}

declare module '../breaks/token.ts' {
  interface ModeStates {
    readonly lines: Progress;
  }
}

const START: Progress = { kind: 'lines', position: 'start', clear: 'none' };
const END: Progress = { ...START, position: 'end' };

/** Lays out a paragraph's lines, as many as belong in this fragmentainer. */
export function stackLines(frame: Frame<BlockBox>, around: FloatSet): Stacked {
  const { token, fragmentainer } = frame;
  const from = token ? (token.state?.kind === 'lines' ? token.state : END) : START;
  if (from.tall) return breakTallLine(frame, around, from, from.tall);
  const floats = from.position === 'start' && (fragmentainer || token) ? withLeadingFloats(frame, around) : around;
  const start = Math.max(0, floats.cleared(from.clear));
  const lines = floats.blocks(from.clear) ? NONE : setLines(frame, floats, from.position, start);
  const tall = fragmentainer && lines.length > 0 && arrangeTallLine(lines[0], frame);
  if (tall)
    return breakTallLine(frame, floatsAfter(lines[0]), { ...START, position: lines[0].next ?? 'end' }, startOf(tall));
  return takeLines(frame, { lines, floats, start }, from);
}

/** Places a part of a line that is too tall for a page and, once it has ended, the lines after it. */
function breakTallLine(
  frame: Frame<BlockBox>,
  floats: FloatSet,
  { position }: Progress,
  progress: BandProgress,
): Stacked {
  const { children: blocks, bottom, fit, rest } = dealOut(frame, progress);
  const children = progress.begun ? blocks : [...extrasOf(frame, progress.arrangement), ...blocks];
  const start = bottom - frame.top;
  const after: Progress = { ...START, position };
  const stacked = takeLines(
    frame,
    { lines: rest ? NONE : setLines(frame, floats, position, start), floats, start },
    after,
  );
  if (rest?.state?.kind !== 'items') return { ...stacked, children: [...children, ...stacked.children] };
  return { ...stacked, children, fit, unfinished: true, forced: rest.forced, state: { ...after, tall: rest.state } };
}

/** Lines that were set from `start` down, among these floats. */
interface SetLines {
  readonly lines: readonly LineResult[];
  readonly floats: FloatSet;
  readonly start: number;
}

/** Keeps the lines before the best break. */
function takeLines(frame: Frame<BlockBox>, set: SetLines, from: Progress): Stacked {
  const { top, insets, fragmentainer } = frame;
  const { lines, floats, start } = set;
  const filled = fragmentainer && fill(lineStack(frame, set), 0, fragmentainer);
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
  const after = last ? floatsAfter(last) : floats;
  const { clear } = last ?? from;
  const position = last ? (last.next ?? 'end') : from.position;
  const unfinished = position !== 'end' || after.blocks(clear);
  if (fragmentainer && !unfinished) frame.space.context.ended.push(frame.box);
  return {
    children,
    floats: after,
    y: last ? endOf(last) : start,
    strut: NO_STRUT,
    sealed: false,
    firstBaseline,
    lastBaseline,
    fit: filled?.fit ?? FITS,
    unfinished,
    tokens: NONE,
    nextChild: 0,
    forced: undefined,
    state: unfinished ? { kind: 'lines', position, clear } : undefined,
  };
}

/** Floats before any text are placed ahead of the first line, so that they stay here if they push it overleaf. */
function withLeadingFloats({ box, token }: Frame<BlockBox>, floats: FloatSet): FloatSet {
  const leading: Box[] = [];
  for (const item of box.inline?.items ?? NONE) {
    // The line must place a float that moves with a relative inline box.
    if (startsLine(item) || (item.kind === 'open' && item.box.style.position === 'relative')) break;
    if (item.kind === 'float') leading.push(item.box);
  }
  if (leading.length === 0) return floats;
  return (token ? NONE : leading).reduce((set, float) => set.add(float, 0), floats).ignoring(leading);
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
function setLines(
  frame: Frame<BlockBox>,
  start: FloatSet,
  from: Progress['position'],
  y: number,
): readonly LineResult[] {
  if (from === 'end') return NONE;
  const { box, innerWidth: width, percentHeight } = frame;
  const { context } = frame.space;
  const room = roomIn(frame.fragmentainer) - frame.top;
  const lines: LineResult[] = [];
  let beyond = 0;
  let line = layoutLine(box, from === 'start' ? undefined : from, { context, width, percentHeight, y, floats: start });
  for (;;) {
    lines.push(line);
    if (line.y + line.fragment.height > room + EPSILON) beyond++;
    if (!line.next || beyond > box.style.widows) return lines;
    line = layoutLine(box, line.next, { context, width, percentHeight, y: endOf(line), floats: line.floats });
  }
}

/** The lines as pieces to break between. A state is the number of lines taken. */
function lineStack(frame: Frame<BlockBox>, { lines, floats, start }: SetLines): Stack<number> {
  const { top, fragmentainer } = frame;
  const y = (count: number): number => top + (count > 0 ? endOf(lines[count - 1]) : start);
  return {
    done: (count) => count === lines.length,
    y,
    boundary: (count) => (count === 0 ? firstBoundary(lines[0], floats) : boundaryBefore(count, frame, lines)),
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

/** Earlier floats that push a first line down leave a gap above it, which is as good a place to break as any. */
function firstBoundary({ phantom, y }: LineResult, floats: FloatSet): Boundary {
  if (phantom) return BOUNDARY.none;
  return y > EPSILON && floats.band(0, y).next !== undefined ? BOUNDARY.free : BOUNDARY.first;
}

/** If orphans and widows cannot both be honoured, the orphans are (CSS Fragmentation 3 §3.3). */
function boundaryBefore(
  count: number,
  { box, fragmentainer }: Frame<BlockBox>,
  lines: readonly LineResult[],
): Boundary {
  if (lines[count].phantom) return BOUNDARY.none;
  const previous = lines[count - 1];
  if (floatsAfter(previous).blocks(previous.clear)) return BOUNDARY.required;
  const { orphans, widows } = box.style;
  if (count < orphans) return BOUNDARY.strandsLines;
  if (lines.length - count - (lines[lines.length - 1].phantom ? 1 : 0) >= widows) return BOUNDARY.free;
  if (count > orphans) return BOUNDARY.none;
  // A short paragraph does better to move whole to the next page, but columns do better to balance.
  return fragmentainer?.kind === 'column' ? BOUNDARY.free : BOUNDARY.strandsLines;
}
