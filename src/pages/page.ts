import type { AnyBox } from '../boxes/box.ts';
import type { PageLabel } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import type { BoxFragment, Placed } from '../layout/fragment.ts';
import type { PageStyle } from '../style/types.ts';

/** One finished page. Offsets are from the top left corner of the trimmed page. */
export interface Page {
  /** From 0. */
  readonly index: number;
  readonly label: PageLabel;
  readonly style: PageStyle;
  /** The border box of `@page`, with no children. Its background covers the whole sheet. */
  readonly frame: Placed<BoxFragment>;
  /** The page area, which the root element's background covers. */
  readonly area: Rect;
  /** Top page floats, the flow with its positioned and fixed boxes, bottom page floats, footnotes. Each is a stacking context. */
  readonly content: readonly Placed<BoxFragment>[];
  /** In painting order. All that they hold is decoration. */
  readonly marginBoxes: readonly Placed<BoxFragment>[];
  /** The height of all the fragments, on all pages, of a block-level box that a page break cuts; 0 for any other. */
  extentOf(box: AnyBox): number;
}
