import type { ComputedStyle } from '../../style/computed-style.ts';
import type { LayoutContext } from '../context.ts';
import { EPSILON } from '../space.ts';
import { truncate } from './ellipsis.ts';
import type { Fit } from './fit-line.ts';
import { justify } from './justify.ts';
import type { LineContent } from './line-content.ts';
import { collapsesSpaces } from './paragraph.ts';

type Alignment = ComputedStyle['textAlign'];

/**
 * Stretches or shortens a line's pieces to the room that it has, and gives the distance from the left of that room
 * to the first of them (CSS Text 3 §6). A planned line may be too long on purpose, for its spaces to shrink.
 */
export function alignLine(
  line: LineContent,
  { room: { width: room }, plan }: Fit,
  style: ComputedStyle,
  context: LayoutContext,
): number {
  const hanging = hangingWidth(line, room);
  const rtl = line.level % 2 === 1;
  let slack = room - (line.width - hanging);
  let alignment = alignmentOf(style, line.end.kind === 'forced');
  if (slack > 0 && stretchLeaders(line, slack)) slack = 0;
  else if (alignment === 'justify') {
    if ((slack > 0 || plan) && justify(line.pieces, slack)) slack = 0;
    alignment = alignmentOf(style, true);
  }
  if (slack < -EPSILON && style.textOverflow === 'ellipsis' && style.overflowX !== 'visible') {
    const hidden = truncate(line, room, style, context);
    return rtl ? slack - hanging + hidden : 0;
  }
  // What is too long starts at the start edge, whatever its alignment.
  const share = slack < 0 ? Number(rtl) : shareOnLeft(alignment, rtl);
  return slack * share - (rtl ? hanging : 0);
}

/** Before a forced break, preserved spaces hang only as far as they do not fit. */
function hangingWidth({ hanging, width, end, pieces }: LineContent, room: number): number {
  if (hanging === 0 || end.kind !== 'forced') return hanging;
  const last = pieces.findLast(({ kind }) => kind === 'text');
  return last && collapsesSpaces(last.style) ? hanging : Math.max(0, Math.min(hanging, width - room));
}

function alignmentOf({ textAlign, textAlignLast }: ComputedStyle, isLast: boolean): Alignment {
  if (!isLast) return textAlign;
  if (textAlignLast !== 'auto') return textAlignLast;
  return textAlign === 'justify' ? 'start' : textAlign;
}

function shareOnLeft(alignment: Alignment, rtl: boolean): number {
  switch (alignment) {
    case 'left':
    case 'legacy-left':
      return 0;
    case 'right':
    case 'legacy-right':
      return 1;
    case 'center':
    case 'legacy-center':
      return 0.5;
    default:
      return Number(rtl !== (alignment === 'end'));
  }
}

function stretchLeaders({ pieces }: LineContent, slack: number): boolean {
  let count = 0;
  for (const { kind } of pieces) if (kind === 'leader') count++;
  if (count === 0) return false;
  for (const piece of pieces) if (piece.kind === 'leader') piece.width += slack / count;
  return true;
}
