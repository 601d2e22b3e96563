// CSS Transforms 1 and 2. A page is flat, so each 3D function keeps only what it does to the plane.
import { IDENTITY, type Matrix } from '../../graphics/geometry.ts';
import { splitTokens, type Token } from '../syntax/tokens.ts';
import type { LengthPair, LengthPercentage, TransformStep } from '../values.ts';
import { anyOrder, either, grammar, keywordMap, map, none, repeated, sequence } from './combinators.ts';
import { type Grammar, readAll, type ValueContext } from './input.ts';
import { angle, factor, length, lengthPercentage, number, unsignedLength } from './numeric.ts';
import { position } from './position.ts';

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const matrix = (values: Matrix): TransformStep => ({ kind: 'matrix', matrix: values });
const scaling = (x: number, y = x): TransformStep => matrix([x, 0, 0, y, 0, 0]);
const skewing = (x: number, y = 0): TransformStep => matrix([1, Math.tan(radians(y)), Math.tan(radians(x)), 1, 0, 0]);
const moving = (x: LengthPercentage, y: LengthPercentage = 0): TransformStep => ({ kind: 'translate', x, y });

function turning(axisX: number, axisY: number, axisZ: number, degrees: number): TransformStep {
  const size = Math.hypot(axisX, axisY, axisZ);
  if (size === 0) return matrix(IDENTITY);
  const [x, y, z] = [axisX / size, axisY / size, axisZ / size];
  // Quarter turns are exact, so that upright edges stay upright.
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const sin = exact(Math.sin(radians(degrees)));
  const cos = exact(Math.cos(radians(degrees)));
  const rest = 1 - cos;
  return matrix([cos + x * x * rest, x * y * rest + z * sin, x * y * rest - z * sin, cos + y * y * rest, 0, 0]);
}

type Arguments = readonly (readonly Token[])[];
type TransformFunction = (args: Arguments, context: ValueContext) => TransformStep | undefined;

/** A function with at least `required` of these arguments. */
function taking<T>(
  required: number,
  kinds: readonly Grammar<T>[],
  build: (...values: T[]) => TransformStep,
): TransformFunction {
  return (args, context) => {
    if (args.length < required || args.length > kinds.length) return undefined;
    const values = args.map((arg, index) => readAll(kinds[index], arg, context));
    return values.every((value) => value !== undefined) ? build(...values) : undefined;
  };
}

const flat = (_depth: unknown): TransformStep => matrix(IDENTITY);
const numbers = (count: number): Grammar<number>[] => Array(count).fill(number);

const FUNCTIONS: ReadonlyMap<string, TransformFunction> = new Map([
  ['matrix', taking(6, numbers(6), (a, b, c, d, e, f) => matrix([a, b, c, d, e, f]))],
  ['matrix3d', taking(16, numbers(16), (...m) => matrix([m[0], m[1], m[4], m[5], m[12], m[13]]))],
  ['translate', taking(1, [lengthPercentage, lengthPercentage], moving)],
  ['translate3d', taking(3, [lengthPercentage, lengthPercentage, length], moving)],
  ['translatex', taking(1, [lengthPercentage], moving)],
  ['translatey', taking(1, [lengthPercentage], (y) => moving(0, y))],
  ['translatez', taking(1, [length], flat)],
  ['scale', taking(1, [factor, factor], scaling)],
  ['scale3d', taking(3, [factor, factor, factor], scaling)],
  ['scalex', taking(1, [factor], (x) => scaling(x, 1))],
  ['scaley', taking(1, [factor], (y) => scaling(1, y))],
  ['scalez', taking(1, [factor], flat)],
  ['rotate', taking(1, [angle], (degrees) => turning(0, 0, 1, degrees))],
  ['rotate3d', taking(4, [number, number, number, angle], turning)],
  ['rotatex', taking(1, [angle], (degrees) => turning(1, 0, 0, degrees))],
  ['rotatey', taking(1, [angle], (degrees) => turning(0, 1, 0, degrees))],
  ['rotatez', taking(1, [angle], (degrees) => turning(0, 0, 1, degrees))],
  ['skew', taking(1, [angle, angle], skewing)],
  ['skewx', taking(1, [angle], skewing)],
  ['skewy', taking(1, [angle], (y) => skewing(0, y))],
  ['perspective', taking(1, [either(none, unsignedLength)], flat)],
]);

/** The value of `transform`. */
export const transformList: Grammar<TransformStep[]> = repeated(
  grammar('<transform-function>', (input) => {
    const { kind, name, children } = input.next();
    return kind === 'function' ? FUNCTIONS.get(name)?.(splitTokens(children), input.context) : undefined;
  }),
);

/** The value of the property `translate`; its depth is dropped. */
export const translate: Grammar<TransformStep[]> = map(repeated(lengthPercentage, 3), ([x, y]) => [moving(x, y)]);

/** The value of the property `scale`; its depth is dropped. */
export const scale: Grammar<TransformStep[]> = map(repeated(factor, 3), ([x, y]) => [scaling(x, y)]);

const rotationAxis = either(keywordMap({ x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] }), sequence(number, number, number));

/** The value of the property `rotate`. */
export const rotate: Grammar<TransformStep[]> = map(anyOrder(rotationAxis, angle), ([axis = [0, 0, 1], degrees]) =>
  degrees === undefined ? undefined : [turning(axis[0], axis[1], axis[2], degrees)],
);

/** A position, with a depth that is checked and dropped. */
export const transformOrigin: Grammar<LengthPair> = grammar('<position> <length>?', (input) => {
  const tokens = input.rest();
  const depth = tokens.length > 2 ? readAll(length, tokens.slice(2), input.context) : 0;
  return depth === undefined ? undefined : readAll(position, tokens.slice(0, 2), input.context);
});
