// What reading and writing the `glyf` and `loca` tables share.
import { viewOf } from './sfnt.ts';

/** A flag of a composite glyph's component: another follows. */
export const MORE_COMPONENTS = 0x20;
/** Hinting instructions follow the last component. */
export const HAS_INSTRUCTIONS = 0x100;

/** The bytes of a component that follow its flags: glyph, offset and transform. */
export function componentLength(flags: number): number {
  const transform = flags & 0x08 ? 2 : flags & 0x40 ? 4 : flags & 0x80 ? 8 : 0;
  return 2 + (flags & 1 ? 4 : 2) + transform;
}

/** The two tables that hold these glyph records. `loca` is in the long format. */
export function joinGlyphs(records: readonly ArrayLike<number>[]): { glyf: Uint8Array; loca: Uint8Array } {
  const loca = new Uint8Array((records.length + 1) * 4);
  const offsets = viewOf(loca);
  let size = 0;
  for (let glyph = 0; glyph < records.length; glyph++) {
    size += (records[glyph].length + 1) & ~1;
    offsets.setUint32((glyph + 1) * 4, size);
  }
  const glyf = new Uint8Array(size);
  for (let glyph = 0; glyph < records.length; glyph++) glyf.set(records[glyph], offsets.getUint32(glyph * 4));
  return { glyf, loca };
}
