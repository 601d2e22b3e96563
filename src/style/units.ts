/** Pixels in one of each absolute unit of length. */
export const ABSOLUTE_UNITS: ReadonlyMap<string, number> = new Map([
  ['px', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
]);

/** Degrees in one of each unit of angle. */
export const ANGLE_UNITS: ReadonlyMap<string, number> = new Map([
  ['deg', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
]);

/** Dots per pixel in one of each unit of resolution. */
export const RESOLUTION_UNITS: ReadonlyMap<string, number> = new Map([
  ['dppx', 1],
  ['x', 1],
  ['dpi', 1 / 96],
  ['dpcm', 2.54 / 96],
]);

/** Units relative to a font: the element's, or with `r` the root's. */
export const FONT_UNIT = /^(r?)(em|ex|ch|cap|ic|lh)$/;

/** Units relative to the viewport. Container units are too, as they are where there is no query container. */
export const VIEWPORT_UNIT = /^(?:[sld]?v|cq)(w|h|i|b|min|max)$/;
