import type { DomElement } from '../dom/node.ts';
import type { GlyphRun } from '../fonts/types.ts';
import type { BlendMode, Color } from './color.ts';
import type { Matrix, Point, Rect, Size } from './geometry.ts';
import type { RasterImage } from './image.ts';
import type { FillRule, Path } from './path.ts';
import type { PageElements, Passage } from './reading.ts';

/** Offsets run from 0 to 1 and never fall. Colour and alpha are interpolated separately, in sRGB. */
export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** Its end colours extend for ever, so whoever makes a repeating gradient repeats the stops. */
export interface Gradient {
  readonly kind: 'gradient';
  readonly shape:
    | { readonly kind: 'linear'; readonly from: Point; readonly to: Point }
    | {
        readonly kind: 'radial';
        readonly from: Point;
        readonly fromRadius: number;
        readonly to: Point;
        readonly toRadius: number;
      }
    /** Starts upwards from the centre and turns clockwise; it is drawn out to `radius`. */
    | { readonly kind: 'conic'; readonly centre: Point; readonly radius: number };
  readonly stops: readonly GradientStop[];
  /** From the gradient's coordinates to the item's. */
  readonly transform: Matrix;
}

/** A tile, clipped to `tile` and repeated in both directions. */
export interface Pattern {
  readonly kind: 'pattern';
  readonly tile: Rect;
  readonly step: Size;
  readonly items: DisplayList;
  /** From the tile's coordinates to the item's. */
  readonly transform: Matrix;
}

export type Paint = Color | Gradient | Pattern;

export interface Stroke {
  readonly paint: Paint;
  readonly width: number;
  readonly cap?: 'butt' | 'round' | 'square';
  readonly join?: 'miter' | 'round' | 'bevel';
  readonly miterLimit?: number;
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

export interface Clip {
  readonly path: Path;
  readonly rule: FillRule;
}

/** Coverage taken from a drawing. Nothing shows outside `bounds`. */
export interface Mask {
  readonly mode: 'luminance' | 'alpha';
  readonly bounds: Rect;
  readonly items: DisplayList;
}

/** In a tagged document, an item without a `source`, and under no group with one, is decoration. */
interface Sourced {
  readonly source?: Passage;
}

export interface RectItem extends Rect {
  readonly kind: 'rect';
  readonly fill: Paint;
}

export interface PathItem {
  readonly kind: 'path';
  readonly path: Path;
  readonly fill?: Paint;
  readonly rule?: FillRule;
  readonly stroke?: Stroke;
}

/** Glyphs from the left end of their baseline. */
export interface TextItem extends Point, Sourced {
  readonly kind: 'text';
  readonly run: GlyphRun;
  /** Justification: added to the advance of every glyph that stands for U+0020 or U+00A0. */
  readonly wordSpacing: number;
  readonly fill: Paint | undefined;
  readonly stroke?: Stroke;
}

/** An image's stored pixels, stretched over the rectangle and then turned upright by its orientation. */
export interface ImageItem extends Rect, Sourced {
  readonly kind: 'image';
  readonly image: RasterImage;
  readonly smooth: boolean;
}

/** `clip` and `mask` are in the coordinates of `items`, inside `transform`. */
export interface GroupItem extends Sourced {
  readonly kind: 'group';
  readonly items: DisplayList;
  readonly transform?: Matrix;
  readonly clip?: Clip;
  readonly opacity?: number;
  readonly blend?: BlendMode;
  readonly mask?: Mask;
  /** Blend modes inside do not reach what lies behind the group. */
  readonly isolated?: boolean;
  /** Marks `items` as likely to recur, within these bounds: the same array is then written once. */
  readonly reusable?: Rect;
  /** In a tagged document: the page margin whose box this is. */
  readonly margin?: 'top' | 'bottom' | 'side';
}

export type LinkTarget =
  { readonly kind: 'anchor'; readonly id: string } | { readonly kind: 'url'; readonly url: string };

export interface LinkItem extends Rect {
  readonly kind: 'link';
  /** The page's `a` element. */
  readonly source?: DomElement;
  readonly target: LinkTarget;
}

export type DisplayItem = RectItem | PathItem | TextItem | ImageItem | GroupItem | LinkItem;

/** The content that an item shows, if it shows any by itself. */
export function passageOf(item: DisplayItem): Passage | undefined {
  return item.kind === 'text' || item.kind === 'image' || item.kind === 'group' ? item.source : undefined;
}

/** Drawing commands, back to front. */
export type DisplayList = readonly DisplayItem[];

export interface Anchor extends Point {
  readonly id: string;
}

export interface Bookmark extends Point {
  readonly title: string;
  readonly level: number;
  readonly open: boolean;
}

/** A page's number as a viewer should show it. */
export interface PageLabel {
  readonly number: number;
  /** The name of a counter style. */
  readonly style: string;
}

/** All that the PDF writer sees of a page. The origin is the top left corner of the trimmed page. */
export interface PaintedPage extends Size {
  /** The sheet, which bleed and printer's marks make larger than the page. */
  readonly media: Rect;
  readonly bleed: number;
  readonly label: PageLabel;
  readonly items: DisplayList;
  readonly anchors: readonly Anchor[];
  readonly bookmarks: readonly Bookmark[];
  /** Present in a tagged document. */
  readonly elements?: PageElements;
}
