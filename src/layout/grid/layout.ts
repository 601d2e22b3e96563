import { type GridBox, outOfFlowKind } from '../../boxes/box.ts';
import type { Rect } from '../../graphics/geometry.ts';
import { gapLength, horizontalAxis, selfOffset, VERTICAL_AXIS } from '../alignment.ts';
import type { BreakToken } from '../breaks/token.ts';
import { layoutWhole } from '../cache.ts';
import type { LayoutContext } from '../context.ts';
import { type Placed, WAITING } from '../fragment.ts';
import { type Frame, openFrame } from '../frame.ts';
import { type ArrangedItem, type Arrangement, baselineOf, innerHeight } from '../items/arrangement.ts';
import { layoutItems } from '../items/layout.ts';
import { type AreaFinder, containedKinds } from '../positioned/containing-block.ts';
import type { LayoutResult } from '../result.ts';
import { across, down, insetsOf, marginOf } from '../sizing/edges.ts';
import { definiteSize, type MinMax } from '../sizing/size.ts';
import type { Space } from '../space.ts';
import { coverOf } from './axis.ts';
import { alignmentOf, type GridParent, itemSpace, sharedBaseline } from './item.ts';
import { type GridItem, placeItems } from './placement.ts';
import { areaFinder, staticPosition } from './positioned.ts';
import {
  baselineShims,
  estimateHeights,
  type PlacedGrid,
  type RowRoom,
  type SizedAxis,
  sizeColumns,
  sizeRows,
  widthFollowsHeight,
} from './sizing.ts';
import { resolveTemplate } from './template.ts';

/** Lays out a grid container. */
export function layoutGrid(box: GridBox, space: Space, token: BreakToken | undefined): LayoutResult {
  return layoutItems(openFrame(box, space, token), arrangeGrid);
}

/** The min-content and max-content widths of a grid container's content (CSS Grid 1 §5.2). */
export function gridContentWidths(box: GridBox, context: LayoutContext, height: number | undefined): MinMax {
  const { style } = box;
  const insets = across(insetsOf(style, 0));
  const min = (definiteSize(style.minWidth, undefined, insets, style) ?? insets) - insets;
  const max = (definiteSize(style.maxWidth, undefined, insets, style) ?? Infinity) - insets;
  const grid = placeGrid({ box, context }, { min, max }, { min: height ?? 0, max: height ?? Infinity });
  const room: RowRoom = { height, min: 0, max: Infinity, around: (length) => height ?? length };
  return {
    min: sizeColumnsFully(grid, 'min-content', room).length,
    max: sizeColumnsFully(grid, 'max-content', room).length,
  };
}

/** Forms the grid and places the items, given the limits on the content box's size. */
function placeGrid(parent: GridParent, width: MinMax, height: MinMax): PlacedGrid {
  const { box, context } = parent;
  const template = (axis: 'columns' | 'rows', { min, max }: MinMax): ReturnType<typeof resolveTemplate> => {
    const most = max < Infinity ? Math.max(min, max) : undefined;
    const gap = gapLength(axis === 'columns' ? box.style.columnGap : box.style.rowGap, most ?? min);
    return resolveTemplate(box, axis, { most, least: min, gap }, context.limits);
  };
  return {
    ...parent,
    placement: placeItems(box, { columns: template('columns', width), rows: template('rows', height) }, context.limits),
  };
}

/** Steps 1 to 3 of the grid sizing algorithm (§11.1). */
function sizeColumnsFully(grid: PlacedGrid, size: number | 'min-content' | 'max-content', room: RowRoom): SizedAxis {
  const columns = sizeColumns(grid, size, estimateHeights(grid, room.height));
  if (!grid.placement.items.some(widthFollowsHeight)) return columns;
  const rows = sizeRows(grid, columns, room);
  return sizeColumns(grid, size, (item) => coverOf(rows.stretches, item.rows).size);
}

