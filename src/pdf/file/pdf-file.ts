// The file structure: objects, object streams and the cross-reference stream (ISO 32000-1 §7.5).
import { createHash } from 'node:crypto';
import { compress } from './compress.ts';
import { array, bytesOf, dictionary, type Entries, type Ref } from './syntax.ts';

/** A reader must inflate a whole object stream to get at one object. */
const OBJECTS_PER_STREAM = 400;
/** Below this, building the codes takes far longer than the few hundred bytes saved are worth. */
const SHORTEST_COMPRESSED = 1024;
const FIELD_WIDTHS = [1, 4, 2];
const ENTRY_SIZE = 7;

/** A row of the cross-reference table: free; at an offset; or the nth object of an object stream. */
type Location = readonly [type: 0 | 1 | 2, offsetOrStream: number, index: number];

const FREE: Location = [0, 0, 0xffff];

/** The number of the object that a reference leads to. */
export function objectNumber(ref: Ref): number {
  return Number.parseInt(ref, 10);
}

/** Collects objects into a file. Streams are written at once; other objects wait to be compressed together. */
export class PdfFile {
  readonly #chunks: Uint8Array[] = [];
  readonly #locations: Location[] = [FREE];
  readonly #shared = new Map<string, Ref>();
  #waiting: { readonly number: number; readonly body: string }[] = [];
  #size = 0;
  readonly #cmykProfile: (() => Uint8Array) | undefined;
  #cmykSpace: Ref | undefined;

  /** `cmykProfile` is for a file that may not use device CMYK. */
  constructor(cmykProfile?: () => Uint8Array) {
    this.#cmykProfile = cmykProfile;
    this.#append(bytesOf('%PDF-1.7\n%\xE2\xE3\xCF\xD3\n'));
  }

  /** A reference to an object that will be added later. */
  reserve(): Ref {
    return `${this.#locations.push(FREE) - 1} 0 R`;
  }

  add(body: string, ref = this.reserve()): Ref {
    if (this.#waiting.push({ number: objectNumber(ref), body }) === OBJECTS_PER_STREAM) this.#writeObjectStream();
    return ref;
  }

  /** Adds an object unless an equal one was added this way. */
  share(body: string): Ref {
    const ref = this.#shared.get(body) ?? this.add(body);
    this.#shared.set(body, ref);
    return ref;
  }

  /** Adds a stream, compressing it. */
  addStream(entries: Entries, data: Uint8Array, ref = this.reserve()): Ref {
    if (data.length < SHORTEST_COMPRESSED) return this.addEncodedStream(entries, data.slice(), ref);
    return this.addEncodedStream({ ...entries, Filter: '/FlateDecode' }, compress(data), ref);
  }

  /** Adds a stream as it is. */
  addEncodedStream(entries: Entries, data: Uint8Array, ref = this.reserve()): Ref {
    const number = objectNumber(ref);
    this.#locations[number] = [1, this.#size, 0];
    this.#append(bytesOf(`${number} 0 obj\n${dictionary({ ...entries, Length: data.length })}\nstream\n`));
    this.#append(data);
    this.#append(bytesOf('\nendstream\nendobj\n'));
    return ref;
  }

  /** The colour space of inks in this file. */
  cmykSpace(): Ref | '/DeviceCMYK' {
    if (!this.#cmykProfile) return '/DeviceCMYK';
    this.#cmykSpace ??= this.add(array(['/ICCBased', this.addStream({ N: 4 }, this.#cmykProfile())]));
    return this.#cmykSpace;
  }

  /** The whole file, identified by a digest of its content. */
  finish(trailer: Entries): Uint8Array {
    if (this.#waiting.length > 0) this.#writeObjectStream();
    const hash = createHash('sha256');
    for (const chunk of this.#chunks) hash.update(chunk);
    const id = `<${hash.digest('hex').slice(0, 32)}>`;
    const start = this.#size;
    this.#writeCrossReferences({ ...trailer, ID: array([id, id]) });
    this.#append(bytesOf(`startxref\n${start}\n%%EOF\n`));
    const bytes = new Uint8Array(this.#size);
    let offset = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }

  #append(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
  }

  #writeObjectStream(): void {
    const objects = this.#waiting;
    this.#waiting = [];
    const ref = this.reserve();
    let header = '';
    let bodies = '';
    for (const [index, { number, body }] of objects.entries()) {
      this.#locations[number] = [2, objectNumber(ref), index];
      header += `${number} ${bodies.length} `;
      bodies += `${body}\n`;
    }
    this.addStream({ Type: '/ObjStm', N: objects.length, First: header.length }, bytesOf(header + bodies), ref);
  }

  #writeCrossReferences(trailer: Entries): void {
    const ref = this.reserve();
    this.#locations[objectNumber(ref)] = [1, this.#size, 0];
    const table = new DataView(new ArrayBuffer(this.#locations.length * ENTRY_SIZE));
    for (const [number, [type, offsetOrStream, index]] of this.#locations.entries()) {
      table.setUint8(number * ENTRY_SIZE, type);
      table.setUint32(number * ENTRY_SIZE + 1, offsetOrStream);
      table.setUint16(number * ENTRY_SIZE + 5, index);
    }
    const entries = { Type: '/XRef', Size: this.#locations.length, W: array(FIELD_WIDTHS), ...trailer };
    this.addStream(entries, new Uint8Array(table.buffer), ref);
  }
}
