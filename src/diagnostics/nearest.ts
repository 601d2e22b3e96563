import { distance } from 'fastest-levenshtein';

/** The known name that a mistyped one most likely stands for, if any is near. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const gapTo = (other: string): number =>
    Math.min(distance(lower, other.toLowerCase()), other.length > 2 && lower.includes(other.toLowerCase()) ? 2 : 99);
  const [nearest] = known.toSorted((a, b) => gapTo(a) - gapTo(b));
  return nearest !== undefined && gapTo(nearest) <= Math.max(2, name.length / 3) ? nearest : undefined;
}
