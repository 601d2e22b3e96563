import type { Color } from '../graphics/color.ts';
import type { Matrix } from '../graphics/geometry.ts';
import type { FillRule } from '../graphics/path.ts';

/** A length that depends on a basis known only in layout: `px` plus `percent` of the basis. */
export interface Relative {
  readonly px: number;
  readonly percent: number;
  /** Stands in for that sum where `min()`, `max()` and the like hold a percentage. */
  readonly evaluate?: (basis: number) => number;
}

/** A plain number is pixels. */
export type LengthPercentage = number | Relative;
export type LengthOrAuto = LengthPercentage | 'auto';
export type SizeKeyword = 'min-content' | 'max-content' | 'fit-content' | 'stretch';
export type SizeValue = LengthOrAuto | SizeKeyword;
export type MaxSizeValue = LengthPercentage | SizeKeyword | 'none';

/** The length in pixels, given what its percentages refer to. */
export function resolveLength(value: LengthPercentage, basis: number): number {
  if (typeof value === 'number') return value;
  return value.evaluate ? value.evaluate(basis) : value.px + (value.percent * basis) / 100;
}

/** A position, or a pair of radii. Positions count from the left and top: `right 5px` is `100% - 5px`. */
export interface LengthPair {
  readonly x: LengthPercentage;
  readonly y: LengthPercentage;
}

/** Top, right, bottom, left. */
export type Sides<T> = readonly [T, T, T, T];

export type StyleColor = Color | 'currentcolor';

/** The colour to paint with. */
export function usedColor(value: StyleColor, style: { readonly color: Color }): Color {
  return value === 'currentcolor' ? style.color : value;
}

export type LineStyle =
  'none' | 'hidden' | 'dotted' | 'dashed' | 'solid' | 'double' | 'groove' | 'ridge' | 'inset' | 'outset';

/** Without a colour it is a transition hint. A conic gradient's angles are percentages of a turn. */
export interface ColorStop {
  readonly color: StyleColor | undefined;
  readonly position: LengthPercentage | undefined;
}

export type RadialExtent = 'closest-side' | 'closest-corner' | 'farthest-side' | 'farthest-corner';

/** Angles are degrees, clockwise from upwards. */
export type GradientShape =
  | { readonly kind: 'linear'; readonly angle: number }
  | { readonly kind: 'corner'; readonly x: 'left' | 'right'; readonly y: 'top' | 'bottom' }
  | {
      readonly kind: 'radial';
      readonly circle: boolean;
      readonly size: RadialExtent | LengthPair;
      readonly at: LengthPair;
    }
  | { readonly kind: 'conic'; readonly angle: number; readonly at: LengthPair };

export interface GradientValue {
  readonly kind: 'gradient';
  readonly shape: GradientShape;
  readonly stops: readonly ColorStop[];
  readonly repeating: boolean;
  /** The colour space of `in oklab` and the like, with its hue method. */
  readonly interpolation: { readonly space: string; readonly hue: string | undefined } | undefined;
}

/** A URL is absolute. `resolution` is image pixels per CSS pixel, from `image-set()`. */
export type ImageValue = { readonly kind: 'url'; readonly url: string; readonly resolution?: number } | GradientValue;

export type BoxArea = 'border-box' | 'padding-box' | 'content-box';
export type RepeatStyle = 'repeat' | 'no-repeat' | 'space' | 'round';
export type BackgroundSize = 'cover' | 'contain' | { readonly width: LengthOrAuto; readonly height: LengthOrAuto };

/** A bare number, where a length may stand too. */
export interface Multiple {
  readonly times: number;
}

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly color: StyleColor;
  readonly inset: boolean;
}

/** Only translation waits for layout. 3D functions are flattened. */
export type TransformStep =
  ({ readonly kind: 'translate' } & LengthPair) | { readonly kind: 'matrix'; readonly matrix: Matrix };

export type ShapeRadius = LengthPercentage | 'closest-side' | 'farthest-side';

