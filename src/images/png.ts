import { inflateSync } from 'node:zlib';
import type { Size } from '../graphics/geometry.ts';
import type { Samples } from '../graphics/image.ts';
import { exifOrientation } from './exif.ts';
import { fittingProfile, type Header } from './header.ts';
import { packPixels } from './pack.ts';
import { splitAlpha } from './png-alpha.ts';

type Chunks = ReadonlyMap<string, readonly Buffer[]>;

/** The colour types that have no alpha channel, with the depths that each allows. */
const OPAQUE_TYPES: Readonly<Record<number, readonly [Samples['colorSpace'], readonly number[]]>> = {
  0: ['gray', [1, 2, 4, 8, 16]],
  2: ['rgb', [8, 16]],
  3: ['indexed', [1, 2, 4, 8]],
};
const ALPHA_TYPES: Readonly<Record<number, 'gray' | 'rgb' | undefined>> = { 4: 'gray', 6: 'rgb' };
const LARGEST_PROFILE = 4 * 1024 * 1024;
const LAST_FILTER = 4;

/** Reads a PNG. PDF has the same compression, so only interlacing, `tRNS` and 16-bit alpha need the pixels decoded. */
export function readPng(file: Buffer): Header {
  const chunks = readChunks(file);
  const [header] = required(chunks, 'IHDR');
  const size = { width: header.readUInt32BE(0), height: header.readUInt32BE(4) };
  const exif = chunks.get('eXIf')?.[0];
  return {
    ...size,
    async decode() {
      const profile = readProfile(chunks);
      const samples =
        samplesFromRows(chunks, size, profile) ??
        packPixels((await import('@cwasm/lodepng')).decode(file), fittingProfile(profile, 'rgb'));
      return { ...size, samples, orientation: exif ? exifOrientation(exif) : 1 };
    },
  };
}

function readChunks(file: Buffer): Chunks {
  const chunks = new Map<string, Buffer[]>();
  for (let at = 8; at + 8 <= file.length && !chunks.has('IEND'); ) {
    const name = file.toString('latin1', at + 4, at + 8);
    const end = at + 8 + file.readUInt32BE(at);
    if (!chunks.has(name)) chunks.set(name, []);
    chunks.get(name)?.push(file.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

function required(chunks: Chunks, name: string): readonly Buffer[] {
  const found = chunks.get(name);
  if (!found) throw new Error(`no ${name} chunk`);
  return found;
}

/** Undefined where the pixels must be decoded. */
function samplesFromRows(chunks: Chunks, size: Size, profile: Buffer | undefined): Samples | undefined {
  const [depth, colorType, , , interlace] = required(chunks, 'IHDR')[0].subarray(8);
  if (interlace !== 0 || chunks.has('tRNS')) return undefined;
  if (colorType in OPAQUE_TYPES) return copySamples(chunks, size, profile);
  const colorSpace = ALPHA_TYPES[colorType];
  if (!colorSpace || depth !== 8) return undefined;
  const rowLength = 1 + size.width * (colorSpace === 'rgb' ? 4 : 2);
  const rows = checkedRows(Buffer.concat(required(chunks, 'IDAT')), rowLength, size.height);
  return { ...splitAlpha(rows, size, colorSpace), iccProfile: fittingProfile(profile, colorSpace) };
}

function copySamples(chunks: Chunks, { width, height }: Size, profile: Buffer | undefined): Samples {
  const [bitsPerComponent, colorType] = required(chunks, 'IHDR')[0].subarray(8);
  const [colorSpace, depths] = OPAQUE_TYPES[colorType];
  if (!depths.includes(bitsPerComponent)) throw new Error('no such depth');
  const data = Buffer.concat(required(chunks, 'IDAT'));
  checkedRows(data, 1 + Math.ceil((width * bitsPerComponent * (colorSpace === 'rgb' ? 3 : 1)) / 8), height);
  const palette = colorSpace === 'indexed' ? Uint8Array.from(required(chunks, 'PLTE')[0]) : undefined;
  if (palette && (palette.length === 0 || palette.length > 768 || palette.length % 3)) throw new Error('bad palette');
  const iccProfile = fittingProfile(profile, colorSpace);
  return { encoding: 'png', data, colorSpace, bitsPerComponent, palette, iccProfile };
}

/** Damaged data would make a damaged PDF, so it is inflated once to be sure. */
function checkedRows(data: Buffer, rowLength: number, height: number): Buffer {
  // Some encoders write a little more than they should.
  const room = rowLength * (height + 1) + 1024;
  const rows = inflateSync(data, { maxOutputLength: room, chunkSize: Math.min(room, 1 << 25) });
  if (rows.length < rowLength * height) throw new Error('rows are missing');
  for (let row = 0; row < height; row++) if (rows[row * rowLength] > LAST_FILTER) throw new Error('no such filter');
  return rows;
}

function readProfile(chunks: Chunks): Buffer | undefined {
  const chunk = chunks.get('iCCP')?.[0];
  try {
    return chunk && inflateSync(chunk.subarray(chunk.indexOf(0) + 2), { maxOutputLength: LARGEST_PROFILE });
  } catch {
    // As in browsers, the picture is still shown, in sRGB.
    return undefined;
  }
}
