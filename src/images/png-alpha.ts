// PNG filters predict each channel from itself alone, so filtered rows split into colour and alpha without being decoded.
import { deflate } from 'pako';
import type { Size } from '../graphics/geometry.ts';
import type { Samples } from '../graphics/image.ts';

/** The encoder has already chosen good filters, so the quick search finds most of what there is to find. */
const DEFLATE = { level: 2, memLevel: 6, legacyHash: true } as const;

/** The samples of 8-bit rows that end each pixel with its alpha. To spare memory, `rows` is overwritten. */
export function splitAlpha(rows: Uint8Array, { width, height }: Size, colorSpace: 'gray' | 'rgb'): Samples {
  const step = colorSpace === 'rgb' ? 4 : 2;
  const length = 1 + width * step;
  const each = Array.from({ length: height }, (_, row) => rows.subarray(row * length, (row + 1) * length));
  const opaque = each.every((row, index) => isOpaque(row, step, index === 0 ? 0 : 255));
  const alpha = opaque ? undefined : new Uint8Array((1 + width) * height);
  for (const [index, row] of each.entries()) {
    if (alpha) copyAlpha(row, step, alpha.subarray(index * (1 + width)));
    copyColor(row, step, rows.subarray(index * (length - width)));
  }
  const color = rows.subarray(0, (length - width) * height);
  return { ...samplesOf(color, colorSpace), alpha: alpha && samplesOf(alpha, 'gray') };
}

function samplesOf(rows: Uint8Array, colorSpace: 'gray' | 'rgb'): Samples {
  return { encoding: 'png', data: deflate(rows, DEFLATE), colorSpace, bitsPerComponent: 8 };
}

/** The row's filter byte lies where the alpha of a pixel before the first would. */
function copyAlpha(row: Uint8Array, step: number, target: Uint8Array): void {
  for (let from = 0, to = 0; from < row.length; from += step) target[to++] = row[from];
}

function copyColor(row: Uint8Array, step: number, target: Uint8Array): void {
  target[0] = row[0];
  for (let from = 1, to = 1; from < row.length; from += step) {
    target[to++] = row[from];
    if (step === 2) continue;
    target[to++] = row[from + 1];
    target[to++] = row[from + 2];
  }
}

/** What a filter leaves of an opaque pixel whose neighbours, where it has them, are opaque too (PNG §9.2). */
function filteredOpaque(filter: number, left: number, up: number): number {
  return 255 - [0, left, up, (left + up) >> 1, Math.max(left, up)][filter];
}

function isOpaque(row: Uint8Array, step: number, up: number): boolean {
  const others = filteredOpaque(row[0], 255, up);
  for (let at = 2 * step; at < row.length; at += step) if (row[at] !== others) return false;
  return row[step] === filteredOpaque(row[0], 0, up);
}
