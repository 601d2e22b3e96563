// WOFF 2.0 §5.1: the transformed `glyf` table. Hinting instructions are dropped, as nothing here runs them.
import { Cursor } from './cursor.ts';
import { componentLength, HAS_INSTRUCTIONS, joinGlyphs, MORE_COMPONENTS } from './glyf.ts';
import { viewOf } from './sfnt.ts';

interface Streams {
  readonly pointCounts: Cursor;
  readonly flags: Cursor;
  readonly glyphs: Cursor;
  readonly composites: Cursor;
}

interface Delta {
  readonly dx: number;
  readonly dy: number;
}

const signed = (flag: number, dx: number, dy: number): Delta => ({ dx: flag & 1 ? dx : -dx, dy: flag & 2 ? dy : -dy });

/** §5.2: the distances that a point's flag and the bytes after it encode. */
function readTriplet(flag: number, data: Cursor): Delta {
  if (flag >= 124) return signed(flag, data.uint16(), data.uint16());
  const first = data.uint8();
  if (flag < 20) {
    const distance = ((((flag % 10) & 14) << 7) + first) * (flag & 1 ? 1 : -1);
    return flag < 10 ? { dx: 0, dy: distance } : { dx: distance, dy: 0 };
  }
  if (flag < 84)
    return signed(flag, 1 + ((flag - 20) & 0x30) + (first >> 4), 1 + (((flag - 20) & 0x0c) << 2) + (first & 15));
  const second = data.uint8();
  if (flag >= 120) return signed(flag, (first << 4) + (second >> 4), ((second & 15) << 8) + data.uint8());
  return signed(flag, 1 + (Math.floor((flag - 84) / 12) << 8) + first, 1 + ((((flag - 84) % 12) >> 2) << 8) + second);
}

/** Appends a coordinate in its shortest form, and returns the flags that describe it as an x. */
function writeCoordinate(bytes: number[], delta: number): number {
  if (delta === 0) return 0x10;
  if (Math.abs(delta) > 255) {
    bytes.push(delta >> 8, delta);
    return 0;
  }
  bytes.push(Math.abs(delta));
  return delta > 0 ? 0x12 : 0x02;
}

function readSimpleGlyph(contours: number, streams: Streams): Uint8Array {
  const ends: number[] = [];
  let points = 0;
  for (let contour = 0; contour < contours; contour++) {
    points += streams.pointCounts.short();
    ends.push((points - 1) >> 8, points - 1);
  }
  const flags: number[] = [];
  const xs: number[] = [];
  const ys: number[] = [];
  let [x, y, left, bottom, right, top] = [0, 0, 0x7fff, 0x7fff, -0x8000, -0x8000];
  for (let point = 0; point < points; point++) {
    const flag = streams.flags.uint8();
    const { dx, dy } = readTriplet(flag & 0x7f, streams.glyphs);
    flags.push((flag < 0x80 ? 1 : 0) | writeCoordinate(xs, dx) | (writeCoordinate(ys, dy) << 1));
    x += dx;
    y += dy;
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  streams.glyphs.short();
  const header = [contours >> 8, contours, left >> 8, left, bottom >> 8, bottom, right >> 8, right, top >> 8, top];
  return new Uint8Array(header.concat(ends, [0, 0], flags, xs, ys));
}

function readCompositeGlyph({ composites, glyphs }: Streams): Uint8Array {
  const bytes = [0xff, 0xff, 0, 0, 0, 0, 0, 0, 0, 0];
  let allFlags = 0;
  for (let flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; allFlags |= flags) {
    flags = composites.uint16();
    bytes.push((flags & ~HAS_INSTRUCTIONS) >> 8, flags, ...composites.take(componentLength(flags)));
  }
  if (allFlags & HAS_INSTRUCTIONS) glyphs.short();
  return new Uint8Array(bytes);
}

/** The `glyf` and `loca` tables, with each glyph's left edge. */
export function reconstructGlyf(data: Uint8Array): { glyf: Uint8Array; loca: Uint8Array; leftEdges: Int16Array } {
  const cursor = new Cursor(data);
  const header = viewOf(cursor.take(36));
  const count = header.getUint16(4);
  const [contourCounts, pointCounts, flags, glyphs, composites, boxes] = [8, 12, 16, 20, 24, 28].map(
    (at) => new Cursor(cursor.take(header.getUint32(at))),
  );
  const streams = { pointCounts, flags, glyphs, composites };
  const hasBox = boxes.take(((count + 31) >> 5) << 2);
  const leftEdges = new Int16Array(count);
  const records = Array.from({ length: count }, (_, glyph) => {
    const contours = contourCounts.uint16();
    if (contours === 0) return [];
    const record = contours === 0xffff ? readCompositeGlyph(streams) : readSimpleGlyph(contours, streams);
    if (hasBox[glyph >> 3] & (0x80 >> (glyph & 7))) record.set(boxes.take(8), 2);
    leftEdges[glyph] = (record[2] << 8) | record[3];
    return record;
  });
  return { ...joinGlyphs(records), leftEdges };
}
