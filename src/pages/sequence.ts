import type { BreakToken } from '../layout/breaks/token.ts';
import { breakBeforeOf, firstPageOf } from '../layout/index.ts';
import type { PageQuery } from '../style/types.ts';
import type { Remainder } from './fill.ts';
import type { Setup } from './setup.ts';

type Side = PageQuery['side'];

/** What kind of page comes next. */
export interface NextPage {
  readonly query: PageQuery;
  /** False where the flow asked for a page on the other side. */
  readonly takesFlow: boolean;
  /** The page name that the flow asks for, which a blank page does not have. */
  readonly flowName: string;
}

const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');

/** Decides a page's side and name, and whether it stays blank (CSS Paged Media 3 §4.3, §8). */
export function nextPage(last: NextPage | undefined, from: Remainder, { tree, startPage }: Setup): NextPage {
  const { root } = tree;
  const recto = root.style.direction === 'rtl' ? 'left' : 'right';
  if (!last) {
    const side = sideFor(breakBeforeOf(root), recto) ?? (startPage % 2 === 0 ? opposite(recto) : recto);
    const name = firstPageOf(root);
    return { query: { index: 0, name, indexInGroup: 0, side, blank: false }, takesFlow: true, flowName: name };
  }
  const { token, floats, notes } = from;
  const previous = last.query;
  const side = opposite(previous.side);
  const takesFlow = (sideFor(token?.forced?.value, recto) ?? side) === side;
  const blank = !takesFlow && floats.length + notes.length === 0;
  const wanted = token?.forced?.page ?? last.flowName;
  // A blank page between two kinds of page is of neither kind.
  const name = takesFlow ? wanted : blank && wanted !== previous.name ? '' : previous.name;
  const startsGroup = name !== previous.name || (takesFlow && name !== '' && token?.forced && !isInside(token, name));
  const indexInGroup = startsGroup ? 0 : previous.indexInGroup + 1;
  return { query: { index: previous.index + 1, name, indexInGroup, side, blank }, takesFlow, flowName: wanted };
}

function sideFor(value: string | undefined, recto: Side): Side | undefined {
  if (value === 'left' || value === 'right') return value;
  if (value === 'recto') return recto;
  return value === 'verso' ? opposite(recto) : undefined;
}

/** Whether the break lies inside a box of this page name. If not, another such box starts a page group (GCPM 3 §3). */
function isInside(token: BreakToken, name: string): boolean {
  if (!token.started || token.atEnd) return false;
  return (token.box.element && token.box.style.page === name) || token.children.some((child) => isInside(child, name));
}
