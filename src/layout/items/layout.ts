import type { Box } from '../../boxes/box.ts';
import { FITS } from '../breaks/appeal.ts';
import { fill } from '../breaks/choose.ts';
import { toArray } from '../chain.ts';
import { childIndex } from '../child-index.ts';
import { type Contents, finishBox } from '../finish.ts';
import { NONE, type Placed, place } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import type { LayoutResult } from '../result.ts';
import type { Arrangement } from './arrangement.ts';
import { type BandProgress, BandStack, startOf } from './bands.ts';

declare module '../breaks/token.ts' {
  interface ModeStates {
    readonly items: BandProgress;
  }
}

/** Lays out a flex or grid container. It is arranged once, unbroken, and then dealt out band by band. */
export function layoutItems<B extends Box>(frame: Frame<B>, arrange: (frame: Frame<B>) => Arrangement): LayoutResult {
  const { token, top, fragmentainer } = frame;
  const resumed = token?.state?.kind === 'items' ? token.state : undefined;
  const arrangement = resumed?.arrangement ?? arrange(frame);
  const lower = (y: number | undefined): number | undefined => (y === undefined || token ? undefined : top + y);
  const placeholders = token ? NONE : extrasOf(frame, arrangement);
  const body =
    token && !resumed
      ? NOTHING_LEFT
      : fragmentainer || token
        ? dealOut(frame, resumed ?? startOf(arrangement))
        : whole(frame, arrangement);
  return finishBox(frame, {
    ...body,
    children: placeholders.length > 0 ? inDocumentOrder(frame, body.children, placeholders) : body.children,
    firstBaseline: lower(arrangement.firstBaseline),
    lastBaseline: lower(arrangement.lastBaseline),
    areaFor: arrangement.areaFor,
  });
}

/** An arrangement's extras, with offsets from the border box. */
export function extrasOf({ insets, top }: Frame, { extras }: Arrangement): Placed[] {
  return extras.map(({ x, y, fragment }) => ({ x: insets.left + x, y: top + y, fragment }));
}

type Body = Pick<Contents, 'children' | 'bottom' | 'fit' | 'rest'>;

const NOTHING_LEFT: Body = { children: NONE, bottom: 0, fit: FITS, rest: undefined };

function whole({ insets, top }: Frame, { items, height }: Arrangement): Body {
  const children = items.map(({ fragment, x, y }) => place(fragment, insets.left + x, top + y));
  return { children, bottom: top + height, fit: FITS, rest: undefined };
}

/** Places as much of an arrangement as fits. */
export function dealOut(frame: Frame, progress: BandProgress): Body {
  const stack = new BandStack(frame, progress);
  const { state, fit, forced } = fill(stack, stack.start, frame.fragmentainer);
  const { end, rest } = stack.close(state);
  const children = toArray(end.placed)
    .toSorted((a, b) => a.index - b.index)
    .map(({ placed }) => placed);
  const grown = frame.token !== undefined && frame.space.heightRule === 'least';
  if (!rest)
    return {
      children,
      bottom: Math.max(frame.top, progress.arrangement.height + end.shift, grown ? end.y : 0),
      fit,
      rest: undefined,
    };
  return {
    children,
    bottom: end.y,
    fit,
    rest: { inFlow: !stack.done(end), children: NONE, nextChild: 0, forced, state: rest },
  };
}

/** Positioned children paint as items of `order: 0` would. */
function inDocumentOrder({ box, space }: Frame, items: readonly Placed[], placeholders: readonly Placed[]): Placed[] {
  const order = ({ fragment }: Placed): number => (fragment.kind === 'box' ? fragment.box.style.order : 0);
  const index = (placed: Placed): number => childIndex(box, placed, space.context);
  return [...items, ...placeholders].sort((a, b) => order(a) - order(b) || index(a) - index(b));
}
