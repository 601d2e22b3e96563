import type { GlyphRun } from '../fonts/types.ts';
import type { Segment } from './itemize.ts';
import type { Spacing } from './spacing.ts';
import { RECORD, type Word } from './word-cache.ts';

const SLAB_GLYPHS = 16_384;

/** Writes runs one after another into large shared arrays, as making arrays for each would cost more than shaping. */
export class GlyphWriter {
  #glyphs = new Uint16Array(0);
  #advances = new Float32Array(0);
  #clusters = new Uint32Array(0);
  #offsets: Float32Array | undefined;
  #start = 0;
  #end = 0;
  #hasOffsets = false;

  /** Starts a run. */
  begin(): void {
    this.#start = this.#end;
    this.#hasOffsets = false;
  }

  /** Adds a word, whose clusters count from the offset `origin` or else index a list of offsets. */
  append({ records, offsets }: Word, scale: number, origin: number | readonly number[]): void {
    const count = records.length / RECORD;
    if (this.#end + count > this.#glyphs.length) this.#moveToNewSlab(count);
    const at = this.#end;
    const glyphs = this.#glyphs;
    const advances = this.#advances;
    const clusters = this.#clusters;
    for (let index = 0; index < count; index++) {
      const cluster = records[index * RECORD + 2];
      glyphs[at + index] = records[index * RECORD];
      advances[at + index] = records[index * RECORD + 1] * scale;
      clusters[at + index] = typeof origin === 'number' ? origin + cluster : origin[cluster];
    }
    if (offsets) this.#appendOffsets(offsets, scale);
    this.#end += count;
  }

  /** Ends the run. */
  finish(source: Segment, spacing: Spacing | undefined): GlyphRun {
    const start = this.#start;
    const end = this.#end;
    const advances = this.#advances;
    const clusters = this.#clusters;
    let width = 0;
    for (let index = start; index < end; index++) {
      if (spacing && (index + 1 === end || clusters[index + 1] !== clusters[index])) {
        advances[index] += spacing(clusters[index]);
      }
      width += advances[index];
    }
    const { font, text, rtl } = source;
    const offsets = this.#hasOffsets ? this.#offsets : undefined;
    return {
      font,
      glyphs: this.#glyphs,
      advances,
      offsets,
      clusters,
      start,
      end,
      text,
      textEnd: source.end,
      rtl,
      width,
    };
  }

  #appendOffsets(offsets: Int32Array, scale: number): void {
    this.#offsets ??= new Float32Array(this.#glyphs.length * 2);
    this.#hasOffsets = true;
    for (let index = 0; index < offsets.length; index += 2) {
      this.#offsets[this.#end * 2 + index] = offsets[index] * scale;
      this.#offsets[this.#end * 2 + index + 1] = 0 - offsets[index + 1] * scale;
    }
  }

  /** Takes the unfinished run along, with room for `more` glyphs. */
  #moveToNewSlab(more: number): void {
    const start = this.#start;
    const end = this.#end;
    const size = Math.max(SLAB_GLYPHS, (end - start + more) * 2);
    this.#glyphs = startingWith(new Uint16Array(size), this.#glyphs.subarray(start, end));
    this.#advances = startingWith(new Float32Array(size), this.#advances.subarray(start, end));
    this.#clusters = startingWith(new Uint32Array(size), this.#clusters.subarray(start, end));
    const offsets = this.#hasOffsets ? this.#offsets?.subarray(start * 2, end * 2) : undefined;
    this.#offsets = offsets && startingWith(new Float32Array(size * 2), offsets);
    this.#start = 0;
    this.#end = end - start;
  }
}

function startingWith<T extends Uint16Array | Uint32Array | Float32Array>(array: T, values: T): T {
  array.set(values);
  return array;
}
