import { isUtf8 } from 'node:buffer';

/**
 * The text of a file, without its byte-order mark. The encoding is the first that applies of: the mark's, UTF-16 or
 * UTF-32 told by its zero bytes, the declared one, UTF-8, Windows-1252.
 */
export function decodeText(bytes: Uint8Array, declaredEncoding?: string): string {
  const encoding = markedEncoding(bytes) ?? wideEncoding(bytes) ?? legacyEncoding(declaredEncoding);
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return decodeUtf32(bytes, encoding === 'utf-32le');
  if (encoding) return decode(bytes, encoding);
  return decode(bytes, isUtf8(bytes) || isDamagedUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  return a === 0 && b === 0 && c === 0xfe && d === 0xff ? 'utf-32be' : undefined;
}

/** Spaces, line ends and markup are ASCII in any script, and leave zeros on one side of a wide unit. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const length = Math.min(bytes.length, 1024);
  const zeros = [0, 0, 0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 4]++;
  const [a, b, c, d] = zeros;
  if (a + b + c + d <= length / 32) return undefined;
  if (d === length / 4 && c > d / 2) return 'utf-32le';
  if (a === length / 4 && b > a / 2) return 'utf-32be';
  if (b + d > (a + c) * 2) return 'utf-16le';
  return a + c > (b + d) * 2 ? 'utf-16be' : undefined;
}

/** A declared Unicode encoding is left to the bytes, which tell: editors save a file anew and keep its old label. */
function legacyEncoding(label: string | undefined): string | undefined {
  if (!label) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Text in a code page rarely forms valid sequences, so where most are valid a few bytes were damaged. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const character of decode(bytes, 'utf-8')) {
    if (character > '\x7f') balance += character === '\ufffd' ? -1 : 1;
  }
  return balance > 0;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let i = 0; i + 4 <= bytes.length; i += 4) {
    const codePoint = view.getUint32(i, littleEndian);
    if (i > 0 || codePoint !== 0xfeff) text += String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint);
  }
  return text;
}
