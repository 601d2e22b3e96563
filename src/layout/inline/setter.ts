import type { Box } from '../../boxes/box.ts';
import { layoutAtomic } from '../atomic.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';
import type { BoxFragment } from '../fragment.ts';
import type { Measure } from './measure.ts';
import type { Extent } from './metrics.ts';
import type { Paragraph } from './paragraph.ts';
import type { LineSpace } from './types.ts';

/** An atomic inline after layout. Its width and extent are those of its margin box. */
export interface Atomic extends Extent {
  readonly fragment: BoxFragment;
  readonly width: number;
  readonly marginLeft: number;
  readonly marginTop: number;
}

/** A box's latest layout. Breaking and building a line both ask for it, and the next line may ask again. */
const LATEST: Memo<Box, { space?: LineSpace; atomic?: Atomic }> = { compute: () => ({}) };

/** Measures a paragraph for real lines, laying out its atomic inlines. */
export class Setter implements Measure {
  readonly paragraph: Paragraph;
  readonly context: LayoutContext;
  readonly basis: number;
  readonly space: LineSpace;

  constructor(paragraph: Paragraph, space: LineSpace) {
    this.paragraph = paragraph;
    this.context = space.context;
    this.basis = space.width;
    this.space = space;
  }

  atomicWidth(box: Box): number {
    return this.atomic(box).width;
  }

  atomic(box: Box): Atomic {
    const { context, width, percentHeight } = this.space;
    const latest = memoized(LATEST, box, context);
    const { space, atomic } = latest;
    if (atomic && space?.context === context && space.width === width && space.percentHeight === percentHeight)
      return atomic;
    const { fragment, margin, baseline } = layoutAtomic(box, context, width, percentHeight);
    const height = margin.top + fragment.height + margin.bottom;
    const above = baseline === undefined ? height : margin.top + baseline;
    latest.space = this.space;
    latest.atomic = {
      fragment,
      width: margin.left + fragment.width + margin.right,
      above,
      below: height - above,
      marginLeft: margin.left,
      marginTop: margin.top,
    };
    return latest.atomic;
  }
}
