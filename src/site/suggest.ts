import { distance } from 'fastest-levenshtein';

/** Ends a message about an unknown name: with the nearest known one, or else with all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const lower = name.toLowerCase();
  const gapTo = (other: string): number =>
    Math.min(distance(lower, other.toLowerCase()), other.length > 2 && lower.includes(other.toLowerCase()) ? 2 : 99);
  const [nearest] = known.toSorted((a, b) => gapTo(a) - gapTo(b));
  const isNear = nearest !== undefined && gapTo(nearest) <= Math.max(2, name.length / 3);
  return isNear ? `Did you mean ${nearest}?` : `Use one of: ${known.join(', ')}.`;
}
