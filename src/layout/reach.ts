import { clipsBelow } from './formatting-context.ts';
import type { BoxFragment } from './fragment.ts';

/** How far down a fragment reaches, with what visibly overflows it. Relative positioning does not count. */
export function reachOf(fragment: BoxFragment): number {
  let reach = fragment.height;
  if (clipsBelow(fragment.box)) return reach;
  for (const { y, fragment: child } of [...fragment.children, ...fragment.positioned]) {
    const own = child.kind === 'box' ? reachOf(child) : child.kind === 'line' ? child.height : 0;
    if (own > 0) reach = Math.max(reach, y + own - (child.kind === 'box' ? (child.shift?.y ?? 0) : 0));
  }
  return reach;
}
