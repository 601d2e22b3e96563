// PNG filters predict each channel from itself alone, so filtered rows split into colour and alpha without being decoded.
import { deflate } from 'pako';
import type { Size } from '../graphics/geometry.ts';
import type { Samples } from '../graphics/image.ts';

/** The encoder has already chosen good filters, so the quick search finds most of what there is to find. */
const DEFLATE = { level: 2, memLevel: 6, legacyHash: true } as const;

/** The samples of 8-bit rows that end each pixel with its alpha. */
export function splitAlpha(rows: Uint8Array, { width, height }: Size, colorSpace: 'gray' | 'rgb'): Samples {
  const channels = colorSpace === 'rgb' ? 3 : 1;
  const color = new Uint8Array((width * channels + 1) * height);
  const alpha = new Uint8Array((width + 1) * height);
  for (let row = 0, from = 0, to = 0, at = 0; row < height; row++) {
    color[to++] = rows[from];
    alpha[at++] = rows[from++];
    for (const end = at + width; at < end; at++) {
      color[to++] = rows[from++];
      if (channels === 3) {
        color[to++] = rows[from++];
        color[to++] = rows[from++];
      }
      alpha[at] = rows[from++];
    }
  }
  const samples = (data: Uint8Array, space: 'gray' | 'rgb'): Samples => ({
    encoding: 'png',
    data: deflate(data, DEFLATE),
    colorSpace: space,
    bitsPerComponent: 8,
  });
  return { ...samples(color, colorSpace), alpha: isOpaque(alpha, width) ? undefined : samples(alpha, 'gray') };
}

/** What a filter leaves of an opaque pixel whose neighbours, where it has them, are opaque too (PNG §9.2). */
function filteredOpaque(filter: number, left: number, up: number): number {
  return 255 - [0, left, up, (left + up) >> 1, Math.max(left, up)][filter];
}

function isOpaque(rows: Uint8Array, width: number): boolean {
  for (let start = 0; start < rows.length; start += width + 1) {
    const up = start === 0 ? 0 : 255;
    const others = filteredOpaque(rows[start], 255, up);
    if (rows[start + 1] !== filteredOpaque(rows[start], 0, up)) return false;
    for (let at = start + 2; at <= start + width; at++) if (rows[at] !== others) return false;
  }
  return true;
}
