/** The total of some lengths, with `gap` between each two. */
export function sum(lengths: readonly number[], gap = 0): number {
  let total = gap * Math.max(0, lengths.length - 1);
  for (const length of lengths) total += length;
  return total;
}
