import { isEmpty, type Matrix, type Rect, type Size } from '../graphics/geometry.ts';
import { ABSOLUTE_UNITS } from '../style/units.ts';
import { shapeLine } from '../text/index.ts';
import { diagonal } from './basic-shape.ts';
import { type Scope, warnOnce } from './scope.ts';

const LENGTH = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;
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

function parseLength(scope: Scope, name: string, text: string, basis: number): number | undefined {
  const match = LENGTH.exec(text);
  const length = match ? Number(match[1]) * unitSize(scope, match[2].toLowerCase(), basis) : Number.NaN;
  if (Number.isFinite(length)) return length;
  const message = `${name}="${text.slice(0, 40)}" is ignored. Write a number, with a CSS unit or % if it needs one.`;
  return warnOnce(scope, 'invalid-svg', message);
}

function unitSize({ style, source, canvas }: Scope, unit: string, basis: number): number {
  const { width, height } = canvas.window;
  switch (unit) {
    case '':
      return 1;
    case '%':
      return basis / 100;
    case 'em':
      return style.fontSize;
    case 'rem':
      return source.styles.of(source.document.root).fontSize;
    case 'ex':
      return source.fonts.select(style).primary.metrics.xHeight;
    case 'ch':
      return shapeLine('0', style, source.fonts)[0].width - style.letterSpacing;
    case 'vw':
      return width / 100;
    case 'vh':
      return height / 100;
    case 'vmin':
      return Math.min(width, height) / 100;
    case 'vmax':
      return Math.max(width, height) / 100;
    default:
      return ABSOLUTE_UNITS.get(unit) ?? Number.NaN;
  }
}
