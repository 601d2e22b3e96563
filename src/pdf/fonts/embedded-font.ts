// A composite font with a subset of its face's program (ISO 32000-1 §9.7, §9.9).
import { createHash } from 'node:crypto';
import type { Face } from '../../fonts/types.ts';
import { compress } from '../file/compress.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Entries, type Ref } from '../file/syntax.ts';
import type { PdfFont } from './face-codes.ts';
import { writeToUnicode } from './to-unicode.ts';

const SYMBOLIC = 4;
const ITALIC = 64;
/** Required, but of use only for replacing a font that is not embedded. */
const STEM_WIDTH = 80;

/** A face gives the same array for a subset that recurs, so a batch of documents compresses it once. */
const compressed = new WeakMap<Uint8Array, Uint8Array>();

function writeProgram(file: PdfFile, program: Uint8Array, entries: Entries): Ref {
  const data = compressed.get(program) ?? compress(program);
  compressed.set(program, data);
  return file.addEncodedStream({ ...entries, Filter: '/FlateDecode' }, data);
}

/** §9.6.4: six capitals that tell this subset from others, and then the face's name. */
function subsetName({ face, codes }: PdfFont): string {
  const name = face.postscriptName.replace(/[^\w.-]/g, '').slice(0, 100) || 'Font';
  const digest = createHash('sha256')
    .update(`${name} ${codes.map(({ glyph }) => glyph)}`)
    .digest();
  return `/${String.fromCharCode(...digest.subarray(0, 6).map((byte) => 0x41 + (byte % 26)))}+${name}`;
}

function describe({ metrics, program, unitsPerEm }: Face): Entries {
  const thousandths = (units: number): number => Math.round((units * 1000) / unitsPerEm);
  return {
    Flags: SYMBOLIC | (program.italicAngle === 0 ? 0 : ITALIC),
    FontBBox: array(program.bounds.map(thousandths)),
    ItalicAngle: program.italicAngle,
    Ascent: thousandths(metrics.ascent),
    Descent: -thousandths(metrics.descent),
    CapHeight: thousandths(metrics.capHeight),
    StemV: STEM_WIDTH,
  };
}

interface Embedding {
  readonly font: Entries;
  readonly descriptor: Entries;
}

/** The glyphs are sorted, so that documents which use the same ones in another order share a subset. */
function embedTrueType(file: PdfFile, { face, codes }: PdfFont): Embedding {
  const glyphs = [...new Set([0, ...codes.map(({ glyph }) => glyph)])].sort((a, b) => a - b);
  const positions = new Map(glyphs.map((glyph, index) => [glyph, index]));
  const map = Buffer.alloc((codes.length + 1) * 2);
  for (const { value, glyph } of codes) map.writeUInt16BE(positions.get(glyph) ?? 0, value * 2);
  const program = face.program.subset(glyphs);
  return {
    font: { Subtype: '/CIDFontType2', CIDToGIDMap: file.addStream({}, map) },
    descriptor: { FontFile2: writeProgram(file, program, { Length1: program.length }) },
  };
}

function embedCff(file: PdfFile, { face, codes }: PdfFont): Embedding {
  const program = face.program.subset([0, ...codes.map(({ glyph }) => glyph)]);
  return {
    font: { Subtype: '/CIDFontType0' },
    descriptor: { FontFile3: writeProgram(file, program, { Subtype: '/CIDFontType0C' }) },
  };
}

/** Writes a font of two-byte codes, with the glyphs that were used. */
export function writeEmbeddedFont(file: PdfFile, font: PdfFont): void {
  const name = subsetName(font);
  const embedding = font.face.program.format === 'cff' ? embedCff(file, font) : embedTrueType(file, font);
  const descriptor = { Type: '/FontDescriptor', FontName: name, ...describe(font.face), ...embedding.descriptor };
  const descendant = dictionary({
    Type: '/Font',
    ...embedding.font,
    BaseFont: name,
    CIDSystemInfo: dictionary({ Registry: '(Adobe)', Ordering: '(Identity)', Supplement: 0 }),
    FontDescriptor: file.add(dictionary(descriptor)),
    W: array([1, array(font.codes.map(({ width }) => width))]),
  });
  const entries = {
    Type: '/Font',
    Subtype: '/Type0',
    BaseFont: name,
    Encoding: '/Identity-H',
    DescendantFonts: array([file.add(descendant)]),
    ToUnicode: writeToUnicode(file, font),
  };
  file.add(dictionary(entries), font.ref);
}
