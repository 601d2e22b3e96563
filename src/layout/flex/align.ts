import type { Box } from '../../boxes/box.ts';
import type { Size } from '../../graphics/geometry.ts';
import { type AlignmentAxis, distribute, marginsOn, selfOffset, shareBefore } from '../alignment.ts';
import { type Placed, placeholder } from '../fragment.ts';
import { sum } from '../sum.ts';
import { crossAlignment, type FlexContainer } from './container.ts';
import { baselineGroup, type FlexedItem } from './cross-size.ts';

/** Where each of some lengths starts when they are laid along an axis from its flex start, measured from the left or top. */
function spread(lengths: readonly number[], axis: AlignmentAxis, before: number, between: number): number[] {
  const starts = new Array<number>(lengths.length);
  let edge = before;
  for (let n = 0; n < lengths.length; n++) {
    const index = axis.flexStart === 0 ? n : lengths.length - 1 - n;
    starts[index] = edge;
    edge += lengths[index] + between;
  }
  return starts;
}

const freeIn = (size: number, lengths: readonly number[], gap: number): number => size - sum(lengths, gap);

/** Where each item's margin box starts on the main axis, after automatic margins (CSS Flexbox 1 §9.5). */
export function alignMain(
  container: FlexContainer,
  line: readonly FlexedItem[],
  outer: readonly number[],
  size: number,
): number[] {
  const { row, main, mainGap, box } = container;
  const free = freeIn(size, outer, mainGap);
  const automatic = line.map((item) => marginsOn(item.box.style, row).map((margin) => (margin === 'auto' ? 1 : 0)));
  const count = automatic.reduce((total, [before, after]) => total + before + after, 0);
  const share = count > 0 && free > 0 ? free / count : 0;
  const { before, between } = distribute(box.style.justifyContent, share > 0 ? 0 : free, line.length, main);
  const lengths = outer.map((length, i) => length + share * (automatic[i][0] + automatic[i][1]));
  return spread(lengths, main, before, between + mainGap).map((start, i) => start + share * automatic[i][0]);
}

/** The sizes and starts of the lines in a container `size` across (§9.4 step 9, §9.6 step 16). */
export function alignLines(
  { wraps, cross, crossGap, box }: FlexContainer,
  natural: readonly number[],
  size: number,
): { sizes: number[]; starts: number[] } {
  if (!wraps) return { sizes: natural.map(() => size), starts: natural.map(() => 0) };
  const { alignContent } = box.style;
  const stretches = alignContent.keyword === 'normal' || alignContent.keyword === 'stretch';
  const extra = stretches ? Math.max(0, freeIn(size, natural, crossGap)) / natural.length : 0;
  const sizes = natural.map((length) => length + extra);
  const { before, between } = distribute(alignContent, freeIn(size, sizes, crossGap), sizes.length, cross);
  return { sizes, starts: spread(sizes, cross, before, between + crossGap) };
}

function crossAxisFor({ cross, row }: FlexContainer, { style }: Box): AlignmentAxis {
  return row ? cross : { ...cross, selfStart: style.direction === 'rtl' ? 1 : 0 };
}

/** Where each item's margin box starts in a line `size` across, given the items' outer sizes (§9.6 steps 13 and 14). */
export function alignCross(
  container: FlexContainer,
  line: readonly FlexedItem[],
  outer: readonly number[],
  size: number,
): number[] {
  const groups = {
    firstBaseline: baselineGroup(line, 'firstBaseline'),
    lastBaseline: baselineGroup(line, 'lastBaseline'),
  };
  const { flexStart } = container.cross;
  return line.map(({ box, baseline }, i) => {
    const alignment = crossAlignment(container, box);
    if (baseline) {
      const { ascent, descent } = groups[baseline.which];
      const atTop = (baseline.which === 'firstBaseline') === (flexStart === 0);
      return (atTop ? ascent : size - descent) - baseline.ascent;
    }
    // In a column there are no baselines across the line to align by.
    const keyword =
      alignment.keyword === 'baseline'
        ? 'flex-start'
        : alignment.keyword === 'last-baseline'
          ? 'flex-end'
          : alignment.keyword;
    return selfOffset({ ...alignment, keyword }, size - outer[i], crossAxisFor(container, box), box.style);
  });
}

/** A positioned child's static position is that of a sole item (§4.1). */
export function staticPosition(container: FlexContainer, box: Box, content: Size): Placed {
  const main = shareBefore(container.box.style.justifyContent.keyword, container.main);
  const cross = shareBefore(crossAlignment(container, box).keyword, crossAxisFor(container, box));
  return placeholder(box, { x: 0, y: 0, ...content }, container.row ? main : cross, container.row ? cross : main);
}
