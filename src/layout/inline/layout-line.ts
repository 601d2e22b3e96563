import type { BlockBox } from '../../boxes/box.ts';
import { reorder } from '../../text/bidi.ts';
import { type LineFragment, waitingAmong } from '../fragment.ts';
import { alignLine } from './align.ts';
import { addFloat, addLeadingFloats, type Fit, fitLine, type LineStart } from './fit-line.ts';
import { indentOf } from './indent.ts';
import { LineContent } from './line-content.ts';
import { TOLERANCE } from './measure.ts';
import { strutOf } from './metrics.ts';
import { nest } from './nest.ts';
import { startsAfterForcedBreak } from './paragraph.ts';
import type { Piece } from './piece.ts';
import { Placer } from './place.ts';
import { offsetOf, positionOf } from './position.ts';
import { paragraphOf } from './prepare.ts';
import { Setter } from './setter.ts';
import type { InlinePosition, LineResult, LineSpace } from './types.ts';
import { alignVertically } from './vertical-align.ts';

/** Lays out the line of a block container that starts at `from`, or its first. */
export function layoutLine(container: BlockBox, from: InlinePosition | undefined, space: LineSpace): LineResult {
  space.context.counts.lines++;
  const start = startLine(container, from, space);
  const { style } = start.setter.paragraph;
  const floats = addLeadingFloats(start);
  const strut = strutOf(style, space.context);
  let height = strut.above + strut.below;
  for (let { y } = space; ; ) {
    const fit = fitLine(start, floats, y, height);
    const { band, room, end } = fit;
    const overflows = end.width > 0 && end.width > room.width + TOLERANCE;
    // The line's own floats would follow it down, so only earlier ones are worth passing.
    const below = overflows && style.textWrapMode === 'wrap' ? floats.band(y, height).next : undefined;
    if (below !== undefined && below > y) {
      y = below;
      continue;
    }
    const result = buildLine(container, from, start, fit, y);
    if (result.fragment.height <= height) return result;
    // A line taller than its strut may reach down to a wider float.
    height = result.fragment.height;
    const { left, right } = fit.floats.band(y, height);
    if (left <= band.left && right >= band.right) return result;
  }
}

function startLine(container: BlockBox, from: InlinePosition | undefined, space: LineSpace): LineStart {
  const paragraph = paragraphOf(container, from === undefined, space.context);
  const offset = from ? offsetOf(paragraph, from) : 0;
  const origin = !from ? 'start' : startsAfterForcedBreak(paragraph, offset) ? 'forced-break' : 'wrap';
  return {
    setter: new Setter(paragraph, space),
    offset,
    indent: indentOf(container, origin, space.width),
    laterIndent: indentOf(container, 'wrap', space.width),
    plan: from?.plan,
  };
}

function buildLine(
  container: BlockBox,
  from: InlinePosition | undefined,
  start: LineStart,
  fit: Fit,
  y: number,
): LineResult {
  const { setter } = start;
  const { paragraph, context } = setter;
  const { band, room, end, plan } = fit;
  const content = new LineContent(setter, start.offset, end, room.offset);
  const phantom = !content.hasEdges && content.pieces.every(isPhantom);
  const clear = (end.kind === 'forced' && content.pieces.findLast(clearsFloats)?.style.clear) || 'none';
  const x =
    alignLine(content, room.width, plan !== undefined, container.style, context) +
    (content.level % 2 === 0 ? start.indent : 0);
  if (paragraph.bidi) reorder(content.pieces);
  const root = nest(content.pieces, paragraph.style);
  alignVertically(root, setter);
  const height = phantom ? 0 : root.above + root.below;
  const placer = new Placer({ content, left: band.left, top: y, height, continued: from?.continued }, setter, x);
  const children = placer.placeLine(root, container);
  const width = Math.max(0, band.right - band.left);
  const fragment: LineFragment = {
    kind: 'line',
    width,
    height,
    baseline: root.above,
    children,
    waiting: waitingAmong(children),
  };
  let { floats } = fit;
  for (const part of fit.deferred) floats = addFloat(floats, part, y + height, setter);
  let next: InlinePosition | undefined;
  if (end.offset < paragraph.text.length) {
    const rest = !from && container.inline?.firstLine ? paragraphOf(container, false, context) : paragraph;
    const { item, offset } = positionOf(paragraph, end.offset, rest);
    next = { item, offset, plan, continued: placer.continued };
  }
  return { fragment, x: band.left, y, floats, phantom, clear, next };
}

function isPhantom({ kind }: Piece): boolean {
  return kind === 'empty' || kind === 'out-of-flow';
}

/** A preserved newline has the style of its box, whose `clear` is not meant for it. */
function clearsFloats({ kind, style, parent }: Piece): boolean {
  return kind === 'line-break' && style.display === 'inline' && style !== parent?.box.style;
}
