// The formats that PDF cannot hold, each decoded by a WebAssembly codec that is loaded on first use.
import type { Size } from '../graphics/geometry.ts';
import type { Header } from './header.ts';
import { type Pixels, packPixels } from './pack.ts';

interface Codec {
  decode(bytes: Uint8Array): Pixels;
}

function transcoded(size: Size, bytes: Uint8Array, loadCodec: () => Promise<Codec>): Header {
  return {
    ...size,
    async decode() {
      const pixels = (await loadCodec()).decode(bytes);
      return { width: pixels.width, height: pixels.height, samples: packPixels(pixels), orientation: 1 };
    },
  };
}

const GIF_EXTENSION = 0x21;

/** Reads a GIF's first frame, which may reach beyond the size that the file declares. */
export function readGif(file: Buffer): Header {
  const paletteSize = file[10] & 0x80 ? 6 << (file[10] & 7) : 0;
  let at = 13 + paletteSize;
  while (file[at] === GIF_EXTENSION) {
    at += 2;
    while (file[at] > 0) at += file[at] + 1;
    at++;
  }
  const extent = (axis: number): number =>
    Math.max(file.readUInt16LE(6 + axis), file.readUInt16LE(at + 1 + axis) + file.readUInt16LE(at + 5 + axis));
  return transcoded({ width: extent(0), height: extent(2) }, file, () => import('@cwasm/nsgif'));
}

const OS2_HEADER_SIZE = 12;

/** Reads a Windows or OS/2 bitmap. A negative height means that rows run from the top. */
export function readBmp(file: Buffer): Header {
  const size =
    file.readUInt32LE(14) === OS2_HEADER_SIZE
      ? { width: file.readUInt16LE(18), height: file.readUInt16LE(20) }
      : { width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) };
  return transcoded(size, file, () => import('@cwasm/nsbmp'));
}

/** Reads a WebP picture, or an animation's first frame. */
export function readWebp(file: Buffer): Header {
  let picture = file;
  for (let at = 12; ; ) {
    const length = file.readUInt32LE(at + 4);
    const name = file.toString('latin1', at, at + 4);
    const data = file.subarray(at + 8, at + 8 + length);
    if (name === 'VP8 ' || name === 'VP8L')
      return transcoded(webpSize(name, data), picture, () => import('@cwasm/webp'));
    // After 16 bytes of its own, a frame holds the chunks of a still picture.
    if (name === 'ANMF') picture = data.subarray(16);
    at += 8 + (name === 'ANMF' ? 16 : length + (length % 2));
  }
}

function webpSize(coding: 'VP8 ' | 'VP8L', data: Buffer): Size {
  if (coding === 'VP8 ') return { width: data.readUInt16LE(6) & 0x3fff, height: data.readUInt16LE(8) & 0x3fff };
  const bits = data.readUInt32LE(1);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}
