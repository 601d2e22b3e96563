import type { BlockBox, Box } from '../boxes/box.ts';
import type { Size } from '../graphics/geometry.ts';
import { layoutFlow } from './block/layout.ts';
import { createFragmentainer } from './breaks/fragmentainer.ts';
import { type BreakToken, tokenPast } from './breaks/token.ts';
import { type LayoutContext, type Memo, memoized } from './context.ts';
import { finishBox } from './finish.ts';
import {
  type BoxFragment,
  findPlaceholders,
  NONE,
  type Placed,
  type Placeholder,
  WAITING,
  waitingAmong,
} from './fragment.ts';
import { openFrame } from './frame.ts';
import { type Container, type Pending, placePending } from './positioned/pending.ts';
import { createSpace } from './space.ts';

/** The room on one page. */
export interface PageSpace {
  readonly context: LayoutContext;
  /** What footnotes and page floats leave of the page area. Percentages and positioned boxes refer to it. */
  readonly area: Size;
}

export interface PageResult {
  readonly fragment: BoxFragment;
  readonly token: BreakToken | undefined;
}

/** The initial containing block, as a box round the root. */
const PAGE_AREA: Memo<Box, BlockBox> = {
  compute: (root, { styles }) => ({
    kind: 'block',
    style: styles.anonymous(root.style, 'flow-root'),
    element: undefined,
    role: 'anonymous',
    landmarks: undefined,
    children: [root],
    inline: undefined,
    marker: undefined,
  }),
};

/** Each page area is the containing block of the boxes on its page, as in other engines for print. */
function inArea({ width, height }: Size, direction: 'ltr' | 'rtl'): Container['claim'] {
  return (at): Pending => ({
    at,
    containing: { x: 0, y: 0, width, height, direction },
    settled: true,
    resume: undefined,
  });
}

/** Lays out one page of the document, with the absolute boxes that have no positioned ancestor. */
export function layoutPage(root: Box, { context, area }: PageSpace, from: BreakToken | undefined): PageResult {
  const box = memoized(PAGE_AREA, root, context);
  const fragmentainer = createFragmentainer('page', area.height);
  const frame = openFrame(
    box,
    createSpace(context, area.width, { fragmentainer }),
    from && { ...from, positioned: NONE },
  );
  const flow = finishBox(frame, layoutFlow({ ...frame, percentHeight: area.height }));
  const claim = inArea(area, root.style.direction);
  const boxes = [
    ...(from?.positioned ?? NONE),
    ...findPlaceholders(flow.fragment.children, WAITING.absolute).map(claim),
  ];
  const { placed, pending } = placePending(boxes, { context, fragmentainer, kinds: WAITING.absolute, claim });
  const waiting = (flow.fragment.waiting | waitingAmong(placed)) & ~WAITING.absolute;
  const fragment = { ...flow.fragment, positioned: placed, waiting, slice: undefined };
  if (pending.length === 0) return { fragment, token: flow.token };
  const token = flow.token ?? tokenPast(box, 0);
  return { fragment, token: { ...token, positioned: pending } };
}

/** A page's fragment with the document's fixed boxes, given by placeholders with offsets in the page area. */
export function withFixedBoxes(
  page: BoxFragment,
  placeholders: readonly Placed<Placeholder>[],
  area: Size,
  context: LayoutContext,
): BoxFragment {
  if (placeholders.length === 0) return page;
  const claim = inArea(area, page.box.style.direction);
  const { placed } = placePending(placeholders.map(claim), {
    context,
    fragmentainer: undefined,
    kinds: WAITING.fixed,
    claim,
  });
  return { ...page, positioned: [...page.positioned, ...placed], waiting: page.waiting & ~WAITING.fixed };
}
