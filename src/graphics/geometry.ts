// All lengths are CSS pixels, with y growing downwards.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

/** A thickness on each side of a rectangle. */
export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

/** `[a, b, c, d, e, f]`, as in CSS `matrix()` and PDF `cm`. */
export type Matrix = readonly [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner` first and `outer` to its result. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** Undefined for a transform that flattens the plane. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const det = a * d - b * c;
  if (det === 0 || !Number.isFinite(det)) return undefined;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The upright rectangle around a transformed one. */
export function transformRect(matrix: Matrix, rect: Rect): Rect {
  const [a, b, c, d] = matrix;
  const centre = transformPoint(matrix, rect.x + rect.width / 2, rect.y + rect.height / 2);
  const width = Math.abs(a * rect.width) + Math.abs(c * rect.height);
  const height = Math.abs(b * rect.width) + Math.abs(d * rect.height);
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}

/** The smallest rectangle that holds both. */
export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** What is left of a rectangle inside the edges. */
export function inset(rect: Rect, edges: Edges): Rect {
  return {
    x: rect.x + edges.left,
    y: rect.y + edges.top,
    width: Math.max(0, rect.width - edges.left - edges.right),
    height: Math.max(0, rect.height - edges.top - edges.bottom),
  };
}

/** What two rectangles share; it has no width or no height where they are apart. */
export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y),
  };
}

/** Whether `inner` lies within `outer`, but for rounding. */
export function contains(outer: Rect, inner: Rect): boolean {
  const slack = 0.001;
  return (
    inner.x >= outer.x - slack &&
    inner.y >= outer.y - slack &&
    inner.x + inner.width <= outer.x + outer.width + slack &&
    inner.y + inner.height <= outer.y + outer.height + slack
  );
}

/** Whether the rectangle has no area. */
export function isEmpty({ width, height }: Size): boolean {
  return !(width > 0 && height > 0);
}

/** The same thickness on every side. */
export function evenEdges(thickness: number): Edges {
  return { top: thickness, right: thickness, bottom: thickness, left: thickness };
}

/** A rectangle grown on every side, or shrunk by a negative distance. */
export function outset(rect: Rect, distance: number): Rect {
  return inset(rect, evenEdges(-distance));
}
