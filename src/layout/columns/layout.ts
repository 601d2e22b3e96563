import type { BlockBox, Box } from '../../boxes/box.ts';
import { placeOf } from '../../dom/node.ts';
import { usedColor } from '../../style/values.ts';
import { layoutBesideFloats } from '../block/child.ts';
import { layoutBlock, noFloats } from '../block/layout.ts';
import { withMarker } from '../block/marker.ts';
import { addMargin, collapsed, NO_STRUT, type Strut } from '../block/strut.ts';
import { FITS, type Fit, sideBySide } from '../breaks/appeal.ts';
import { boundaryAcross } from '../breaks/between.ts';
import { BOUNDARY, type Boundary, fill, type Stack, type Step } from '../breaks/choose.ts';
import { endFit, remainingHeight } from '../breaks/extent.ts';
import { fitOf, roomIn } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { append, type Chain, toArray } from '../chain.ts';
import { type Contents, finishBox } from '../finish.ts';
import { NONE, type Placed, place } from '../fragment.ts';
import { type Frame, openFrame } from '../frame.ts';
import { continues, type LayoutResult } from '../result.ts';
import { marginOf } from '../sizing/edges.ts';
import { EPSILON, type Space } from '../space.ts';
import { type Columns, resolveColumns } from './measure.ts';
import { fillsHeight, layoutRow, type Row } from './row.ts';

/** What comes next in a multi-column container: a spanner, if any, and then the columns' content, if any is left. */
interface Progress {
  readonly kind: 'columns';
  readonly spanner: { readonly box: Box; readonly token: BreakToken | undefined } | undefined;
  readonly content: BreakToken | 'unstarted' | 'finished';
}

declare module '../breaks/token.ts' {
  interface ModeStates {
    readonly columns: Progress;
  }
}

interface Cursor {
  readonly progress: Progress;
  /** From the top of the border box, and the margin of a spanner there. */
  readonly y: number;
  readonly strut: Strut;
  /** The spanner that the last piece was. */
  readonly previous: Box | undefined;
  /** Spanners that have ended, but whose overflow goes on. */
  readonly overflowing: readonly BreakToken[];
  readonly placed: Chain<Placed>;
}

/** Balancing lays its content out several times, so each level of nesting multiplies the work. */
const MAX_NESTING = 4;

const START: Progress = { kind: 'columns', spanner: undefined, content: 'unstarted' };
const FINISHED: Progress = { ...START, content: 'finished' };

/** Lays out a multi-column container: rows of columns, and the boxes that span them. */
export function layoutColumns(box: BlockBox, space: Space, from: BreakToken | undefined): LayoutResult {
  if ((space.fragmentainer?.depth ?? 0) >= MAX_NESTING) {
    const message = `Columns nested more than ${MAX_NESTING} deep are set as one column.`;
    space.context.reporter.warn('nested-columns', message, placeOf(box.element));
    return layoutBlock(box, space, from);
  }
  const frame = openFrame(box, space, from);
  const { token } = frame;
  const progress = token ? (token.state?.kind === 'columns' ? token.state : FINISHED) : START;
  const stack = new ColumnStack(frame);
  const fresh: Cursor = {
    progress,
    y: frame.top,
    strut: NO_STRUT,
    previous: undefined,
    overflowing: NONE,
    placed: undefined,
  };
  const start = (token?.children ?? NONE).reduce((cursor, child) => stack.resumeOverflow(cursor, child), fresh);
  const { state: end, fit, forced } = fill(stack, start, frame.fragmentainer);
  const children = toArray(end.placed);
  const finished = stack.done(end);
  const contents: Contents = {
    children,
    bottom: end.y + collapsed(end.strut),
    firstBaseline: baselinesOf(children, 'firstBaseline').at(0),
    lastBaseline: baselinesOf(children, 'lastBaseline')
      .sort((a, b) => a - b)
      .at(-1),
    fit,
    rest:
      finished && end.overflowing.length === 0
        ? undefined
        : { inFlow: !finished, children: end.overflowing, nextChild: 0, forced, state: end.progress },
  };
  return finishBox(frame, box.marker && !token ? withMarker(frame, box.marker, contents, noFloats(frame)) : contents);
}

function baselinesOf(children: readonly Placed[], which: 'firstBaseline' | 'lastBaseline'): number[] {
  return children.flatMap(({ y, fragment }) =>
    fragment.kind === 'box' && fragment[which] !== undefined ? [y + fragment[which]] : [],
  );
}

class ColumnStack implements Stack<Cursor> {
  readonly #frame: Frame<BlockBox>;
  readonly #columns: Columns;

  constructor(frame: Frame<BlockBox>) {
    this.#frame = frame;
    this.#columns = resolveColumns(frame.box.style, frame.innerWidth);
  }

  done({ progress }: Cursor): boolean {
    return !progress.spanner && progress.content === 'finished';
  }

  y({ y }: Cursor): number {
    return y;
  }

