// WOFF 2.0. The decoders on npm are asynchronous, but a font is opened in the midst of layout, when first needed.
import { Cursor } from './cursor.ts';
import { requiredTable, type Tables, tagAt, viewOf } from './sfnt.ts';
import { reconstructGlyf } from './woff2-glyf.ts';

/** §4.1: the tags that a directory entry gives by number. */
const KNOWN_TAGS =
  'cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOS' +
  'GSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdprop' +
  'trakZapfSilfGlatGlocFeatSill';

interface Entry {
  readonly tag: string;
  readonly transformed: boolean;
  readonly length: number;
}

function readEntry(cursor: Cursor): Entry {
  const flags = cursor.uint8();
  const known = flags & 63;
  const tag = known === 63 ? tagAt(cursor.take(4), 0) : KNOWN_TAGS.slice(known * 4, known * 4 + 4);
  const transformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
  const length = cursor.long();
  return { tag, transformed, length: transformed ? cursor.long() : length };
}

/** §4.2: for each face, the positions of its tables in the directory. */
function readCollection(cursor: Cursor): number[][] {
  cursor.uint32();
  return Array.from({ length: cursor.short() }, () => {
    const length = cursor.short();
    cursor.uint32();
    return Array.from({ length }, () => cursor.short());
  });
}

/** §5.4: side bearings that were left out equal their glyphs' left edges. */
function reconstructHmtx(data: Uint8Array, metricCount: number, leftEdges: Int16Array): Uint8Array {
  const cursor = new Cursor(data);
  const flags = cursor.uint8();
  const hmtx = new Uint8Array((metricCount + leftEdges.length) * 2);
  const view = viewOf(hmtx);
  for (let glyph = 0; glyph < metricCount; glyph++) view.setUint16(glyph * 4, cursor.uint16());
  for (const [glyph, edge] of leftEdges.entries()) {
    const hasAdvance = glyph < metricCount;
    const bearing = flags & (hasAdvance ? 1 : 2) ? edge : cursor.uint16();
    view.setUint16(hasAdvance ? glyph * 4 + 2 : (metricCount + glyph) * 2, bearing);
  }
  return hmtx;
}

function reverseTransforms(stored: readonly (Entry & { readonly data: Uint8Array })[]): Tables {
  const tables = new Map(stored.map(({ tag, data }) => [tag, data]));
  const [glyf, hmtx] = ['glyf', 'hmtx'].map((tag) => stored.find((entry) => entry.tag === tag && entry.transformed));
  if (!glyf) return tables;
  const glyphs = reconstructGlyf(glyf.data);
  tables.set('glyf', glyphs.glyf).set('loca', glyphs.loca);
  requiredTable(tables, 'head').setUint16(50, 1);
  if (hmtx)
    tables.set('hmtx', reconstructHmtx(hmtx.data, requiredTable(tables, 'hhea').getUint16(34), glyphs.leftEdges));
  return tables;
}

/** The faces of a WOFF2 file, which may unpack to `sizeLimit` bytes. */
export function readWoff2(bytes: Uint8Array, sizeLimit: number): Tables[] {
  const { brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  const cursor = new Cursor(bytes);
  const header = viewOf(cursor.take(48));
  const entries = Array.from({ length: header.getUint16(12) }, () => readEntry(cursor));
  const faces = tagAt(bytes, 4) === 'ttcf' ? readCollection(cursor) : [[...entries.keys()]];
  const data = new Cursor(brotliDecompressSync(cursor.take(header.getUint32(20)), { maxOutputLength: sizeLimit }));
  const stored = entries.map((entry) => ({ ...entry, data: data.take(entry.length) }));
  return faces.map((indices) => reverseTransforms(indices.map((index) => stored[index])));
}
