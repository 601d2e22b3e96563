/** How good a break is. Greater is better (CSS Fragmentation 3 §4.4). */
export const APPEAL = { impossible: 0, lastResort: 1, breaksAvoid: 2, breaksWidows: 3, perfect: 4 } as const;

export type Appeal = (typeof APPEAL)[keyof typeof APPEAL];

export function worse(a: Appeal, b: Appeal): Appeal {
  return a < b ? a : b;
}

/** How something fitted into its fragmentainer. */
export interface Fit {
  /** Of the break taken inside it. Without one: `perfect` if it fits and `lastResort` if it overflows. */
  readonly appeal: Appeal;
  /** Of the best break inside it that was not needed. It takes that break if laid out again with `mustBreak`. */
  readonly innerAppeal: Appeal;
  /** The least extra height that would have let more in: the step by which columns grow while they balance. */
  readonly shortage: number;
}

/** The fit of something that fits and cannot be broken. */
export const FITS: Fit = { appeal: APPEAL.perfect, innerAppeal: APPEAL.impossible, shortage: Infinity };

/** The fit of things that stand side by side. An earlier break would have to suit them all, so none is offered. */
export function sideBySide(a: Fit, b: Fit): Fit {
  return {
    appeal: worse(a.appeal, b.appeal),
    innerAppeal: APPEAL.impossible,
    shortage: Math.min(a.shortage, b.shortage),
  };
}
