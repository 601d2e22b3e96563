import type { BlockBox } from '../../boxes/box.ts';
import { reorder } from '../../text/bidi.ts';
import { type LineFragment, waitingAmong } from '../fragment.ts';
import { EPSILON } from '../space.ts';
import { alignLine } from './align.ts';
import { addFloat, addLeadingFloats, type Fit, fitLine, type LineStart } from './fit-line.ts';
import { indentOf } from './indent.ts';
import { LineContent } from './line-content.ts';
import { strutOf } from './metrics.ts';
import { nest } from './nest.ts';
import { partIndexAt, startsAfterForcedBreak } from './paragraph.ts';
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
    const overflows = end.width > 0 && end.width > room.width + EPSILON;
    // The line's own floats would follow it down, so only earlier ones are worth passing.
    const below = overflows && style.textWrapMode === 'wrap' ? floats.band(y, height).next : undefined;
    if (below !== undefined && below > y) {
      y = below;
      continue;
    }
    const result = buildLine(start, fit, y);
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
    container,
    from,
    setter: new Setter(paragraph, space),
    offset,
    indent: indentOf(container, origin, space.width),
    laterIndent: indentOf(container, 'wrap', space.width),
  };
}

function buildLine(start: LineStart, fit: Fit, y: number): LineResult {
  const { container, from, setter } = start;
  const { paragraph } = setter;
  const { band, room, end } = fit;
  const content = new LineContent(setter, start.offset, end, room.offset);
  const phantom = !content.hasEdges && content.pieces.every(isPhantom);
  const x = alignLine(content, fit, container.style, setter.context) + (content.level % 2 === 0 ? start.indent : 0);
  if (paragraph.bidi) reorder(content.pieces);
  const root = nest(content.pieces, paragraph.style);
  alignVertically(root, setter);
  const height = phantom ? 0 : root.above + root.below;
  const placer = new Placer({ content, left: band.left, top: y, height, continued: from?.continued }, setter, x);
  const children = placer.placeLine(root, container);
  const width = Math.max(0, band.right - band.left);
  const waiting = waitingAmong(children);
  const fragment: LineFragment = { kind: 'line', width, height, baseline: root.above, children, waiting };
  let { floats } = fit;
  for (const part of fit.deferred) floats = addFloat(floats, part, y + height, setter);
  const next = end.offset < paragraph.text.length ? positionAfter(start, fit, placer) : undefined;
  return { fragment, x: band.left, y, floats, phantom, clear: clearAfter(start, fit), next };
}

function isPhantom({ kind }: Piece): boolean {
  return kind === 'empty' || kind === 'out-of-flow';
}

function positionAfter(
  { container, from, setter }: LineStart,
  { end, plan }: Fit,
  { continued }: Placer,
): InlinePosition {
  const { paragraph, context } = setter;
  const rest = !from && container.inline?.firstLine ? paragraphOf(container, false, context) : paragraph;
  const { item, offset } = positionOf(paragraph, end.offset, rest);
  return { item, offset, plan, continued };
}

/** The `clear` of the `<br>` that ends the line. */
function clearAfter({ container, setter: { paragraph } }: LineStart, { end }: Fit): LineResult['clear'] {
  if (end.kind !== 'forced' || end.offset === 0) return 'none';
  let index = partIndexAt(paragraph, end.offset - 1);
  while (paragraph.parts[index]?.kind === 'close') index--;
  const item = container.inline?.items[paragraph.parts[index]?.source];
  return item?.kind === 'line-break' ? item.style.clear : 'none';
}
