import { isUtf8 } from 'node:buffer';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { decodeText } from '../resources/index.ts';
import { tidyText } from '../resources/tidy-text.ts';
import type { Resource } from '../resources/types.ts';

const META_CHARSET = /<meta\s[^>]*charset\s*=\s*["']?\s*([\w:.-]+)|<\?xml\s[^>]*encoding=["']([\w:.-]+)/i;
/** Browsers look at 1,024 bytes; Word and front matter can push the declaration further down. */
const CHARSET_REACH = 4096;

/** The text of a file that does not declare its encoding. */
export function textOf({ bytes, charset }: Resource): string {
  return tidyText(decodeText(bytes, charset));
}

/** The text of an HTML file, which may. */
export function htmlTextOf(resource: Resource): string {
  const declared = META_CHARSET.exec(Buffer.from(resource.bytes.subarray(0, CHARSET_REACH)).toString('latin1'));
  return tidyText(decodeText(resource.bytes, resource.charset ?? declared?.[1] ?? declared?.[2]));
}

/** Bytes that are not UTF-8, or runs that no Western word has but other code pages give when read as Windows-1252. */
const MISREAD = /\ufffd|[\u0080-\u009f]|[\u00a1-\u00ff]{4}/;

/** Warns where a file that is not Unicode seems to have been read in the wrong encoding. */
export function checkEncoding({ bytes }: Resource, text: string, file: string, reporter: Reporter): void {
  const at = isUtf8(bytes) ? -1 : text.search(MISREAD);
  if (at < 0) return;
  const message =
    'This line seems garbled: the file is damaged, or in a code page that it does not name. Save it as UTF-8.';
  reporter.warn('unknown-encoding', message, { file, line: countLines(text.slice(0, at)) + 1, column: 1 });
}

/** The number of line ends in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
