import type { PageInfo } from '../../engine/types.ts';
import type { GlyphRun } from '../../fonts/types.ts';
import type { Color } from '../../graphics/color.ts';
import type { DisplayItem, DisplayList } from '../../graphics/display-list.ts';
import type { Matrix } from '../../graphics/geometry.ts';
import type { Image } from '../../graphics/image.ts';
import { type Path, rectPath, type Segment } from '../../graphics/path.ts';
import { parseColor } from '../../style/index.ts';
import { shapeLine } from '../../text/index.ts';
import type { Canvas, DrawOptions, FontOptions, ShapeOptions, TextOptions } from '../canvas.ts';
import type { Supplies } from './supplies.ts';

const PIXELS_PER_POINT = 96 / 72;
/** How far a control point lies along the tangent, for a quarter of a circle of radius 1. */
const KAPPA = 0.5522847498;

/** Something drawn about a point of the page. */
interface Drawing {
  readonly x: number;
  readonly y: number;
  readonly options: DrawOptions;
  readonly items: DisplayList | Promise<DisplayList>;
}

/** Collects what plugins draw on one page. */
export class PageCanvas implements Canvas {
  readonly pageNumber: number;
  readonly pageCount: number;
  readonly width: number;
  readonly height: number;
  /** Complete after `settle`. */
  readonly layers = { under: [] as DisplayItem[], over: [] as DisplayItem[] };
  readonly #page: PageInfo;
  readonly #supplies: Supplies;
  readonly #waiting: Drawing[] = [];

  constructor(page: PageInfo, supplies: Supplies) {
    this.pageNumber = page.number;
    this.pageCount = page.count;
    this.width = page.width / PIXELS_PER_POINT;
    this.height = page.height / PIXELS_PER_POINT;
    this.#page = page;
    this.#supplies = supplies;
  }

  text(text: string, x: number, y: number, options: TextOptions = {}): void {
    const runs = this.#shape(text, options);
    const fill = colorOf(options.color ?? 'black');
    let pen = -widthOf(runs) * { left: 0, center: 0.5, right: 1 }[options.align ?? 'left'];
    const items = runs.map((run): DisplayItem => {
      pen += run.width;
      return { kind: 'text', run, x: pen - run.width, y: 0, wordSpacing: 0, fill };
    });
    this.#draw({ x, y, options, items });
  }

  textWidth(text: string, options: FontOptions = {}): number {
    return widthOf(this.#shape(text, options));
  }

  line(x1: number, y1: number, x2: number, y2: number, options: ShapeOptions = {}): void {
    this.#path(
      x1,
      y1,
      [
        ['M', 0, 0],
        ['L', x2 - x1, y2 - y1],
      ],
      options,
    );
  }

  rect(x: number, y: number, width: number, height: number, options: ShapeOptions = {}): void {
    this.#path(x, y, rectPath({ x: 0, y: 0, width, height }), options);
  }

  circle(x: number, y: number, radius: number, options: ShapeOptions = {}): void {
    const [r, k] = [radius, radius * KAPPA];
    const quarters: Segment[] = [
      ['C', r, k, k, r, 0, r],
      ['C', -k, r, -r, k, -r, 0],
      ['C', -r, -k, -k, -r, 0, -r],
      ['C', k, -r, r, -k, r, 0],
    ];
    this.#path(x, y, [['M', r, 0], ...quarters, ['Z']], options);
  }

  polygon(points: readonly (readonly [number, number])[], options: ShapeOptions = {}): void {
    const [x, y] = points[0] ?? [0, 0];
    const sides = points.slice(1).map(([across, down]): Segment => ['L', across - x, down - y]);
    this.#path(x, y, [['M', 0, 0], ...sides, ['Z']], options);
  }

  image(path: string, x: number, y: number, width: number, options: DrawOptions & { height?: number } = {}): void {
    checkNumbers(width, options.height ?? 0);
    const items = this.#supplies.image(path).then((image) => (image ? imageItems(image, width, options.height) : []));
    this.#draw({ x, y, options, items });
  }

  /** Waits for the images, and puts what was drawn in its layers. */
  async settle(): Promise<void> {
    const drawings = this.#waiting.splice(0);
    const lists = await Promise.all(drawings.map(({ items }) => items));
    for (const [index, { x, y, options }] of drawings.entries()) {
      const { rotate = 0, opacity, under } = options;
      const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((rotate * Math.PI) / 180) * PIXELS_PER_POINT);
      const transform: Matrix = [cos, sin, -sin, cos, x * PIXELS_PER_POINT, y * PIXELS_PER_POINT];
      this.layers[under ? 'under' : 'over'].push({ kind: 'group', items: lists[index], transform, opacity });
    }
  }

  #shape(text: string, options: FontOptions): GlyphRun[] {
    const filled = String(text).replaceAll('{page}', `${this.pageNumber}`).replaceAll('{pages}', `${this.pageCount}`);
    return shapeLine(filled, this.#supplies.textStyle(options), this.#page.fonts);
  }

  #path(x: number, y: number, path: Path, options: ShapeOptions): void {
    const { fill, stroke = fill ? undefined : 'black', lineWidth: width = 1, dashes } = options;
    checkNumbers(width, ...path.flatMap(([, ...numbers]) => numbers));
    const outline = stroke ? { paint: colorOf(stroke), width, dashes } : undefined;
    this.#draw({
      x,
      y,
      options,
      items: [{ kind: 'path', path, fill: fill ? colorOf(fill) : undefined, stroke: outline }],
    });
  }

  #draw(drawing: Drawing): void {
    checkNumbers(drawing.x, drawing.y, drawing.options.rotate ?? 0);
    this.#waiting.push(drawing);
  }
}

const widthOf = (runs: readonly GlyphRun[]): number => runs.reduce((sum, run) => sum + run.width, 0);

function checkNumbers(...numbers: number[]): void {
  if (!numbers.every(Number.isFinite)) throw new Error('Positions and sizes must be numbers, in points.');
}

function colorOf(text: string): Color {
  const color = parseColor(text);
  if (color) return color;
  throw new Error(`"${text}" is not a CSS colour.`);
}

function imageItems(image: Image, width: number, height = width / (image.ratio ?? 1)): DisplayList {
  const box = { x: 0, y: 0, width, height };
  if (image.kind === 'raster') return [{ kind: 'image', image, smooth: true, ...box }];
  return [
    { kind: 'group', items: image.draw(width, height), clip: { path: rectPath(box), rule: 'nonzero' }, reusable: box },
  ];
}
