import { inset } from '../../graphics/geometry.ts';
import { movedDown } from '../block/layout.ts';
import { layoutWhole } from '../cache.ts';
import type { BoxFragment, PaintHints } from '../fragment.ts';
import { marginLength } from '../sizing/edges.ts';
import { hasPercentHeight } from '../sizing/height.ts';
import type { GridCell } from './grid.ts';
import { baselineOffset } from './heights.ts';
import { cellSpace, type Plan } from './plan.ts';

const BORDERLESS: PaintHints = { noBorder: true };

/** The hints of a box whose background and border are not its own to paint. */
export const UNPAINTED: PaintHints = { noBorder: true, noBackground: true };

/** What a cell leaves unpainted (CSS 2.1 §17.6.1.1). */
export function cellPaint(
  { borders, grid }: Plan,
  { box, row }: GridCell,
  size: Pick<BoxFragment, 'width' | 'border'>,
  height: number,
): PaintHints | undefined {
  if (borders) {
    // A positioned cell is painted after the collapsed borders, which its background must then leave bare.
    const raised = box.style.position !== 'static' || grid.rows[row].box.style.position !== 'static';
    return raised
      ? { ...BORDERLESS, frame: inset({ x: 0, y: 0, width: size.width, height }, size.border) }
      : BORDERLESS;
  }
  return box.style.emptyCells === 'hide' && !box.inline && box.children.length === 0 ? UNPAINTED : undefined;
}

/** Percentages inside a cell resolve only if it, its row or its table has a height (CSS Tables 3 §3.10.2). */
function resolvesPercentages(plan: Plan, { box, row }: GridCell): boolean {
  const given =
    plan.table.style.height !== 'auto' ||
    typeof box.style.height === 'number' ||
    typeof plan.grid.rows[row].box.style.height === 'number';
  if (!given) return false;
  return (
    box.children.some(({ style }) => hasPercentHeight(style)) ||
    (box.inline?.items.some((item) => 'box' in item && hasPercentHeight(item.box.style)) ?? false)
  );
}

/** The height that a cell would have round its content as it now lies. */
function heightAround({ children, border, padding, width }: BoxFragment): number {
  let bottom = border.top + padding.top;
  for (const { y, fragment } of children) {
    const margin = fragment.kind === 'box' ? marginLength(fragment.box.style.marginBottom, width) : 0;
    if (fragment.kind !== 'text') bottom = Math.max(bottom, y + fragment.height + margin);
  }
  return bottom + padding.bottom + border.bottom;
}

function alignmentOffset(fragment: BoxFragment, free: number, baseline: number | undefined): number {
  const { verticalAlign } = fragment.box.style;
  if (verticalAlign === 'middle' || verticalAlign === 'bottom')
    return Math.max(0, verticalAlign === 'middle' ? free / 2 : free);
  return baselineOffset(fragment, baseline);
}

/** A measured cell at the height of its rows, with its content aligned. It is laid out again only if it must be. */
export function stretchCell(
  plan: Plan,
  cell: GridCell,
  measured: BoxFragment,
  height: number,
  baseline: number | undefined,
): BoxFragment {
  const paint = cellPaint(plan, cell, measured, height);
  if (resolvesPercentages(plan, cell)) {
    const filled = layoutWhole(cell.box, cellSpace(plan, cell, { height, heightRule: 'normal' }));
    return { ...movedDown(filled, alignmentOffset(filled, height - heightAround(filled), baseline)), paint };
  }
  const contentOffset = alignmentOffset(measured, height - measured.height, baseline);
  if (measured.positioned.length === 0) return resized(movedDown(measured, contentOffset), height, paint);
  return {
    ...layoutWhole(cell.box, cellSpace(plan, cell, { height, heightRule: 'indefinite', contentOffset })),
    paint,
  };
}

/** Spelt out, as spreading is several times slower and every cell of every table comes here. */
function resized(fragment: BoxFragment, height: number, paint: PaintHints | undefined): BoxFragment {
  const {
    kind,
    box,
    width,
    border,
    padding,
    children,
    positioned,
    waiting,
    firstBaseline,
    lastBaseline,
    shift,
    slice,
  } = fragment;
  return {
    kind,
    box,
    width,
    height,
    border,
    padding,
    children,
    positioned,
    waiting,
    firstBaseline,
    lastBaseline,
    shift,
    slice,
    paint,
  };
}
