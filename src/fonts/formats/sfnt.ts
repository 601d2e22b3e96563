// The container of TrueType and OpenType fonts (OpenType 1.9, "The OpenType font file").

/** The tables of one face, by tag. */
export interface Tables {
  has(tag: string): boolean;
  get(tag: string): Uint8Array | undefined;
  keys(): Iterable<string>;
}

/** Gives a range of a font file, which need not be in memory. */
export type ReadRange = (offset: number, length: number) => Uint8Array;

/** A file that cannot serve as a font. The message says why, to follow the file's name. */
export class FontError extends Error {
  readonly code: string;

  constructor(code: 'damaged-font' | 'unsupported-font', message: string) {
    super(message);
    this.code = code;
  }
}

/** Font files are big-endian, as a DataView reads by default. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The four letters at an offset. */
export function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

/** Four letters as the number that stands for them. */
export function tagNumber(tag: string): number {
  let value = 0;
  for (let index = 0; index < 4; index++) value = (value << 8) | (tag.charCodeAt(index) || 0x20);
  return value >>> 0;
}

/** Reads from memory, refusing a range that runs past the end. */
export function rangesOf(bytes: Uint8Array): ReadRange {
  return (offset, length) => {
    if (offset + length > bytes.length) throw new RangeError('The file is cut short');
    return bytes.subarray(offset, offset + length);
  };
}

/** A table that every font must have. */
export function requiredTable(tables: Tables, tag: string): DataView {
  const table = tables.get(tag);
  if (!table) throw new RangeError(`There is no ${tag} table`);
  return viewOf(table);
}

function readDirectory(read: ReadRange, start: number): Tables {
  const count = viewOf(read(start, 12)).getUint16(4);
  const directory = read(start + 12, count * 16);
  const view = viewOf(directory);
  const records = new Map<string, number>();
  for (let at = 0; at < directory.length; at += 16) records.set(tagAt(directory, at), at);
  return {
    has: (tag) => records.has(tag),
    keys: () => records.keys(),
    get(tag) {
      const at = records.get(tag);
      return at === undefined ? undefined : read(view.getUint32(at + 8), view.getUint32(at + 12));
    },
  };
}

/** The one face of a font, or all those of a collection. A table is read when it is asked for. */
export function readSfnt(read: ReadRange): Tables[] {
  const header = read(0, 12);
  if (tagAt(header, 0) !== 'ttcf') return [readDirectory(read, 0)];
  const starts = viewOf(read(12, viewOf(header).getUint32(8) * 4));
  return Array.from({ length: starts.byteLength / 4 }, (_, index) => readDirectory(read, starts.getUint32(index * 4)));
}

function checksum(view: DataView, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}

const padded = (length: number): number => (length + 3) & ~3;

/** A font file of the given tables, or of those among them with the given tags. */
export function writeSfnt(tables: Tables, tags: Iterable<string> = tables.keys()): Uint8Array {
  const chosen = [...tags].sort().flatMap((tag) => {
    const data = tables.get(tag);
    return data ? [{ tag, data }] : [];
  });
  let offset = 12 + chosen.length * 16;
  const bytes = new Uint8Array(chosen.reduce((size, { data }) => size + padded(data.length), offset));
  const view = viewOf(bytes);
  const power = 31 - Math.clz32(chosen.length);
  view.setUint32(0, tables.has('CFF ') || tables.has('CFF2') ? tagNumber('OTTO') : 0x10000);
  view.setUint16(4, chosen.length);
  view.setUint16(6, 16 << power);
  view.setUint16(8, power);
  view.setUint16(10, chosen.length * 16 - (16 << power));
  for (const [index, { tag, data }] of chosen.entries()) {
    const end = offset + padded(data.length);
    bytes.set(data, offset);
    const record = [tagNumber(tag), checksum(view, offset, end), offset, data.length];
    for (const [field, value] of record.entries()) view.setUint32(12 + index * 16 + field * 4, value);
    offset = end;
  }
  return bytes;
}
