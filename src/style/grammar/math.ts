// Numeric tokens and the math functions of CSS Values 4 §10.
import { isDelim, soleKeyword, splitTokens, type Token } from '../syntax/tokens.ts';
import { ABSOLUTE_UNITS, ANGLE_UNITS, FONT_UNIT, RESOLUTION_UNITS, VIEWPORT_UNIT } from '../units.ts';
import type { ValueContext } from './input.ts';

/** A type is the sum of its base types' powers times these, so that multiplying quantities adds their types. */
export const TYPES = { number: 0, length: 1, angle: 100, resolution: 10_000, flex: 1_000_000 } as const;

/** An amount in its type's canonical unit, as a function of what percentages refer to. */
interface Quantity {
  readonly type: number;
  readonly percentages: 'none' | 'linear' | 'nonlinear';
  readonly at: (basis: number) => number;
}

/** What a calculation may refer to. */
export interface MathScope {
  readonly context: ValueContext;
  /** The type that a percentage has, where one may stand. */
  readonly percentType?: number;
  /** The channels of a relative colour. */
  readonly names?: ReadonlyMap<string, number>;
}

interface MathFunction {
  readonly arity: readonly [min: number, max: number];
  /** The types that its arguments may have; any if absent. They must agree. */
  readonly takes?: readonly number[];
  /** That of its arguments if absent. */
  readonly gives?: number;
  readonly apply: (...values: number[]) => number;
}

const DEGREES = 180 / Math.PI;
const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);
const ROUNDINGS: ReadonlyMap<string, (value: number) => number> = new Map([
  ['nearest', Math.round],
  ['up', Math.ceil],
  ['down', Math.floor],
  ['to-zero', Math.trunc],
]);

const ofNumbers = (min: number, max: number, apply: MathFunction['apply'], gives = 0): MathFunction => {
  return { arity: [min, max], takes: [TYPES.number], gives, apply };
};

const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ['min', { arity: [1, 1000], apply: Math.min }],
  ['max', { arity: [1, 1000], apply: Math.max }],
  ['hypot', { arity: [1, 1000], apply: Math.hypot }],
  ['clamp', { arity: [3, 3], apply: (min, value, max) => Math.max(min, Math.min(value, max)) }],
  ['mod', { arity: [2, 2], apply: (a, b) => a - b * Math.floor(a / b) }],
  ['rem', { arity: [2, 2], apply: (a, b) => a % b }],
  ['abs', { arity: [1, 1], apply: Math.abs }],
  ['sign', { arity: [1, 1], gives: TYPES.number, apply: Math.sign }],
  ['atan2', { arity: [2, 2], gives: TYPES.angle, apply: (y, x) => Math.atan2(y, x) * DEGREES }],
  ['asin', ofNumbers(1, 1, (value) => Math.asin(value) * DEGREES, TYPES.angle)],
  ['acos', ofNumbers(1, 1, (value) => Math.acos(value) * DEGREES, TYPES.angle)],
  ['atan', ofNumbers(1, 1, (value) => Math.atan(value) * DEGREES, TYPES.angle)],
  ['sin', ofNumbers(1, 1, Math.sin)],
  ['cos', ofNumbers(1, 1, Math.cos)],
  ['tan', ofNumbers(1, 1, Math.tan)],
  ['pow', ofNumbers(2, 2, Math.pow)],
  ['sqrt', ofNumbers(1, 1, Math.sqrt)],
  ['exp', ofNumbers(1, 1, Math.exp)],
  ['log', ofNumbers(1, 2, (value, base = Math.E) => Math.log(value) / Math.log(base))],
]);

function constant(type: number, value: number | undefined): Quantity | undefined {
  return value === undefined ? undefined : { type, percentages: 'none', at: () => value };
}

function dimension({ name, value }: Token, context: ValueContext): Quantity | undefined {
  const scaled = (type: number, factor: number | undefined): Quantity | undefined =>
    factor === undefined ? undefined : constant(type, value * factor);
  if (name === 'px') return scaled(TYPES.length, context.dialect.px);
  if (name === 'fr') return scaled(TYPES.flex, 1);
  if (FONT_UNIT.test(name) || VIEWPORT_UNIT.test(name)) return scaled(TYPES.length, context.unit(name));
  return (
    scaled(TYPES.length, ABSOLUTE_UNITS.get(name)) ??
    scaled(TYPES.angle, ANGLE_UNITS.get(name)) ??
    scaled(TYPES.resolution, RESOLUTION_UNITS.get(name))
  );
}

