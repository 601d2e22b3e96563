import { type AnyBox, type Box, type OutOfFlowKind, outOfFlowKind } from '../boxes/box.ts';
import type { GlyphRun } from '../fonts/types.ts';
import type { Color } from '../graphics/color.ts';
import type { Edges, Point, Rect, Size } from '../graphics/geometry.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { LineStyle } from '../style/values.ts';

/** A fragment at an offset from the top left corner of its parent (a box's border box). */
export interface Placed<F extends Fragment = Fragment> extends Point {
  readonly fragment: F;
}

/** The part of a box that lies on one page, in one column or, for an inline box, on one line. Its size is its border box. */
export interface BoxFragment extends Size {
  readonly kind: 'box';
  readonly box: AnyBox;
  /** Used widths: zero on a side where the box is cut. */
  readonly border: Edges;
  readonly padding: Edges;
  /** In painting order: by `order` in flex and grid containers, from left to right in lines. */
  readonly children: readonly Placed[];
  /**
   * The positioned boxes whose containing block this is. Each is painted where its placeholder stands among the
   * descendants, or after them if it continues from an earlier page.
   */
  readonly positioned: readonly Placed<BoxFragment>[];
  /** The kinds of placeholder below that no box has yet taken, as `WAITING` bits. */
  readonly waiting: number;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  /** The offset of relative positioning, which `place` adds. */
  readonly shift: Point | undefined;
  /** Absent where the box is whole. */
  readonly slice: Slice | undefined;
  /** Absent where the style says all about painting. */
  readonly paint: PaintHints | undefined;
}

/** Which part of its box a fragment is: along the line for an inline box, downwards for others. */
export interface Slice {
  readonly first: boolean;
  readonly last: boolean;
  /** The extent of the earlier fragments. */
  readonly before: number;
}

export interface PaintHints {
  /** Where the background and border go, if not round the whole fragment: a table without its captions. */
  readonly frame?: Rect;
  /** Left to rule fragments (collapsed borders), or not drawn at all. */
  readonly noBorder?: boolean;
  /** Left to background fragments (rows), or not drawn at all (empty cells). */
  readonly noBackground?: boolean;
  /** A repeat of what an earlier page showed, such as a table's header: decoration, with no landmarks. */
  readonly repeated?: boolean;
}

export interface LineFragment extends Size {
  readonly kind: 'line';
  readonly baseline: number;
  readonly children: readonly Placed[];
  readonly waiting: number;
}

/** Glyphs, placed by the left end of their baseline. */
export interface TextFragment {
  readonly kind: 'text';
  readonly style: ComputedStyle;
  readonly run: GlyphRun;
  /** Justification: added to the advance of every U+0020 and U+00A0. */
  readonly wordSpacing: number;
  /** Added by layout, not written by the author: a hyphen, an ellipsis or a leader. */
  readonly sign: boolean;
  /** With justification. */
  readonly width: number;
}

/** Stands for a box that left the flow. Its rectangle, often empty, is where the box would have been. */
export interface Placeholder extends Size {
  readonly kind: 'placeholder';
  readonly box: Box;
  /** How a positioned box's margin box aligns in the rectangle: 0 at the left or top, 0.5 centred, 1 at the far side. */
  readonly alignX: number;
  readonly alignY: number;
}

/** A collapsed table border or a column rule, filling its rectangle. Painted over its parent's block backgrounds. */
export interface RuleFragment extends Size {
  readonly kind: 'rule';
  readonly axis: 'horizontal' | 'vertical';
  readonly style: LineStyle;
  readonly color: Color;
}

/** The piece of a row's, section's or column's background that shows behind cells. */
export interface BackgroundFragment extends Size {
  readonly kind: 'background';
  readonly style: ComputedStyle;
  /** What images are positioned in, relative to this fragment. */
  readonly area: Rect;
}

export type Fragment = BoxFragment | LineFragment | TextFragment | Placeholder | RuleFragment | BackgroundFragment;

/** One shared empty list, for the many fragments and tokens that need one. */
export const NONE: readonly never[] = [];

/** A bit for each kind of placeholder, so that a search enters only the fragments that hold one. */
export const WAITING: Readonly<Record<OutOfFlowKind, number>> = {
  absolute: 1,
  fixed: 2,
  running: 4,
  footnote: 8,
  'page-float': 16,
};

/** The `WAITING` bits at and below a fragment. */
export function waitingIn(fragment: Fragment): number {
  if (fragment.kind === 'box' || fragment.kind === 'line') return fragment.waiting;
  const kind = fragment.kind === 'placeholder' ? outOfFlowKind(fragment.box.style) : undefined;
  return kind ? WAITING[kind] : 0;
}

/** The `waiting` of a fragment with these children. */
export function waitingAmong(children: readonly Placed[]): number {
  let waiting = 0;
  for (const child of children) waiting |= waitingIn(child.fragment);
  return waiting;
}

/** Puts a box's fragment in its parent, moved by relative positioning. */
export function place(fragment: BoxFragment, x: number, y: number): Placed<BoxFragment> {
  const { shift } = fragment;
  return shift ? { x: x + shift.x, y: y + shift.y, fragment } : { x, y, fragment };
}

/** A placeholder for the static position `rect`. */
export function placeholder(box: Box, rect: Rect, alignX: number, alignY: number): Placed<Placeholder> {
  const { x, y, width, height } = rect;
  return { x, y, fragment: { kind: 'placeholder', box, width, height, alignX, alignY } };
}

/** The placeholders of the given `WAITING` kinds below some children, in tree order, with offsets in the children's parent. */
export function findPlaceholders(children: readonly Placed[], kinds: number): Placed<Placeholder>[] {
  const found: Placed<Placeholder>[] = [];
  const search = (placed: readonly Placed[], left: number, top: number, wanted: number): void => {
    for (const { x, y, fragment } of placed) {
      const here = waitingIn(fragment) & wanted;
      if (here === 0) continue;
      if (fragment.kind === 'placeholder') found.push({ x: left + x, y: top + y, fragment });
      else if (fragment.kind === 'box' || fragment.kind === 'line') search(fragment.children, left + x, top + y, here);
      // An absolute box's own absolute descendants are taken, but the other kinds still wait inside it.
      if (fragment.kind === 'box') search(fragment.positioned, left + x, top + y, here);
    }
  };
  search(children, 0, 0, kinds);
  return found;
}

/** The text that a run's glyphs stand for. */
export function textOf({ text, clusters, start, end, textEnd, rtl }: GlyphRun): string {
  return start < end ? text.slice(clusters[rtl ? end - 1 : start], textEnd) : '';
}
