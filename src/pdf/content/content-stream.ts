import { type Color, sameColor } from '../../graphics/color.ts';
import type { Stroke } from '../../graphics/display-list.ts';
import { IDENTITY, type Matrix, multiply, type Rect } from '../../graphics/geometry.ts';
import type { Path } from '../../graphics/path.ts';
import { ByteWriter, roundTo } from '../file/byte-writer.ts';
import { objectNumber, type PdfFile } from '../file/pdf-file.ts';
import { dictionary, type Entries, type Ref } from '../file/syntax.ts';

/** Which of the two current colours is meant. */
export type Side = 'fill' | 'stroke';

type Category = 'Font' | 'XObject' | 'ExtGState' | 'Pattern' | 'ColorSpace';

/** What is known of the graphics state, so that nothing is set twice. A form inherits what is undefined here. */
interface State {
  /** From the present coordinates to those that the stream started with. */
  matrix: Matrix;
  /** Pixels on the page per unit, roughly. */
  scale: number;
  /** Enough to place a point within a hundredth of a pixel. */
  decimals: number;
  fill: Color | undefined;
  stroke: Color | undefined;
  fillAlpha: number;
  strokeAlpha: number;
  lineWidth: number | undefined;
  lineStyle: string | undefined;
  font: Ref | undefined;
  fontSize: number;
  renderingMode: number;
}

const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
const PATH_OPERATORS = { M: 'm\n', L: 'l\n', C: 'c\n', Z: 'h\n' };
const COLOR_DECIMALS = 4;

/** The decimals that a coordinate needs at a scale. */
export function decimalsAt(scale: number): number {
  return Math.max(2, Math.ceil(Math.log10(scale) + 1.9) || 0);
}

/** The most that a transform stretches either axis. */
export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** The operators of a page, form, pattern or glyph (ISO 32000-1 §8), with the resources that they name. */
export class ContentStream {
  readonly out = new ByteWriter();
  state: State;
  /** Where the last line of the open text object starts; undefined outside one. */
  textLine: { x: number; y: number; skew: number | undefined } | undefined;
  /** Of the last text shown, in whichever text object. */
  baseline: number | undefined;
  readonly #file: PdfFile;
  readonly #saved: State[] = [];
  readonly #names = new Map<Ref, string>();
  readonly #resources: Partial<Record<Category, Record<string, Ref>>> = {};

  constructor(file: PdfFile, scale: number) {
    this.#file = file;
    this.state = {
      matrix: IDENTITY,
      scale,
      decimals: decimalsAt(scale),
      fill: undefined,
      stroke: undefined,
      fillAlpha: 1,
      strokeAlpha: 1,
      lineWidth: undefined,
      lineStyle: undefined,
      font: undefined,
      fontSize: 0,
      renderingMode: 0,
    };
  }

  /** The name by which this stream calls a resource. */
  nameOf(category: Category, ref: Ref): string {
    let name = this.#names.get(ref);
    if (name === undefined) {
      const key = category[0] + objectNumber(ref);
      this.#resources[category] ??= {};
      this.#resources[category][key] = ref;
      name = `/${key}`;
      this.#names.set(ref, name);
    }
    return name;
  }