function arrangeGrid(frame: Frame<GridBox>): Arrangement {
  const { box, innerWidth: width, heights, insets } = frame;
  const height = heights.preferred === undefined ? undefined : heights.preferred - down(insets);
  const limits = { min: height ?? heights.min - down(insets), max: height ?? heights.max - down(insets) };
  const grid = placeGrid({ box, context: frame.space.context }, { min: width, max: width }, limits);
  const room: RowRoom = { height, ...limits, around: (length) => innerHeight(frame, length) };
  const columns = sizeColumnsFully(grid, width, room);
  const rows = sizeRows(grid, columns, room);
  const shims = baselineShims(grid, columns);
  const items = grid.placement.items.map((item, i) => arrangeItem(grid, item, areaOf(item, columns, rows), shims[i]));
  const areaFor = areaFinder(grid, columns.stretches, rows.stretches, insets);
  return {
    items,
    bands: rows.stretches.map(({ start, size }) => ({ top: start, bottom: start + size })),
    gap: gapLength(box.style.rowGap, height),
    height: rows.length,
    extras: placeholdersOf(frame, grid, areaFor, innerHeight(frame, rows.length)),
    firstBaseline: gridBaseline(grid, items, 'firstBaseline'),
    lastBaseline: gridBaseline(grid, items, 'lastBaseline'),
    areaFor,
  };
}

function areaOf(item: GridItem, columns: SizedAxis, rows: SizedAxis): Rect {
  const x = coverOf(columns.stretches, item.columns);
  const y = coverOf(rows.stretches, item.rows);
  return { x: x.start, y: y.start, width: x.size, height: y.size };
}

/** Sizes an item in its area and aligns it there (§10). */
function arrangeItem(grid: PlacedGrid, { box, rows }: GridItem, area: Rect, shim: number): ArrangedItem {
  const { style } = box;
  const space = itemSpace(grid, box, area.width, area.height);
  const fragment = layoutWhole(box, space);
  const margin = marginOf(style, area.width);
  const axis = horizontalAxis(grid.box.style.direction, style.direction);
  const x = selfOffset(alignmentOf(grid, box, true), area.width - fragment.width - across(margin), axis, style);
  const y = selfOffset(
    alignmentOf(grid, box, false),
    area.height - fragment.height - down(margin),
    VERTICAL_AXIS,
    style,
  );
  return {
    box,
    space,
    fragment,
    x: area.x + margin.left + x,
    y: area.y + margin.top + y + (sharedBaseline(grid, box) === 'lastBaseline' ? -shim : shim),
    first: rows.start,
    last: rows.end - 1,
    stretched: space.height !== undefined,
  };
}

/** Where the grid contains a positioned child, the child's static position is in its grid area (§9.2). */
function placeholdersOf(
  { box, innerWidth, insets, padding, border }: Frame<GridBox>,
  grid: PlacedGrid,
  areaFor: AreaFinder,
  height: number,
): Placed[] {
  const paddingBox = {
    x: border.left,
    y: border.top,
    width: innerWidth + across(padding),
    height: height + down(padding),
  };
  return box.children.flatMap((child) => {
    const kind = outOfFlowKind(child.style);
    if (!kind) return [];
    if ((containedKinds(box.style) & WAITING[kind]) === 0)
      return staticPosition(grid, child, { x: 0, y: 0, width: innerWidth, height });
    const area = areaFor(child.style, paddingBox);
    return staticPosition(grid, child, { ...area, x: area.x - insets.left, y: area.y - insets.top });
  });
}

/** From the first or last row that has items: one that aligns by that baseline, or else the outermost (§10.6). */
function gridBaseline(
  grid: PlacedGrid,
  arranged: readonly ArrangedItem[],
  which: 'firstBaseline' | 'lastBaseline',
): number | undefined {
  const rank = (index: number): readonly number[] => {
    const { box, rows, columns } = grid.placement.items[index];
    const shares = sharedBaseline(grid, box) === which ? 0 : 1;
    return which === 'firstBaseline'
      ? [rows.start, shares, columns.start, index]
      : [-rows.end, shares, -columns.end, -index];
  };
  const precedes = (a: readonly number[], b: readonly number[]): boolean =>
    (a.map((value, i) => value - b[i]).find(Boolean) ?? 0) < 0;
  const item = arranged.at(
    [...arranged.keys()].reduce((best, index) => (precedes(rank(index), rank(best)) ? index : best), 0),
  );
  return item && item.y + baselineOf(item.fragment, which);
}
