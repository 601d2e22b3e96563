// Shows a run of glyphs (ISO 32000-1 §9.4), each at its place and with the text that it stands for.
import type { GlyphRun } from '../../fonts/types.ts';
import type { TextItem } from '../../graphics/display-list.ts';
import { isWordSeparator } from '../../graphics/glyph-outlines.ts';
import { textString } from '../file/syntax.ts';
import { encodeCluster } from '../fonts/cluster-codes.ts';
import type { Code, FaceCodes } from '../fonts/face-codes.ts';
import type { ContentStream } from './content-stream.ts';
import { Pen } from './pen.ts';

/** Where the text of the cluster whose glyphs run from `first` to `next` ends. */
function textEndOf(run: GlyphRun, first: number, next: number): number {
  if (run.rtl) return first === run.start ? run.textEnd : run.clusters[first - 1];
  return next === run.end ? run.textEnd : run.clusters[next];
}

const actualText = (text: string): string => `/Span<</ActualText${textString(text)}>>BDC`;

class RunWriter {
  readonly #item: TextItem;
  readonly #codes: FaceCodes;
  readonly #pen: Pen;
  readonly #marks: { readonly index: number; readonly x: number }[] = [];
  /** Where layout put the next glyph. */
  #x: number;

  constructor(content: ContentStream, item: TextItem, codes: FaceCodes) {
    this.#item = item;
    this.#codes = codes;
    this.#pen = new Pen(content, item);
    this.#x = item.x;
  }

  write(): void {
    const { run, source } = this.#item;
    const { glyphs, clusters, text } = run;
    // Readers of tags see no lines, so the space that a line's end took away is put back.
    const space = source?.endsWord ? this.#codes.space() : undefined;
    if (run.rtl) this.#showBefore(space);
    for (let first = run.start, next = first; first < run.end; first = next) {
      while (next < run.end && clusters[next] === clusters[first]) next++;
      const start = clusters[first];
      const end = textEndOf(run, first, next);
      if (next - first === 1 && end - start === 1) {
        this.#show(this.#codes.ofUnit(glyphs[first], text.charCodeAt(start)), first, this.#x);
        this.#advance(first);
      } else this.#cluster(first, next, text.slice(start, end));
    }
    if (!run.rtl) this.#pen.show(space, this.#x, 0);
    if (this.#marks.length > 0) this.#showMarks();
    this.#pen.finish();
  }

  #show(code: Code | undefined, index: number, x: number): void {
    const { offsets } = this.#item.run;
    this.#pen.show(code, offsets ? x + offsets[index * 2] : x, offsets ? -offsets[index * 2 + 1] : 0);
  }

  /** Shows a blank to the left of the next glyph. */
  #showBefore(code: Code | undefined): void {
    if (code) this.#pen.show(code, this.#x - (code.width * this.#item.run.font.size) / 1000, 0);
  }

  #advance(index: number): void {
    const { run, wordSpacing } = this.#item;
    this.#x += run.advances[index] + (wordSpacing !== 0 && isWordSeparator(run, index) ? wordSpacing : 0);
  }

  #cluster(first: number, next: number, text: string): void {
    const { glyphs, rtl, start } = this.#item.run;
    const { before, codes, after, stated } = encodeCluster(this.#codes, glyphs.subarray(first, next), text, rtl);
    if (stated !== undefined) this.#pen.interject(actualText(stated));
    if (before && first === start && this.#pen.startsLine) this.#announceLine();
    this.#pen.show(before, this.#x, 0);
    for (let index = first; index < next; index++) {
      const code = codes[index - first];
      if (code === 'mark') this.#marks.push({ index, x: this.#x });
      else this.#show(code, index, this.#x);
      this.#advance(index);
    }
    this.#pen.show(after, this.#x, 0);
    if (stated !== undefined) this.#pen.interject(' EMC');
  }

  /**
   * pdf.js finds a new line by its first glyph that is no mark, space or control, and gives a mark before that to the
   * last line. A gap that stands for a control and then a space is none of those. Other readers heed /ActualText.
   */
  #announceLine(): void {
    this.#pen.interject(actualText(''));
    this.#showBefore(this.#codes.space('\u200F '));
    this.#pen.interject(' EMC');
  }

  /** Marks come after their run: among its letters, their jumps up and back would make readers split words and lines. */
  #showMarks(): void {
    this.#pen.interject(actualText(''));
    for (const { index, x } of this.#marks) this.#show(this.#codes.of(this.#item.run.glyphs[index], ''), index, x);
    this.#pen.interject(' EMC');
  }
}

/** Shows a run in the current colours and rendering mode. */
export function showGlyphs(content: ContentStream, item: TextItem, codes: FaceCodes): void {
  new RunWriter(content, item, codes).write();
}
