import type { Box } from '../../boxes/box.ts';
import type { Edges, Rect } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { horizontalAxis, shareBefore, VERTICAL_AXIS } from '../alignment.ts';
import { type Placed, placeholder } from '../fragment.ts';
import type { AreaFinder } from '../positioned/containing-block.ts';
import type { Stretch } from './axis.ts';
import { alignmentOf } from './item.ts';
import { resolveEdges } from './lines.ts';
import type { PlacedGrid } from './sizing.ts';
import type { GridAxis } from './template.ts';

/** The edges of a positioned box's area on one axis. A line that is `auto`, or is not in the grid, is absent. */
function edgesOn(
  grid: PlacedGrid,
  axis: GridAxis,
  stretches: readonly Stretch[],
  style: ComputedStyle,
): readonly (number | undefined)[] {
  const { template, before } = grid.placement[axis];
  const mirrored = axis === 'columns' && grid.box.style.direction === 'rtl';
  const edges = resolveEdges(style, axis, template).map((line, side) => {
    const index = line === undefined ? -1 : line + before;
    if (index < 0 || index > stretches.length) return undefined;
    if (stretches.length === 0) return 0;
    // A line is as thick as its gap: an area starts after it and ends before it.
    const opens = index === 0 || (side === 0 && index < stretches.length);
    const { start, size } = stretches[opens ? index : index - 1];
    return opens === mirrored ? start + size : start;
  });
  return mirrored ? edges.reverse() : edges;
}

/** The grid area that contains a positioned box (CSS Grid 1 §9.1). `insets` lead from the border box to the tracks. */
export function areaFinder(
  grid: PlacedGrid,
  columns: readonly Stretch[],
  rows: readonly Stretch[],
  insets: Edges,
): AreaFinder {
  return (style, { x, y, width, height }) => {
    const [left = x - insets.left, right = x + width - insets.left] = edgesOn(grid, 'columns', columns, style);
    const [top = y - insets.top, bottom = y + height - insets.top] = edgesOn(grid, 'rows', rows, style);
    return {
      x: left + insets.left,
      y: top + insets.top,
      width: Math.max(0, right - left),
      height: Math.max(0, bottom - top),
    };
  };
}

/** A positioned child's static position is that of a sole item in `area` (§9.2). */
export function staticPosition(grid: PlacedGrid, box: Box, area: Rect): Placed {
  const alignX = shareBefore(
    alignmentOf(grid, box, true).keyword,
    horizontalAxis(grid.box.style.direction, box.style.direction),
  );
  return placeholder(box, area, alignX, shareBefore(alignmentOf(grid, box, false).keyword, VERTICAL_AXIS));
}
