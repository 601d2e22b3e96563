import type { AnyBox, InlineItem } from '../boxes/box.ts';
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

const takesRoom = (item: InlineItem): boolean =>
  item.kind === 'float' || item.kind === 'out-of-flow' || startsLine(item);

/** Whether a box shows nothing and does nothing, like a paragraph that holds only an anchor. */
export function isBlank(box: AnyBox): boolean {
  if (box.kind !== 'block' || box.children.length > 0 || box.marker || box.inline?.items.some(takesRoom)) return false;
  const { height, minHeight, aspectRatio, clear, breakBefore, breakAfter, columnSpan } = box.style;
  const sized = height !== 'auto' || (minHeight !== 'auto' && minHeight !== 0) || aspectRatio.ratio !== undefined;
  const acts = clear !== 'none' || breakBefore !== 'auto' || breakAfter !== 'auto' || columnSpan !== 'none';
  return !sized && !acts && down(insetsOf(box.style, 1)) === 0;
}
