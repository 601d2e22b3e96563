import { nearestName } from '../diagnostics/nearest.ts';

/** Ends a message about an unknown name: with the nearest known one, or else with all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? `Use one of: ${known.join(', ')}.` : `Did you mean ${nearest}?`;
}
