import { decodeText } from '../resources/index.ts';
import type { Resource } from '../resources/types.ts';

const META_CHARSET = /<meta\s[^>]*charset\s*=\s*["']?\s*([\w:.-]+)|<\?xml\s[^>]*encoding=["']([\w:.-]+)/i;
/** Browsers look at 1,024 bytes; Word and front matter can push the declaration further down. */
const CHARSET_REACH = 4096;

/** One spelling for what systems save differently: line ends, a byte-order mark, decomposed accents. */
export function tidyText(text: string): string {
  const tidy = text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  if (!/[\u0300-\u036f]|\u3099|\u309a/.test(tidy)) return tidy;
  // Only accented letters are composed: full normalisation would also replace some ideographs.
  return tidy.replace(/\p{L}\p{M}+/gu, (cluster) => cluster.normalize('NFC'));
}

/** The text of a file that does not declare its encoding. */
export function textOf({ bytes, charset }: Resource): string {
  return tidyText(decodeText(bytes, charset));
}

/** The text of an HTML file, which may. */
export function htmlTextOf(resource: Resource): string {
  const declared = META_CHARSET.exec(Buffer.from(resource.bytes.subarray(0, CHARSET_REACH)).toString('latin1'));
  return tidyText(decodeText(resource.bytes, resource.charset ?? declared?.[1] ?? declared?.[2]));
}

/** The number of line ends in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