export type BasicShape =
  | { readonly kind: 'inset'; readonly insets: Sides<LengthPercentage>; readonly radii: Sides<LengthPair> }
  | { readonly kind: 'circle'; readonly radius: ShapeRadius; readonly at: LengthPair }
  | { readonly kind: 'ellipse'; readonly rx: ShapeRadius; readonly ry: ShapeRadius; readonly at: LengthPair }
  | { readonly kind: 'polygon'; readonly rule: FillRule; readonly points: readonly LengthPair[] }
  | { readonly kind: 'path'; readonly rule: FillRule; readonly data: string };

/** A reference to an element: `#id` as written, or else an absolute URL. */
export interface ElementReference {
  readonly kind: 'reference';
  readonly url: string;
}

export type ClipPath =
  | ElementReference
  | {
      readonly kind: 'shape';
      readonly shape: BasicShape | undefined;
      readonly box: BoxArea | 'margin-box' | 'fill-box' | 'stroke-box' | 'view-box' | undefined;
    };

export type SvgPaint =
  | 'none'
  | 'context-fill'
  | 'context-stroke'
  | StyleColor
  | (ElementReference & { readonly fallback: StyleColor | 'none' | undefined });

/** A name, or the rule that `symbols()` stands for. */
export type CounterStyleReference =
  | string
  | {
      readonly system: 'cyclic' | 'numeric' | 'alphabetic' | 'symbolic' | 'fixed';
      readonly symbols: readonly string[];
    };

/** What `target-counter()` and `target-text()` point at. */
export type TargetValue =
  { readonly kind: 'attr'; readonly name: string } | { readonly kind: 'url'; readonly url: string };

export type PagePick = 'first' | 'start' | 'last' | 'first-except';
export type TextPart = 'text' | 'before' | 'after' | 'first-letter' | 'marker';

/** One part of `content`, `string-set` or `bookmark-label`. A `separator` makes it `counters()`. */
export type ContentItem =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'attr'; readonly name: string; readonly fallback: string }
  | { readonly kind: 'image'; readonly image: ImageValue }
  | { readonly kind: 'quote'; readonly open: boolean; readonly shown: boolean }
  | {
      readonly kind: 'counter';
      readonly name: string;
      readonly separator: string | undefined;
      readonly style: CounterStyleReference;
    }
  | {
      readonly kind: 'target-counter';
      readonly target: TargetValue;
      readonly name: string;
      readonly separator: string | undefined;
      readonly style: CounterStyleReference;
    }
  | { readonly kind: 'target-text'; readonly target: TargetValue; readonly part: TextPart }
  | { readonly kind: 'content'; readonly part: TextPart }
  | { readonly kind: 'string'; readonly name: string; readonly pick: PagePick }
  | { readonly kind: 'element'; readonly name: string; readonly pick: PagePick }
  | { readonly kind: 'leader'; readonly text: string };

/** `value` is absent only in `reversed(name)` without a number. */
export interface CounterChange {
  readonly name: string;
  readonly value: number | undefined;
  readonly reversed: boolean;
}

export type TrackBreadth = LengthOrAuto | 'min-content' | 'max-content' | { readonly fr: number };

/** Always as `minmax()`: `1fr` has the minimum `auto`, and `fit-content(x)` is `auto` to `max-content` with a `limit`. */
export interface TrackSize {
  readonly kind: 'track';
  readonly min: TrackBreadth;
  readonly max: TrackBreadth;
  readonly limit: LengthPercentage | undefined;
}

export interface LineNames {
  readonly kind: 'names';
  readonly names: readonly string[];
}

export type TrackListItem =
  | TrackSize
  | LineNames
  | {
      readonly kind: 'repeat';
      readonly count: number | 'auto-fill' | 'auto-fit';
      readonly items: readonly (TrackSize | LineNames)[];
    };

/** `index` is absent in a bare name. */
export type GridLine =
  'auto' | { readonly span: boolean; readonly index: number | undefined; readonly name: string | undefined };

export type AlignKeyword =
  | 'auto'
  | 'normal'
  | 'stretch'
  | 'baseline'
  | 'last-baseline'
  | 'center'
  | 'start'
  | 'end'
  | 'self-start'
  | 'self-end'
  | 'flex-start'
  | 'flex-end'
  | 'left'
  | 'right'
  | 'space-between'
  | 'space-around'
  | 'space-evenly';

export interface Alignment {
  readonly keyword: AlignKeyword;
  readonly safe: boolean;
}
