// The leaves of the walk: text, images, links and landmarks.
import type { DomElement } from '../dom/node.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { intersection, isEmpty, type Rect, transformPoint } from '../graphics/geometry.ts';
import type { Passage } from '../graphics/reading.ts';
import { type BoxFragment, type Fragment, NONE, type Placed, type TextFragment } from '../layout/fragment.ts';
import { areaOf, frameOf } from './frame.ts';
import { contentsLink, ownLink, withDecorator } from './inherit.ts';
import { lossOf, trailingSpace } from './lost-content.ts';
import { paintReplaced } from './replaced.ts';
import { roundedClip } from './rounded.ts';
import type { Scope } from './scope.ts';
import { paintText } from './text.ts';
import { decorationLines } from './text-decoration.ts';

/** Paints a run of an element's text with the lines that cross it. */
export function paintTextFragment(
  { x, y, fragment }: Placed<TextFragment>,
  element: DomElement | undefined,
  scope: Scope,
): void {
  const { style, run, width } = fragment;
  if (style.visibility !== 'visible') return;
  const { fonts } = scope.context;
  // Under `::first-line`, the lines are on the text's style and on no box.
  const decorators = style.display === 'contents' ? scope.decorators : withDecorator(scope.decorators, style, fonts);
  const lines =
    decorators.length > 0 ? decorationLines(decorators, { x, y, width, font: fonts.select(style).primary }) : NONE;
  paintText(scope.layer.inlines, { x, y, fragment, lines, source: passageOf(fragment, scope) });

  const height = run.font.metrics.xHeight;
  if (style.color.alpha === 0 || !lossOf({ x, y: y - height, width, height }, scope)) return;
  const ink = { x, y: y - height, width: width - trailingSpace(run), height };
  if (ink.width > 0.01) reportLoss('Text', ink, element, scope);
}

/** Paints the image of a replaced box. */
export function paintImage({ x, y, fragment }: Placed<BoxFragment>, scope: Scope): void {
  const { box } = fragment;
  if (box.kind !== 'replaced' || !box.image || box.style.visibility !== 'visible') return;
  const frame = frameOf(fragment, x, y, scope.context.extentOf);
  const content = areaOf(frame.whole ?? frame, 'content-box');
  const source = passageOf(fragment, scope);
  const paint = (): void => paintReplaced(scope.layer.inlines, box, content, source);
  if (frame.whole) scope.layer.clipping(roundedClip(frame), paint);
  else paint();
  if (!isEmpty(content)) reportLoss('An image', areaOf(frame, 'content-box'), box.element, scope);
}

function passageOf(fragment: Fragment, { context, furniture }: Scope): Passage | undefined {
  return furniture ? undefined : context.passages?.get(fragment);
}

function reportLoss(what: 'Text' | 'An image', rect: Rect, element: DomElement | undefined, scope: Scope): void {
  const loss = lossOf(rect, scope);
  if (loss) scope.context.losses.add(what, element, loss, scope.context.page.index + 1);
}

/** Makes a box live if it is a link, or stands out of an inline one. */
export function paintLink(out: DisplayItem[], { x, y, fragment }: Placed<BoxFragment>, scope: Scope): void {
  const { box, width, height } = fragment;
  const link = ownLink(box) ?? (box.kind === 'inline' ? contentsLink(box, scope.context.styles) : scope.link);
  const target = link && scope.context.navigation.targetOf(link);
  if (!target) return;
  let rect: Rect = { x, y, width, height };
  for (let clips = scope.clips; clips; clips = clips.outer) rect = intersection(rect, clips.shape);
  if (!isEmpty(rect)) out.push({ kind: 'link', ...rect, target, source: link });
}

/** Notes the anchors and the bookmark of a box's first fragment. */
export function markLandmarks({ x, y, fragment }: Placed<BoxFragment>, { context, transform, furniture }: Scope): void {
  const { landmarks } = fragment.box;
  if (!landmarks || fragment.slice?.first === false) return;
  context.navigation.mark(landmarks, transform ? transformPoint(transform, x, y) : { x, y }, !furniture);
}
