import { rangesOf, viewOf } from './sfnt.ts';

/** Reads the data types of WOFF 2.0 §3.1 one after another. Reading past the end throws. */
export class Cursor {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
  }

  uint8(): number {
    return this.#view.getUint8(this.#at++);
  }

  uint16(): number {
    this.#at += 2;
    return this.#view.getUint16(this.#at - 2);
  }

  uint32(): number {
    this.#at += 4;
    return this.#view.getUint32(this.#at - 4);
  }

  take(length: number): Uint8Array {
    this.#at += length;
    return rangesOf(this.#bytes)(this.#at - length, length);
  }

  /** `255UInt16` */
  short(): number {
    const code = this.uint8();
    if (code < 253) return code;
    return code === 253 ? this.uint16() : this.uint8() + (code === 255 ? 253 : 506);
  }

  /** `UIntBase128` */
  long(): number {
    let value = 0;
    for (let count = 0; count < 5; count++) {
      const byte = this.uint8();
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw new RangeError('A number is too long');
  }
}
