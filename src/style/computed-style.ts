import type { FontRequest, FontSetting } from '../fonts/types.ts';
import type { BlendMode, Color } from '../graphics/color.ts';
import type { FillRule } from '../graphics/path.ts';
import type {
  Alignment,
  BackgroundSize,
  BoxArea,
  ClipPath,
  ContentItem,
  CounterChange,
  CounterStyleReference,
  ElementReference,
  GridLine,
  ImageValue,
  LengthOrAuto,
  LengthPair,
  LengthPercentage,
  LineStyle,
  MaxSizeValue,
  Multiple,
  RepeatStyle,
  Shadow,
  Sides,
  SizeValue,
  StyleColor,
  SvgPaint,
  TrackListItem,
  TrackSize,
  TransformStep,
} from './values.ts';

/** After blockification: floats, positioned boxes, the root, and flex and grid items are block-level. */
export type Display =
  | 'none'
  | 'contents'
  | 'inline'
  | 'block'
  | 'flow-root'
  | 'inline-block'
  | 'list-item'
  | 'inline-list-item'
  | 'flex'
  | 'inline-flex'
  | 'grid'
  | 'inline-grid'
  | 'table'
  | 'inline-table'
  | 'table-caption'
  | 'table-column-group'
  | 'table-column'
  | 'table-header-group'
  | 'table-row-group'
  | 'table-footer-group'
  | 'table-row'
  | 'table-cell';

export type Overflow = 'visible' | 'hidden' | 'clip' | 'scroll' | 'auto';

/** `page-break-*: always` is `page`. */
export type BreakValue =
  'auto' | 'avoid' | 'avoid-page' | 'avoid-column' | 'page' | 'column' | 'left' | 'right' | 'recto' | 'verso';

/** Size, position and spacing. Logical properties are stored as the physical ones that they stand for. */
export interface BoxStyle {
  readonly display: Display;
  /** Whether `display` was inline-level before blockification, which decides a static position. */
  readonly wasInline: boolean;
  /** Whether `display` has the keyword `list-item`, as `flow-root list-item` has too. */
  readonly isListItem: boolean;
  readonly position: 'static' | 'relative' | 'absolute' | 'fixed' | 'sticky' | { readonly running: string };
  readonly float: 'none' | 'left' | 'right' | 'footnote' | 'top' | 'bottom';
  readonly clear: 'none' | 'left' | 'right' | 'both';
  readonly top: LengthOrAuto;
  readonly right: LengthOrAuto;
  readonly bottom: LengthOrAuto;
  readonly left: LengthOrAuto;
  readonly zIndex: number | 'auto';
  readonly boxSizing: 'content-box' | 'border-box';
  readonly width: SizeValue;
  readonly height: SizeValue;
  readonly minWidth: SizeValue;
  readonly minHeight: SizeValue;
  readonly maxWidth: MaxSizeValue;
  readonly maxHeight: MaxSizeValue;
  readonly aspectRatio: { readonly auto: boolean; readonly ratio: number | undefined };
  readonly marginTop: LengthOrAuto;
  readonly marginRight: LengthOrAuto;
  readonly marginBottom: LengthOrAuto;
  readonly marginLeft: LengthOrAuto;
  readonly paddingTop: LengthPercentage;
  readonly paddingRight: LengthPercentage;
  readonly paddingBottom: LengthPercentage;
  readonly paddingLeft: LengthPercentage;
  /** Zero where the side's style is `none` or `hidden`. */
  readonly borderTopWidth: number;
  readonly borderRightWidth: number;
  readonly borderBottomWidth: number;
  readonly borderLeftWidth: number;
  readonly overflowX: Overflow;
  readonly overflowY: Overflow;
  readonly overflowClipMargin: number;
  /** `strict` and `content` are spelt out. */
  readonly contain: readonly ('size' | 'inline-size' | 'layout' | 'paint' | 'style')[];
}

