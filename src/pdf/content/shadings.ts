// Gradients as shadings (ISO 32000-1 §8.7.4.5). A shading has no opacity: that is a second one, used as a mask.
import type { Color } from '../../graphics/color.ts';
import type { Gradient } from '../../graphics/display-list.ts';
import type { Point } from '../../graphics/geometry.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Ref } from '../file/syntax.ts';

/** A part of a gradient over which each component changes linearly. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** The least length of a span, as a function's bounds must rise. */
const SLIVER = 1e-5;
const WEDGES_PER_TURN = 180;
const COORDINATE_RANGE = 0xffff;

function colorModel(
  file: PdfFile,
  { stops }: Gradient,
): { space: string; componentsOf: (color: Color) => readonly number[] } {
  if (stops.every(({ color }) => color.cmyk))
    return { space: file.cmykSpace(), componentsOf: ({ cmyk }) => cmyk ?? [] };
  return { space: '/DeviceRGB', componentsOf: ({ red, green, blue }) => [red, green, blue] };
}

/** Spans from 0 to 1. The first and last keep the end colours, which extend beyond, even at a hard stop. */
function spansOf({ stops }: Gradient, componentsOf: (color: Color) => readonly number[]): Span[] {
  const points = [
    { offset: 0, color: stops[0].color },
    ...stops.map(({ offset, color }) => ({ offset: Math.min(Math.max(offset, 2 * SLIVER), 1 - 2 * SLIVER), color })),
    { offset: 1, color: stops[stops.length - 1].color },
  ];
  const spans: Span[] = [];
  for (let index = 1, start = 0; index < points.length; index++) {
    const { offset: end, color } = points[index];
    if (end - start < SLIVER) continue;
    spans.push({ start, end, from: componentsOf(points[index - 1].color), to: componentsOf(color) });
    start = end;
  }
  return spans;
}

function stitch(spans: readonly Span[]): string {
  const parts = spans.map(({ from, to }) =>
    dictionary({ FunctionType: 2, Domain: '[0 1]', C0: array(from), C1: array(to), N: 1 }),
  );
  return dictionary({
    FunctionType: 3,
    Domain: '[0 1]',
    Functions: array(parts),
    Bounds: array(spans.slice(1).map(({ start }) => start)),
    Encode: array(spans.map(() => '0 1')),
  });
}

/** A fan of thin triangles, in coordinates that run from -1 to 1 across the circle. */
function conicMesh(spans: readonly Span[]): Uint8Array {
  const bytes: number[] = [];
  const addVertex = ({ start, end, from, to }: Span, along: number, distance: number): void => {
    const angle = (start + (end - start) * along) * 2 * Math.PI;
    const [x, y] = [Math.sin(angle), -Math.cos(angle)].map((unit) =>
      Math.round(((unit * distance + 1) / 2) * COORDINATE_RANGE),
    );
    bytes.push(
      0,
      x >> 8,
      x,
      y >> 8,
      y,
      ...from.map((value, at) => Math.round((value + (to[at] - value) * along) * 255)),
    );
  };
  for (const span of spans) {
    const count = Math.ceil((span.end - span.start) * WEDGES_PER_TURN);
    for (let wedge = 0; wedge < count; wedge++) {
      addVertex(span, (wedge + 0.5) / count, 0);
      addVertex(span, wedge / count, 1);
      addVertex(span, (wedge + 1) / count, 1);
    }
  }
  return new Uint8Array(bytes);
}

function meshRanges({ x, y }: Point, radius: number, spans: readonly Span[]): string {
  // The triangles' outer sides are chords, which must clear the circle.
  const reach = radius * 1.001;
  return array([x - reach, x + reach, y - reach, y + reach, ...spans[0].from.map(() => '0 1')]);
}

/** The shading of a gradient's colours, or of its opacity as grey. */
export function writeShading(file: PdfFile, gradient: Gradient, channel: 'color' | 'alpha'): Ref {
  const { shape } = gradient;
  const { space, componentsOf } =
    channel === 'color'
      ? colorModel(file, gradient)
      : { space: '/DeviceGray', componentsOf: ({ alpha }: Color) => [alpha] };
  const spans = spansOf(gradient, componentsOf);
  if (shape.kind === 'conic') {
    const layout = { BitsPerFlag: 8, BitsPerCoordinate: 16, BitsPerComponent: 8 };
    const Decode = meshRanges(shape.centre, shape.radius, spans);
    return file.addStream({ ShadingType: 4, ColorSpace: space, ...layout, Decode }, conicMesh(spans));
  }
  const { from, to } = shape;
  const isLinear = shape.kind === 'linear';
  return file.share(
    dictionary({
      ShadingType: isLinear ? 2 : 3,
      ColorSpace: space,
      Coords: array(
        isLinear ? [from.x, from.y, to.x, to.y] : [from.x, from.y, shape.fromRadius, to.x, to.y, shape.toRadius],
      ),
      Function: file.share(stitch(spans)),
      Extend: '[true true]',
    }),
  );
}
