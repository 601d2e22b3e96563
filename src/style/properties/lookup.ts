import { tokensOf } from '../grammar/combinators.ts';
import { readAll, type ValueContext } from '../grammar/input.ts';
import type { Token } from '../syntax/tokens.ts';
import { findLonghand, type Longhand, longhandOf, physicalNames } from './longhands.ts';
import { ALIASES, expandNames, SHORTHANDS, WEBKIT_PREFIXED } from './shorthands.ts';
import type { Shares } from './splitters.ts';

/** What a declaration can name: a longhand is a shorthand for itself. */
export interface Property {
  readonly longhands: readonly Longhand[];
  /** Undefined where the value cannot be shared out. Each share is still to be read by its longhand's grammar. */
  split(tokens: readonly Token[], context: ValueContext): Shares | undefined;
}

const known = new Map<string, Property>();

const longhandsOf = (names: readonly string[]): Longhand[] => names.flatMap((name) => findLonghand(name) ?? []);

function createProperty(name: string): Property | undefined {
  if (name === 'all') {
    const names = physicalNames().filter((each) => each !== 'direction' && each !== 'unicode-bidi');
    return { longhands: [...longhandsOf(names), longhandOf('isListItem')], split: () => undefined };
  }
  if (name === 'display')
    return { longhands: [longhandOf('display'), longhandOf('isListItem')], split: (tokens) => [tokens, tokens] };
  const shorthand = SHORTHANDS.get(name);
  if (shorthand) {
    const longhands = longhandsOf(expandNames(shorthand[0]));
    const parts = longhands.map((longhand) => tokensOf(longhand.grammar));
    return {
      longhands,
      split: (tokens, context) => readAll({ read: (input) => shorthand[1](input, parts) }, tokens, context),
    };
  }
  const longhand = findLonghand(name);
  if (longhand) return { longhands: [longhand], split: (tokens) => [tokens] };
  const standard = ALIASES.get(name) ?? WEBKIT_PREFIXED.exec(name)?.[1];
  return standard ? findProperty(standard) : undefined;
}

/** The supported property of a lower-case name. */
export function findProperty(name: string): Property | undefined {
  const property = known.get(name) ?? createProperty(name);
  if (property) known.set(name, property);
  return property;
}
