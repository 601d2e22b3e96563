import type { Box } from '../boxes/box.ts';
import { layoutBlock } from './block/layout.ts';
import { blockContentWidths } from './block/widths.ts';
import { fitOf } from './breaks/fragmentainer.ts';
import type { BreakToken } from './breaks/token.ts';
import { layoutColumns } from './columns/layout.ts';
import { columnsContentWidths } from './columns/measure.ts';
import type { LayoutContext } from './context.ts';
import { layoutFlex } from './flex/layout.ts';
import { flexContentWidths } from './flex/widths.ts';
import { clipsBelow, isMonolithic, isMulticol } from './formatting-context.ts';
import { gridContentWidths, layoutGrid } from './grid/layout.ts';
import { layoutReplaced } from './replaced.ts';
import type { LayoutResult } from './result.ts';
import { naturalWidth } from './sizing/replaced.ts';
import type { MinMax } from './sizing/size.ts';
import { changeSpace, type Space } from './space.ts';
import { layoutTable } from './table/layout.ts';
import { tableContentWidths } from './table/width.ts';

/** Lays out as much of a box as fits, from its start or from a token. */
export function layoutBox(box: Box, space: Space, token?: BreakToken): LayoutResult {
  const { fragmentainer } = space;
  if (!fragmentainer) return layoutInMode(box, space, token);
  if (isMonolithic(box)) {
    const whole = layoutInMode(box, changeSpace(space, { fragmentainer: undefined }), undefined);
    return { ...whole, ...fitOf(fragmentainer, whole.fragment.height) };
  }
  const result = layoutInMode(box, space, token);
  if (!result.token?.atEnd || !clipsBelow(box)) return result;
  // What overflows is hidden, so it must neither make pages nor move out of sight by breaking.
  return layoutInMode(box, changeSpace(space, { fragmentainer: undefined }), token);
}

function layoutInMode(box: Box, space: Space, token: BreakToken | undefined): LayoutResult {
  space.context.counts.layouts++;
  switch (box.kind) {
    case 'block':
      return isMulticol(box.style) ? layoutColumns(box, space, token) : layoutBlock(box, space, token);
    case 'replaced':
      return layoutReplaced(box, space);
    case 'table':
      return layoutTable(box, space, token);
    case 'flex':
      return layoutFlex(box, space, token);
    case 'grid':
      return layoutGrid(box, space, token);
  }
}

/** The min-content and max-content widths of a box's content, not cached. `height` is its content box's, if definite. */
export function measureContent(box: Box, context: LayoutContext, height: number | undefined): MinMax {
  switch (box.kind) {
    case 'block':
      return isMulticol(box.style) ? columnsContentWidths(box, context) : blockContentWidths(box, context, height);
    case 'replaced':
      return { min: naturalWidth(box), max: naturalWidth(box) };
    case 'table':
      return tableContentWidths(box, context);
    case 'flex':
      return flexContentWidths(box, context, height);
    case 'grid':
      return gridContentWidths(box, context, height);
  }
}
