import type { Remainder } from './fill.ts';

/** Whether two pages start from the same point. A wrong no only costs one page's layout. */
export function isSameRemainder(a: Remainder, b: Remainder): boolean {
  // The outermost token is that of the page area, for which each pass makes its own box.
  const inside = (from: Remainder): unknown => ({ ...from, token: from.token && { ...from.token, box: undefined } });
  return isSame(inside(a), inside(b));
}

/** Tokens are trees of plain values. Boxes, which have a style, are the same only if they are one object. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (!isPlain(a) || !isPlain(b) || 'style' in a) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
