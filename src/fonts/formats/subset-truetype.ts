// Subsets a static TrueType font by copying glyph records. Nearly every document needs this, and loading a library for
// it would take a large share of a cold start; fontkit's subsets also keep the hinting, which doubles their size.
import { BLANK_GLYPH } from '../types.ts';
import { componentLength, HAS_INSTRUCTIONS, joinGlyphs, MORE_COMPONENTS } from './glyf.ts';
import { requiredTable, type Tables, viewOf, writeSfnt } from './sfnt.ts';

const HEADER_LENGTH = 10;

function glyphRecords(tables: Tables): (glyph: number) => Uint8Array {
  const glyf = tables.get('glyf') ?? new Uint8Array();
  const loca = requiredTable(tables, 'loca');
  const isLong = requiredTable(tables, 'head').getUint16(50) !== 0;
  const offset = (glyph: number): number => (isLong ? loca.getUint32(glyph * 4) : loca.getUint16(glyph * 2) * 2);
  return (glyph) => (glyph === BLANK_GLYPH ? new Uint8Array() : glyf.subarray(offset(glyph), offset(glyph + 1)));
}

function withoutInstructions(record: Uint8Array): Uint8Array {
  const view = viewOf(record);
  const at = HEADER_LENGTH + view.getInt16(0) * 2;
  const length = view.getUint16(at);
  const copy = new Uint8Array(record.length - length);
  copy.set(record.subarray(0, at));
  copy.set(record.subarray(at + 2 + length), at + 2);
  return copy;
}

function renumberComponents(record: Uint8Array, include: (glyph: number) => number): Uint8Array {
  const copy = new Uint8Array(record);
  const view = viewOf(copy);
  let at = HEADER_LENGTH;
  for (let flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; at += 2 + componentLength(flags)) {
    flags = view.getUint16(at);
    view.setUint16(at, flags & ~HAS_INSTRUCTIONS);
    view.setUint16(at + 2, include(view.getUint16(at + 2)));
  }
  return copy.subarray(0, at);
}

function subsetMetrics(tables: Tables, glyphs: readonly number[]): Uint8Array {
  const source = requiredTable(tables, 'hmtx');
  const count = requiredTable(tables, 'hhea').getUint16(34);
  const hmtx = new Uint8Array(glyphs.length * 4);
  const view = viewOf(hmtx);
  for (const [index, glyph] of glyphs.entries()) {
    if (glyph === BLANK_GLYPH) continue;
    const bearingAt = glyph < count ? glyph * 4 + 2 : (count + glyph) * 2;
    view.setUint16(index * 4, source.getUint16(Math.min(glyph, count - 1) * 4));
    if (bearingAt < source.byteLength) view.setInt16(index * 4 + 2, source.getInt16(bearingAt));
  }
  return hmtx;
}

function patched(tables: Tables, tag: string, offset: number, value: number): Uint8Array {
  const copy = new Uint8Array(tables.get(tag) ?? []);
  viewOf(copy).setUint16(offset, value);
  return copy;
}

/** The tables that PDF needs (ISO 32000-1 §9.9) for `wanted`, in that order, and then the glyphs they are made of. */
export function subsetTrueType(tables: Tables, wanted: readonly number[]): Uint8Array {
  const recordOf = glyphRecords(tables);
  const glyphs = [...wanted];
  const positions = new Map(glyphs.map((glyph, index) => [glyph, index]));
  const include = (glyph: number): number => {
    const position = positions.get(glyph) ?? glyphs.push(glyph) - 1;
    positions.set(glyph, position);
    return position;
  };
  const records: Uint8Array[] = [];
  for (const glyph of glyphs) {
    const record = recordOf(glyph);
    if (record.length <= HEADER_LENGTH) records.push(new Uint8Array());
    else records.push(record[0] & 0x80 ? renumberComponents(record, include) : withoutInstructions(record));
  }
  const subset = {
    ...joinGlyphs(records),
    hmtx: subsetMetrics(tables, glyphs),
    head: patched(tables, 'head', 50, 1),
    hhea: patched(tables, 'hhea', 34, glyphs.length),
    maxp: patched(tables, 'maxp', 4, glyphs.length),
  };
  return writeSfnt(new Map(Object.entries(subset)));
}
