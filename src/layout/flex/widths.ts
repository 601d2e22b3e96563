import type { Box, FlexBox } from '../../boxes/box.ts';
import type { LayoutContext } from '../context.ts';
import { itemsOf } from '../items/arrangement.ts';
import { across } from '../sizing/edges.ts';
import { contribution } from '../sizing/intrinsic.ts';
import type { MinMax } from '../sizing/size.ts';
import { sum } from '../sum.ts';
import { determineBaseSize, earlyCrossSize } from './base-size.ts';
import { describeContainer, type FlexContainer } from './container.ts';
import { collectLines } from './main-size.ts';

const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** The min-content and max-content widths of a flex container's content (CSS Flexbox 1 §9.9). */
export function flexContentWidths(box: FlexBox, context: LayoutContext, height: number | undefined): MinMax {
  const container = describeContainer(box, context, 0, height);
  const { row, wraps, mainGap } = container;
  const items = itemsOf(box);
  const widths = items.map((item) => (row ? rowContribution(container, item) : contribution(item, context, height)));
  const mins = widths.map(({ min }) => min);
  const maxes = widths.map(({ max }) => max);
  if (row) return { min: wraps ? largest(mins) : sum(mins, mainGap), max: sum(maxes, mainGap) };
  if (!wraps || height === undefined) return { min: largest(mins), max: largest(maxes) };
  const widest = { ...container, width: largest(maxes) };
  const lines = collectLines(
    widest,
    items.map((item) => determineBaseSize(widest, item)),
    height,
  );
  const lineWidths = lines.map((line) => largest(line.map((item) => contribution(item.box, context, height).max)));
  return { min: largest(mins), max: sum(lineWidths, container.crossGap) };
}

/** An item that cannot flex towards its contribution counts at its basis (§9.9.3). */
function rowContribution(container: FlexContainer, box: Box): MinMax {
  const { flexBasis, flexGrow, flexShrink } = box.style;
  const own = contribution(box, container.context, container.height, earlyCrossSize(container, box));
  if (typeof flexBasis !== 'number') return own;
  const { base, hypothetical, margin } = determineBaseSize(container, box);
  const limited = (size: number): number => {
    const stuck = base + across(margin) > size ? flexShrink === 0 : flexGrow === 0;
    return stuck ? hypothetical + across(margin) : size;
  };
  return { min: container.wraps ? own.min : limited(own.min), max: limited(own.max) };
}
