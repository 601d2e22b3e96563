import { NONE } from './fragment.ts';

/** A list that grows without changing, so that an earlier state of layout stays whole and can be returned to. */
export type Chain<T> = { readonly last: T; readonly before: Chain<T>; readonly length: number } | undefined;

export function append<T>(chain: Chain<T>, last: T): Chain<T> {
  return { last, before: chain, length: (chain?.length ?? 0) + 1 };
}

/** The values, first appended first. */
export function toArray<T>(chain: Chain<T>): readonly T[] {
  if (!chain) return NONE;
  const values = new Array<T>(chain.length);
  for (let link: Chain<T> = chain; link; link = link.before) values[link.length - 1] = link.last;
  return values;
}
