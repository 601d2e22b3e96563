import type { Size } from '../graphics/geometry.ts';
import { ABSOLUTE_UNITS } from './units.ts';

/** Each size in a series is the one before it cut in half, rounded down to a millimetre (ISO 216 and 269). */
function halvings(prefix: string, width: number, height: number): [string, string][] {
  const sizes: [string, string][] = [];
  for (let index = 0; index <= 10; index++) {
    sizes.push([`${prefix}${index}`, `${width} ${height}mm`]);
    [width, height] = [Math.floor(height / 2), width];
  }
  return sizes;
}

const PAPERS: ReadonlyMap<string, string> = new Map([
  ['4a0', '1682 2378mm'],
  ['2a0', '1189 1682mm'],
  ...halvings('a', 841, 1189),
  ...halvings('b', 1000, 1414),
  ...halvings('c', 917, 1297),
  ...halvings('jis-b', 1030, 1456),
  ...halvings('ra', 860, 1220).slice(0, 5),
  ...halvings('sra', 900, 1280).slice(0, 5),
  ['letter', '8.5 11in'],
  ['8.5x11', '8.5 11in'],
  ['half-letter', '5.5 8.5in'],
  ['legal', '8.5 14in'],
  ['8.5x14', '8.5 14in'],
  ['ledger', '17 11in'],
  ['tabloid', '11 17in'],
  ['11x17', '11 17in'],
  ['executive', '7.25 10.5in'],
  ['folio', '8.5 13in'],
  ['commercial #10 envelope', '684 297pt'],
  ['catalog #10 1/2 envelope', '9 12in'],
]);

/** The names that `paperSize` knows, in lower case. */
export const PAPER_NAMES: readonly string[] = [...PAPERS.keys()];

const DIMENSIONS = /^(\d*\.?\d+)\s*(mm|cm|in|pt|pc|px|q)?(?:\s*[x×,]\s*|\s+)(\d*\.?\d+)\s*(mm|cm|in|pt|pc|px|q)$/;

/** The size turned so that its longer side is upright (`portrait`) or level (`landscape`). */
export function orient(size: Size, orientation: 'portrait' | 'landscape' | undefined): Size {
  const turn = orientation === 'landscape' ? size.width < size.height : orientation && size.width > size.height;
  return turn ? { width: size.height, height: size.width } : size;
}

/** In pixels, from a name such as `A4` or dimensions such as `210mm 297mm` or `6x9in`. Undefined for anything else. */
export function paperSize(paper: string, orientation?: 'portrait' | 'landscape'): Size | undefined {
  const text = paper.trim().toLowerCase();
  const match = DIMENSIONS.exec(PAPERS.get(text) ?? text);
  if (!match) return undefined;
  const [, across, acrossUnit, down, unit] = match;
  const width = Number(across) * (ABSOLUTE_UNITS.get(acrossUnit ?? unit) ?? 0);
  const height = Number(down) * (ABSOLUTE_UNITS.get(unit) ?? 0);
  return width > 0 && height > 0 ? orient({ width, height }, orientation) : undefined;
}
