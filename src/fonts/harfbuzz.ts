// HarfBuzz through its C interface. The package's wrapper makes an object per glyph and can only be loaded
// asynchronously; this reads results straight from the heap and starts on first use.
import { readFileSync } from 'node:fs';
import { rgb } from '../graphics/color.ts';
import type { Path, Segment } from '../graphics/path.ts';
import { tagNumber } from './formats/sfnt.ts';
import { packageFile } from './packages.ts';
import type { ColorLayer, FontSetting, ShapedGlyphs, ShapeOptions } from './types.ts';
import { addCallback, type FunctionTable } from './wasm-callback.ts';

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

type Exports = { readonly memory: Memory; readonly __indirect_function_table: FunctionTable } & Readonly<
  Record<`hb_${string}` | 'malloc' | 'free' | '__wasm_call_ctors', (...values: number[]) => number>
>;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

const PAGE_SIZE = 0x10000;
const MEMORY_MODE_WRITABLE = 2;
const DIRECTION = { ltr: 4, rtl: 5 };
/** HarfBuzz looks at five code points on either side. */
const CONTEXT_UNITS = 10;
/** Both `hb_glyph_info_t` and `hb_glyph_position_t` are five words long. */
const GLYPH_WORDS = 5;
const FOREGROUND = 0xffff;

let hb: Exports;
let buffer = 0;
let scratch = { address: 0, size: 0 };
/** Views of the heap, which are made again whenever it grows. */
let heap: { readonly bytes: Uint8Array; readonly units: Uint16Array; readonly words: Int32Array };

function viewHeap(): void {
  const memory = hb.memory.buffer;
  heap = { bytes: new Uint8Array(memory), units: new Uint16Array(memory), words: new Int32Array(memory) };
}

function growHeap(size: number): number {
  const present = heap.bytes.length;
  hb.memory.grow(Math.ceil((Math.max(size >>> 0, present * 1.25) - present) / PAGE_SIZE));
  viewHeap();
  return 1;
}

function start(): void {
  const abort = (): never => {
    throw new Error('HarfBuzz aborted');
  };
  const module = new WebAssembly.Module(readFileSync(packageFile('harfbuzzjs/dist/harfbuzz.wasm')));
  hb = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      emscripten_resize_heap: growHeap,
      _abort_js: abort,
      _setitimer_js: abort,
      _emscripten_runtime_keepalive_clear: abort,
    },
  }).exports;
  viewHeap();
  hb.__wasm_call_ctors();
  buffer = hb.hb_buffer_create();
}

/** The address of memory for one call's arguments and results. */
function reserve(size: number): number {
  if (size > scratch.size) {
    hb.free(scratch.address);
    scratch = { address: hb.malloc(size * 2), size: size * 2 };
  }
  return scratch.address;
}

const wordAt = (address: number): number => heap.words[address >> 2];

/** Frees what a collected object owned in the heap, so that a cache may drop fonts that are still in use. */
const finalizer = new FinalizationRegistry<() => void>((free) => free());

function freeWith(owner: object, destroy: `hb_${string}`, handle: number, memory = 0): void {
  finalizer.register(owner, () => {
    hb[destroy](handle);
    hb.free(memory);
  });
}

/** A font file copied into the heap. */
export class HarfBuzzFile {
  readonly blob: number;

  constructor(bytes: Uint8Array) {
    if (buffer === 0) start();
    const address = hb.malloc(bytes.length);
    heap.bytes.set(bytes, address);
    this.blob = hb.hb_blob_create(address, bytes.length, MEMORY_MODE_WRITABLE, 0, 0);
    freeWith(this, 'hb_blob_destroy', this.blob, address);
  }
}

function fillBuffer(text: string, start: number, end: number, { rtl, script, language }: ShapeOptions): number {
  const from = Math.max(0, start - CONTEXT_UNITS);
  const length = Math.min(text.length, end + CONTEXT_UNITS) - from;
  const address = reserve(length * 2 + (language?.length ?? 0));
  const { units, bytes } = heap;
  const languageAt = address + length * 2;
  for (let index = 0; index < length; index++) units[(address >> 1) + index] = text.charCodeAt(from + index);
  if (language)
    for (let index = 0; index < language.length; index++) bytes[languageAt + index] = language.charCodeAt(index);
  hb.hb_buffer_clear_contents(buffer);
  hb.hb_buffer_add_utf16(buffer, address, length, start - from, end - start);
  hb.hb_buffer_set_direction(buffer, rtl ? DIRECTION.rtl : DIRECTION.ltr);
  if (language) hb.hb_buffer_set_language(buffer, hb.hb_language_from_string(languageAt, language.length));
  if (script) hb.hb_buffer_set_script(buffer, tagNumber(script));
  else hb.hb_buffer_guess_segment_properties(buffer);
  return start - from;
}

function readBuffer(firstCluster: number): ShapedGlyphs {
  const count = hb.hb_buffer_get_length(buffer);
  let info = hb.hb_buffer_get_glyph_infos(buffer, 0) >> 2;
  let position = hb.hb_buffer_get_glyph_positions(buffer, 0) >> 2;
  const { words } = heap;
  const glyphs = new Uint16Array(count);
  const advances = new Int32Array(count);
  const clusters = new Uint32Array(count);
  let offsets: Int32Array | undefined;
  for (let index = 0; index < count; index++, info += GLYPH_WORDS, position += GLYPH_WORDS) {
    glyphs[index] = words[info];
    clusters[index] = words[info + 2] - firstCluster;
    advances[index] = words[position];
    if (words[position + 2] === 0 && words[position + 3] === 0) continue;
    offsets ??= new Int32Array(count * 2);
    offsets[index * 2] = words[position + 2];
    offsets[index * 2 + 1] = words[position + 3];
  }
  return { glyphs, advances, offsets, clusters };
}

