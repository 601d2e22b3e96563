import type { Place } from '../../diagnostics/diagnostic.ts';
import type { DomElement } from '../../dom/node.ts';
import type { FontFaceRule } from '../../fonts/types.ts';
import type { Selector } from '../selectors/types.ts';
import type { Token } from '../syntax/tokens.ts';
import type { CounterStyleRule, StyleOptions } from '../types.ts';
import type { Declarations } from './declarations.ts';
import type { Registration } from './descriptors.ts';
import type { PageSelector } from './page-selectors.ts';

/** The conditions and the layer that enclose a rule. */
export interface Group {
  readonly media: readonly (readonly Token[])[];
  /** Layer names, outermost first. An anonymous layer's starts with a space. */
  readonly layer: readonly string[];
  /** An enclosing at-rule that is not supported, so that the rules in it are reported and not applied. */
  readonly unsupported: string | undefined;
}

/** The offset of a rule in its stylesheet gives both its order and its place. */
export interface Positioned {
  readonly group: Group;
  readonly offset: number;
}

/** Its parts are parsed on first use. */
export interface StyleRule extends Positioned {
  readonly prelude: string;
  /** Undefined if they are invalid. */
  readonly selectors: () => readonly Selector[] | undefined;
  readonly declarations: () => Declarations;
}

/** The declarations for a page, or for one of its margin boxes or its footnote area. */
interface PageRule extends Positioned {
  readonly selectors: readonly PageSelector[];
  /** Empty for the page itself. */
  readonly area: string;
  readonly declarations: () => Declarations;
}

/** An `@import` rule, with its URL as written. */
interface Import extends Positioned {
  readonly url: string;
}

/** What an at-rule defines. */
export interface Defined<T> extends Positioned {
  readonly value: T;
}

/** A warning that still lacks its place. */
export interface SheetFault {
  readonly code: string;
  readonly message: string;
}

/** A parsed stylesheet. It depends on its text and dialect alone, so documents share it. */
export interface Sheet {
  readonly text: string;
  readonly imports: readonly Import[];
  /** Each mention of a layer. */
  readonly layers: readonly Positioned[];
  /** By the keys of their selectors. */
  readonly rules: ReadonlyMap<string, readonly StyleRule[]>;
  readonly pages: readonly PageRule[];
  readonly fontFaces: readonly Defined<Omit<FontFaceRule, 'place'>>[];
  readonly counterStyles: readonly Defined<readonly [string, CounterStyleRule]>[];
  readonly registrations: readonly Defined<readonly [string, Registration]>[];
  readonly faults: readonly Defined<SheetFault>[];
}

/** Where declarations were written. */
export interface Source {
  readonly baseUrl: string;
  placeAt(offset: number): Place | undefined;
}

/** A stylesheet as one document uses it. */
export interface SheetUse extends Source {
  readonly sheet: Sheet;
  readonly origin: 'default' | 'author';
  /** From the `<link>` and the `@import` rules that lead to it. */
  readonly group: Group;
  /** Tells its anonymous layers from those of other stylesheets. */
  readonly id: number;
}

/** All the stylesheets of a document. */
export interface Stylesheets {
  readonly options: StyleOptions;
  readonly baseUrlOf: (element: DomElement) => string;
  /** In the order of the cascade. */
  readonly uses: readonly SheetUse[];
  /** Each mention of a layer, in order. */
  readonly layers: readonly Group[];
  readonly fontFaces: readonly FontFaceRule[];
}
