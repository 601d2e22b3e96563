import type { ComputedStyle } from '../../style/computed-style.ts';
import type { Inline } from './paragraph.ts';
import type { Piece } from './piece.ts';

/** The root of a line, or a stretch of an inline box on it. Bidi reordering may give one box several. */
export interface Frame {
  readonly kind: 'frame';
  /** Absent in the root. */
  readonly inline: Inline | undefined;
  readonly style: ComputedStyle;
  /** From left to right. */
  readonly children: (Frame | Piece)[];
  /** Whether no other frame of the box lies further to that side. */
  readonly isLeftmost: boolean;
  isRightmost: boolean;
  /** The reach of its aligned subtree from its baseline, and the distance down to that from its parent's. */
  above: number;
  below: number;
  drop: number;
}

function createFrame(inline: Inline | undefined, style: ComputedStyle, isLeftmost: boolean): Frame {
  return { kind: 'frame', inline, style, children: [], isLeftmost, isRightmost: true, above: 0, below: 0, drop: 0 };
}

/** Puts pieces that are in visual order into the inline boxes that hold them. */
export function nest(pieces: readonly Piece[], style: ComputedStyle): Frame {
  const root = createFrame(undefined, style, true);
  let latest: Map<Inline, Frame> | undefined;
  const enter = (inline: Inline | undefined): Frame => {
    if (!inline) return root;
    const { children } = enter(inline.parent);
    latest ??= new Map();
    const earlier = latest.get(inline);
    if (earlier && earlier === children.at(-1)) return earlier;
    if (earlier) earlier.isRightmost = false;
    const frame = createFrame(inline, inline.box.style, earlier === undefined);
    latest.set(inline, frame);
    children.push(frame);
    return frame;
  };
  for (const piece of pieces) enter(piece.parent).children.push(piece);
  return root;
}