  end({ y }: Cursor): Fit {
    return endFit(this.#frame, y);
  }

  boundary({ progress: { spanner }, previous, y }: Cursor): Boundary {
    const { fragmentainer, top } = this.#frame;
    if (!fragmentainer || spanner?.token) return BOUNDARY.none;
    if (y <= top) return BOUNDARY.first;
    return boundaryAcross(previous ? [previous] : NONE, spanner ? [spanner.box] : NONE, fragmentainer);
  }

  place(cursor: Cursor, mustBreak: boolean): Step<Cursor> {
    const { spanner } = cursor.progress;
    return spanner ? this.#placeSpanner(cursor, spanner, mustBreak) : this.#placeRow(cursor);
  }

  /** Places more of what overflows a spanner, which takes no room. */
  resumeOverflow(cursor: Cursor, token: BreakToken): Cursor {
    const { placed, overflowing } = this.#placeSpanner(cursor, { box: token.box as Box, token }, false).state;
    return { ...cursor, placed, overflowing };
  }

  #placeSpanner(cursor: Cursor, { box, token }: NonNullable<Progress['spanner']>, mustBreak: boolean): Step<Cursor> {
    const frame = this.#frame;
    const margin = marginOf(box.style, frame.innerWidth);
    const truncated =
      frame.token !== undefined && cursor.y <= frame.top && (token !== undefined || !frame.token.forced);
    const top = cursor.y + (truncated ? 0 : collapsed(addMargin(cursor.strut, margin.top)));
    const { result, x } = layoutBesideFloats({ box, token, y: top - frame.top, mustBreak }, noFloats(frame));
    const state: Cursor = {
      progress: { ...cursor.progress, spanner: continues(result) ? { box, token: result.token } : undefined },
      overflowing: result.token?.atEnd ? [...cursor.overflowing, result.token] : cursor.overflowing,
      y: top + result.fragment.height,
      strut: addMargin(NO_STRUT, continues(result) ? 0 : margin.bottom),
      previous: box,
      placed: append(cursor.placed, place(result.fragment, frame.insets.left + x, top)),
    };
    return { state, fit: result, broke: continues(result), forced: result.token?.forced };
  }

  #placeRow(cursor: Cursor): Step<Cursor> {
    const frame = this.#frame;
    const { content } = cursor.progress;
    const top = cursor.y + collapsed(cursor.strut);
    const outer = Math.max(0, roomIn(frame.fragmentainer) - top);
    const own = frame.token?.atEnd
      ? Infinity
      : Math.max(0, remainingHeight(frame, Infinity) - frame.insets.bottom - top);
    // Where the box ends with the page, further columns would be off the paper, so they go overleaf.
    const resumes = outer < own + (frame.fragmentainer?.kind === 'page' ? EPSILON : -EPSILON);
    const from = typeof content === 'object' ? content : undefined;
    const row = layoutRow({ frame, columns: this.#columns, from, limit: Math.min(own, outer), resumes });
    const forced = row.token?.forced;
    const spanner = forced?.value === 'span' ? { box: forced.spanner, token: undefined } : undefined;
    const broke = row.token !== undefined && !spanner;
    // The columns of a last row reach the bottom of a container that has a height.
    const ruled = row.token || !fillsHeight(frame) ? row.height : Math.min(own, outer);
    const empty = row.height === 0;
    const state: Cursor = {
      progress: { kind: 'columns', spanner, content: row.token ?? 'finished' },
      overflowing: cursor.overflowing,
      y: empty ? cursor.y : top + row.height,
      strut: empty ? cursor.strut : NO_STRUT,
      previous: empty ? cursor.previous : undefined,
      placed: this.#arrange(row, top, ruled).reduce<Chain<Placed>>(append, cursor.placed),
    };
    const cramped = resumes && row.height >= outer - EPSILON;
    const fit = cramped ? sideBySide(row.fit, fitOf(frame.fragmentainer, top + (broke ? 1 : 0))) : FITS;
    return { state, fit, broke, forced: broke && forced?.value !== 'column' ? forced : undefined };
  }

  /** A row's rules and columns, in the container's direction. */
  #arrange({ fragments }: Row, y: number, height: number): Placed[] {
    const { box, insets, innerWidth } = this.#frame;
    const { direction, columnRuleWidth, columnRuleStyle, columnRuleColor } = box.style;
    const { width, gap } = this.#columns;
    const left = (start: number, size: number): number =>
      insets.left + (direction === 'ltr' ? start : innerWidth - start - size);
    const color = usedColor(columnRuleColor, box.style);
    const rule = {
      kind: 'rule',
      axis: 'vertical',
      style: columnRuleStyle,
      color,
      width: columnRuleWidth,
      height,
    } as const;
    const rules = (columnRuleWidth > 0 ? fragments.slice(1) : NONE).map(
      (_, index): Placed => ({
        x: left((index + 1) * (width + gap) - (gap + columnRuleWidth) / 2, columnRuleWidth),
        y,
        fragment: rule,
      }),
    );
    return [...rules, ...fragments.map((fragment, index) => place(fragment, left(index * (width + gap), width), y))];
  }
}
