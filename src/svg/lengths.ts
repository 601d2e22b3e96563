import { isEmpty, type Matrix, type Rect, type Size } from '../graphics/geometry.ts';
import { fontUnit, viewportUnit } from '../style/cascade/relative-units.ts';
import { readAll, STANDARD, type ValueContext } from '../style/grammar/input.ts';
import { lengthPercentage } from '../style/grammar/numeric.ts';
import { parseTokens } from '../style/syntax/tokens.ts';
import { FONT_UNIT, VIEWPORT_UNIT } from '../style/units.ts';
import { resolveLength } from '../style/values.ts';
import { diagonal } from './basic-shape.ts';
import { type Scope, warnOnce } from './scope.ts';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HORIZONTAL = new Set(['x', 'x1', 'x2', 'cx', 'dx', 'fx', 'rx', 'refX', 'width', 'markerWidth']);
const VERTICAL = new Set(['y', 'y1', 'y2', 'cy', 'dy', 'fy', 'ry', 'refY', 'height', 'markerHeight']);
/** Not lengths, but ways to say that there is none. */
const NO_LENGTH = new Set(['', 'auto', 'none']);

/** A length attribute in user units; undefined if it is absent or, with a warning, invalid. */
export function lengthOf(scope: Scope, name: string, basis = basisOf(name, scope.viewport)): number | undefined {
  const text = scope.element.attributes.get(name)?.trim();
  return text === undefined || NO_LENGTH.has(text) ? undefined : parseLength(scope, name, text, basis);
}

/** As `lengthOf`, where a negative value is as good as none. */
export function sizeOf(scope: Scope, name: string): number | undefined {
  const size = lengthOf(scope, name);
  return size !== undefined && size >= 0 ? size : undefined;
}

/** An attribute that lists lengths. It is empty if any is invalid. */
export function lengthsOf(scope: Scope, name: string): number[] {
  const words = scope.element.attributes.get(name)?.match(/[^\s,]+/g) ?? [];
  const lengths = words.map((word) => parseLength(scope, name, word, basisOf(name, scope.viewport)));
  return lengths.every((length) => length !== undefined) ? lengths : [];
}

/** The rectangle of `x`, `y`, `width` and `height`. */
export function rectOf(scope: Scope, defaults: Rect): Rect {
  return {
    x: lengthOf(scope, 'x') ?? defaults.x,
    y: lengthOf(scope, 'y') ?? defaults.y,
    width: lengthOf(scope, 'width') ?? defaults.width,
    height: lengthOf(scope, 'height') ?? defaults.height,
  };
}

/** Whether an attribute such as `maskUnits` says `objectBoundingBox`. */
export function usesBoxUnits({ element }: Scope, name: string, byDefault: boolean): boolean {
  const units = element.attributes.get(name);
  return byDefault ? units !== 'userSpaceOnUse' : units === 'objectBoundingBox';
}

/** The same element where 100% is 1, as in `objectBoundingBox` units. */
export function inBoxUnits(scope: Scope): Scope {
  return { ...scope, viewport: { width: 1, height: 1 } };
}

/** From `objectBoundingBox` units to user space. Undefined for a box without area, which has no such units. */
export function boxMatrix(box: Rect | undefined): Matrix | undefined {
  return box && !isEmpty(box) ? [box.width, 0, 0, box.height, box.x, box.y] : undefined;
}

/** What a percentage in the named attribute is of (SVG 2 §8.9). */
function basisOf(name: string, viewport: Size): number {
  if (HORIZONTAL.has(name)) return viewport.width;
  return VERTICAL.has(name) ? viewport.height : diagonal(viewport);
}

/** A bare number, or any CSS length or percentage, `calc()` included. */
function parseLength(scope: Scope, name: string, text: string, basis: number): number | undefined {
  const value = NUMBER.test(text) ? Number(text) : readAll(lengthPercentage, parseTokens(text), valueContext(scope));
  const length = value === undefined ? Number.NaN : resolveLength(value, basis);
  if (Number.isFinite(length)) return length;
  const message = `${name}="${text.slice(0, 40)}" is ignored. Write a number, with a CSS unit or % if it needs one.`;
  return warnOnce(scope, 'invalid-svg', message);
}

function valueContext({ style, source, canvas }: Scope): ValueContext {
  return {
    dialect: STANDARD,
    parent: () => style,
    currentColor: () => style.color,
    resolveUrl: (reference) => reference,
    unit(name: string): number {
      const [, ofRoot, unit] = FONT_UNIT.exec(name) ?? [];
      if (unit) return fontUnit(unit, ofRoot ? source.styles.of(source.document.root) : style, source.fonts);
      return viewportUnit(VIEWPORT_UNIT.exec(name)?.[1] ?? 'w', canvas.window);
    },
  };
}
