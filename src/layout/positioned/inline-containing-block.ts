import type { AnyBox } from '../../boxes/box.ts';
import { inset, type Rect } from '../../graphics/geometry.ts';
import type { LayoutContext } from '../context.ts';
import { type BoxFragment, findPlaceholders, type Placed, WAITING, waitingAmong, waitingIn } from '../fragment.ts';
import { type ContainingBlock, layoutAbsolute } from './absolute.ts';

/** The padding boxes of an inline box's first and last fragments. */
type Ends = readonly [first: Rect, last: Rect];

function isPositionedInline({ box }: BoxFragment): boolean {
  return box.kind === 'inline' && box.style.position !== 'static';
}

function findEnds(children: readonly Placed[], left: number, top: number, ends: Map<AnyBox, Ends>): void {
  for (const { x, y, fragment } of children) {
    if (fragment.kind !== 'line' && (fragment.kind !== 'box' || fragment.box.kind !== 'inline')) continue;
    if (fragment.kind === 'box' && isPositionedInline(fragment)) {
      const rect = inset({ x: left + x, y: top + y, width: fragment.width, height: fragment.height }, fragment.border);
      ends.set(fragment.box, [ends.get(fragment.box)?.[0] ?? rect, rect]);
    }
    findEnds(fragment.children, left + x, top + y, ends);
  }
}

/** From the start of the first fragment to the end of the last (CSS 2.1 §10.1), relative to a point. */
function between([first, last]: Ends, direction: 'ltr' | 'rtl', left: number, top: number): ContainingBlock {
  const right = first.x + first.width;
  const width = Math.max(0, direction === 'ltr' ? last.x + last.width - first.x : right - last.x);
  const x = direction === 'ltr' ? first.x : right - width;
  return { x: x - left, y: first.y - top, width, height: Math.max(0, last.y + last.height - first.y), direction };
}

/** A paragraph's lines, with the absolute boxes inside positioned inline boxes laid out. */
export function withInlinePositioned(lines: readonly Placed[], context: LayoutContext): readonly Placed[] {
  if ((waitingAmong(lines) & WAITING.absolute) === 0) return lines;
  const ends = new Map<AnyBox, Ends>();
  findEnds(lines, 0, 0, ends);
  const settle = (placed: Placed, left: number, top: number): Placed => {
    const { fragment } = placed;
    const inline = fragment.kind === 'line' || (fragment.kind === 'box' && fragment.box.kind === 'inline');
    if (!inline || (waitingIn(fragment) & WAITING.absolute) === 0) return placed;
    const x = left + placed.x;
    const y = top + placed.y;
    const children = fragment.children.map((child) => settle(child, x, y));
    const own = fragment.kind === 'box' && ends.get(fragment.box);
    if (!own) return { ...placed, fragment: { ...fragment, children, waiting: waitingAmong(children) } };
    const containing = between(own, fragment.box.style.direction, x, y);
    const positioned = findPlaceholders(children, WAITING.absolute).map((at) =>
      layoutAbsolute(at, containing, context),
    );
    const waiting = (waitingAmong(children) | waitingAmong(positioned)) & ~WAITING.absolute;
    return { ...placed, fragment: { ...fragment, children, positioned, waiting } };
  };
  return ends.size === 0 ? lines : lines.map((line) => settle(line, 0, 0));
}
