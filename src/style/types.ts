import type { Place } from '../diagnostics/diagnostic.ts';
import type { DomElement } from '../dom/node.ts';
import type { Size } from '../graphics/geometry.ts';
import type { ComputedStyle } from './computed-style.ts';

/** A stylesheet from outside the document: by URL, or as text. */
export type StylesheetSource =
  | { readonly url: string; readonly place?: Place }
  | { readonly text: string; readonly baseUrl: string; readonly file?: string };

/** The options that bear on styles. */
export interface StyleOptions {
  /** Author stylesheets that come before the document's own, and after them. */
  readonly stylesheetsBefore: readonly StylesheetSource[];
  readonly stylesheetsAfter: readonly StylesheetSource[];
  readonly media: string;
  /** How many `px` make an inch. Computed lengths are always at 96 to the inch. */
  readonly dpi: number;
  readonly defaultFont: string;
  /** Used where `@page` gives no size. */
  readonly paper: Size;
  readonly compat: 'dompdf' | undefined;
}

/** The pseudo-elements that can be printed. */
export type PseudoName =
  'before' | 'after' | 'marker' | 'first-line' | 'first-letter' | 'footnote-call' | 'footnote-marker' | 'placeholder';

/** What `@page` selectors match. */
export interface PageQuery {
  /** From 0. */
  readonly index: number;
  readonly name: string;
  /** The index within the run of pages of this name, for `:nth(1 of name)` and `name:first`. */
  readonly indexInGroup: number;
  readonly side: 'left' | 'right';
  readonly blank: boolean;
}

/** The sixteen page-margin boxes. */
export type MarginBoxName =
  | `${'top' | 'bottom'}-${'left-corner' | 'left' | 'center' | 'right' | 'right-corner'}`
  | `${'left' | 'right'}-${'top' | 'middle' | 'bottom'}`;

/** The same object for pages that match the same rules. */
export interface PageStyle extends Size {
  readonly style: ComputedStyle;
  readonly bleed: number;
  readonly marks: readonly ('crop' | 'cross')[];
  /** Only those whose `content` makes a box. */
  readonly marginBoxes: ReadonlyMap<MarginBoxName, ComputedStyle>;
  readonly footnoteArea: ComputedStyle;
}

/** An `@counter-style` rule. Absent descriptors take their defaults, or those of the style extended. */
export interface CounterStyleRule {
  readonly system:
    | 'cyclic'
    | 'numeric'
    | 'alphabetic'
    | 'symbolic'
    | 'additive'
    | { readonly fixed: number }
    | { readonly extends: string };
  readonly symbols?: readonly string[];
  readonly additiveSymbols?: readonly (readonly [weight: number, symbol: string])[];
  readonly negative?: readonly [before: string, after: string];
  readonly prefix?: string;
  readonly suffix?: string;
  readonly range?: 'auto' | readonly (readonly [min: number, max: number])[];
  readonly pad?: readonly [length: number, symbol: string];
  readonly fallback?: string;
}

/** The styles of one document. */
export interface Styles {
  of(element: DomElement): ComputedStyle;
  /** The style that an element would have under another parent: in SVG's `use`, or below `::first-line`. */
  under(element: DomElement, parent: ComputedStyle): ComputedStyle;
  /**
   * Undefined where no rule names the pseudo-element; markers and footnote parts always have a style.
   * It inherits from `parent`, or else from the element.
   */
  pseudo(element: DomElement, name: PseudoName, parent?: ComputedStyle): ComputedStyle | undefined;
  /** The style of an anonymous box: what it inherits, and initial values. Cached. */
  anonymous(parent: ComputedStyle, display: ComputedStyle['display']): ComputedStyle;
  page(query: PageQuery): PageStyle;
  readonly counterStyles: ReadonlyMap<string, CounterStyleRule>;
  /** The images that displayed elements, their pseudo-elements and `@page` rules name, by absolute URL. */
  readonly imageUrls: ReadonlyMap<string, Place | undefined>;
}