  /** The stream's data and its resource dictionary. */
  finish(): { readonly data: Uint8Array; readonly resources: Ref } {
    this.endText();
    const categories = Object.entries(this.#resources).map(([category, refs]) => [category, dictionary(refs)]);
    return { data: this.out.bytes, resources: this.#file.share(dictionary(Object.fromEntries(categories))) };
  }

  endText(): void {
    if (!this.textLine) return;
    this.out.text('ET\n');
    this.textLine = undefined;
  }

  save(): void {
    this.endText();
    this.out.text('q\n');
    this.#saved.push({ ...this.state });
  }

  restore(): void {
    this.endText();
    this.out.text('Q\n');
    this.state = this.#saved.pop() ?? this.state;
  }

  transform(matrix: Matrix): void {
    const { state } = this;
    const stretch = scaleOf(matrix);
    const factorDecimals = Math.max(state.decimals + 2, 6 - Math.floor(Math.log10(stretch)) || 0);
    for (let index = 0; index < 6; index++)
      this.out.operand(matrix[index], index < 4 ? factorDecimals : state.decimals + 2);
    this.out.text('cm\n');
    state.matrix = multiply(state.matrix, matrix);
    state.scale *= stretch;
    state.decimals = decimalsAt(state.scale);
  }

  /** Sets parameters that have no operator of their own. */
  setParameters(entries: Entries): void {
    this.out.text(`${this.nameOf('ExtGState', this.#file.share(dictionary(entries)))} gs\n`);
  }

  setAlpha(side: Side, alpha: number): void {
    const key = side === 'fill' ? 'fillAlpha' : 'strokeAlpha';
    if (this.state[key] === alpha) return;
    this.state[key] = alpha;
    this.setParameters(side === 'fill' ? { ca: alpha } : { CA: alpha });
  }

  setColor(side: Side, color: Color): void {
    this.setAlpha(side, color.alpha);
    const present = this.state[side];
    if (present && sameColor(color, present)) return;
    this.state[side] = color;
    const { red, green, blue, cmyk } = color;
    const isGrey = red === green && green === blue;
    const space = cmyk && this.#file.cmykSpace();
    const isProfiled = space !== undefined && space !== '/DeviceCMYK';
    if (isProfiled) this.out.text(`${this.nameOf('ColorSpace', space)} ${side === 'fill' ? 'cs' : 'CS'} `);
    for (const component of cmyk ?? (isGrey ? [red] : [red, green, blue])) this.out.operand(component, COLOR_DECIMALS);
    const operator = isProfiled ? 'scn\n' : cmyk ? 'k\n' : isGrey ? 'g\n' : 'rg\n';
    this.out.text(side === 'fill' ? operator : operator.toUpperCase());
  }

  setPattern(side: Side, pattern: Ref): void {
    this.state[side] = undefined;
    const name = this.nameOf('Pattern', pattern);
    this.out.text(side === 'fill' ? `/Pattern cs${name} scn\n` : `/Pattern CS${name} SCN\n`);
  }

  setLine({ width, cap = 'butt', join = 'miter', miterLimit = 4, dashes = [], dashOffset = 0 }: Stroke): void {
    const { state, out } = this;
    const decimals = state.decimals + 2;
    if (state.lineWidth !== width) {
      state.lineWidth = width;
      out.operand(width, decimals);
      out.text('w\n');
    }
    const style = `${cap} ${join} ${miterLimit} ${dashes} ${dashOffset}`;
    if (state.lineStyle === style) return;
    state.lineStyle = style;
    out.text(`${CAPS[cap]} J ${JOINS[join]} j `);
    out.operand(Math.max(1, miterLimit), 3);
    out.text('M[');
    // PDF has no negative phase, and a list of odd length takes two turns to repeat.
    const period = 2 * dashes.reduce((sum, dash) => sum + roundTo(dash, decimals), 0);
    if (period > 0) for (const dash of dashes) out.operand(dash, decimals);
    out.text(']');
    out.operand(period > 0 ? ((dashOffset % period) + period) % period : 0, decimals);
    out.text('d\n');
  }

  /** Rounds the edges rather than the size, so that rectangles which touch still do. */
  rectangle({ x, y, width, height }: Rect): void {
    const { out } = this;
    const { decimals } = this.state;
    this.endText();
    out.operand(x, decimals);
    out.operand(y, decimals);
    out.operand(roundTo(x + width, decimals) - roundTo(x, decimals), decimals);
    out.operand(roundTo(y + height, decimals) - roundTo(y, decimals), decimals);
    out.text('re ');
  }

  path(path: Path): void {
    const { out } = this;
    const { decimals } = this.state;
    this.endText();
    for (const segment of path) {
      for (let index = 1; index < segment.length; index++) out.operand(segment[index] as number, decimals);
      out.text(PATH_OPERATORS[segment[0]]);
    }
  }

  setRenderingMode(mode: number): void {
    if (this.state.renderingMode === mode) return;
    this.state.renderingMode = mode;
    this.out.text(`${mode} Tr\n`);
  }

  /** Draws an image or a form, which is written on the assumption that it inherits nothing unusual. */
  invoke(object: Ref, alpha = 1): void {
    this.endText();
    this.setAlpha('fill', alpha);
    this.setAlpha('stroke', alpha);
    this.setRenderingMode(0);
    this.out.text(`${this.nameOf('XObject', object)} Do\n`);
  }
}
