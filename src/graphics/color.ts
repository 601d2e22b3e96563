/** An sRGB colour. All components run from 0 to 1. */
export interface Color {
  readonly kind: 'color';
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
  /** The inks of a `device-cmyk()` colour, which the other components only approximate. */
  readonly cmyk?: readonly [number, number, number, number];
}

export function rgb(red: number, green: number, blue: number, alpha = 1): Color {
  return { kind: 'color', red, green, blue, alpha };
}

export const BLACK: Color = rgb(0, 0, 0);
export const WHITE: Color = rgb(1, 1, 1);
export const TRANSPARENT: Color = rgb(0, 0, 0, 0);

/** Whether two colours paint alike. */
export function sameColor(a: Color, b: Color): boolean {
  if (a === b) return true;
  const sameLight = a.red === b.red && a.green === b.green && a.blue === b.blue && a.alpha === b.alpha;
  return sameLight && a.cmyk?.join() === b.cmyk?.join();
}

export type BlendMode =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity';
