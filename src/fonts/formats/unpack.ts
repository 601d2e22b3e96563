import { FontError, rangesOf, readSfnt, type Tables, tagAt, viewOf } from './sfnt.ts';
import { readWoff2 } from './woff2.ts';

/** WOFF 1.0 §5: each table is deflated by itself. */
function readWoff(bytes: Uint8Array, sizeLimit: number): Tables {
  const { inflateSync } = process.getBuiltinModule('node:zlib');
  const view = viewOf(bytes);
  const tables = new Map<string, Uint8Array>();
  let room = sizeLimit;
  for (let index = 0, at = 44; index < view.getUint16(12); index++, at += 20) {
    const stored = rangesOf(bytes)(view.getUint32(at + 4), view.getUint32(at + 8));
    const table = stored.length < view.getUint32(at + 12) ? inflateSync(stored, { maxOutputLength: room }) : stored;
    room -= table.length;
    tables.set(tagAt(bytes, at), table);
  }
  return tables;
}

const isType1 = (bytes: Uint8Array): boolean =>
  (bytes[0] === 0x80 && bytes[1] === 1) || ['%!PS', '%!Fo', 'Star', 'typ1'].includes(tagAt(bytes, 0));

/** The faces of a font file, whose kind its first bytes tell. They may unpack to `sizeLimit` bytes. */
export function unpack(bytes: Uint8Array, sizeLimit: number): Tables[] {
  const signature = tagAt(bytes, 0);
  if (signature === 'wOFF') return [readWoff(bytes, sizeLimit)];
  if (signature === 'wOF2') return readWoff2(bytes, sizeLimit);
  if (['\0\x01\0\0', 'OTTO', 'true', 'ttcf'].includes(signature)) return readSfnt(rangesOf(bytes));
  throw new FontError(
    'unsupported-font',
    isType1(bytes)
      ? `is a PostScript Type 1 font. Convert it to OpenType, for instance with: fontforge -lang=ff -c 'Open($1); Generate($2)' font.pfb font.otf`
      : 'is not a font that can be read. Use a TTF, OTF, TTC, WOFF or WOFF2 file.',
  );
}
