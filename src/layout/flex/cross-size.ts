import { marginsOn } from '../alignment.ts';
import { layoutWhole } from '../cache.ts';
import { baselineOf } from '../items/arrangement.ts';
import { across, down } from '../sizing/edges.ts';
import { widthOf } from '../sizing/intrinsic.ts';
import { stretchedHeight, stretchedWidth, widthInputsIn } from '../sizing/stretch.ts';
import { changeSpace, type Space } from '../space.ts';
import { earlyCrossSize, type FlexItem } from './base-size.ts';
import { crossAlignment, type FlexContainer, isStretched, itemSpace } from './container.ts';

/** An item whose main size is settled. */
export interface FlexedItem extends FlexItem {
  readonly space: Space;
  /** Of the margin box. */
  readonly cross: number;
  /** If it aligns by a baseline: which, and how far that is below its top margin edge. */
  readonly baseline: { readonly which: 'firstBaseline' | 'lastBaseline'; readonly ascent: number } | undefined;
}

/** The hypothetical cross size of an item at its main size (CSS Flexbox 1 §9.4 step 7). */
export function determineHypotheticalCrossSize(container: FlexContainer, item: FlexItem, main: number): FlexedItem {
  const { box, margin } = item;
  const early = earlyCrossSize(container, box);
  if (!container.row) {
    // The flexed size is definite if the container's is, or the basis (§9.8).
    const heightRule = container.height !== undefined || item.definite ? 'normal' : 'indefinite';
    const width = early ?? widthOf(widthInputsIn(box, itemSpace(container, { height: main })));
    return {
      ...item,
      space: itemSpace(container, { width, height: main, heightRule }),
      cross: width + across(margin),
      baseline: undefined,
    };
  }
  const space = itemSpace(container, { width: main, height: early });
  const fragment = layoutWhole(box, space);
  const { keyword } = crossAlignment(container, box);
  const aligned =
    (keyword === 'baseline' || keyword === 'last-baseline') && !marginsOn(box.style, false).includes('auto');
  const which = keyword === 'baseline' ? 'firstBaseline' : 'lastBaseline';
  const baseline = aligned ? ({ which, ascent: margin.top + baselineOf(fragment, which) } as const) : undefined;
  return { ...item, space, cross: fragment.height + down(margin), baseline };
}

/** The room above and below a baseline that the items sharing it need. */
export function baselineGroup(
  line: readonly FlexedItem[],
  which: 'firstBaseline' | 'lastBaseline',
): { ascent: number; descent: number } {
  let ascent = -Infinity;
  let descent = -Infinity;
  for (const { baseline, cross } of line) {
    if (baseline?.which !== which) continue;
    ascent = Math.max(ascent, baseline.ascent);
    descent = Math.max(descent, cross - baseline.ascent);
  }
  return { ascent, descent };
}

/** The cross size that a line's items ask for (§9.4 step 8). */
export function lineCrossSize(line: readonly FlexedItem[]): number {
  const groups = [baselineGroup(line, 'firstBaseline'), baselineGroup(line, 'lastBaseline')];
  return line.reduce(
    (most, { cross }) => Math.max(most, cross),
    Math.max(0, ...groups.map(({ ascent, descent }) => ascent + descent)),
  );
}

/** The space that gives an item its used cross size in a line (§9.4 step 11). */
export function usedCrossSpace(container: FlexContainer, { box, space }: FlexedItem, lineSize: number): Space {
  if (!isStretched(container, box)) return space;
  if (container.row) return changeSpace(space, { height: stretchedHeight(box, space, lineSize) });
  return changeSpace(space, { width: stretchedWidth(box, changeSpace(space, { availableWidth: lineSize })) });
}
