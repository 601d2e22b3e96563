import { clipsBelow } from './formatting-context.ts';
import type { BoxFragment, Placed } from './fragment.ts';

function lowestOf(children: readonly Placed[]): number {
  let lowest = 0;
  for (const { y, fragment } of children) {
    const own = fragment.kind === 'box' ? reachOf(fragment) : fragment.kind === 'line' ? fragment.height : 0;
    if (own > 0) lowest = Math.max(lowest, y + own - (fragment.kind === 'box' ? (fragment.shift?.y ?? 0) : 0));
  }
  return lowest;
}

/** How far down a fragment's children reach, clipped or not. Relative positioning does not count. */
export function contentReach({ children }: BoxFragment): number {
  return lowestOf(children);
}

/** How far down a fragment reaches, with what visibly overflows it. */
export function reachOf(fragment: BoxFragment): number {
  const { box, height, children, positioned } = fragment;
  return clipsBelow(box) ? height : Math.max(height, lowestOf(children), lowestOf(positioned));
}
