import { type Edges, NO_EDGES } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type LengthOrAuto, resolveLength } from '../../style/values.ts';

function edges(top: number, right: number, bottom: number, left: number): Edges {
  return top === 0 && right === 0 && bottom === 0 && left === 0 ? NO_EDGES : { top, right, bottom, left };
}

/** A margin in pixels, with `auto` as zero. */
export function marginLength(value: LengthOrAuto, basis: number): number {
  return value === 'auto' ? 0 : resolveLength(value, basis);
}

export function borderOf(style: ComputedStyle): Edges {
  return edges(style.borderTopWidth, style.borderRightWidth, style.borderBottomWidth, style.borderLeftWidth);
}

/** Percentages on all sides refer to `basis`, the containing block's width. */
export function paddingOf(style: ComputedStyle, basis: number): Edges {
  return edges(
    Math.max(0, resolveLength(style.paddingTop, basis)),
    Math.max(0, resolveLength(style.paddingRight, basis)),
    Math.max(0, resolveLength(style.paddingBottom, basis)),
    Math.max(0, resolveLength(style.paddingLeft, basis)),
  );
}

/** With `auto` as zero. */
export function marginOf(style: ComputedStyle, basis: number): Edges {
  return edges(
    marginLength(style.marginTop, basis),
    marginLength(style.marginRight, basis),
    marginLength(style.marginBottom, basis),
    marginLength(style.marginLeft, basis),
  );
}

export function addEdges(a: Edges, b: Edges): Edges {
  if (a === NO_EDGES) return b;
  return b === NO_EDGES ? a : edges(a.top + b.top, a.right + b.right, a.bottom + b.bottom, a.left + b.left);
}

/** Border and padding together. */
export function insetsOf(style: ComputedStyle, basis: number): Edges {
  return addEdges(borderOf(style), paddingOf(style, basis));
}

/** Left plus right. */
export function across(sides: Edges): number {
  return sides.left + sides.right;
}

/** Top plus bottom. */
export function down(sides: Edges): number {
  return sides.top + sides.bottom;
}
