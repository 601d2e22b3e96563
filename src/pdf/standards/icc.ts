// The two colour profiles that PDF/A files carry, computed in the format of ICC.1:2001-04.

type Triple = readonly [number, number, number];

const HEADER_SIZE = 128;
const D50: Triple = [0.9642, 1, 0.82491];
/** The primaries of IEC 61966-2-1, adapted to D50. */
const PRIMARIES: readonly Triple[] = [
  [0.43607, 0.22249, 0.01392],
  [0.38515, 0.71687, 0.09708],
  [0.14298, 0.06064, 0.71391],
];
const CURVE_POINTS = 256;
const GRID_POINTS = 6;
/** How paper, cyan, magenta, blue, yellow, green, red and all three inks look in process printing, as sRGB. */
const OVERPRINTS = [0xffffff, 0x00aeef, 0xec008c, 0x2e3192, 0xfff200, 0x00a651, 0xed1c24, 0x363639];
const BLACK_INK = 0x231f20;

function words(values: readonly number[], size: 2 | 4 = 4): Buffer {
  const bytes = Buffer.alloc(values.length * size);
  for (const [index, value] of values.entries()) bytes.writeUIntBE(value, index * size, size);
  return bytes;
}

const ascii = (text: string): Buffer => Buffer.from(text, 'latin1');
const fixed = (values: readonly number[]): Buffer => words(values.map((value) => Math.round(value * 0x10000)));
const typed = (type: string, ...data: Uint8Array[]): Buffer => Buffer.concat([ascii(type), words([0]), ...data]);
const xyz = (values: Triple): Buffer => typed('XYZ ', fixed(values));

function profile(kind: string, name: string, own: Readonly<Record<string, Buffer>>): Uint8Array {
  const tags = Object.entries({
    // The Unicode and Macintosh descriptions that follow are empty.
    desc: typed('desc', words([name.length + 1]), ascii(`${name}\0`), Buffer.alloc(78)),
    cprt: typed('text', ascii('No copyright\0')),
    wtpt: xyz(D50),
    ...own,
  });
  const blocks = tags.map(([, data]) => Buffer.concat([data], Math.ceil(data.length / 4) * 4));
  let size = HEADER_SIZE + 4 + tags.length * 12;
  const table = tags.flatMap(([signature, data], index) => {
    const entry = [ascii(signature), words([size, data.length])];
    size += blocks[index].length;
    return entry;
  });
  const date = words([2000, 1, 1, 0, 0, 0], 2);
  const start = [words([size, 0, 0x02100000]), ascii(kind), date, ascii('acsp'), Buffer.alloc(28), fixed(D50)];
  return Buffer.concat([Buffer.concat(start, HEADER_SIZE), words([tags.length]), ...table, ...blocks]);
}

const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

/** A display profile of sRGB. */
export function srgbProfile(): Uint8Array {
  const points = Array.from({ length: CURVE_POINTS }, (_, at) => Math.round(linear(at / (CURVE_POINTS - 1)) * 0xffff));
  const curve = typed('curv', words([CURVE_POINTS]), words(points, 2));
  const [rXYZ, gXYZ, bXYZ] = PRIMARIES.map(xyz);
  return profile('mntrRGB XYZ ', 'sRGB', { rXYZ, gXYZ, bXYZ, rTRC: curve, gTRC: curve, bTRC: curve });
}

/** Neugebauer's model: each overprint shows in proportion to the area that it covers. */
function printedColor([cyan, magenta, yellow, black]: readonly number[]): number[] {
  return [16, 8, 0].map((shift) => {
    const channel = (color: number): number => ((color >> shift) & 0xff) / 0xff;
    const mixed = OVERPRINTS.reduce((sum, color, inks) => {
      const area = [cyan, magenta, yellow].reduce((share, ink, bit) => share * (inks & (1 << bit) ? ink : 1 - ink), 1);
      return sum + area * channel(color);
    }, 0);
    return mixed * (1 - black + black * channel(BLACK_INK));
  });
}

/** An sRGB colour as the three bytes of CIELAB. */
function encodedLab(color: readonly number[]): number[] {
  const [x, y, z] = D50.map((white, axis) => {
    const ratio = color.reduce((sum, value, at) => sum + linear(value) * PRIMARIES[at][axis], 0) / white;
    return ratio > 216 / 24389 ? Math.cbrt(ratio) : ((24389 / 27) * ratio + 16) / 116;
  });
  return [(116 * y - 16) * 2.55, 500 * (x - y) + 128, 200 * (y - z) + 128].map(Math.round);
}

/** An input profile that says roughly how process inks look. It describes no one press. */
export function cmykProfile(): Uint8Array {
  const grid = Array.from({ length: GRID_POINTS ** 4 }, (_, index) => {
    const inks = [3, 2, 1, 0].map(
      (place) => (Math.floor(index / GRID_POINTS ** place) % GRID_POINTS) / (GRID_POINTS - 1),
    );
    return encodedLab(printedColor(inks));
  });
  const ramps = (count: number): Uint8Array => Uint8Array.from({ length: count * 256 }, (_, at) => at % 256);
  const shape = Uint8Array.of(4, 3, GRID_POINTS, 0);
  const identity = fixed([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  const A2B0 = typed('mft1', shape, identity, ramps(4), Uint8Array.from(grid.flat()), ramps(3));
  return profile('scnrCMYKLab ', 'Generic process inks', { A2B0 });
}
