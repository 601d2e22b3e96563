import { type BlockBox, isFloated, outOfFlowKind } from '../../boxes/box.ts';
import type { LayoutContext } from '../context.ts';
import { SIDES } from '../floats/exclusions.ts';
import { sharesFlow } from '../formatting-context.ts';
import { inlineWidths } from '../inline/index.ts';
import { contribution } from '../sizing/intrinsic.ts';
import type { MinMax } from '../sizing/size.ts';

/** The min-content and max-content widths of a block container's content. Floats that can stand side by side add up. */
export function blockContentWidths(box: BlockBox, context: LayoutContext, height: number | undefined): MinMax {
  if (box.inline) return inlineWidths(box, context, height);
  let min = 0;
  let max = 0;
  let left = 0;
  let right = 0;
  for (const child of box.children) {
    const { style } = child;
    if (outOfFlowKind(style)) continue;
    const anonymous = child.kind === 'block' && child.role === 'anonymous';
    const widths = anonymous ? blockContentWidths(child, context, height) : contribution(child, context, height);
    const beside = isFloated(style) || !sharesFlow(child);
    if (!beside || SIDES[style.clear] & SIDES.left) left = 0;
    if (!beside || SIDES[style.clear] & SIDES.right) right = 0;
    min = Math.max(min, widths.min);
    max = Math.max(max, left + right + widths.max);
    if (style.float === 'left') left += Math.max(0, widths.max);
    else if (style.float === 'right') right += Math.max(0, widths.max);
    else left = right = 0;
  }
  return { min, max: Math.max(min, max) };
}
