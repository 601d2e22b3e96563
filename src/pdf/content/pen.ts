import type { TextItem } from '../../graphics/display-list.ts';
import { SYNTHETIC_SLANT } from '../../graphics/glyph-outlines.ts';
import { roundTo } from '../file/byte-writer.ts';
import type { Ref } from '../file/syntax.ts';
import type { Code } from '../fonts/face-codes.ts';
import type { ContentStream } from './content-stream.ts';

const [OPEN, CLOSE, BACKSLASH, RETURN, LETTER_R] = [0x28, 0x29, 0x5c, 0x0d, 0x72];

/** Opens a text object if need be, and moves to a point, whose coordinates are rounded so that moves add up exactly. */
function startLine(content: ContentStream, x: number, y: number, skew: number): void {
  const { out } = content;
  const { decimals } = content.state;
  if (!content.textLine) out.text('BT\n');
  const line = content.textLine ?? { x, y, skew: undefined };
  const isRelative = skew === 0 && line.skew === 0;
  if (!isRelative) out.text(`1 0 ${skew} -1 `);
  out.operand(isRelative ? x - line.x : x, decimals);
  out.operand(isRelative ? line.y - y : y, decimals);
  out.text(isRelative ? 'Td' : 'Tm');
  line.x = x;
  line.y = y;
  line.skew = skew;
  content.textLine = line;
}

/** Writes `TJ` arrays. It follows the reader's pen, and corrects it only when it strays visibly from a glyph's place. */
export class Pen {
  /** Whether the text before was on another baseline. */
  readonly startsLine: boolean;
  readonly #content: ContentStream;
  readonly #size: number;
  readonly #tolerance: number;
  readonly #shiftDecimals: number;
  #x: number;
  #rise = 0;
  #open: 'nothing' | 'array' | 'string' = 'nothing';

  constructor(content: ContentStream, { x, y, run }: TextItem) {
    const { decimals } = content.state;
    this.#content = content;
    this.#size = run.font.size;
    this.#tolerance = 10 ** -decimals;
    this.#shiftDecimals = Math.max(0, Math.ceil(Math.log10(this.#size / 2000 / this.#tolerance)));
    this.#x = roundTo(x, decimals);
    this.startsLine = content.baseline !== undefined && content.baseline !== y;
    content.baseline = y;
    startLine(content, this.#x, roundTo(y, decimals), run.font.syntheticItalic ? SYNTHETIC_SLANT : 0);
  }

  show(code: Code | undefined, x: number, rise: number): void {
    if (!code) return;
    const { font, value, width } = code;
    const { out, state } = this.#content;
    if (font.ref !== state.font || this.#size !== state.fontSize) this.#setFont(font.ref);
    if (rise !== this.#rise) this.#setRise(rise);
    if (this.#open === 'nothing') {
      out.text('[');
      this.#open = 'array';
    }
    // A skewed rise moves the glyph sideways too.
    const error = this.#x + rise * (this.#content.textLine?.skew ?? 0) - x;
    if (Math.abs(error) > this.#tolerance) this.#shift(roundTo((error * 1000) / this.#size, this.#shiftDecimals));
    if (this.#open === 'array') out.byte(OPEN);
    this.#open = 'string';
    if (font.codeLength === 2) this.#stringByte(value >> 8);
    this.#stringByte(value & 0xff);
    this.#x += (width * this.#size) / 1000;
  }

  /** Writes an operator that cannot stand inside an array. */
  interject(operator: string): void {
    if (this.#open === 'string') this.#content.out.text(')]TJ\n');
    this.#open = 'nothing';
    this.#content.out.text(operator);
  }

  finish(): void {
    if (this.#rise !== 0) this.#setRise(0);
    this.interject(this.#open === 'nothing' ? '\n' : '');
  }

  #shift(thousandths: number): void {
    if (this.#open === 'string') this.#content.out.byte(CLOSE);
    this.#open = 'array';
    this.#content.out.number(thousandths, this.#shiftDecimals);
    this.#x -= (thousandths * this.#size) / 1000;
  }

  #stringByte(byte: number): void {
    const { out } = this.#content;
    if (byte === OPEN || byte === CLOSE || byte === BACKSLASH || byte === RETURN) out.byte(BACKSLASH);
    out.byte(byte === RETURN ? LETTER_R : byte);
  }

  #setFont(ref: Ref): void {
    const { out, state } = this.#content;
    this.interject(`${this.#content.nameOf('Font', ref)} `);
    out.operand(this.#size, state.decimals + 2);
    out.text('Tf');
    state.font = ref;
    state.fontSize = this.#size;
  }

  #setRise(rise: number): void {
    this.interject(' ');
    this.#content.out.operand(rise, this.#content.state.decimals);
    this.#content.out.text('Ts');
    this.#rise = rise;
  }
}
