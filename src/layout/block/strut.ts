/** Adjoining margins that have not yet taken effect (CSS 2.1 §8.3.1). */
export interface Strut {
  readonly positive: number;
  readonly negative: number;
}

export const NO_STRUT: Strut = { positive: 0, negative: 0 };

export function addMargin(strut: Strut, margin: number): Strut {
  if (margin > strut.positive) return { positive: margin, negative: strut.negative };
  return margin < strut.negative ? { positive: strut.positive, negative: margin } : strut;
}

export function joinStruts(a: Strut, b: Strut): Strut {
  return a === NO_STRUT ? b : addMargin(addMargin(a, b.positive), b.negative);
}

/** The one margin that they collapse to. */
export function collapsed({ positive, negative }: Strut): number {
  return positive + negative;
}
