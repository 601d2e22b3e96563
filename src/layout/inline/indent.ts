import type { BlockBox } from '../../boxes/box.ts';
import { resolveLength } from '../../style/values.ts';

/** What a line comes after. */
export type LineOrigin = 'start' | 'forced-break' | 'wrap';

/** The `text-indent` of a line (CSS Text 3 §8.1). */
export function indentOf({ style, inline }: BlockBox, origin: LineOrigin, basis: number): number {
  const { length, hanging, eachLine } = style.textIndent;
  if (length === 0) return 0;
  const isFirst = origin === 'start' ? inline?.startsElement || eachLine : origin === 'forced-break' && eachLine;
  return isFirst !== hanging ? resolveLength(length, basis) : 0;
}
