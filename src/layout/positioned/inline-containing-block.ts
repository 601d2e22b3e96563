import type { AnyBox } from '../../boxes/box.ts';
import { inset, type Rect } from '../../graphics/geometry.ts';
import {
  type BoxFragment,
  findPlaceholders,
  NONE,
  type Placed,
  WAITING,
  waitingAmong,
  waitingIn,
} from '../fragment.ts';
import type { ContainingBlock } from './absolute.ts';
import type { Pending } from './pending.ts';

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

/** From the start of the first fragment to the end of the last (CSS 2.1 §10.1). */
function between([first, last]: Ends, direction: 'ltr' | 'rtl'): ContainingBlock {
  const right = first.x + first.width;
  const width = Math.max(0, direction === 'ltr' ? last.x + last.width - first.x : right - last.x);
  const x = direction === 'ltr' ? first.x : right - width;
  return { x, y: first.y, width, height: Math.max(0, last.y + last.height - first.y), direction };
}

/** A paragraph's fragments, and the absolute boxes that positioned inline boxes among them contain. */
export interface Claimed {
  /** With those boxes no longer waiting. */
  readonly children: readonly Placed[];
  readonly claimed: readonly Pending[];
}

/** Hands the absolute boxes inside positioned inline boxes to the block container, to place and break with its own. */
export function claimForInlines(children: readonly Placed[]): Claimed {
  const ends = new Map<AnyBox, Ends>();
  if (waitingAmong(children) & WAITING.absolute) findEnds(children, 0, 0, ends);
  if (ends.size === 0) return { children, claimed: NONE };
  const claimed: Pending[] = [];
  const visit = (placed: Placed, left: number, top: number): Placed => {
    const { fragment } = placed;
    const inline = fragment.kind === 'line' || (fragment.kind === 'box' && fragment.box.kind === 'inline');
    if (!inline || (waitingIn(fragment) & WAITING.absolute) === 0) return placed;
    const x = left + placed.x;
    const y = top + placed.y;
    const inside = fragment.children.map((child) => visit(child, x, y));
    const own = fragment.kind === 'box' && ends.get(fragment.box);
    if (!own) return { ...placed, fragment: { ...fragment, children: inside, waiting: waitingAmong(inside) } };
    const containing = between(own, fragment.box.style.direction);
    for (const at of findPlaceholders(inside, WAITING.absolute)) {
      claimed.push({ at: { ...at, x: x + at.x, y: y + at.y }, containing, settled: true, resume: undefined });
    }
    return {
      ...placed,
      fragment: { ...fragment, children: inside, waiting: waitingAmong(inside) & ~WAITING.absolute },
    };
  };
  return { children: children.map((child) => visit(child, 0, 0)), claimed };
}