/** Colour and decoration. The lists of a background repeat to the length of `backgroundImage`. */
export interface PaintStyle {
  readonly color: Color;
  readonly visibility: 'visible' | 'hidden' | 'collapse';
  readonly opacity: number;
  readonly backgroundColor: StyleColor;
  readonly backgroundImage: readonly (ImageValue | 'none')[];
  readonly backgroundPositionX: readonly LengthPercentage[];
  readonly backgroundPositionY: readonly LengthPercentage[];
  readonly backgroundSize: readonly BackgroundSize[];
  readonly backgroundRepeat: readonly { readonly x: RepeatStyle; readonly y: RepeatStyle }[];
  readonly backgroundOrigin: readonly BoxArea[];
  readonly backgroundClip: readonly (BoxArea | 'text')[];
  readonly backgroundAttachment: readonly ('scroll' | 'fixed' | 'local')[];
  readonly backgroundBlendMode: readonly BlendMode[];
  readonly borderTopStyle: LineStyle;
  readonly borderRightStyle: LineStyle;
  readonly borderBottomStyle: LineStyle;
  readonly borderLeftStyle: LineStyle;
  readonly borderTopColor: StyleColor;
  readonly borderRightColor: StyleColor;
  readonly borderBottomColor: StyleColor;
  readonly borderLeftColor: StyleColor;
  readonly borderTopLeftRadius: LengthPair;
  readonly borderTopRightRadius: LengthPair;
  readonly borderBottomRightRadius: LengthPair;
  readonly borderBottomLeftRadius: LengthPair;
  readonly borderImageSource: ImageValue | 'none';
  readonly borderImageSlice: { readonly sides: Sides<LengthPercentage>; readonly fill: boolean };
  readonly borderImageWidth: Sides<LengthOrAuto | Multiple>;
  readonly borderImageOutset: Sides<number | Multiple>;
  readonly borderImageRepeat: readonly ('stretch' | 'repeat' | 'round' | 'space')[];
  readonly outlineWidth: number;
  readonly outlineStyle: LineStyle;
  readonly outlineColor: StyleColor;
  readonly outlineOffset: number;
  readonly boxShadow: readonly Shadow[];
  readonly boxDecorationBreak: 'slice' | 'clone';
  readonly clip: Sides<number | 'auto'> | 'auto';
  readonly clipPath: ClipPath | 'none';
  readonly mixBlendMode: BlendMode;
  readonly isolation: 'auto' | 'isolate';
  /** These four are empty for `none`, and apply in this order. */
  readonly translate: readonly TransformStep[];
  readonly rotate: readonly TransformStep[];
  readonly scale: readonly TransformStep[];
  readonly transform: readonly TransformStep[];
  readonly transformOrigin: LengthPair;
  readonly transformBox: 'content-box' | 'border-box' | 'fill-box' | 'stroke-box' | 'view-box';
  readonly objectFit: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';
  readonly objectPosition: LengthPair;
  /** With `none`, a form control is drawn by its own declarations alone. */
  readonly appearance: 'auto' | 'none';
  readonly imageRendering: 'auto' | 'smooth' | 'pixelated' | 'crisp-edges';
  readonly imageOrientation: 'from-image' | 'none';
  /** Image pixels per CSS pixel. */
  readonly imageResolution: number;
}

/** Masks. The lists repeat to the length of `maskImage`. */
export interface MaskStyle {
  /** A URL with a fragment refers to a `<mask>` element. */
  readonly maskImage: readonly (ImageValue | ElementReference | 'none')[];
  readonly maskPositionX: PaintStyle['backgroundPositionX'];
  readonly maskPositionY: PaintStyle['backgroundPositionY'];
  readonly maskSize: PaintStyle['backgroundSize'];
  readonly maskRepeat: PaintStyle['backgroundRepeat'];
  readonly maskOrigin: readonly BoxArea[];
  readonly maskClip: readonly BoxArea[];
  readonly maskMode: readonly ('match-source' | 'alpha' | 'luminance')[];
  readonly maskComposite: readonly ('add' | 'subtract' | 'intersect' | 'exclude')[];
}

