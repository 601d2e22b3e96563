import type { CounterStyleRule } from '../../style/types.ts';
import type { CounterStyleReference } from '../../style/values.ts';
import { type CounterStyleDefinition, predefinedStyle } from './predefined.ts';
import { initialRepresentation, isComplete, isInRange, MAX_SYMBOLS, usesNegativeSign } from './systems.ts';

const DECIMAL: CounterStyleDefinition = { system: String };
const NOT_OVERRIDABLE = new Set(['decimal', 'disc', 'square', 'circle', 'disclosure-open', 'disclosure-closed']);

/** A document's `@counter-style` rules over the predefined styles. */
export class CounterStyles {
  readonly #rules: ReadonlyMap<string, CounterStyleRule>;
  readonly #resolved = new Map<string, CounterStyleDefinition>();

  constructor(rules: ReadonlyMap<string, CounterStyleRule>) {
    this.#rules = rules;
  }

  /** The value as `counter()` writes it (CSS Counter Styles 3 §2). */
  format(value: number, reference: CounterStyleReference): string {
    if (reference === 'none') return '';
    const tried: CounterStyleDefinition[] = [];
    let style = this.#lookUp(reference);
    while (!tried.includes(style)) {
      const text = represent(style, value);
      if (text !== undefined) return text;
      tried.push(style);
      style = this.#lookUp(style.fallback ?? 'decimal');
    }
    return String(value);
  }

  /** What stands before and after the value in a list marker. */
  affixes(reference: CounterStyleReference): readonly [prefix: string, suffix: string] {
    const { prefix = '', suffix = '. ' } = this.#lookUp(reference);
    return [prefix, suffix];
  }

  #lookUp(reference: CounterStyleReference): CounterStyleDefinition {
    if (typeof reference !== 'string') {
      const { system, symbols } = reference;
      const anonymous: CounterStyleRule = { system: system === 'fixed' ? { fixed: 1 } : system, symbols, suffix: ' ' };
      return isComplete(anonymous) ? anonymous : DECIMAL;
    }
    let style = this.#resolved.get(reference);
    if (!style) {
      style = this.#resolve(reference);
      this.#resolved.set(reference, style);
    }
    return style;
  }

  /** Follows `extends` (§3.1.7). The styles in a circle, and those that name no style, extend `decimal`. */
  #resolve(name: string): CounterStyleDefinition {
    const chain = new Map<string, CounterStyleDefinition>();
    let link = name;
    let base = this.#definition(link);
    while (base && typeof base.system === 'object' && 'extends' in base.system) {
      chain.set(link, base);
      link = base.system.extends;
      base = chain.has(link) ? undefined : this.#definition(link);
    }
    const inCircle = [...chain.keys()].indexOf(link);
    const layers = [...chain.values()].slice(0, inCircle < 0 ? undefined : inCircle + 1);
    return layers.reduceRight(extend, base ?? DECIMAL);
  }

  #definition(name: string): CounterStyleDefinition | undefined {
    const rule = NOT_OVERRIDABLE.has(name) ? undefined : this.#rules.get(name);
    return rule && isComplete(rule) ? rule : predefinedStyle(name);
  }
}

function extend(base: CounterStyleDefinition, rule: CounterStyleDefinition): CounterStyleDefinition {
  const stated = Object.entries(rule).filter(([descriptor, value]) => descriptor !== 'system' && value !== undefined);
  return { ...base, ...Object.fromEntries(stated) };
}

function represent(style: CounterStyleDefinition, value: number): string | undefined {
  if (!isInRange(style, value)) return undefined;
  const signed = value < 0 && usesNegativeSign(style);
  const text = initialRepresentation(style, signed ? -value : value);
  if (text === undefined) return undefined;
  const [before, after] = signed ? (style.negative ?? ['-', '']) : ['', ''];
  if (!style.pad) return before + text + after;
  const [length, symbol] = style.pad;
  const missing = length - countCharacters(before + text + after);
  return missing > MAX_SYMBOLS ? undefined : before + symbol.repeat(Math.max(0, missing)) + text + after;
}

function countCharacters(text: string): number {
  return text.match(/\P{M}/gu)?.length ?? 0;
}
