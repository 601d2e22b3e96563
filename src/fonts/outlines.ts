// Subsets of CFF and variable fonts, through fontkit.
import type { Font as FontkitFont, Subset } from 'fontkit';
import { type Tables, writeSfnt } from './formats/sfnt.ts';
import { loadFontkit } from './packages.ts';
import type { FontSetting } from './types.ts';

/** With colour tables in sight fontkit gives layers instead of outlines; with hinting tables it copies them. */
const OUTLINE_TABLES = 'head,hhea,hmtx,maxp,name,OS/2,post,cmap,loca,glyf,CFF ,CFF2,fvar,avar,gvar,HVAR'.split(',');

/** Opens one face in fontkit. */
export function openOutlines(tables: Tables, variations: readonly FontSetting[]): FontkitFont {
  const font = loadFontkit().create(writeSfnt(tables, OUTLINE_TABLES)) as FontkitFont;
  const varies = variations.length > 0 && (tables.has('gvar') || tables.has('CFF2'));
  return varies ? font.getVariation(Object.fromEntries(variations.map(([tag, value]) => [tag.trim(), value]))) : font;
}

/** A font program whose nth glyph is `glyphs[n]`. */
export function subsetOutlines(font: FontkitFont, glyphs: readonly number[]): Uint8Array {
  // `includeGlyph` would merge repeats, but a glyph needs a place of its own for each text that it stands for.
  const subset = font.createSubset() as Subset & { glyphs: number[] };
  subset.glyphs = [...glyphs];
  // An instance's outlines may outgrow the short offsets that sufficed for the font.
  const { loca } = font as FontkitFont & { loca?: { version: number } };
  if (loca) loca.version = 1;
  return subset.encode();
}
