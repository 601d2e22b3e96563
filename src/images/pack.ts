import { deflate } from 'pako';
import type { Size } from '../graphics/geometry.ts';
import type { Samples } from '../graphics/image.ts';

/** Red, green, blue and alpha, a byte each, as decoders give them. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

const UP_FILTER = 2;
/** Twice as fast as the default level on pictures, for a few percent in size. */
const DEFLATE_LEVEL = 4;

/** Splits pixels into colour and alpha, each in its smallest form. */
export function packPixels(pixels: Pixels, iccProfile?: Uint8Array): Samples {
  const { data, width } = pixels;
  const opacities = pickChannels(data, 3, 1);
  const alpha = isOpaque(opacities) ? undefined : compressSamples(opacities, width, 'gray');
  const table = iccProfile ? undefined : indexColors(data);
  if (table) return { ...compressSamples(table.indices, width, 'indexed'), palette: table.palette, alpha };
  return { ...compressSamples(pickChannels(data, 0, 3), width * 3, 'rgb'), iccProfile, alpha };
}

/** Compresses rows of 8-bit samples. Each is stored as its difference from the row above, but for indices. */
export function compressSamples(plane: Uint8Array, rowLength: number, colorSpace: Samples['colorSpace']): Samples {
  const height = plane.length / rowLength;
  const rows = new Uint8Array(plane.length + height);
  for (let row = 0; row < height; row++) {
    let from = row * rowLength;
    let to = from + row;
    const end = from + rowLength;
    if (row === 0 || colorSpace === 'indexed') {
      rows.set(plane.subarray(from, end), to + 1);
      continue;
    }
    rows[to++] = UP_FILTER;
    for (; from < end; from++) rows[to++] = plane[from] - plane[from - rowLength];
  }
  return { encoding: 'png', data: deflate(rows, { level: DEFLATE_LEVEL }), colorSpace, bitsPerComponent: 8 };
}

function isOpaque(opacities: Uint8Array): boolean {
  for (let i = 0; i < opacities.length; i++) if (opacities[i] !== 255) return false;
  return true;
}

function pickChannels(data: Uint8ClampedArray, first: number, count: number): Uint8Array {
  const plane = new Uint8Array((data.length / 4) * count);
  for (let from = first, to = 0; from < data.length; from += 4)
    for (let channel = 0; channel < count; channel++) plane[to++] = data[from + channel];
  return plane;
}

/** Undefined where there are more than 256 colours. */
function indexColors(data: Uint8ClampedArray): { indices: Uint8Array; palette: Uint8Array } | undefined {
  const known = new Map<number, number>();
  const palette: number[] = [];
  const indices = new Uint8Array(data.length / 4);
  let previous = -1;
  let index = 0;
  for (let at = 0; at < data.length; at += 4) {
    const color = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    if (color !== previous) {
      previous = color;
      index = known.get(color) ?? known.size;
      if (index === 256) return undefined;
      if (index === known.size) palette.push(data[at], data[at + 1], data[at + 2]);
      known.set(color, index);
    }
    indices[at >> 2] = index;
  }
  return { indices, palette: Uint8Array.from(palette) };
}
