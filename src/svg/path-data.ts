import type { Point } from '../graphics/geometry.ts';
import type { Path, Segment } from '../graphics/path.ts';
import { type Arc, arcSegments } from './arc.ts';
import { Scanner } from './scanner.ts';

/** A path with what its data said beyond the geometry. */
export interface Outline {
  readonly path: Path;
  /** The indexes of curves that end inside an arc, where the author put no vertex. */
  readonly joints?: ReadonlySet<number>;
  /** The data had an error, and the path is what came before it. */
  readonly broken?: boolean;
}

/** Each command's arguments: `x` and `y` are coordinates, `n` other numbers, `f` flags. */
const ARGUMENTS: Readonly<Record<string, string | undefined>> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'nnnffxy',
  Z: '',
};

/** The path that data describes, up to its first error (SVG 2 §9.3 and §9.5.4). */
export function parsePathData(text: string): Path {
  return parseOutline(text).path;
}

/** As `parsePathData`, for those who place markers or report errors. */
export function parseOutline(text: string): Outline {
  const scanner = new Scanner(text);
  const pen = new Pen();
  let letter = '';
  for (let next = scanner.peek(); next !== ''; next = scanner.peek()) {
    if (next >= 'A') {
      letter = next;
      scanner.skip();
    } else letter = repeated(letter);
    const command = letter.toUpperCase();
    const values = readArguments(scanner, command, letter === command ? ORIGIN : pen.at);
    if (!values || (pen.path.length === 0 && command !== 'M'))
      return { path: pen.path, joints: pen.joints, broken: true };
    pen.draw(command, values);
  }
  return { path: pen.path, joints: pen.joints };
}

const ORIGIN: Point = { x: 0, y: 0 };

/** The command that further numbers after this one stand for. */
function repeated(letter: string): string {
  if (letter === 'Z' || letter === 'z') return '';
  return letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter;
}

function readArguments(scanner: Scanner, command: string, origin: Point): number[] | undefined {
  const kinds = ARGUMENTS[command];
  if (kinds === undefined) return undefined;
  const values: number[] = [];
  for (const kind of kinds) {
    const value = kind === 'f' ? scanner.flag() : scanner.number();
    if (Number.isNaN(value)) return undefined;
    values.push(value + (kind === 'x' ? origin.x : kind === 'y' ? origin.y : 0));
  }
  return values;
}

/** Turns commands with absolute coordinates into segments. */
class Pen {
  readonly path: Segment[] = [];
  readonly joints = new Set<number>();
  at = ORIGIN;
  #start = ORIGIN;
  /** The last command's last control point, if it was a curve: a smooth curve of the same degree mirrors it. */
  #control: (Point & { readonly degree: 2 | 3 }) | undefined;

  draw(command: string, values: readonly number[]): void {
    const [a, b, c, d, e, f, g] = values;
    const control = this.#control;
    this.#control = undefined;
    const mirrored = (degree: 2 | 3): Point =>
      control?.degree === degree ? { x: 2 * this.at.x - control.x, y: 2 * this.at.y - control.y } : this.at;

    if (command === 'M') this.#move(a, b);
    else if (command === 'L') this.#line(a, b);
    else if (command === 'H') this.#line(a, this.at.y);
    else if (command === 'V') this.#line(this.at.x, a);
    else if (command === 'C') this.#cubic({ x: a, y: b }, { x: c, y: d }, { x: e, y: f });
    else if (command === 'S') this.#cubic(mirrored(3), { x: a, y: b }, { x: c, y: d });
    else if (command === 'Q') this.#quadratic({ x: a, y: b }, { x: c, y: d });
    else if (command === 'T') this.#quadratic(mirrored(2), { x: a, y: b });
    else if (command === 'Z') this.#close();
    else
      this.#arc({ from: this.at, to: { x: f, y: g }, rx: a, ry: b, rotation: c, large: d === 1, clockwise: e === 1 });
  }

  #move(x: number, y: number): void {
    this.path.push(['M', x, y]);
    this.at = this.#start = { x, y };
  }

  #line(x: number, y: number): void {
    this.path.push(['L', x, y]);
    this.at = { x, y };
  }

  #cubic(first: Point, second: Point, to: Point): void {
    this.path.push(['C', first.x, first.y, second.x, second.y, to.x, to.y]);
    this.#control = { x: second.x, y: second.y, degree: 3 };
    this.at = to;
  }

  #quadratic({ x, y }: Point, to: Point): void {
    const raised = (end: Point): Point => ({ x: (end.x + 2 * x) / 3, y: (end.y + 2 * y) / 3 });
    this.#cubic(raised(this.at), raised(to), to);
    this.#control = { x, y, degree: 2 };
  }

  #arc(arc: Arc): void {
    for (const [index, segment] of arcSegments(arc).entries()) {
      if (index > 0) this.joints.add(this.path.length - 1);
      this.path.push(segment);
    }
    this.at = arc.to;
  }

  #close(): void {
    this.path.push(['Z']);
    this.at = this.#start;
  }
}
