import { Z_DEFAULT_STRATEGY, Z_FINISH, ZStream, zlibDeflate, zlibDeflateInit2, zlibDeflateReset } from 'pako';

/** On pages of text the higher levels take twice as long to save a tenth. */
const LEVEL = 2;
const DEFLATED = 8;
const LEGACY_HASH = true;
/** zlib keeps this much of its window for looking ahead. */
const LOOKAHEAD = 262;

/** By the size of their window. For a short stream, making the tables would be most of the work. */
const streams = new Map<number, ZStream>();

function streamFor(length: number): ZStream {
  const windowBits = Math.min(15, Math.max(9, 32 - Math.clz32(length + LOOKAHEAD)));
  let stream = streams.get(windowBits);
  if (stream) zlibDeflateReset(stream);
  else {
    stream = new ZStream();
    // The newer hash needs larger tables, and reads past the data, where an earlier stream would change the result.
    zlibDeflateInit2(stream, LEVEL, DEFLATED, windowBits, Math.min(8, windowBits - 6), Z_DEFAULT_STRATEGY, LEGACY_HASH);
    streams.set(windowBits, stream);
  }
  return stream;
}

/** Deflates, with zlib's frame. */
export function compress(data: Uint8Array): Uint8Array {
  const stream = streamFor(data.length);
  // This is more than zlib's bound for data that does not compress.
  const output = Buffer.allocUnsafe(data.length + (data.length >> 2) + 64);
  Object.assign(stream, {
    input: data,
    next_in: 0,
    avail_in: data.length,
    output,
    next_out: 0,
    avail_out: output.length,
  });
  zlibDeflate(stream, Z_FINISH);
  const compressed = new Uint8Array(output.subarray(0, stream.next_out));
  Object.assign(stream, { input: null, output: null });
  return compressed;
}
