import type { BlockBox } from '../../boxes/box.ts';
import { layoutAtomic } from '../atomic.ts';
import type { Contents } from '../finish.ts';
import type { FloatSet } from '../floats/place.ts';
import { place } from '../fragment.ts';
import type { Frame } from '../frame.ts';

/** Hangs a list item's outside marker beside its first line (CSS Lists 3 §3.5). */
export function withMarker(frame: Frame<BlockBox>, marker: BlockBox, contents: Contents, floats: FloatSet): Contents {
  const { top, innerWidth, width, box } = frame;
  const { fragment, margin } = layoutAtomic(marker, frame.space.context, Infinity, undefined);
  const baseline = fragment.firstBaseline ?? fragment.height;
  const y = contents.firstBaseline === undefined ? top : contents.firstBaseline - baseline;
  const { left, right } = floats.band(Math.max(0, y - top), 0);
  const x =
    box.style.direction === 'ltr' ? left - margin.right - fragment.width : width - (innerWidth - right) + margin.left;
  const children = [place(fragment, x, y), ...contents.children];
  if (contents.firstBaseline !== undefined) return { ...contents, children };
  const bottom = Math.max(contents.bottom, top + fragment.height);
  return { ...contents, children, bottom, firstBaseline: y + baseline, lastBaseline: y + baseline };
}
