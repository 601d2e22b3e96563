import type { Box } from '../../boxes/box.ts';
import { widthOfRuns } from '../../text/glyph-run.ts';
import type { LayoutContext } from '../context.ts';
import { EPSILON } from '../space.ts';
import { edgeWidth } from './edges.ts';
import { hyphenOf, signOf } from './metrics.ts';
import { type Paragraph, type Part, partAt } from './paragraph.ts';

/** A leader is at least this many patterns wide, so that one is drawn wherever the grid of dots falls. */
const LEADER_PATTERNS = 2;

/** A paragraph, with what gives a width to its parts that have none of their own. */
export interface Measure {
  readonly paragraph: Paragraph;
  readonly context: LayoutContext;
  /** What percentages refer to. */
  readonly basis: number;
  /** The width of an atomic inline's margin box. */
  atomicWidth(box: Box): number;
}

/** The width of a part other than text that starts `x` from the start edge of the container. */
export function widthOfPart(measure: Measure, part: Part, x: number): number {
  switch (part.kind) {
    case 'open':
      return edgeWidth(part.parent, 'start', measure.basis);
    case 'close':
      return edgeWidth(part.parent, 'end', measure.basis);
    case 'atomic':
      return measure.atomicWidth(part.box);
    case 'tab':
      return tabWidth(measure, part, x);
    case 'leader':
      return LEADER_PATTERNS * widthOfRuns(signOf(part.pattern, part.style, measure.context));
    default:
      return 0;
  }
}

/** The distance to the next tab stop (CSS Text 3 §4.2). */
function tabWidth({ paragraph, context }: Measure, { style: { tabSize } }: Part, x: number): number {
  const { style } = paragraph;
  const space = widthOfRuns(signOf(' ', style, context));
  const interval = typeof tabSize === 'number' ? tabSize : tabSize.times * space;
  if (interval <= 0) return 0;
  const distance = (Math.floor((x + EPSILON) / interval) + 1) * interval - x;
  return distance < (space - style.letterSpacing - style.wordSpacing) / 2 ? distance + interval : distance;
}

/** The width of the hyphen that a break at this offset adds. */
export function hyphenWidth({ paragraph, context }: Measure, offset: number): number {
  return widthOfRuns(hyphenOf(partBefore(paragraph, offset).style, context));
}

/** The part whose style a hyphen at this offset takes: the last that is not the edge of a box. */
export function partBefore(paragraph: Paragraph, offset: number): Part {
  let part = partAt(paragraph, offset - 1);
  while (part.kind !== 'text' && part.kind !== 'invisible' && part.start > 0) part = partAt(paragraph, part.start - 1);
  return part;
}

/** The edges that `box-decoration-break: clone` repeats on one side of a break at this offset. */
export function clonedWidth({ paragraph, basis }: Measure, offset: number, side: 'start' | 'end'): number {
  if (!paragraph.hasClones || offset >= paragraph.text.length) return 0;
  let width = 0;
  for (let inline = partAt(paragraph, offset).parent; inline; inline = inline.parent) {
    if (inline.start < offset && inline.box.style.boxDecorationBreak === 'clone')
      width += edgeWidth(inline, side, basis);
  }
  return width;
}
