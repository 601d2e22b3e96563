import { deflate } from 'pako';

/** On pages of text, lower levels save no time and higher ones no space. */
const LEVEL = 5;
/** zlib keeps this much of its window for looking ahead. */
const LOOKAHEAD = 262;

/** Deflates with tables no larger than the data needs: for a short stream, making them is most of the work. */
export function compress(data: Uint8Array): Uint8Array {
  const windowBits = Math.min(15, Math.max(9, 32 - Math.clz32(data.length + LOOKAHEAD)));
  const chunkSize = Math.min(0x10000, data.length + 64);
  return deflate(data, { level: LEVEL, windowBits, memLevel: Math.min(8, windowBits - 6), chunkSize });
}
