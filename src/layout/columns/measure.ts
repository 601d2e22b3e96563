import type { BlockBox } from '../../boxes/box.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { gapLength } from '../alignment.ts';
import { blockContentWidths } from '../block/widths.ts';
import type { LayoutContext } from '../context.ts';
import { contribution } from '../sizing/intrinsic.ts';
import type { MinMax } from '../sizing/size.ts';

/** The used number and width of columns, and the gap between them. */
export interface Columns {
  readonly count: number;
  readonly width: number;
  readonly gap: number;
}

function gapOf({ columnGap, fontSize }: ComputedStyle, basis: number): number {
  return columnGap === 'normal' ? fontSize : gapLength(columnGap, basis);
}

/** The columns of a content box `available` wide (CSS Multi-column 1 §3.4). */
export function resolveColumns(style: ComputedStyle, available: number): Columns {
  const { columnCount, columnWidth } = style;
  const gap = gapOf(style, available);
  const fitting =
    columnWidth === 'auto' ? Infinity : Math.floor((available + gap) / (Math.max(1, columnWidth) + gap) + 1e-6);
  const count = Math.max(1, Math.min(fitting, columnCount === 'auto' ? Infinity : columnCount));
  return { count, width: Math.max(0, (available + gap) / count - gap), gap };
}

/** The min-content and max-content widths of a multi-column container's content. */
export function columnsContentWidths(box: BlockBox, context: LayoutContext): MinMax {
  const { columnCount, columnWidth } = box.style;
  const spanners = box.children.filter(({ style }) => style.columnSpan === 'all');
  const children = box.children.filter((child) => !spanners.includes(child));
  const content = blockContentWidths(spanners.length > 0 ? { ...box, children } : box, context, undefined);
  const count = columnCount === 'auto' ? 1 : columnCount;
  const gaps = gapOf(box.style, 0) * (count - 1);
  let min = columnWidth === 'auto' ? content.min * count + gaps : Math.min(content.min, columnWidth);
  let max = Math.max(content.max, columnWidth === 'auto' ? 0 : columnWidth) * count + gaps;
  for (const spanner of spanners) {
    const widths = contribution(spanner, context, undefined);
    min = Math.max(min, widths.min);
    max = Math.max(max, widths.max);
  }
  return { min, max };
}
