import type { Box, FlexBox } from '../../boxes/box.ts';
import type { Alignment } from '../../style/values.ts';
import {
  type AlignmentAxis,
  canStretch,
  gapLength,
  horizontalAxis,
  selfOrDefault,
  VERTICAL_AXIS,
} from '../alignment.ts';
import type { LayoutContext } from '../context.ts';
import { createSpace, type Space } from '../space.ts';

/** A flex container's axes and the room in its content box. */
export interface FlexContainer {
  readonly box: FlexBox;
  readonly context: LayoutContext;
  readonly row: boolean;
  readonly wraps: boolean;
  readonly main: AlignmentAxis;
  readonly cross: AlignmentAxis;
  readonly mainGap: number;
  readonly crossGap: number;
  readonly width: number;
  /** Absent where it is not definite. */
  readonly height: number | undefined;
}

const reversed = (axis: AlignmentAxis, reverse: boolean): AlignmentAxis =>
  reverse ? { ...axis, flexStart: 1 - axis.flexStart } : axis;

/** CSS Flexbox 1 §5, §9.2 step 2. */
export function describeContainer(
  box: FlexBox,
  context: LayoutContext,
  width: number,
  height: number | undefined,
): FlexContainer {
  const { flexDirection, flexWrap, direction, rowGap, columnGap } = box.style;
  const row = flexDirection.startsWith('row');
  const horizontal = horizontalAxis(direction);
  const gapAcross = gapLength(columnGap, width);
  const gapDown = gapLength(rowGap, height);
  return {
    box,
    context,
    row,
    width,
    height,
    wraps: flexWrap !== 'nowrap',
    main: reversed(row ? horizontal : VERTICAL_AXIS, flexDirection.endsWith('reverse')),
    cross: reversed(row ? VERTICAL_AXIS : horizontal, flexWrap === 'wrap-reverse'),
    mainGap: row ? gapAcross : gapDown,
    crossGap: row ? gapDown : gapAcross,
  };
}

/** How an item aligns across its line. */
export function crossAlignment(container: FlexContainer, { style }: Box): Alignment {
  return selfOrDefault(style.alignSelf, container.box.style.alignItems);
}

/** Whether an item takes its line's cross size (§9.4 step 11). */
export function isStretched(container: FlexContainer, box: Box): boolean {
  const { keyword } = crossAlignment(container, box);
  return (keyword === 'normal' || keyword === 'stretch') && canStretch(box.style, !container.row);
}

/** The space for an item, with whatever sizes are decided so far. */
export function itemSpace({ context, width, height, box }: FlexContainer, parts: Partial<Space>): Space {
  return createSpace(context, width, {
    percentHeight: height,
    direction: box.style.direction,
    fit: 'shrink',
    ...parts,
  });
}
