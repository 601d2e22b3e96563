// PDF has no blur, so a soft shadow is an image of one colour whose opacity is computed here.
import type { Color } from '../graphics/color.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { isEmpty, type Rect, type Size } from '../graphics/geometry.ts';
import type { RasterImage } from '../graphics/image.ts';
import type { Path, Segment } from '../graphics/path.ts';
import { compressSamples } from '../images/pack.ts';
import { BoundedCache } from '../resources/bounded-cache.ts';
import { sha256 } from '../resources/content.ts';
import { transformPath } from '../svg/transform-path.ts';
import { coverageOf } from './coverage.ts';

/** A shape to be blurred. */
export interface SoftShape {
  readonly path: Path;
  /** As in CSS: twice the standard deviation. */
  readonly blur: number;
  readonly color: Color;
  /** The colour lies outside the path. */
  readonly inverse: boolean;
}

/** How far a blur is visible, in blur radii. */
export const BLUR_REACH = 1.5;
/** Image pixels per standard deviation, at which steps do not show. */
const PIXELS_PER_SIGMA = 4;
/** Image pixels per CSS pixel. */
const FINEST_SCALE = 2;
const MOST_PIXELS = 1_000_000;
const LONGEST_SIDE = 8192;

/** Weighed in bytes. */
const cache = new BoundedCache<string, RasterImage>(8 * 1024 * 1024);

/** Draws the part of a blurred shape that lies in `area`. Equal shapes share one image, wherever they are. */
export function paintBlurred(out: DisplayItem[], shape: SoftShape, area: Rect): void {
  if (isEmpty(area)) return;
  const { x, y, width, height } = area;
  const scale = Math.min(
    FINEST_SCALE,
    (2 * PIXELS_PER_SIGMA) / shape.blur,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const pixels = (length: number): number => Math.max(1, Math.ceil(length * scale - 0.01));
  const size = { width: pixels(width), height: pixels(height) };
  const path = transformPath([scale, 0, 0, scale, -x * scale, -y * scale], shape.path).map(snapSegment);
  const inPixels = { ...shape, path, blur: snap(shape.blur * scale) };
  const key = sha256(JSON.stringify([size, inPixels]));
  let image = cache.get(key);
  if (!image) {
    image = blurredImage(key, inPixels, size);
    cache.set(key, image, 1024 + image.samples.data.length + (image.samples.alpha?.data.length ?? 0));
  }
  out.push({ kind: 'image', x, y, width: size.width / scale, height: size.height / scale, image, smooth: true });
}

/** Rounding lets shapes that differ only by the error of their offsets have one key. */
const snap = (value: number): number => Math.round(value * 64) / 64;

function snapSegment(step: Segment): Segment {
  if (step[0] === 'Z') return step;
  if (step[0] !== 'C') return [step[0], snap(step[1]), snap(step[2])];
  return ['C', snap(step[1]), snap(step[2]), snap(step[3]), snap(step[4]), snap(step[5]), snap(step[6])];
}

function blurredImage(key: string, { path, blur, color, inverse }: SoftShape, size: Size): RasterImage {
  const { width, height } = size;
  const kernel = gaussianKernel(blur / 2);
  const across = blurAndTranspose(coverageOf(path, size), width, kernel);
  const plane = blurAndTranspose(across, height, kernel);
  const opacities = new Uint8Array(plane.length);
  for (let i = 0; i < plane.length; i++) opacities[i] = (inverse ? 1 - plane[i] : plane[i]) * color.alpha * 255 + 0.5;
  const samples = {
    ...compressSamples(new Uint8Array(Math.ceil(width / 8) * height), Math.ceil(width / 8), 'indexed'),
    bitsPerComponent: 1,
    palette: Uint8Array.from([color.red, color.green, color.blue], (part) => Math.round(part * 255)),
    alpha: compressSamples(opacities, width, 'gray'),
  };
  const natural = { width, height, ratio: width / height };
  return { kind: 'raster', key, ...natural, pixelWidth: width, pixelHeight: height, orientation: 1, samples };
}

function gaussianKernel(sigma: number): Float32Array {
  const radius = Math.ceil(sigma * 2 * BLUR_REACH);
  const weight = (distance: number): number => (distance === 0 ? 1 : Math.exp(-((distance / sigma) ** 2) / 2));
  const weights = Float32Array.from({ length: 2 * radius + 1 }, (_, index) => weight(index - radius));
  const sum = weights.reduce((a, b) => a + b);
  return weights.map((part) => part / sum);
}

/** Blurs each row, and turns rows into columns for the second pass. Beyond its ends a row stays as it ends. */
function blurAndTranspose(plane: Float32Array, width: number, kernel: Float32Array): Float32Array {
  const height = plane.length / width;
  const radius = kernel.length >> 1;
  const result = new Float32Array(plane.length);
  const row = new Float32Array(width + 2 * radius);
  for (let y = 0; y < height; y++) {
    row.fill(plane[y * width], 0, radius).fill(plane[y * width + width - 1], radius + width);
    row.set(plane.subarray(y * width, y * width + width), radius);
    let lastChange = 0;
    for (let x = 0; x < width; x++) {
      const end = x + 2 * radius;
      if (x === 0 || row[end] !== row[end - 1]) lastChange = end;
      let sum = 0;
      // Most of a shadow is flat, and needs no sum.
      if (lastChange <= x) sum = row[x];
      else for (let tap = 0; tap < kernel.length; tap++) sum += row[x + tap] * kernel[tap];
      result[x * height + y] = sum;
    }
  }
  return result;
}
