import type { BlockBox } from '../../boxes/box.ts';
import { checkLimit } from '../../diagnostics/limits.ts';
import { placeOf } from '../../dom/node.ts';
import { layoutFlow } from '../block/layout.ts';
import { APPEAL, FITS, type Fit, sideBySide } from '../breaks/appeal.ts';
import { createFragmentainer } from '../breaks/fragmentainer.ts';
import type { BreakToken } from '../breaks/token.ts';
import { type Memo, memoized } from '../context.ts';
import { finishBox } from '../finish.ts';
import type { BoxFragment } from '../fragment.ts';
import { type Frame, openFrame } from '../frame.ts';
import { reachOf } from '../reach.ts';
import type { LayoutResult } from '../result.ts';
import { createSpace, EPSILON } from '../space.ts';
import type { Columns } from './measure.ts';

/** What one row of columns is made from. */
export interface RowRequest {
  readonly frame: Frame<BlockBox>;
  readonly columns: Columns;
  readonly from: BreakToken | undefined;
  /** The most that the columns may be tall. */
  readonly limit: number;
  /** Whether what does not fit goes to the next outer fragmentainer. Otherwise it makes further columns, to the side. */
  readonly resumes: boolean;
}

/** Columns side by side, and where their content goes on. */
export interface Row {
  readonly fragments: readonly BoxFragment[];
  readonly height: number;
  readonly token: BreakToken | undefined;
  readonly fit: Fit;
}

/** The anonymous box whose fragments are the columns. */
const COLUMN_BOX: Memo<BlockBox, BlockBox> = {
  compute: (box, { styles }) => ({
    ...box,
    style: styles.anonymous(box.style, 'flow-root'),
    role: 'anonymous',
    landmarks: undefined,
    marker: undefined,
  }),
};

function layoutColumn({ frame, columns }: RowRequest, height: number, token: BreakToken | undefined): LayoutResult {
  const { context } = frame.space;
  context.counts.layouts++;
  const fragmentainer = createFragmentainer('column', height, frame.fragmentainer);
  const column = openFrame(
    memoized(COLUMN_BOX, frame.box, context),
    createSpace(context, columns.width, { fragmentainer }),
    token,
  );
  return finishBox(column, layoutFlow({ ...column, fragmentainer, percentHeight: frame.percentHeight }));
}

/** Whether the content has ended, or met a spanner or a forced page break. */
function endsRow(token: BreakToken | undefined): boolean {
  return token === undefined || (token.forced !== undefined && token.forced.value !== 'column');
}

/** Fills up to `most` columns of one height. */
function fillColumns(request: RowRequest, height: number, most: number): Row {
  const fragments: BoxFragment[] = [];
  let token = request.from;
  let fit = FITS;
  do {
    const result = layoutColumn(request, height, token);
    fragments.push(result.fragment);
    // Columns that overflow sideways are bounded as pages are.
    checkLimit(request.frame.space.context.limits, 'pages', fragments.length, placeOf(request.frame.box.element));
    fit = sideBySide(fit, result);
    token = result.token;
  } while (!endsRow(token) && fragments.length < most);
  return { fragments, height, token, fit };
}

/** The least height that could do: the runs between forced breaks, with the spare columns given to the tallest. */
function shortestConceivable(heights: readonly number[], count: number): number {
  const parts = heights.map(() => 1);
  const tallest = (): number =>
    heights.reduce((best, height, i) => (height / parts[i] > heights[best] / parts[best] ? i : best), 0);
  if (heights.length === 1) return heights[0] / count;
  for (let spare = count - heights.length; spare > 0; spare--) parts[tallest()]++;
  return heights[tallest()] / parts[tallest()];
}

/** Grows the columns by the least amount that changes a break, until the content fits them (CSS Multi-column 1 §7.1). */
function balance(request: RowRequest, heights: readonly number[]): Row {
  const { limit, resumes, columns } = request;
  const tallest = Math.max(...heights);
  let height = shortestConceivable(heights, columns.count);
  while (height < limit - EPSILON) {
    const row = fillColumns(request, height, columns.count);
    const breaksWell = row.fit.appeal === APPEAL.perfect;
    if (breaksWell && endsRow(row.token)) return row;
    // With more forced breaks than columns, no height is enough.
    if (row.fit.shortage === Infinity || (breaksWell && height >= tallest - EPSILON)) break;
    height += row.fit.shortage;
  }
  return fillColumns(request, Math.min(height, limit), resumes ? columns.count : Infinity);
}

/** Whether columns are as tall as their container, which then neither grows with them nor has ended. */
export function fillsHeight({ heights, token }: Frame): boolean {
  return heights.preferred !== undefined && heights.contentLimit !== 'min' && !token?.atEnd;
}

/** Lays out a row of columns, balanced if the style asks for it or a spanner follows. */
export function layoutRow(request: RowRequest): Row {
  const { frame, columns, limit, resumes } = request;
  const { columnFill } = frame.box.style;
  // A full row needs no balancing, and measuring all that is left would make long texts quadratic.
  const full = resumes ? fillColumns(request, limit, columns.count) : undefined;
  if (full && !endsRow(full.token) && full.token?.forced === undefined) return full;
  const unbroken = fillColumns(request, Infinity, resumes ? columns.count : Infinity);
  const heights = unbroken.fragments.map(reachOf);
  if (columnFill !== 'auto' || unbroken.token?.forced?.value === 'span') return balance(request, heights);
  const height = fillsHeight(frame) ? limit : Math.min(limit, Math.max(...heights));
  return fillColumns(request, height, resumes ? columns.count : Infinity);
}
