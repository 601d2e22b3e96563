import { blockOf } from '../boxes/flow.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { inset, type Rect, type Size } from '../graphics/geometry.ts';
import type { LayoutContext } from '../layout/context.ts';
import type { BoxFragment } from '../layout/fragment.ts';
import { createSpace, layoutBox } from '../layout/index.ts';
import { insetsOf } from '../layout/sizing/edges.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { PageStyle } from '../style/types.ts';
import { axisOf, fitAxis } from './axis.ts';

/** The parts of a page, from its top left corner (CSS Paged Media 3 §3). */
export interface PageGeometry {
  /** The border box of `@page`. */
  readonly frame: Rect;
  readonly area: Rect;
}

/** Resolves the margins, border, padding and size that `@page` states. */
export function pageGeometry(page: PageStyle, reporter: Reporter): PageGeometry {
  const { style, width, height } = page;
  const insets = insetsOf(style, width);
  const across = fitAxis(axisOf(style, 'horizontal', page), width, 'end');
  const down = fitAxis(axisOf(style, 'vertical', page), height, 'end');
  const frame = { x: across.offset, y: down.offset, width: across.size, height: down.size };
  const area = inset(frame, insets);
  if (area.width < 1 || area.height < 1) {
    reporter.warn('no-page-area', 'The margins leave no room on the page. Make them smaller, or the page larger.');
  }
  return { frame, area };
}

/** The fragment of an empty box whose border box has this size. */
export function frameOf(
  style: ComputedStyle,
  { width, height }: Size,
  basis: number,
  context: LayoutContext,
): BoxFragment {
  const box = blockOf({ style, element: undefined, role: 'anonymous', landmarks: undefined }, []);
  return layoutBox(box, createSpace(context, basis, { width, height })).fragment;
}
