// The colour spaces of CSS Color 4, with channels in the ranges that its functions use for plain numbers.
import {
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToLch,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertRgbToHsl,
  convertRgbToHwb,
  convertRgbToLab,
  convertRgbToLrgb,
  convertRgbToOklab,
  convertRgbToXyz50,
  convertRgbToXyz65,
  convertXyz50ToProphoto,
  convertXyz50ToRgb,
  convertXyz65ToA98,
  convertXyz65ToP3,
  convertXyz65ToRec2020,
  convertXyz65ToRgb,
} from 'culori/fn';

/** NaN is a missing component, as written with `none`. */
type Channels = readonly [number, number, number];

/** Unbounded sRGB, through which all conversions go. */
interface Rgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

/** How to read a space's channels and convert them. */
export interface ColorSpace {
  /** One letter for each channel; `h` is a hue. */
  readonly letters: string;
  /** What 100% is in each channel. */
  readonly full: Channels;
  readonly toRgb: (channels: Channels) => Rgb;
  readonly fromRgb: (color: Rgb) => Channels;
}

function rgbSpace(toRgb: (color: Rgb) => Rgb, fromRgb: (color: Rgb) => Rgb, max = 1): ColorSpace {
  return {
    letters: 'rgb',
    full: [max, max, max],
    toRgb: ([r, g, b]) => toRgb({ r: r / max, g: g / max, b: b / max }),
    fromRgb: (color) => {
      const { r, g, b } = fromRgb(color);
      return [r * max, g * max, b * max];
    },
  };
}

type Xyz = { readonly x: number; readonly y: number; readonly z: number };

function xyzSpace(toRgb: (color: Xyz) => Rgb, fromRgb: (color: Rgb) => Xyz): ColorSpace {
  return {
    letters: 'xyz',
    full: [1, 1, 1],
    toRgb: ([x, y, z]) => toRgb({ x, y, z }),
    fromRgb: (color) => {
      const { x, y, z } = fromRgb(color);
      return [x, y, z];
    },
  };
}

type Lab = { readonly l: number; readonly a: number; readonly b: number };

function labSpace(full: Channels, toRgb: (color: Lab) => Rgb, fromRgb: (color: Rgb) => Lab): ColorSpace {
  return {
    letters: 'lab',
    full,
    toRgb: ([l, a, b]) => toRgb({ l, a, b }),
    fromRgb: (color) => {
      const { l, a, b } = fromRgb(color);
      return [l, a, b];
    },
  };
}

function polarSpace(lab: ColorSpace, fullChroma: number): ColorSpace {
  return {
    letters: 'lch',
    full: [lab.full[0], fullChroma, 360],
    toRgb: ([l, c, h]) => {
      const { a, b } = convertLchToLab({ l, c, h });
      return lab.toRgb([l, a, b]);
    },
    fromRgb: (color) => {
      const [l, a, b] = lab.fromRgb(color);
      const { c, h = NaN } = convertLabToLch({ l, a, b });
      return [l, c, c < fullChroma / 1e5 ? NaN : h];
    },
  };
}

const HSL: ColorSpace = {
  letters: 'hsl',
  full: [360, 100, 100],
  toRgb: ([h, s, l]) => convertHslToRgb({ h, s: s / 100, l: l / 100 }),
  fromRgb: (color) => {
    const { h = NaN, s, l } = convertRgbToHsl(color);
    return [h, s * 100, l * 100];
  },
};

const HWB: ColorSpace = {
  letters: 'hwb',
  full: [360, 100, 100],
  toRgb: ([h, w, b]) => convertHwbToRgb({ h, w: w / 100, b: b / 100 }),
  fromRgb: (color) => {
    const { h = NaN, w, b } = convertRgbToHwb(color);
    return [h, w * 100, b * 100];
  },
};

const same = (color: Rgb): Rgb => color;
const LAB = labSpace([100, 125, 125], convertLabToRgb, convertRgbToLab);
const XYZ = xyzSpace(convertXyz65ToRgb, convertRgbToXyz65);

