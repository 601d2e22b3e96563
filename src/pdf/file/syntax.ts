// PDF's basic objects (ISO 32000-1 §7.3), as strings whose characters each stand for one byte.

/** A reference to an indirect object. */
export type Ref = `${number} 0 R`;

/** A number, or an object that is already written out. */
export type Value = string | number;

/** A dictionary's entries. Those that are undefined are left out. */
export type Entries = Readonly<Record<string, Value | undefined>>;

/** Readers hold numbers in 32 bits. */
const LARGEST = 2 ** 30;

/** The nearest number that a reader can hold. */
export function finite(value: number): number {
  return value > LARGEST ? LARGEST : value < -LARGEST ? -LARGEST : value || 0;
}

/** A number without an exponent, which PDF does not have. */
function formatNumber(value: number): string {
  const bounded = finite(value);
  if (Number.isInteger(bounded)) return String(bounded);
  return bounded.toFixed(Math.abs(bounded) < 0.01 ? 9 : 5).replace(/\.?0+$/, '');
}

const format = (value: Value): string => (typeof value === 'number' ? formatNumber(value) : value);

/** An array of numbers and written objects. */
export function array(values: readonly Value[]): string {
  return `[${values.map(format).join(' ')}]`;
}

/** A dictionary, with no space that can be spared. */
export function dictionary(entries: Entries): string {
  let text = '<<';
  for (const key in entries) {
    const value = entries[key];
    if (value === undefined) continue;
    const written = format(value);
    text += '/[(<'.includes(written[0]) ? `/${key}${written}` : `/${key} ${written}`;
  }
  return `${text}>>`;
}

/** A string of bytes. */
export function byteString(bytes: string): string {
  return `(${bytes.replace(/[()\\]/g, '\\$&').replaceAll('\r', '\\r')})`;
}

/** The bytes of a text string (§7.9.2.2): ASCII as it is, all else as UTF-16. */
export function encodeText(text: string): string {
  return /^[ -~]*$/.test(text) ? text : `\xFE\xFF${Buffer.from(text, 'utf16le').swap16().toString('latin1')}`;
}

/** A string that a viewer shows as text. */
export function textString(text: string): string {
  return byteString(encodeText(text));
}

/** A name tree (§7.9.6) of one node. Its keys are sorted by their bytes. */
export function nameTree(byName: ReadonlyMap<string, string>): string {
  const sorted = Array.from(byName, ([name, value]) => [encodeText(name), value]).sort(([a], [b]) => (a < b ? -1 : 1));
  return dictionary({ Names: array(sorted.map(([key, value]) => byteString(key) + value)) });
}

/** A text string, unless there is no text. */
export function optionalText(text: string | undefined): string | undefined {
  return text ? textString(text) : undefined;
}

/** §7.9.4, in universal time. */
export function dateString(date: Date): string {
  return `(D:${date.toISOString().replace(/\D/g, '').slice(0, 14)}Z)`;
}

/** Written objects as bytes. */
export function bytesOf(text: string): Uint8Array {
  return Buffer.from(text, 'latin1');
}
