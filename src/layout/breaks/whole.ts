import type { BoxFragment } from '../fragment.ts';
import { reachOf } from '../reach.ts';
import { EPSILON } from '../space.ts';
import { forcesBreak } from './between.ts';
import { type Fragmentainer, roomIn } from './fragmentainer.ts';

/** Whether a fragment that was laid out unbroken can stand at `y` as it is: it fits, and forces no break. */
export function standsWhole(fragment: BoxFragment, y: number, fragmentainer: Fragmentainer | undefined): boolean {
  if (!fragmentainer) return true;
  return (
    reachOf(fragment) <= Math.max(0, roomIn(fragmentainer) - y) + EPSILON && !forcesBreak(fragment.box, fragmentainer)
  );
}