/** With channels from 0 to 1. */
export const SRGB: ColorSpace = rgbSpace(same, same);

/** Where colours mix by default. */
export const OKLAB: ColorSpace = labSpace([1, 0.4, 0.4], convertOklabToRgb, convertRgbToOklab);

/** The spaces that have a function of their own name. */
export const FUNCTION_SPACES: ReadonlyMap<string, ColorSpace> = new Map([
  ['rgb', rgbSpace(same, same, 255)],
  ['hsl', HSL],
  ['hwb', HWB],
  ['lab', LAB],
  ['lch', polarSpace(LAB, 150)],
  ['oklab', OKLAB],
  ['oklch', polarSpace(OKLAB, 0.4)],
]);

function viaXyz(toXyz: (color: Rgb) => Xyz, fromXyz: (color: Xyz) => Rgb): ColorSpace {
  return rgbSpace(
    (color) => convertXyz65ToRgb(toXyz(color)),
    (color) => fromXyz(convertRgbToXyz65(color)),
  );
}

/** The spaces of `color()`. */
export const PREDEFINED_SPACES: ReadonlyMap<string, ColorSpace> = new Map([
  ['srgb', SRGB],
  ['srgb-linear', rgbSpace(convertLrgbToRgb, convertRgbToLrgb)],
  ['display-p3', viaXyz(convertP3ToXyz65, convertXyz65ToP3)],
  ['a98-rgb', viaXyz(convertA98ToXyz65, convertXyz65ToA98)],
  ['rec2020', viaXyz(convertRec2020ToXyz65, convertXyz65ToRec2020)],
  [
    'prophoto-rgb',
    rgbSpace(
      (color) => convertXyz50ToRgb(convertProphotoToXyz50(color)),
      (color) => convertXyz50ToProphoto(convertRgbToXyz50(color)),
    ),
  ],
  ['xyz', XYZ],
  ['xyz-d65', XYZ],
  ['xyz-d50', xyzSpace(convertXyz50ToRgb, convertRgbToXyz50)],
]);

/** A colour in the space that it was written in. */
export interface SpaceColor {
  readonly space: ColorSpace;
  readonly channels: Channels;
  readonly alpha: number;
  readonly cmyk?: readonly [number, number, number, number];
}

/** Missing components count as zero. */
export function toRgb({ space, channels: [a, b, c] }: SpaceColor): Rgb {
  return space.toRgb([a || 0, b || 0, c || 0]);
}

/** A colour's channels in another space. */
export function channelsIn(space: ColorSpace, color: SpaceColor): Channels {
  return color.space === space ? color.channels : space.fromRgb(toRgb(color));
}

/** How far to turn from one hue to another (§13.5). */
function hueTurn(from: number, to: number, method: string | undefined): number {
  const up = (((to - from) % 360) + 360) % 360;
  if (method === 'increasing') return up;
  if (method === 'decreasing') return up === 0 ? 0 : up - 360;
  if (method === 'longer') return up === 0 ? 360 : up < 180 ? up - 360 : up;
  return up > 180 ? up - 360 : up;
}

/** The colour that is `share` of the way from one to the other, with premultiplied alpha (§13). */
export function interpolate(
  [from, to]: readonly [SpaceColor, SpaceColor],
  share: number,
  method: { readonly space: ColorSpace; readonly hue: string | undefined },
): SpaceColor {
  const { space } = method;
  const filled = (a: number, b: number): number[] => [Number.isNaN(a) ? b : a, Number.isNaN(b) ? a : b];
  const [fromAlpha, toAlpha] = filled(from.alpha, to.alpha);
  const alpha = fromAlpha + (toAlpha - fromAlpha) * share;
  const weight = alpha > 0 ? (toAlpha * share) / alpha : share;
  const starts = channelsIn(space, from);
  const ends = channelsIn(space, to);
  const mix = (index: number): number => {
    const [start, end] = filled(starts[index], ends[index]);
    return start + (space.letters[index] === 'h' ? hueTurn(start, end, method.hue) * share : (end - start) * weight);
  };
  return { space, channels: [mix(0), mix(1), mix(2)], alpha };
}
