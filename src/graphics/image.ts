import type { DisplayList } from './display-list.ts';
import type { Matrix } from './geometry.ts';

/** Natural dimensions in pixels, upright (CSS Images 3 §4.1). An SVG may lack any of them. */
export interface NaturalSize {
  readonly width: number | undefined;
  readonly height: number | undefined;
  /** Width over height. */
  readonly ratio: number | undefined;
}

/** Samples in a form that PDF can hold. */
export interface Samples {
  /** `png` is zlib data with a filter byte before each row; `raw` is not compressed. Rows are padded to bytes. */
  readonly encoding: 'jpeg' | 'png' | 'raw';
  readonly data: Uint8Array;
  readonly colorSpace: 'gray' | 'rgb' | 'cmyk' | 'indexed';
  readonly bitsPerComponent: number;
  /** RGB triples, for `indexed`. */
  readonly palette?: Uint8Array;
  /** Adobe's CMYK JPEGs store inverted inks. */
  readonly inverted?: boolean;
  readonly iccProfile?: Uint8Array;
  /** Opacity as grey samples of the same size. */
  readonly alpha?: Samples;
}

export interface RasterImage extends NaturalSize {
  readonly kind: 'raster';
  /** Equal for equal images, which are stored once. */
  readonly key: string;
  /** As stored, before orientation. */
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  /** EXIF orientation, 1 to 8. */
  readonly orientation: number;
  readonly samples: Samples;
}

export interface VectorImage extends NaturalSize {
  readonly kind: 'vector';
  /** The `transform` attribute of an `svg` element in a page, which applies to its box. */
  readonly transform?: Matrix;
  /** The drawing for a viewport at the origin. The same size gives the same array. The caller clips it. */
  draw(width: number, height: number): DisplayList;
}

export type Image = RasterImage | VectorImage;
