/** What every drawing takes. */
export interface DrawOptions {
  /** From 0 to 1. */
  readonly opacity?: number;
  /** Degrees clockwise, about the drawing's first point. */
  readonly rotate?: number;
  /** Draws behind the page's content instead of over it. */
  readonly under?: boolean;
}

export interface FontOptions {
  /** One family, or several with commas between them; `sans-serif` by default. */
  readonly font?: string;
  /** 10 by default. */
  readonly size?: number;
  readonly weight?: number | 'normal' | 'bold';
  readonly italic?: boolean;
  readonly letterSpacing?: number;
}

export interface TextOptions extends DrawOptions, FontOptions {
  /** Any CSS colour; black by default. */
  readonly color?: string;
  /** Which part of the line stands at `x`; `left` by default. */
  readonly align?: 'left' | 'center' | 'right';
}

/** A shape with neither `fill` nor `stroke` gets a black stroke. */
export interface ShapeOptions extends DrawOptions {
  readonly fill?: string;
  readonly stroke?: string;
  /** 1 by default. */
  readonly lineWidth?: number;
  /** The lengths of dashes and gaps, in turn. */
  readonly dashes?: readonly number[];
}

/** One page to draw on. Lengths are points (1/72 inch), from the top left corner of the page. */
export interface Canvas {
  /** From 1. */
  readonly pageNumber: number;
  readonly pageCount: number;
  readonly width: number;
  readonly height: number;
  /** One line, on the baseline `y`. `{page}` and `{pages}` in it are replaced. */
  text(text: string, x: number, y: number, options?: TextOptions): void;
  textWidth(text: string, options?: FontOptions): number;
  line(x1: number, y1: number, x2: number, y2: number, options?: ShapeOptions): void;
  rect(x: number, y: number, width: number, height: number, options?: ShapeOptions): void;
  circle(x: number, y: number, radius: number, options?: ShapeOptions): void;
  polygon(points: readonly (readonly [x: number, y: number])[], options?: ShapeOptions): void;
  /** A raster or SVG image, by its path from the site's root or its `data:` URL. Without a height it keeps its shape. */
  image(path: string, x: number, y: number, width: number, options?: DrawOptions & { readonly height?: number }): void;
}
