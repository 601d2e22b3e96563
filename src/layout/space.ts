import type { Edges, Point } from '../graphics/geometry.ts';
import type { Fragmentainer } from './breaks/fragmentainer.ts';
import type { LayoutContext } from './context.ts';
import type { Exclusions } from './floats/exclusions.ts';

/** Lengths closer than this are equal, so that exact fits survive rounding. */
export const EPSILON = 0.01;

/** Where a block stands in the block formatting context that it takes part in, and the floats so far. */
export interface FlowSpace extends Point {
  readonly exclusions: Exclusions;
}

/** All that a parent tells a child about the room it has. */
export interface Space {
  readonly context: LayoutContext;
  /** The room for the margin box. */
  readonly availableWidth: number;
  /** What percentages refer to. Margins and padding refer to the width on all sides. */
  readonly percentWidth: number;
  readonly percentHeight: number | undefined;
  /** The containing block's direction. */
  readonly direction: 'ltr' | 'rtl';
  /** What an automatic width does. */
  readonly fit: 'stretch' | 'shrink';
  /** The border box, where the parent has decided it. It overrides the box's own size properties. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  /**
   * `indefinite`: the children's percentages do not resolve against `height`.
   * `least`: the height grows if breaks make the content taller.
   * `content`: the box's height properties are ignored, to measure what it holds.
   */
  readonly heightRule: 'normal' | 'indefinite' | 'least' | 'content';
  /** Replaces the box's border widths, where a table's borders collapse. */
  readonly border: Edges | undefined;
  /** Extra room above the content, which aligns a table cell. */
  readonly contentOffset: number;
  /** Absent where the box cannot break. */
  readonly fragmentainer: Fragmentainer | undefined;
  /** Absent where the box starts a formatting context of its own. */
  readonly flow: FlowSpace | undefined;
}

/** A space in a containing block `percentWidth` wide. All spaces are made here, so that they have one shape. */
export function createSpace(context: LayoutContext, percentWidth: number, parts: Partial<Space>): Space {
  return {
    context,
    availableWidth: parts.availableWidth ?? percentWidth,
    percentWidth,
    percentHeight: parts.percentHeight,
    direction: parts.direction ?? 'ltr',
    fit: parts.fit ?? 'stretch',
    width: parts.width,
    height: parts.height,
    heightRule: parts.heightRule ?? 'normal',
    border: parts.border,
    contentOffset: parts.contentOffset ?? 0,
    fragmentainer: parts.fragmentainer,
    flow: parts.flow,
  };
}

/** The same space with some parts changed. */
export function changeSpace(space: Space, parts: Partial<Space>): Space {
  return createSpace(space.context, space.percentWidth, { ...space, ...parts });
}
