// Page labels (ISO 32000-1 §12.4.2).
import type { PageLabel } from '../../graphics/display-list.ts';
import { array, dictionary, textString, type Value } from '../file/syntax.ts';

const STYLES: ReadonlyMap<string, string> = new Map([
  ['lower-roman', '/r'],
  ['upper-roman', '/R'],
  ['lower-alpha', '/a'],
  ['lower-latin', '/a'],
  ['upper-alpha', '/A'],
  ['upper-latin', '/A'],
]);

const styleOf = ({ style }: PageLabel): string => STYLES.get(style) ?? '/D';

/** The number tree of ranges; undefined where the pages simply count from 1. */
export function pageLabelTree(labels: readonly PageLabel[]): string | undefined {
  if (labels.every((label, index) => label.number === index + 1 && styleOf(label) === '/D')) return undefined;
  const ranges = labels.flatMap((label, index): Value[] => {
    const { number } = label;
    // A range cannot start below 1, so such a page is labelled by a prefix alone.
    if (number < 1) return [index, dictionary({ P: textString(String(number)) })];
    const previous = labels[index - 1];
    const continues = number > 1 && previous?.number === number - 1 && styleOf(previous) === styleOf(label);
    return continues ? [] : [index, dictionary({ S: styleOf(label), St: number })];
  });
  return dictionary({ Nums: array(ranges) });
}
