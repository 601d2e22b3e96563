import type { Samples } from '../graphics/image.ts';
import { exifOrientation } from './exif.ts';
import { fittingProfile, type Header, UnsupportedImage } from './header.ts';

const PROGRESSIVE_FRAME = 0xc2;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);
const APP1 = 0xe1;
const APP2 = 0xe2;
const APP14 = 0xee;
const COLOR_SPACES: Readonly<Record<number, Samples['colorSpace']>> = { 1: 'gray', 3: 'rgb', 4: 'cmyk' };

interface Segment {
  readonly marker: number;
  readonly data: Buffer;
}

/** Reads a JPEG's headers. PDF holds the file as it is. */
export function readJpeg(file: Buffer): Header {
  const { segments, scan } = segmentsBeforeScan(file);
  const frame = segments.find(({ marker }) => isFrame(marker));
  if (!frame) throw new Error('no frame header');
  if (frame.marker > PROGRESSIVE_FRAME) throw new UnsupportedImage('a lossless or arithmetic-coded JPEG');
  if (frame.data[0] !== 8) throw new UnsupportedImage(`a ${frame.data[0]}-bit JPEG`);
  const colorSpace = COLOR_SPACES[frame.data[5]];
  if (!colorSpace) throw new Error('no colour space');

  const payloads = (wanted: number, label: string): Buffer[] =>
    segments
      .filter(({ marker, data }) => marker === wanted && data.toString('latin1', 0, label.length) === label)
      .map(({ data }) => data.subarray(label.length));
  const [exif] = payloads(APP1, 'Exif\0\0');
  // Each part of a profile starts with its number and the count of parts.
  const parts = payloads(APP2, 'ICC_PROFILE\0').sort((a, b) => a[0] - b[0]);
  const samples: Samples = {
    encoding: 'jpeg',
    data: file,
    colorSpace,
    bitsPerComponent: 8,
    inverted: colorSpace === 'cmyk' && payloads(APP14, 'Adobe').length > 0,
    iccProfile: fittingProfile(Buffer.concat(parts.map((part) => part.subarray(2))), colorSpace),
  };
  const size = { width: frame.data.readUInt16BE(3), height: frame.data.readUInt16BE(1) };
  const orientation = exif ? exifOrientation(exif) : 1;
  const cutShort = file.lastIndexOf(END_OF_IMAGE) < scan;
  return { ...size, decode: async () => ({ ...size, samples, orientation, cutShort }) };
}

/** C0 to CF, but for the three that define tables or are reserved. */
function isFrame(marker: number): boolean {
  return marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

function segmentsBeforeScan(file: Buffer): { segments: Segment[]; scan: number } {
  const segments: Segment[] = [];
  for (let at = file.indexOf(0xff, 2); at >= 0; at = file.indexOf(0xff, at)) {
    const marker = file[++at];
    if (marker === START_OF_SCAN) return { segments, scan: at };
    // Padding, and markers that have no length.
    if (marker === 0xff || marker < 0xc0 || (marker >= 0xd0 && marker <= 0xd8)) continue;
    const end = at + 1 + file.readUInt16BE(at + 1);
    segments.push({ marker, data: file.subarray(at + 3, end) });
    at = end;
  }
  throw new Error('no scan');
}
