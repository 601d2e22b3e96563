import { finite } from './syntax.ts';

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const MOST_DECIMALS = POWERS_OF_TEN.length - 1;
const LONGEST_NUMBER = 24;
const [SPACE, MINUS, POINT, ZERO] = [0x20, 0x2d, 0x2e, 0x30];

/** The value that `ByteWriter.number` writes. */
export function roundTo(value: number, decimals: number): number {
  const power = POWERS_OF_TEN[Math.min(decimals, MOST_DECIMALS)];
  return Math.round(finite(value) * power) / power;
}

/** A growing buffer that formats numbers without making strings. */
export class ByteWriter {
  #bytes = new Uint8Array(1024);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  byte(value: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
  }

  /** Each character is one byte. */
  text(text: string): void {
    this.#reserve(text.length);
    for (let index = 0; index < text.length; index++) this.#bytes[this.#length++] = text.charCodeAt(index);
  }

  /** A number in its shortest form, such as `-.5`. */
  number(value: number, decimals: number): void {
    this.#reserve(LONGEST_NUMBER);
    let places = Math.min(decimals, MOST_DECIMALS);
    const power = POWERS_OF_TEN[places];
    const scaled = Math.round(finite(value) * power);
    if (scaled < 0) this.#bytes[this.#length++] = MINUS;
    const whole = Math.floor(Math.abs(scaled) / power) | 0;
    let fraction = (Math.abs(scaled) - whole * power) | 0;
    if (whole > 0 || fraction <= 0) this.#digits(whole, 1);
    if (fraction <= 0) return;
    for (; fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
    this.#bytes[this.#length++] = POINT;
    this.#digits(fraction, places);
  }

  /** A number and the space after it. */
  operand(value: number, decimals: number): void {
    this.number(value, decimals);
    this.#bytes[this.#length++] = SPACE;
  }

  #digits(value: number, atLeast: number): void {
    let count = atLeast;
    while (value >= POWERS_OF_TEN[count]) count++;
    for (let at = this.#length + count - 1, rest = value; at >= this.#length; at--, rest = (rest / 10) | 0)
      this.#bytes[at] = ZERO + (rest % 10);
    this.#length += count;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array((this.#length + count) * 4);
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}
