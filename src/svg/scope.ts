import { checkLimit } from '../diagnostics/limits.ts';
import { type DomElement, placeOf } from '../dom/node.ts';
import { IDENTITY, type Matrix, multiply, type Rect, type Size } from '../graphics/geometry.ts';
import type { Services } from '../resources/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Target } from './source.ts';

/** What all the elements of one drawing share. */
interface Canvas {
  readonly services: Services;
  /** What `vw` and `vh` refer to. */
  readonly window: Size;
  /** Elements drawn through references so far. */
  instances: number;
  /** Elements with a blend mode so far. */
  blends: number;
  /** The kinds of fault that are reported once for a drawing, and were. */
  readonly reported: Set<string>;
}

/** An element at one place in a drawing. References may draw it at many. */
export interface Scope extends Target {
  readonly style: ComputedStyle;
  /** The parent, or the element that referred to this one. */
  readonly caller: Scope | undefined;
  readonly depth: number;
  /** Whether a reference led here. */
  readonly referenced: boolean;
  /** What percentages refer to. */
  readonly viewport: Size;
  /** From user space to the outermost viewport. */
  readonly toCanvas: Matrix;
  /** The element whose paints `context-fill` and `context-stroke` stand for, with its bounding box if known. */
  readonly context: { readonly scope: Scope; box(): Rect | undefined } | undefined;
  /** Inside a `clipPath`, where only geometry counts. */
  readonly clipping: boolean;
  readonly canvas: Canvas;
}

/** The scope of an outermost `svg` element. */
export function rootScope({ source, element }: Target, services: Services, window: Size): Scope {
  return {
    source,
    element,
    style: source.styles.of(element),
    caller: undefined,
    depth: 0,
    referenced: false,
    viewport: window,
    toCanvas: IDENTITY,
    context: undefined,
    clipping: false,
    canvas: { services, window, instances: 0, blends: 0, reported: new Set() },
  };
}

/** A child. Below a `use` it inherits other values than it does where it stands. */
export function childScope(parent: Scope, element: DomElement): Scope {
  const { styles } = parent.source;
  const inPlace = !parent.referenced || parent.style === styles.of(parent.element);
  const style = inPlace ? styles.of(element) : styles.under(element, parent.style);
  return counted({ ...parent, element, style, caller: parent, depth: parent.depth + 1 });
}

/** An element that `caller` refers to. Undefined, with a warning, if it is already being drawn. */
export function referencedScope(caller: Scope, { source, element }: Target, style?: ComputedStyle): Scope | undefined {
  for (let scope: Scope | undefined = caller; scope; scope = scope.caller) {
    if (scope.element === element) return warnOfCycle(caller);
  }
  const depth = caller.depth + 1;
  return counted({
    ...caller,
    source,
    element,
    style: style ?? source.styles.of(element),
    caller,
    depth,
    referenced: true,
  });
}

/** The same element with its user space transformed. */
export function transformed(scope: Scope, matrix: Matrix): Scope {
  return matrix === IDENTITY ? scope : { ...scope, toCanvas: multiply(scope.toCanvas, matrix) };
}

function counted(scope: Scope): Scope {
  const { limits } = scope.canvas.services;
  if (scope.depth > limits.nestingDepth) checkLimit(limits, 'nestingDepth', scope.depth, placeOf(scope.element));
  countInstances(scope, 1);
  return scope;
}

/** Counts a long path or text as several elements, so that references cannot multiply it without bound. */
export function countParts(scope: Scope, parts: number): void {
  countInstances(scope, Math.floor(parts / 50));
}

function countInstances({ referenced, canvas, element }: Scope, count: number): void {
  if (!referenced) return;
  const { limits } = canvas.services;
  canvas.instances += count;
  if (canvas.instances > limits.svgInstances) checkLimit(limits, 'svgInstances', canvas.instances, placeOf(element));
}

/** Reports a fault at the scope's element. */
export function warn(scope: Scope, code: string, message: string): undefined {
  scope.canvas.services.reporter.warn(code, message, placeOf(scope.element));
}

/** Reports what a tool may have written at hundreds of elements, at the first of them. */
export function warnOnce(scope: Scope, code: string, message: string): undefined {
  if (scope.canvas.reported.has(message)) return;
  scope.canvas.reported.add(message);
  warn(scope, code, message);
}

/** Reports that the scope's element refers, through others or not, to itself. */
export function warnOfCycle(scope: Scope): undefined {
  const message = `A reference of this <${scope.element.name}> leads back to itself, and is ignored. Remove it.`;
  warn(scope, 'svg-reference-cycle', message);
}
