import type { BlockBox } from '../boxes/box.ts';
import { derived } from '../boxes/derived.ts';
import type { Rect, Size } from '../graphics/geometry.ts';
import type { LayoutContext } from '../layout/context.ts';
import { type BoxFragment, type Placed, place } from '../layout/fragment.ts';
import { contentWidths, createSpace, layoutBox } from '../layout/index.ts';
import type { MinMax } from '../layout/sizing/size.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { MarginBoxName, PageStyle } from '../style/types.ts';
import { axisOf, type Direction, fitAxis, type Span } from './axis.ts';
import { placeAlongSide, type SideBox } from './margin-sizing.ts';

type Zone = 'start' | 'middle' | 'end';

/** A corner or a side of the page's margin, by its column and row, with its boxes from left to right or downwards. */
type Region = readonly [column: Zone, row: Zone, ...names: MarginBoxName[]];

/** Clockwise from the top left, which is the order of painting (CSS Paged Media 3 §3.1). */
const REGIONS: readonly Region[] = [
  ['start', 'start', 'top-left-corner'],
  ['middle', 'start', 'top-left', 'top-center', 'top-right'],
  ['end', 'start', 'top-right-corner'],
  ['end', 'middle', 'right-top', 'right-middle', 'right-bottom'],
  ['end', 'end', 'bottom-right-corner'],
  ['middle', 'end', 'bottom-left', 'bottom-center', 'bottom-right'],
  ['start', 'end', 'bottom-left-corner'],
  ['start', 'middle', 'left-top', 'left-middle', 'left-bottom'],
];

const NO_CONTENT: MinMax = { min: 0, max: 0 };

/** Makes, sizes and lays out a page's margin boxes round its border box, `frame`. */
export function layOutMarginBoxes(
  page: PageStyle,
  frame: Rect,
  makeBox: (style: ComputedStyle) => BlockBox,
  context: LayoutContext,
): Placed<BoxFragment>[] {
  if (page.marginBoxes.size === 0) return [];
  const placed = REGIONS.flatMap(([column, row, ...names]) => {
    const { offset: x, size: width } = zoneOf(column, frame.x, frame.width, page.width);
    const { offset: y, size: height } = zoneOf(row, frame.y, frame.height, page.height);
    const styles = names.map((name) => page.marginBoxes.get(name));
    const boxes = styles.map((style) => style && makeBox(usedStyle(style)));
    if (!boxes.some(Boolean)) return [];
    const fragments = layOutRegion(boxes, column, row, { x, y, width, height }, context);
    const backwards = row === 'end' || column === 'start';
    return backwards ? fragments.reverse() : fragments;
  });
  const level = ({ fragment: { box } }: Placed<BoxFragment>): number =>
    box.style.zIndex === 'auto' ? 0 : box.style.zIndex;
  return placed.sort((a, b) => level(a) - level(b));
}

function zoneOf(zone: Zone, start: number, size: number, length: number): Span {
  if (zone === 'middle') return { offset: start, size };
  if (zone === 'start') return { offset: 0, size: Math.max(0, start) };
  return { offset: start + size, size: Math.max(0, length - start - size) };
}

/** A margin box is a block whatever its `display`, and `vertical-align` places its content as in a table cell. */
const usedStyle = derived((style: ComputedStyle): ComputedStyle => {
  const { verticalAlign } = style;
  const keyword = verticalAlign === 'middle' ? 'center' : verticalAlign === 'bottom' ? 'end' : 'start';
  const alignContent = { keyword, safe: false } as const;
  return { ...style, display: 'flow-root', position: 'static', float: 'none', verticalAlign: 'baseline', alignContent };
});

function layOutRegion(
  boxes: readonly (BlockBox | undefined)[],
  column: Zone,
  row: Zone,
  region: Rect,
  context: LayoutContext,
): Placed<BoxFragment>[] {
  const across = spansOf(boxes, 'horizontal', column, region, (box) => contentWidths(box, context, undefined));
  const down = spansOf(boxes, 'vertical', row, region, (box, index, insets) => {
    const space = createSpace(context, region.width, { width: across[index]?.size, heightRule: 'content' });
    const height = layoutBox(box, space).fragment.height - insets;
    return { min: height, max: height };
  });
  return boxes.flatMap((box, index) => {
    const [horizontal, vertical] = [across[index], down[index]];
    if (!box || !horizontal || !vertical) return [];
    const space = createSpace(context, region.width, { width: horizontal.size, height: vertical.size });
    return place(layoutBox(box, space).fragment, region.x + horizontal.offset, region.y + vertical.offset);
  });
}

/** Along a side the boxes share the length; across it each fills the margin, and gives way at the paper's edge. */
function spansOf(
  boxes: readonly (BlockBox | undefined)[],
  direction: Direction,
  zone: Zone,
  region: Size,
  measure: (box: BlockBox, index: number, insets: number) => MinMax,
): (Span | undefined)[] {
  const length = direction === 'horizontal' ? region.width : region.height;
  if (zone !== 'middle') return boxes.map((box) => box && fitAxis(axisOf(box.style, direction, region), length, zone));
  const isShared = boxes.filter(Boolean).length > 1;
  const [start, middle, end] = boxes.map((box, index): SideBox | undefined => {
    if (!box) return undefined;
    const axis = axisOf(box.style, direction, region);
    return { axis, content: isShared && axis.size === undefined ? measure(box, index, axis.insets) : NO_CONTENT };
  });
  return placeAlongSide([start, middle, end], length);
}
