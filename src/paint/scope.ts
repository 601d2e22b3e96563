import type { DomElement } from '../dom/node.ts';
import type { FontSet } from '../fonts/types.ts';
import type { DisplayItem, DisplayList } from '../graphics/display-list.ts';
import type { Matrix, Rect } from '../graphics/geometry.ts';
import type { Passage } from '../graphics/reading.ts';
import type { ImageSet } from '../images/types.ts';
import type { Fragment } from '../layout/fragment.ts';
import type { Page } from '../pages/page.ts';
import type { Services } from '../resources/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import type { WholeExtent } from './frame.ts';
import { append, clipped } from './items.ts';
import type { Layer, StackingContext } from './layer.ts';
import type { LossReport } from './lost-content.ts';
import type { Navigation } from './navigation.ts';
import type { PositionedBoxes } from './positioned.ts';
import { type RoundedRect, roundedClip } from './rounded.ts';
import type { Decorator } from './text-decoration.ts';
import type { Propagation } from './viewport.ts';

/** What stays the same across one page. */
export interface PageContext {
  readonly styles: Styles;
  readonly fonts: FontSet;
  readonly images: ImageSet;
  readonly services: Services;
  readonly propagation: Propagation;
  readonly navigation: Navigation;
  readonly losses: LossReport;
  readonly page: Page;
  /** The page with its bleed. */
  readonly paper: Rect;
  readonly extentOf: WholeExtent;
  readonly positioned: PositionedBoxes;
  /** Absent in a document that is not tagged. */
  readonly passages: ReadonlyMap<Fragment, Passage> | undefined;
}

/** The clips of the containing blocks, innermost first, as far out as the nearest transform. */
export interface ClipChain {
  readonly shape: RoundedRect;
  /** Of the box that clips. */
  readonly style: ComputedStyle;
  readonly outer: ClipChain | undefined;
}

/** What a box hands down to its descendants. Most hand on the same object. */
export interface Scope {
  readonly context: PageContext;
  readonly layer: Layer;
  readonly stack: StackingContext;
  readonly clips: ClipChain | undefined;
  /** To the page's coordinates; absent where nothing is transformed. */
  readonly transform: Matrix | undefined;
  /** Whether the author has clipped this by some means that `clips` does not show. */
  readonly masked: boolean;
  readonly decorators: readonly Decorator[];
  /** The inline link around, whose own boxes do not cover the larger ones inside it. */
  readonly link: DomElement | undefined;
  /** In a margin box or a repeated fragment, where nothing is the document's content. */
  readonly furniture: boolean;
}

/** Appends items inside every clip of a chain. */
export function appendClipped(out: DisplayItem[], items: DisplayList, chain: ClipChain | undefined): void {
  if (chain && items.length > 0) appendClipped(out, [clipped(roundedClip(chain.shape), items)], chain.outer);
  else append(out, items);
}
