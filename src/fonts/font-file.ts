import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../diagnostics/limits.ts';
import { BoundedCache } from '../resources/bounded-cache.ts';
import { OpenTypeFace, type Typeface } from './face.ts';
import { describe } from './formats/describe.ts';
import { FontError, requiredTable, type Tables, tagAt, writeSfnt } from './formats/sfnt.ts';
import { unpack } from './formats/unpack.ts';
import { HarfBuzzFile, HarfBuzzFont } from './harfbuzz.ts';
import type { Face } from './types.ts';

/** A font file that need not be read if this thread has it open. */
export interface FontFile {
  /** Equal only for equal bytes. */
  readonly key: string;
  /** For diagnostics. */
  readonly name: string;
  readonly place?: Place;
  read(): Uint8Array;
}

const INSTANCES_PER_TYPEFACE = 64;
const openFiles = new BoundedCache<string, readonly Typeface[]>(96 * 1024 * 1024);

/** Whether a face has glyphs in a form that can be drawn. */
export function hasOutlines(tables: Tables): boolean {
  return ['glyf', 'CFF ', 'CFF2'].some((tag) => tables.has(tag)) && !tables.has('sbix') && !hasOnlyPaints(tables);
}

/** The outlines under COLR version 1 paints are mostly empty, unless it has layers of version 0 as well. */
function hasOnlyPaints(tables: Tables): boolean {
  const colr = tables.has('COLR') ? requiredTable(tables, 'COLR') : undefined;
  return colr !== undefined && colr.getUint16(0) > 0 && colr.getUint16(2) === 0;
}

/** Returns the size of the tables. */
function checkTables(tables: Tables): number {
  // Asking for a table finds out whether the file is cut short.
  const size = [...tables.keys()].reduce((sum, tag) => sum + (tables.get(tag)?.length ?? 0), 0);
  for (const tag of ['cmap', 'hmtx', 'maxp']) requiredTable(tables, tag);
  if (tables.has('glyf')) requiredTable(tables, 'loca');
  if (requiredTable(tables, 'head').byteLength < 54 || requiredTable(tables, 'hhea').getUint16(34) === 0)
    throw new RangeError('The header tables are damaged');
  if (!hasOutlines(tables))
    throw new FontError(
      'unsupported-font',
      'has bitmap or COLRv1 glyphs, which cannot be drawn. Use a plain or COLRv0 version of it.',
    );
  return size;
}

function createTypeface(key: string, tables: Tables, locate: () => [HarfBuzzFile, index: number]): Typeface {
  const instances = new BoundedCache<string, Face>(INSTANCES_PER_TYPEFACE);
  let location: [HarfBuzzFile, number] | undefined;
  const typeface: Typeface = {
    key,
    tables,
    description: describe(tables),
    instance(variations) {
      location ??= locate();
      const name = variations.join();
      return (
        instances.get(name) ??
        instances.set(name, new OpenTypeFace(typeface, new HarfBuzzFont(...location, variations), variations))
      );
    },
  };
  return typeface;
}

function parse({ key, read }: FontFile, sizeLimit: number): readonly Typeface[] {
  const bytes = read();
  const faces = unpack(bytes, sizeLimit);
  const size = Math.max(...faces.map(checkTables));
  const isPacked = tagAt(bytes, 0).startsWith('wOF');
  let whole: HarfBuzzFile | undefined;
  const typefaces = faces.map((tables, index) =>
    createTypeface(`${key}#${index}`, tables, () => {
      if (isPacked) return [new HarfBuzzFile(writeSfnt(tables)), 0];
      whole ??= new HarfBuzzFile(bytes);
      return [whole, index];
    }),
  );
  return openFiles.set(key, typefaces, Math.max(size, bytes.length));
}

/** The faces of a file; none, with a warning, if it cannot be used. */
export function openFontFile(
  file: FontFile,
  reporter: Reporter,
  sizeLimit = DEFAULT_LIMITS.fileSize,
): readonly Typeface[] {
  try {
    return openFiles.get(file.key) ?? parse(file, sizeLimit);
  } catch (error) {
    const { code, message } =
      error instanceof FontError
        ? error
        : new FontError('damaged-font', 'is damaged or incomplete. Replace it with a fresh copy.');
    reporter.warn(code, `The font file ${file.name} ${message}`, file.place);
    return [];
  }
}
