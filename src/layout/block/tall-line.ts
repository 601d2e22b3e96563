import type { Box } from '../../boxes/box.ts';
import { atomicSpace } from '../atomic.ts';
import { isMonolithic } from '../formatting-context.ts';
import { NONE, type Placed, textOf } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import type { LineResult } from '../inline/types.ts';
import type { ArrangedItem, Arrangement } from '../items/arrangement.ts';

/**
 * A line is never broken, but one that is taller than any page would lose its end. If it holds only inline blocks, as
 * in templates that make columns of them, they break side by side as flex items do. Undefined for any other line.
 */
export function arrangeTallLine(line: LineResult, frame: Frame): Arrangement | undefined {
  const { fragmentainer, innerWidth, percentHeight, space } = frame;
  const { height, children } = line.fragment;
  if (fragmentainer?.kind !== 'page' || height <= fragmentainer.height) return undefined;
  const visible = children.filter(({ fragment }) => fragment.kind !== 'text' || textOf(fragment.run).trim() !== '');
  const items = visible.flatMap((placed): ArrangedItem[] => {
    const box = atomicIn(placed);
    if (!box || placed.fragment.kind !== 'box') return [];
    const { fragment } = placed;
    const x = line.x + placed.x - (fragment.shift?.x ?? 0);
    const y = line.y + placed.y - (fragment.shift?.y ?? 0);
    return [
      {
        box,
        x,
        y,
        space: atomicSpace(box, space.context, innerWidth, percentHeight),
        fragment,
        first: 0,
        last: 0,
        stretched: false,
      },
    ];
  });
  if (items.length < visible.length || items.every(({ box }) => isMonolithic(box))) return undefined;
  const bottom = line.y + height;
  return {
    items,
    bands: [{ top: line.y, bottom }],
    gap: 0,
    height: bottom,
    placeholders: NONE,
    firstBaseline: undefined,
    lastBaseline: undefined,
  };
}

function atomicIn({ fragment }: Placed): Box | undefined {
  if (fragment.kind !== 'box') return undefined;
  const { box } = fragment;
  return box.kind === 'inline' || box.kind === 'table-row' || box.kind === 'table-section' ? undefined : box;
}