/** Fonts and the setting of text. */
export interface TextStyle extends FontRequest {
  readonly fontKerning: 'auto' | 'normal' | 'none';
  /** These four are the keywords as written; empty for `normal`. */
  readonly fontVariantLigatures: readonly string[];
  readonly fontVariantNumeric: readonly string[];
  readonly fontVariantEastAsian: readonly string[];
  readonly fontVariantAlternates: readonly string[];
  readonly fontVariantCaps:
    | 'normal'
    | 'small-caps'
    | 'all-small-caps'
    | 'petite-caps'
    | 'all-petite-caps'
    | 'unicase'
    | 'titling-caps';
  readonly fontVariantPosition: 'normal' | 'sub' | 'super';
  readonly fontFeatureSettings: readonly FontSetting[];
  readonly lineHeight: 'normal' | number | Multiple;
  readonly verticalAlign:
    | 'baseline'
    | 'sub'
    | 'super'
    | 'text-top'
    | 'text-bottom'
    | 'middle'
    | 'top'
    | 'bottom'
    | LengthPercentage;
  readonly direction: 'ltr' | 'rtl';
  readonly unicodeBidi: 'normal' | 'embed' | 'isolate' | 'bidi-override' | 'isolate-override' | 'plaintext';
  /** The `legacy-` values, of `<center>` and `align`, place child blocks too. */
  readonly textAlign:
    | 'start'
    | 'end'
    | 'left'
    | 'right'
    | 'center'
    | 'justify'
    | 'legacy-left'
    | 'legacy-right'
    | 'legacy-center';
  readonly textAlignLast: 'auto' | 'start' | 'end' | 'left' | 'right' | 'center' | 'justify';
  readonly textJustify: 'auto' | 'none' | 'inter-word' | 'inter-character';
  readonly textIndent: { readonly length: LengthPercentage; readonly hanging: boolean; readonly eachLine: boolean };
  readonly textTransform: readonly ('capitalize' | 'uppercase' | 'lowercase' | 'full-width' | 'full-size-kana')[];
  readonly textOverflow: 'clip' | 'ellipsis';
  readonly whiteSpaceCollapse: 'collapse' | 'preserve' | 'preserve-breaks' | 'break-spaces';
  readonly textWrapMode: 'wrap' | 'nowrap';
  readonly textWrapStyle: 'auto' | 'balance' | 'pretty' | 'stable';
  readonly overflowWrap: 'normal' | 'break-word' | 'anywhere';
  readonly wordBreak: 'normal' | 'break-all' | 'keep-all' | 'break-word';
  readonly lineBreak: 'auto' | 'loose' | 'normal' | 'strict' | 'anywhere';
  readonly hyphens: 'none' | 'manual' | 'auto';
  /** Absent for `auto`. */
  readonly hyphenateCharacter: string | undefined;
  readonly hyphenateLimitChars: { readonly word: number; readonly before: number; readonly after: number };
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly tabSize: number | Multiple;
  readonly textDecorationLine: readonly ('underline' | 'overline' | 'line-through')[];
  readonly textDecorationStyle: 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy';
  readonly textDecorationColor: StyleColor;
  readonly textDecorationThickness: LengthOrAuto | 'from-font';
  readonly textUnderlineOffset: LengthOrAuto;
  /** These three are written with `-webkit-`. */
  readonly textFillColor: StyleColor;
  readonly textStrokeWidth: number;
  readonly textStrokeColor: StyleColor;
  readonly textShadow: readonly Shadow[];
}