function combine(type: number, parts: readonly Quantity[], linear: boolean, apply: MathFunction['apply']): Quantity {
  const at = (basis: number): number => apply(...parts.map((part) => part.at(basis)));
  if (parts.every((part) => part.percentages === 'none')) {
    const value = at(0);
    return { type, percentages: 'none', at: () => value };
  }
  const stillLinear = linear && parts.every((part) => part.percentages !== 'nonlinear');
  return { type, percentages: stillLinear ? 'linear' : 'nonlinear', at };
}

function operand(token: Token | undefined, scope: MathScope): Quantity | undefined {
  if (token?.kind === '(') return sum(token.children, scope);
  if (token?.kind === 'ident' && CONSTANTS.has(token.name)) return constant(TYPES.number, CONSTANTS.get(token.name));
  return token && quantity(token, scope);
}

function product(tokens: readonly Token[], scope: MathScope): Quantity | undefined {
  let left = operand(tokens[0], scope);
  for (let index = 1; left && index < tokens.length; index += 2) {
    const right = operand(tokens[index + 1], scope);
    if (!right) return undefined;
    const scales = right.percentages === 'none';
    if (isDelim(tokens[index], '/')) left = combine(left.type - right.type, [left, right], scales, (a, b) => a / b);
    else if (!isDelim(tokens[index], '*')) return undefined;
    else left = combine(left.type + right.type, [left, right], scales || left.percentages === 'none', (a, b) => a * b);
  }
  return left;
}

/** A longer expression is invalid, which bounds the depth of its evaluation. */
const MAX_TOKENS = 1000;

function sum(tokens: readonly Token[], scope: MathScope): Quantity | undefined {
  if (tokens.length > MAX_TOKENS) return undefined;
  const at = tokens.findLastIndex((token) => isDelim(token, '+') || isDelim(token, '-'));
  if (at < 0) return product(tokens, scope);
  if (!tokens[at].spaced || !tokens[at + 1]?.spaced) return undefined;
  const left = sum(tokens.slice(0, at), scope);
  const right = product(tokens.slice(at + 1), scope);
  if (!left || left.type !== right?.type) return undefined;
  const sign = tokens[at].name === '+' ? 1 : -1;
  return combine(left.type, [left, right], true, (a, b) => a + sign * b);
}

function applyFunction(definition: MathFunction, args: readonly (Quantity | undefined)[]): Quantity | undefined {
  const { arity, takes, gives, apply } = definition;
  const type = args[0]?.type;
  if (type === undefined || args.length < arity[0] || args.length > arity[1]) return undefined;
  if (takes?.includes(type) === false || !args.every((arg): arg is Quantity => arg?.type === type)) return undefined;
  return combine(gives ?? type, args, false, apply);
}

function round(args: readonly Token[][], scope: MathScope): Quantity | undefined {
  const strategy = ROUNDINGS.get(soleKeyword(args[0]));
  const values = args.slice(strategy ? 1 : 0).map((arg) => sum(arg, scope));
  const apply = (value: number, step = 1): number => (strategy ?? Math.round)(value / Math.abs(step)) * Math.abs(step);
  return applyFunction({ arity: [values[0]?.type === TYPES.number ? 1 : 2, 2], apply }, values);
}

function mathFunction({ name, children }: Token, scope: MathScope): Quantity | undefined {
  if (name === 'calc' || name === '-webkit-calc') return sum(children, scope);
  if (name === 'round') return round(splitTokens(children), scope);
  const definition = FUNCTIONS.get(name);
  if (!definition) return undefined;
  const parts = splitTokens(children);
  const args = parts.map((part) => sum(part, scope));
  if (name === 'clamp' && args[1]) {
    if (soleKeyword(parts[0]) === 'none') args[0] = constant(args[1].type, -Infinity);
    if (soleKeyword(parts[2] ?? []) === 'none') args[2] = constant(args[1].type, Infinity);
  }
  if (/^(?:sin|cos|tan)$/.test(name) && args[0]?.type === TYPES.angle) {
    args[0] = combine(TYPES.number, [args[0]], true, (degrees) => degrees / DEGREES);
  }
  return applyFunction(definition, args);
}

/** The amount that a numeric token or a math function stands for. */
export function quantity(token: Token, scope: MathScope): Quantity | undefined {
  switch (token.kind) {
    case 'number':
      return constant(TYPES.number, token.value);
    case 'dimension':
      return dimension(token, scope.context);
    case 'percentage':
      if (scope.percentType === undefined) return undefined;
      return { type: scope.percentType, percentages: 'linear', at: (basis) => (token.value * basis) / 100 };
    case 'ident':
      return constant(TYPES.number, scope.names?.get(token.name));
    case 'function':
      return mathFunction(token, scope);
    default:
      return undefined;
  }
}