/** The outline that the pen is drawing. */
let drawn: Segment[] = [];
let pen = 0;

/** Each callback is given three pointers, then its coordinates. HarfBuzz turns quadratic curves into cubic ones. */
function createPen(): number {
  const funcs = hb.hb_draw_funcs_create();
  const steps = [
    ['move_to', 'M', 2],
    ['line_to', 'L', 2],
    ['cubic_to', 'C', 6],
    ['close_path', 'Z', 0],
  ] as const;
  for (const [name, verb, count] of steps) {
    const record = (...values: number[]): void =>
      void drawn.push([verb, ...values.slice(3, 3 + count)] as unknown as Segment);
    hb[`hb_draw_funcs_set_${name}_func`](
      funcs,
      addCallback(hb.__indirect_function_table, `iii${'f'.repeat(count)}i`, record),
      0,
      0,
    );
  }
  return funcs;
}

/** One face of a file at one point of its variation space. Lengths are in font units. */
export class HarfBuzzFont {
  /** Held so that the file's bytes outlive the font. */
  readonly file: HarfBuzzFile;
  readonly #face: number;
  readonly #font: number;

  constructor(file: HarfBuzzFile, index: number, variations: readonly FontSetting[]) {
    this.file = file;
    this.#face = hb.hb_face_create(file.blob, index);
    this.#font = hb.hb_font_create(this.#face);
    hb.hb_face_destroy(this.#face);
    freeWith(this, 'hb_font_destroy', this.#font);
    if (variations.length === 0) return;
    const address = reserve(variations.length * 8);
    const view = new DataView(hb.memory.buffer, address);
    for (const [at, [tag, value]] of variations.entries()) {
      view.setUint32(at * 8, tagNumber(tag), true);
      view.setFloat32(at * 8 + 4, value, true);
    }
    hb.hb_font_set_variations(this.#font, address, variations.length);
  }

  get unitsPerEm(): number {
    return hb.hb_face_get_upem(this.#face);
  }

  /** 0 where the font has none. */
  glyphFor(codePoint: number): number {
    const result = reserve(4);
    return hb.hb_font_get_nominal_glyph(this.#font, codePoint, result) ? wordAt(result) : 0;
  }

  advance(glyph: number): number {
    return hb.hb_font_get_glyph_h_advance(this.#font, glyph);
  }

  outline(glyph: number): Path {
    pen ||= createPen();
    drawn = [];
    hb.hb_font_draw_glyph(this.#font, glyph, pen, 0);
    return drawn;
  }

  /** How far a glyph reaches above the baseline. */
  top(glyph: number): number {
    const extents = reserve(16);
    return hb.hb_font_get_glyph_extents(this.#font, glyph, extents) ? wordAt(extents + 4) : 0;
  }

  /** A metric by its tag in the `MVAR` table; 0 where the font has none. */
  metric(tag: string): number {
    const result = reserve(4);
    return hb.hb_ot_metrics_get_position(this.#font, tagNumber(tag), result) ? wordAt(result) : 0;
  }

  featureTags(table: 'GSUB' | 'GPOS'): number[] {
    const read = (count: number, items: number): number =>
      hb.hb_ot_layout_table_get_feature_tags(this.#face, tagNumber(table), 0, count, items);
    return readArray(read, 1);
  }

  colorLayers(glyph: number): ColorLayer[] {
    const words = readArray((count, items) => hb.hb_ot_color_glyph_get_layers(this.#face, glyph, 0, count, items), 2);
    return Array.from({ length: words.length / 2 }, (_, layer) => ({
      glyph: words[layer * 2],
      color: this.#paletteColor(words[layer * 2 + 1]),
    }));
  }

  #paletteColor(index: number): ColorLayer['color'] {
    const count = reserve(8);
    heap.words[count >> 2] = 1;
    if (index === FOREGROUND || hb.hb_ot_color_palette_get_colors(this.#face, 0, index, count, count + 4) <= index)
      return undefined;
    const [alpha, red, green, blue] = heap.bytes.subarray(count + 4, count + 8);
    return rgb(red / 255, green / 255, blue / 255, alpha / 255);
  }

  shape(text: string, start: number, end: number, options: ShapeOptions): ShapedGlyphs {
    const firstCluster = fillBuffer(text, start, end, options);
    const { features } = options;
    const address = reserve(features.length * 16);
    for (let index = 0; index < features.length; index++)
      heap.words.set([tagNumber(features[index][0]), features[index][1], 0, -1], (address >> 2) + index * 4);
    hb.hb_shape(this.#font, buffer, address, features.length);
    return readBuffer(firstCluster);
  }
}

/** Calls a function that fills an array and returns its full length: once to learn the length, once to fill it. */
function readArray(fill: (count: number, items: number) => number, wordsPerItem: number): number[] {
  const length = fill(0, 0);
  const address = reserve(4 + length * wordsPerItem * 4);
  heap.words[address >> 2] = length;
  fill(address, address + 4);
  return Array.from({ length: length * wordsPerItem }, (_, index) => wordAt(address + 4 + index * 4));
}