/** Tables, flex, grid and columns. */
export interface ContainerStyle {
  readonly tableLayout: 'auto' | 'fixed';
  readonly borderCollapse: 'separate' | 'collapse';
  readonly borderSpacing: { readonly x: number; readonly y: number };
  readonly captionSide: 'top' | 'bottom';
  readonly emptyCells: 'show' | 'hide';
  readonly flexDirection: 'row' | 'row-reverse' | 'column' | 'column-reverse';
  readonly flexWrap: 'nowrap' | 'wrap' | 'wrap-reverse';
  readonly flexGrow: number;
  readonly flexShrink: number;
  readonly flexBasis: SizeValue | 'content';
  readonly order: number;
  readonly justifyContent: Alignment;
  readonly justifyItems: Alignment;
  readonly justifySelf: Alignment;
  readonly alignContent: Alignment;
  readonly alignItems: Alignment;
  readonly alignSelf: Alignment;
  readonly rowGap: LengthPercentage | 'normal';
  readonly columnGap: LengthPercentage | 'normal';
  /** Empty for `none`. */
  readonly gridTemplateRows: readonly TrackListItem[] | 'subgrid';
  readonly gridTemplateColumns: readonly TrackListItem[] | 'subgrid';
  /** Rows of cell names, `.` for none. */
  readonly gridTemplateAreas: readonly (readonly string[])[];
  readonly gridAutoRows: readonly TrackSize[];
  readonly gridAutoColumns: readonly TrackSize[];
  readonly gridAutoFlow: { readonly axis: 'row' | 'column'; readonly dense: boolean };
  readonly gridRowStart: GridLine;
  readonly gridRowEnd: GridLine;
  readonly gridColumnStart: GridLine;
  readonly gridColumnEnd: GridLine;
  readonly columnCount: number | 'auto';
  readonly columnWidth: number | 'auto';
  readonly columnFill: 'auto' | 'balance' | 'balance-all';
  readonly columnSpan: 'none' | 'all';
  readonly columnRuleWidth: number;
  readonly columnRuleStyle: LineStyle;
  readonly columnRuleColor: StyleColor;
}

/** Generated content, breaks and paged media. */
export interface PagedStyle {
  readonly content: 'normal' | 'none' | readonly ContentItem[];
  /** Empty for `none`. */
  readonly quotes: 'auto' | readonly (readonly [open: string, close: string])[];
  readonly counterReset: readonly CounterChange[];
  readonly counterIncrement: readonly CounterChange[];
  readonly counterSet: readonly CounterChange[];
  /** The name `none` gives no marker. */
  readonly listStyleType: CounterStyleReference | { readonly text: string };
  readonly listStylePosition: 'inside' | 'outside';
  readonly listStyleImage: ImageValue | 'none';
  readonly breakBefore: BreakValue;
  readonly breakAfter: BreakValue;
  readonly breakInside: 'auto' | 'avoid' | 'avoid-page' | 'avoid-column';
  readonly marginBreak: 'auto' | 'keep' | 'discard';
  readonly orphans: number;
  readonly widows: number;
  /** The used page name: `auto` takes the parent's. Empty for the unnamed page. */
  readonly page: string;
  readonly stringSet: readonly { readonly name: string; readonly content: readonly ContentItem[] }[];
  readonly bookmarkLevel: number | 'none';
  readonly bookmarkLabel: readonly ContentItem[];
  readonly bookmarkState: 'open' | 'closed';
  readonly footnoteDisplay: 'block' | 'inline' | 'compact';
  readonly footnotePolicy: 'auto' | 'line' | 'block';
}

/** SVG's own properties. */
export interface SvgStyle {
  readonly fill: SvgPaint;
  readonly fillOpacity: number;
  readonly fillRule: FillRule;
  readonly stroke: SvgPaint;
  readonly strokeOpacity: number;
  readonly strokeWidth: LengthPercentage;
  readonly strokeLinecap: 'butt' | 'round' | 'square';
  readonly strokeLinejoin: 'miter' | 'round' | 'bevel';
  readonly strokeMiterlimit: number;
  readonly strokeDasharray: readonly LengthPercentage[];
  readonly strokeDashoffset: LengthPercentage;
  /** All three, first painted first. */
  readonly paintOrder: readonly ('fill' | 'stroke' | 'markers')[];
  readonly vectorEffect: 'none' | 'non-scaling-stroke';
  readonly clipRule: FillRule;
  readonly markerStart: ElementReference | 'none';
  readonly markerMid: ElementReference | 'none';
  readonly markerEnd: ElementReference | 'none';

  readonly maskType: 'luminance' | 'alpha';
  readonly stopColor: StyleColor;
  readonly stopOpacity: number;
  readonly textAnchor: 'start' | 'middle' | 'end';
  readonly dominantBaseline: string;
  readonly alignmentBaseline: string;
  readonly baselineShift: LengthPercentage | 'sub' | 'super';
}

/** An element's computed values. Elements with the same parent style and rules share one; nothing writes to it. */
export interface ComputedStyle
  extends BoxStyle,
    PaintStyle,
    MaskStyle,
    TextStyle,
    ContainerStyle,
    PagedStyle,
    SvgStyle {}
