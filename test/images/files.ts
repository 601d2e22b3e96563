// Small image files, built byte by byte.
import { crc32, deflateSync, inflateSync } from 'node:zlib';

const bytes = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))));
const be16 = (value) => [value >> 8, value & 255];
const be32 = (value) => [...be16(value >>> 16), ...be16(value & 0xffff)];
const le16 = (value) => be16(value).reverse();
const le32 = (value) => be32(value).reverse();

/** `rows` are the scan lines without their filter bytes; `chunks` are further ones by name. */
export function png({
  width = 1,
  height = 1,
  depth = 8,
  type = 2,
  interlace = 0,
  rows = [[255, 0, 0]],
  chunks = {},
} = {}) {
  const chunk = (name, data) => bytes(be32(data.length), name, data, be32(crc32(bytes(name, data))));
  return bytes(
    '\x89PNG\r\n\x1a\n',
    chunk('IHDR', [...be32(width), ...be32(height), depth, type, 0, 0, interlace]),
    ...Object.entries(chunks).map(([name, data]) => chunk(name, data)),
    chunk('IDAT', deflateSync(bytes(...rows.map((row) => [0, ...row])))),
    chunk('IEND', []),
  );
}

/** The headers of a JPEG round a scan that nobody decodes. */
export function jpeg({ width = 4, height = 2, components = 3, frame = 0xc0, bits = 8, segments = [] } = {}) {
  const segment = (marker, data) => bytes([0xff, marker], be16(data.length + 2), data);
  return bytes(
    [0xff, 0xd8],
    ...segments.map(([marker, ...parts]) => segment(marker, bytes(...parts))),
    segment(frame, [bits, ...be16(height), ...be16(width), components]),
    segment(0xda, [0]),
    [1, 2, 3, 0xff, 0xd9],
  );
}

export function exif(orientation, order = 'MM') {
  const [short, long] = order === 'MM' ? [be16, be32] : [le16, le32];
  return bytes(order, short(42), long(8), short(1), short(0x112), short(3), long(1), short(orientation), [0, 0]);
}

export function iccProfile(space) {
  return bytes(be32(128), Buffer.alloc(8), 'mntr', space, Buffer.alloc(108));
}

/** A red pixel and then a blue one, which may be transparent. */
export function gif({ transparent = false, width = 2 } = {}) {
  return bytes(
    'GIF89a',
    [2, 0, 1, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 255],
    [0x21, 0xf9, 4, Number(transparent), 0, 0, 1, 0],
    [0x2c, 0, 0, 0, 0, ...le16(width), 1, 0, 0, 2, 2, 0x44, 0x0a, 0, 0x3b],
  );
}

/** A red pixel and a blue one, the first stored first. */
export function bmp(height = 2) {
  const header = [...le32(40), ...le32(1), ...le32(height), ...le16(1), ...le16(24), ...Array(24).fill(0)];
  return bytes('BM', le32(62), le32(0), le32(54), header, [0, 0, 255, 0, 255, 0, 0, 0]);
}

/** One lossless pixel, as a still picture or as an animation's only frame. */
export function webp([red, green, blue, alpha], animated = false) {
  const field = (value, length) => Array.from({ length }, (_, bit) => (value >> bit) & 1);
  const onlySymbol = (value) => [1, 0, 1, ...field(value, 8)];
  const bits = [...field(0, 28), 1, ...field(0, 6), ...[green, red, blue, alpha, 0].flatMap(onlySymbol)];
  const stream = Array.from({ length: 15 }, (_, at) =>
    bits.slice(at * 8, at * 8 + 8).reduce((sum, bit, i) => sum | (bit << i), 0),
  );
  const chunk = (name, ...parts) => bytes(name, le32(bytes(...parts).length), ...parts);
  const picture = chunk('VP8L', [0x2f], stream);
  if (!animated) return chunk('RIFF', 'WEBP', picture);
  const frame = chunk('ANMF', Buffer.alloc(16), picture);
  return chunk('RIFF', 'WEBP', chunk('VP8X', [0x12], Buffer.alloc(9)), chunk('ANIM', Buffer.alloc(6)), frame);
}

export const dataUrl = (file) => `data:;base64,${Buffer.from(file).toString('base64')}`;

/** The bytes of 8-bit samples whose rows are unfiltered or differ from the row above. */
export function plane({ data }, height) {
  const rows = inflateSync(data);
  const length = rows.length / height - 1;
  const values = [];
  for (let row = 0; row < height; row++) {
    const [filter, ...samples] = rows.subarray(row * (length + 1), (row + 1) * (length + 1));
    for (const sample of samples) values.push(filter === 2 ? (sample + values.at(-length)) & 255 : sample);
  }
  return values;
}

/** A transcoded image's pixels as red, green, blue and alpha. */
export function pixels({ samples, pixelWidth, pixelHeight }) {
  const values = plane(samples, pixelHeight);
  const alpha = samples.alpha && plane(samples.alpha, pixelHeight);
  return Array.from({ length: pixelWidth * pixelHeight }, (_, at) => {
    const [table, index] = samples.palette ? [samples.palette, values[at]] : [values, at];
    return [...table.slice(index * 3, index * 3 + 3), alpha?.[at] ?? 255];
  });
}
