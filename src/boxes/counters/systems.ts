import type { CounterStyleDefinition } from './predefined.ts';

/** Past this many symbols a number takes the fallback style, so that a huge value cannot fill the memory. */
export const MAX_SYMBOLS = 120;

/** Whether the rule has the symbols that its system needs (CSS Counter Styles 3 §3.1). */
export function isComplete({ system, symbols = [], additiveSymbols = [] }: CounterStyleDefinition): boolean {
  if (typeof system === 'function') return true;
  if (typeof system === 'object' && 'extends' in system) return symbols.length + additiveSymbols.length === 0;
  if (system === 'additive') return additiveSymbols.length > 0;
  return symbols.length >= (system === 'alphabetic' || system === 'numeric' ? 2 : 1);
}

/** Whether the style writes a negative number as a sign and its magnitude (§3.2). */
export function usesNegativeSign({ system }: CounterStyleDefinition): boolean {
  return system !== 'cyclic' && typeof system !== 'object';
}

/** Whether the style applies to the value (§3.5). */
export function isInRange({ system, range = 'auto' }: CounterStyleDefinition, value: number): boolean {
  if (range !== 'auto') return range.some(([min, max]) => value >= min && value <= max);
  if (system === 'alphabetic' || system === 'symbolic') return value >= 1;
  return system !== 'additive' || value >= 0;
}

/** The value in the style's symbols, without sign or padding; undefined where the system cannot write it (§3.1). */
export function initialRepresentation(style: CounterStyleDefinition, value: number): string | undefined {
  const { system, symbols = [] } = style;
  const count = symbols.length;
  if (typeof system === 'function') return system(value);
  if (typeof system === 'object') return 'fixed' in system ? symbols[value - system.fixed] : undefined;
  switch (system) {
    case 'cyclic':
      return symbols[(((value - 1) % count) + count) % count];
    case 'symbolic':
      if (value < 1 || value > count * MAX_SYMBOLS) return undefined;
      return symbols[(value - 1) % count].repeat(Math.ceil(value / count));
    case 'alphabetic':
      return value < 1 ? undefined : positional(symbols, value, 1);
    case 'numeric':
      return value === 0 ? symbols[0] : positional(symbols, value, 0);
    case 'additive':
      return additive(style.additiveSymbols ?? [], value);
  }
}

/** `first` is the worth of the first symbol: an alphabet has no zero. */
function positional(symbols: readonly string[], value: number, first: 0 | 1): string {
  let text = '';
  for (let rest = value; rest > 0; rest = Math.floor((rest - first) / symbols.length)) {
    text = symbols[(rest - first) % symbols.length] + text;
  }
  return text;
}

function additive(weights: readonly (readonly [number, string])[], value: number): string | undefined {
  if (value === 0) return weights.find(([weight]) => weight === 0)?.[1];
  let text = '';
  let rest = value;
  for (const [weight, symbol] of weights) {
    if (weight === 0) continue;
    const times = Math.floor(rest / weight);
    if (times > MAX_SYMBOLS) return undefined;
    text += symbol.repeat(times);
    rest -= times * weight;
  }
  return rest === 0 ? text : undefined;
}
