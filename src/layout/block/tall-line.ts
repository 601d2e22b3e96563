import type { Box } from '../../boxes/box.ts';
import type { Point } from '../../graphics/geometry.ts';
import { atomicSpace } from '../atomic.ts';
import { isMonolithic } from '../formatting-context.ts';
import type { Placed } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import type { LineResult } from '../inline/types.ts';
import type { ArrangedItem, Arrangement } from '../items/arrangement.ts';

/**
 * A line is never broken, but one that is taller than any page would lose its end. Its inline blocks then break side by
 * side as flex items do, and its text stays at the top. Undefined for any other line.
 */
export function arrangeTallLine(line: LineResult, frame: Frame): Arrangement | undefined {
  const { fragmentainer, innerWidth, percentHeight, space } = frame;
  const { height } = line.fragment;
  if (!fragmentainer?.paged || height <= fragmentainer.sheet) return undefined;
  const atomics: Atomic[] = [];
  const text = withoutAtomics({ x: line.x, y: line.y, fragment: line.fragment }, { x: 0, y: 0 }, atomics);
  if (atomics.every(({ box }) => isMonolithic(box))) return undefined;
  const items = atomics.map(
    (atomic): ArrangedItem => ({
      ...atomic,
      space: atomicSpace(atomic.box, space.context, innerWidth, percentHeight),
      first: 0,
      last: 0,
      stretched: false,
    }),
  );
  const bottom = line.y + height;
  const lift = Math.max(0, line.fragment.baseline - frame.box.style.fontSize);
  return {
    items,
    bands: [{ top: line.y, bottom }],
    gap: 0,
    height: bottom,
    extras: [{ ...text, y: text.y - lift }],
    firstBaseline: undefined,
    lastBaseline: undefined,
  };
}

type Atomic = Pick<ArrangedItem, 'box' | 'x' | 'y' | 'fragment'>;

/** A line or inline box without the atomic inlines in it, which are added to `found`. */
function withoutAtomics(placed: Placed, parent: Point, found: Atomic[]): Placed {
  const { fragment } = placed;
  if (fragment.kind !== 'line' && fragment.kind !== 'box') return placed;
  const origin = { x: parent.x + placed.x, y: parent.y + placed.y };
  const children = fragment.children.flatMap((child) => {
    if (child.fragment.kind !== 'box' || child.fragment.box.kind === 'inline')
      return [withoutAtomics(child, origin, found)];
    const { box, shift } = child.fragment;
    found.push({
      box: box as Box,
      x: origin.x + child.x - (shift?.x ?? 0),
      y: origin.y + child.y - (shift?.y ?? 0),
      fragment: child.fragment,
    });
    return [];
  });
  return { ...placed, fragment: { ...fragment, children } };
}
