import type { BlockBox, Box } from '../../boxes/box.ts';
import { ANYWHERE } from '../../text/breaks.ts';
import type { LayoutContext } from '../context.ts';
import { contribution } from '../sizing/intrinsic.ts';
import { breakLine, type LineEnd } from './break-line.ts';
import { indentOf, type LineOrigin } from './indent.ts';
import type { Measure } from './measure.ts';
import { COLLAPSIBLE, HANGS, type Paragraph, partIndexAt, TRAILING } from './paragraph.ts';
import { offsetOf, positionOf } from './position.ts';
import { paragraphOf } from './prepare.ts';

type Mode = 'min' | 'max';

class IntrinsicMeasure implements Measure {
  paragraph: Paragraph;
  readonly context: LayoutContext;
  /** Percentages of a width that is being found count as zero (CSS Sizing 3 §5.2.1). */
  readonly basis = 0;
  readonly mode: Mode;
  readonly #percentHeight: number | undefined;

  constructor(paragraph: Paragraph, context: LayoutContext, mode: Mode, percentHeight: number | undefined) {
    this.paragraph = paragraph;
    this.context = context;
    this.mode = mode;
    this.#percentHeight = percentHeight;
  }

  atomicWidth(box: Box): number {
    return contribution(box, this.context, this.#percentHeight)[this.mode];
  }
}

/** The min-content and max-content widths of a block container's inline content. */
export function inlineWidths(
  container: BlockBox,
  context: LayoutContext,
  percentHeight: number | undefined,
): { min: number; max: number } {
  const first = paragraphOf(container, true, context);
  const rest = container.inline?.firstLine ? paragraphOf(container, false, context) : first;
  const min = widestLine(container, new IntrinsicMeasure(first, context, 'min', percentHeight), rest);
  const max = widestLine(container, new IntrinsicMeasure(first, context, 'max', percentHeight), rest);
  return { min, max: Math.max(min, max) };
}

/** Breaks the content at every opportunity, or at none. */
function widestLine(container: BlockBox, measure: IntrinsicMeasure, rest: Paragraph): number {
  const narrowest = measure.mode === 'min';
  const trailing = narrowest ? TRAILING : COLLAPSIBLE | HANGS;
  let widest = 0;
  let origin: LineOrigin = 'start';
  for (let start = 0; ; ) {
    const { paragraph } = measure;
    const indent = indentOf(container, origin, 0);
    const end = breakLine(measure, start, {
      offset: indent,
      width: narrowest ? -indent : Infinity,
      emergency: ANYWHERE,
      trailing,
    });
    const width = indent + end.width;
    widest = Math.max(widest, paragraph.hasFloats ? widthWithFloats(measure, start, end, width) : width);
    if (end.offset >= paragraph.text.length) return widest;
    start = paragraph === rest ? end.offset : offsetOf(rest, positionOf(paragraph, end.offset, rest));
    origin = end.kind === 'forced' ? 'forced-break' : 'wrap';
    measure.paragraph = rest;
  }
}

/** At the narrowest each float stands alone. At the widest they stand beside the text, in rows that `clear` starts. */
function widthWithFloats(measure: IntrinsicMeasure, start: number, end: LineEnd, textWidth: number): number {
  const { paragraph } = measure;
  const row = { left: 0, right: 0 };
  let widest = textWidth;
  for (let index = partIndexAt(paragraph, start); paragraph.parts[index]?.start < end.offset; index++) {
    const part = paragraph.parts[index];
    if (part.kind !== 'float') continue;
    const { float, clear } = part.box.style;
    const width = Math.max(0, measure.atomicWidth(part.box));
    if (clear === 'left' || clear === 'both') row.left = 0;
    if (clear === 'right' || clear === 'both') row.right = 0;
    row[float === 'left' ? 'left' : 'right'] += width;
    widest = Math.max(widest, measure.mode === 'min' ? width : textWidth + row.left + row.right);
  }
  return widest;
}
