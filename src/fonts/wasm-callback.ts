declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { f: object } };
};

/** A table of functions that WebAssembly can call by their index. */
export interface FunctionTable {
  grow(count: number): number;
  set(index: number, value: object): void;
}

const TYPES: Readonly<Record<string, number>> = { i: 0x7f, f: 0x7d };
const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const NAME = [1, 'f'.charCodeAt(0)];

const section = (id: number, entry: readonly number[]): number[] => [id, entry.length + 1, 1, ...entry];

/**
 * Makes a function that returns nothing callable from C, and gives its pointer. `parameters` has an `i` or `f` for each.
 * A table holds only WebAssembly's own functions, so this one passes through a module that exports what it imports.
 */
export function addCallback(table: FunctionTable, parameters: string, f: (...values: number[]) => void): number {
  const type = section(1, [0x60, parameters.length, ...[...parameters].map((letter) => TYPES[letter]), 0]);
  const bytes = [...PREAMBLE, ...type, ...section(2, [...NAME, ...NAME, 0, 0]), ...section(7, [...NAME, 0, 0])];
  const pointer = table.grow(1);
  table.set(pointer, new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), { f: { f } }).exports.f);
  return pointer;
}
