// The names and style of a face, from a few small tables, so that hundreds of files can be surveyed without loading any.
import type { NumberRange } from '../types.ts';
import { requiredTable, type Tables, tagAt, viewOf } from './sfnt.ts';

/** What CSS font matching compares. */
export interface Traits {
  readonly weight: NumberRange;
  readonly stretch: NumberRange;
  readonly style: 'normal' | 'italic' | 'oblique';
}

/** A face as its file describes it. */
export interface Description extends Traits {
  /** The preferred name first, then legacy and translated ones. */
  readonly families: readonly string[];
  /** What `local()` matches: full names and the PostScript name. */
  readonly localNames: readonly string[];
  readonly postscriptName: string;
  readonly axes: ReadonlyMap<string, NumberRange>;
}

/** `font-stretch` by `usWidthClass`. */
const STRETCHES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const NAME_IDS = { family: 1, full: 4, postscript: 6, typographicFamily: 16 };
const MACINTOSH = 1;
const US_ENGLISH = 0x409;

/** The distinct strings of the `name` table with one id, English first. */
function readNames(table: Uint8Array | undefined, id: number): string[] {
  if (!table) return [];
  const view = viewOf(table);
  const names: string[] = [];
  for (let index = 0, at = 6; index < view.getUint16(2); index++, at += 12) {
    const isMac = view.getUint16(at) === MACINTOSH;
    if (view.getUint16(at + 6) !== id || (isMac && view.getUint16(at + 2) !== 0)) continue;
    const start = view.getUint16(4) + view.getUint16(at + 10);
    const bytes = Buffer.from(table.subarray(start, start + (view.getUint16(at + 8) & (isMac ? ~0 : ~1))));
    const name = isMac ? bytes.toString('latin1') : bytes.swap16().toString('utf16le');
    if (view.getUint16(at + 4) === US_ENGLISH) names.unshift(name);
    else names.push(name);
  }
  return [...new Set(names)].filter(Boolean);
}

function readAxes(fvar: Uint8Array | undefined): Map<string, NumberRange> {
  const axes = new Map<string, NumberRange>();
  if (!fvar) return axes;
  const view = viewOf(fvar);
  for (let index = 0; index < view.getUint16(8); index++) {
    const at = view.getUint16(4) + index * view.getUint16(10);
    axes.set(tagAt(fvar, at), [view.getInt32(at + 4) / 0x10000, view.getInt32(at + 12) / 0x10000]);
  }
  return axes;
}

function readTraits(tables: Tables, axes: Description['axes']): Traits {
  const macStyle = requiredTable(tables, 'head').getUint16(44);
  const table = tables.get('OS/2');
  const os2 = table && table.length >= 64 ? viewOf(table) : undefined;
  const selection = os2?.getUint16(62) ?? 0;
  const weightClass = os2?.getUint16(4) || (macStyle & 1 ? 700 : 400);
  // Some old fonts count weights from 1 to 9.
  const weight = weightClass < 10 ? weightClass * 100 : weightClass;
  const stretch = STRETCHES[os2?.getUint16(6) ?? 0] ?? 100;
  return {
    weight: axes.get('wght') ?? [weight, weight],
    stretch: axes.get('wdth') ?? [stretch, stretch],
    style: selection & 0x200 ? 'oblique' : selection & 1 || macStyle & 2 ? 'italic' : 'normal',
  };
}

/** Throws if the tables are damaged. */
export function describe(tables: Tables): Description {
  const table = tables.get('name');
  const families = [...readNames(table, NAME_IDS.typographicFamily), ...readNames(table, NAME_IDS.family)];
  const postscriptNames = readNames(table, NAME_IDS.postscript);
  const axes = readAxes(tables.get('fvar'));
  return {
    ...readTraits(tables, axes),
    families: [...new Set(families)],
    localNames: [...readNames(table, NAME_IDS.full), ...postscriptNames],
    postscriptName: postscriptNames[0] ?? families[0] ?? 'Unnamed',
    axes,
  };
}
