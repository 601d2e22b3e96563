import type { PdfFile } from '../file/pdf-file.ts';
import { bytesOf, type Ref } from '../file/syntax.ts';
import type { PdfFont } from './face-codes.ts';

const ENTRIES_PER_BLOCK = 100;
/** Readers take a code without text for an unknown one and copy rubbish, so such a glyph gets a word joiner. */
const NO_TEXT = '\u2060';

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
const utf16 = (text: string): string => text.replace(/[\s\S]/g, (unit) => hex(unit.charCodeAt(0), 4));

/** The map from a font's codes to their text (ISO 32000-1 §9.10.3). */
export function writeToUnicode(file: PdfFile, { codes, codeLength }: PdfFont): Ref {
  const digits = codeLength * 2;
  const lines = [
    '/CIDInit/ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def/CMapName/Adobe-Identity-UCS def/CMapType 2 def',
    `1 begincodespacerange\n<${'0'.repeat(digits)}><${'f'.repeat(digits)}>\nendcodespacerange`,
  ];
  for (let start = 0; start < codes.length; start += ENTRIES_PER_BLOCK) {
    const block = codes.slice(start, start + ENTRIES_PER_BLOCK);
    const entries = block.map(({ value, text }) => `<${hex(value, digits)}><${utf16(text || NO_TEXT)}>`);
    lines.push(`${block.length} beginbfchar`, ...entries, 'endbfchar');
  }
  lines.push('endcmap CMapName currentdict/CMap defineresource pop end end');
  return file.addStream({}, bytesOf(lines.join('\n')));
}
