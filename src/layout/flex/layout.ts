import { type FlexBox, outOfFlowKind } from '../../boxes/box.ts';
import type { BreakToken } from '../breaks/token.ts';
import { layoutWhole } from '../cache.ts';
import { type Frame, openFrame } from '../frame.ts';
import {
  type ArrangedItem,
  type Arrangement,
  type Band,
  baselineOf,
  innerHeight,
  itemsOf,
} from '../items/arrangement.ts';
import { layoutItems } from '../items/layout.ts';
import type { LayoutResult } from '../result.ts';
import { across, down } from '../sizing/edges.ts';
import type { Space } from '../space.ts';
import { sum } from '../sum.ts';
import { alignCross, alignLines, alignMain, staticPosition } from './align.ts';
import { determineBaseSize } from './base-size.ts';
import { describeContainer, type FlexContainer, isStretched } from './container.ts';
import { determineHypotheticalCrossSize, type FlexedItem, lineCrossSize, usedCrossSpace } from './cross-size.ts';
import { collectLines, hypotheticalLength, resolveFlexibleLengths } from './main-size.ts';

/** A line with its place across the container. */
interface Line {
  readonly items: readonly FlexedItem[];
  readonly start: number;
  readonly size: number;
}

/** An item in its place, with the strip that its margin box or its line covers. */
interface LineItem extends Omit<ArrangedItem, 'first' | 'last'> {
  readonly band: Band;
  readonly baseline: FlexedItem['baseline'];
}

/** Lays out a flex container. */
export function layoutFlex(box: FlexBox, space: Space, token: BreakToken | undefined): LayoutResult {
  return layoutItems(openFrame(box, space, token), arrangeFlex);
}

/** The flex layout algorithm (CSS Flexbox 1 §9). */
function arrangeFlex(frame: Frame<FlexBox>): Arrangement {
  const { box, innerWidth: width } = frame;
  const container = describeContainer(box, frame.space.context, width, frame.percentHeight);
  const { row, mainGap, crossGap } = container;
  const items = itemsOf(box).map((item) => determineBaseSize(container, item));
  const collected = collectLines(
    container,
    items,
    row ? width : (frame.heights.preferred ?? frame.heights.max) - down(frame.insets),
  );
  const longest = collected.reduce((most, line) => Math.max(most, hypotheticalLength(line, mainGap)), 0);
  const mainSize = row ? width : innerHeight(frame, longest);
  const flexed = collected.map((line) =>
    resolveFlexibleLengths(line, mainSize, mainGap).map((main, i) =>
      determineHypotheticalCrossSize(container, line[i], main),
    ),
  );
  const natural = flexed.map(lineCrossSize);
  const height = row ? sum(natural, crossGap) : longest;
  const content = { width, height: innerHeight(frame, height) };
  const { sizes, starts } = alignLines(container, natural, row ? content.height : width);
  const lines = flexed.map((line, i) =>
    positionLine(container, { items: line, start: starts[i], size: sizes[i] }, mainSize),
  );
  return {
    ...inBands(container, lines),
    ...baselinesOf(container, lines),
    gap: row ? crossGap : mainGap,
    height,
    extras: box.children
      .filter(({ style }) => outOfFlowKind(style))
      .map((child) => staticPosition(container, child, content)),
  };
}

/** Gives a line's items their final sizes and places. */
function positionLine(container: FlexContainer, { items, start, size }: Line, mainSize: number): LineItem[] {
  const { row } = container;
  const spaces = items.map((item) => usedCrossSpace(container, item, size));
  const fragments = items.map(({ box }, i) => layoutWhole(box, spaces[i]));
  const widths = items.map(({ margin }, i) => fragments[i].width + across(margin));
  const heights = items.map(({ margin }, i) => fragments[i].height + down(margin));
  const main = alignMain(container, items, row ? widths : heights, mainSize);
  const cross = alignCross(container, items, row ? heights : widths, size);
  const lineBand = { top: start, bottom: start + size };
  return items.map(({ box, margin, baseline }, i) => ({
    box,
    x: (row ? main[i] : start + cross[i]) + margin.left,
    y: (row ? start + cross[i] : main[i]) + margin.top,
    space: spaces[i],
    fragment: fragments[i],
    stretched: row && isStretched(container, box),
    band: row ? lineBand : { top: main[i], bottom: main[i] + heights[i] },
    baseline,
  }));
}

/** A row breaks between its lines and a column between its items (§10). Several columns break side by side. */
function inBands(
  { row }: FlexContainer,
  lines: readonly (readonly LineItem[])[],
): Pick<Arrangement, 'items' | 'bands'> {
  const all = lines.flat();
  const bands = [...new Set(all.map(({ band }) => band))].sort((a, b) => a.top - b.top);
  if (!row && lines.length > 1) {
    const bottom = bands.reduce((most, band) => Math.max(most, band.bottom), 0);
    return { items: all.map((item) => ({ ...item, first: 0, last: 0 })), bands: [{ top: bands[0].top, bottom }] };
  }
  const indexes = new Map(bands.map((band, index) => [band, index]));
  return {
    items: all.map((item) => ({ ...item, first: indexes.get(item.band) ?? 0, last: indexes.get(item.band) ?? 0 })),
    bands,
  };
}

/** From the items that share a baseline in the startmost or endmost line, or else that line's outermost item (§8.5). */
function baselinesOf(
  { main, cross }: FlexContainer,
  lines: readonly (readonly LineItem[])[],
): Pick<Arrangement, 'firstBaseline' | 'lastBaseline'> {
  const baseline = (which: 'firstBaseline' | 'lastBaseline'): number | undefined => {
    const end = (reversed: boolean): number => (reversed === (which === 'firstBaseline') ? -1 : 0);
    const line = lines.at(end(cross.flexStart !== cross.start));
    const item = line?.find((each) => each.baseline?.which === which) ?? line?.at(end(main.flexStart !== main.start));
    return item && item.y + baselineOf(item.fragment, which);
  };
  return { firstBaseline: baseline('firstBaseline'), lastBaseline: baseline('lastBaseline') };
}
