import { type AnyBox, type InlineItem, isInFlow } from '../boxes/box.ts';
import { across, down, insetsOf, marginOf } from './sizing/edges.ts';

/** Whether an item makes a line that margins cannot collapse through (CSS 2.1 §9.4.2). */
export function startsLine(item: InlineItem): boolean {
  switch (item.kind) {
    case 'text': {
      const mode = item.style.whiteSpaceCollapse;
      if (mode === 'collapse') return /[^ \t\r\n]/.test(item.text);
      return mode === 'preserve-breaks' ? /[^ \t]/.test(item.text) : item.text !== '';
    }
    case 'open':
    case 'close':
      return item.edge && (across(insetsOf(item.box.style, 1)) !== 0 || across(marginOf(item.box.style, 1)) !== 0);
    case 'float':
    case 'out-of-flow':
    case 'break-opportunity':
      return false;
    default:
      return true;
  }
}

/** Fixed and running boxes are placed by the pages, wherever they stand. */
const isElsewhere = ({ style }: AnyBox): boolean => style.position === 'fixed' || typeof style.position === 'object';

function takesRoom(item: InlineItem): boolean {
  return item.kind === 'float' || (item.kind === 'out-of-flow' && !isElsewhere(item.box)) || startsLine(item);
}

function holdsNothing(box: AnyBox): boolean {
  if (box.kind === 'table') return !box.header && !box.footer && box.bodies.length + box.captions.length === 0;
  if (box.kind !== 'block' || box.marker || box.inline?.items.some(takesRoom)) return false;
  return box.children.every((child) => isElsewhere(child) || (isInFlow(child.style) && isBlank(child)));
}

/** Whether a box shows nothing and asks for no break: a clearfix, or a paragraph that holds only an anchor. */
export function isBlank(box: AnyBox): boolean {
  const { height, minHeight, aspectRatio, breakBefore, breakAfter, columnSpan, page } = box.style;
  // An empty page with a name of its own is meant, as when a cover is all background.
  const acts = breakBefore !== 'auto' || breakAfter !== 'auto' || columnSpan !== 'none' || page !== '';
  const sized = height !== 'auto' || (minHeight !== 'auto' && minHeight !== 0) || aspectRatio.ratio !== undefined;
  return !acts && !sized && holdsNothing(box) && down(insetsOf(box.style, 1)) === 0;
}
