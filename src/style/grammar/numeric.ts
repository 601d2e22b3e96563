import { isInteger, type Token } from '../syntax/tokens.ts';
import type { LengthOrAuto, LengthPercentage, Multiple, Relative } from '../values.ts';
import { auto, either, grammar, map } from './combinators.ts';
import type { Grammar, Input } from './input.ts';
import { quantity, TYPES } from './math.ts';

/** As in browsers, so that `calc(infinity * 1px)` and sums of it stay finite. */
const LARGEST = 2 ** 25;
const LARGEST_INTEGER = 2 ** 31 - 1;

function clamp(value: number, min: number, max = LARGEST): number {
  return Number.isNaN(value) ? Math.max(min, 0) : Math.min(Math.max(value, min, -max - 1), max) + 0;
}

/** A literal out of range is invalid, but a calculation is clamped (CSS Values 4 §10.12). */
function inRange(token: Token, value: number, min: number, max?: number): number | undefined {
  return token.kind !== 'function' && token.value < min ? undefined : clamp(value, min, max);
}

/** A percentage as a length. */
export function percent(value: number): Relative {
  return { px: 0, percent: value };
}

function scalar(syntax: string, type: number, min = -Infinity, percentBasis?: number): Grammar<number> {
  const percentType = percentBasis === undefined ? undefined : type;
  return grammar(syntax, (input) => {
    const token = input.next();
    const amount = quantity(token, { context: input.context, percentType });
    return amount?.type === type ? inRange(token, amount.at(percentBasis ?? 0), min) : undefined;
  });
}

/** An integer that is at least `min`. */
export function integerFrom(min: number): Grammar<number> {
  return grammar('<integer>', (input) => {
    const token = input.next();
    const amount = token.kind === 'number' && !isInteger(token) ? undefined : quantity(token, input);
    return amount?.type === TYPES.number ? inRange(token, Math.round(amount.at(0)), min, LARGEST_INTEGER) : undefined;
  });
}

function readLength(input: Input, min: number, percentType: number | undefined): LengthPercentage | undefined {
  const { context } = input;
  const token = input.next();
  if (token.kind === 'number') {
    const { unitless } = context.dialect;
    return token.value === 0 || unitless ? inRange(token, token.value * unitless, min) : undefined;
  }
  if (token.kind === 'percentage') {
    return percentType === undefined || token.value < min ? undefined : percent(clamp(token.value, min));
  }
  const amount = quantity(token, { context, percentType });
  if (amount?.type !== TYPES.length) return undefined;
  if (amount.percentages === 'none') return inRange(token, amount.at(0), min);
  const px = clamp(amount.at(0), -Infinity);
  const sum = { px, percent: clamp(amount.at(100) - px, -Infinity) };
  const plain = amount.percentages === 'linear' && sum.px >= min && sum.percent >= min;
  return plain ? sum : { ...sum, evaluate: (basis) => clamp(amount.at(basis), min) };
}

function lengthFrom(min: number): Grammar<number> {
  return grammar('<length>', (input) => {
    const value = readLength(input, min, undefined);
    return typeof value === 'number' ? value : undefined;
  });
}

function lengthPercentageFrom(min: number): Grammar<LengthPercentage> {
  return grammar('<length-percentage>', (input) => readLength(input, min, TYPES.length));
}

/** A number, or a calculation of one. */
export const number: Grammar<number> = scalar('<number>', TYPES.number);

/** A number of zero or more. */
export const unsignedNumber: Grammar<number> = scalar('<number>', TYPES.number, 0);

/** An integer; a calculation is rounded. */
export const integer: Grammar<number> = integerFrom(-Infinity);

/** An integer of one or more. */
export const positiveInteger: Grammar<number> = integerFrom(1);

/** In pixels. */
export const length: Grammar<number> = lengthFrom(-Infinity);

/** A length of zero or more. */
export const unsignedLength: Grammar<number> = lengthFrom(0);

/** Pixels, or a value that waits for its basis. */
export const lengthPercentage: Grammar<LengthPercentage> = lengthPercentageFrom(-Infinity);

/** A length or percentage of zero or more. */
export const unsignedLengthPercentage: Grammar<LengthPercentage> = lengthPercentageFrom(0);

/** The value of a margin or an offset. */
export const lengthOrAuto: Grammar<LengthOrAuto> = either(auto, lengthPercentage);

/** A bare number, where a length may stand too. */
export const multiple: Grammar<Multiple> = map(unsignedNumber, (times) => ({ times }));

/** The number before `fr`. */
export const flex: Grammar<number> = scalar('<flex>', TYPES.flex, 0);

/** In dots per pixel. */
export const resolution: Grammar<number> = scalar('<resolution>', TYPES.resolution, 0);

/** A number, or a percentage of 1. */
export const factor: Grammar<number> = scalar('<number> | <percentage>', TYPES.number, -Infinity, 1);

/** From 0 to 1. */
export const alpha: Grammar<number> = map(factor, (value) => clamp(value, 0, 1));

/** The number before the percent sign, zero or more. */
export const percentage: Grammar<number> = grammar('<percentage>', (input) => {
  const token = input.next();
  const amount = quantity(token, { context: input.context, percentType: TYPES.number });
  return amount && amount.percentages !== 'none' ? inRange(token, amount.at(100), 0) : undefined;
});

const zero: Grammar<number> = grammar('', (input) => {
  const token = input.next();
  return token.kind === 'number' && token.value === 0 ? 0 : undefined;
});

/** In degrees. */
export const angle: Grammar<number> = either(scalar('<angle>', TYPES.angle), zero);

/** An angle or a percentage of a turn, in degrees. */
export const anglePercentage: Grammar<number> = either(scalar('<angle-percentage>', TYPES.angle, -Infinity, 360), zero);

/** Width over height; 0 or infinite or NaN where it is degenerate. */
export const ratio: Grammar<number> = grammar('<ratio>', (input) => {
  const width = input.read(unsignedNumber);
  const height = input.delim('/') ? input.read(unsignedNumber) : 1;
  return width === undefined || height === undefined ? undefined : width / height;
});
