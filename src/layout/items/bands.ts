import { APPEAL, FITS, type Fit, sideBySide } from '../breaks/appeal.ts';
import { boundaryAcross } from '../breaks/between.ts';
import { BOUNDARY, type Boundary, type Stack, type Step } from '../breaks/choose.ts';
import { endFit } from '../breaks/extent.ts';
import { roomIn } from '../breaks/fragmentainer.ts';
import { append, type Chain } from '../chain.ts';
import { NONE, type Placed, place } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { marginLength } from '../sizing/edges.ts';
import { EPSILON } from '../space.ts';
import type { ArrangedItem, Arrangement } from './arrangement.ts';
import { type ItemResult, layoutItem, type OpenItem } from './item.ts';

/** Where a flex or grid container resumes. */
export interface BandProgress {
  readonly kind: 'items';
  readonly arrangement: Arrangement;
  /** For each band, the indexes of the items that start in it. */
  readonly starting: readonly (readonly number[])[];
  readonly band: number;
  /** That band began in an earlier fragmentainer. */
  readonly begun: boolean;
  /** The y in the arrangement that the next fragment's content starts at. */
  readonly origin: number;
  /** With `top` from the start of that content. */
  readonly open: readonly OpenItem[];
}

interface Cursor {
  readonly band: number;
  readonly begun: boolean;
  /** What turns a y in the arrangement into one in this fragment. It grows as breaks make bands taller. */
  readonly shift: number;
  /** The bottom of the last band. */
  readonly y: number;
  /** Those yet to be laid out in this fragmentainer, and those that go on in the next. */
  readonly open: readonly OpenItem[];
  readonly carried: readonly OpenItem[];
  /** Where a broken band is cut. */
  readonly cut: number | undefined;
  readonly placed: Chain<{ readonly index: number; readonly placed: Placed }>;
}

/** The progress of a container that has not begun. */
export function startOf(arrangement: Arrangement): BandProgress {
  const starting = arrangement.bands.map((): number[] => []);
  for (const [index, { first }] of arrangement.items.entries()) starting[first].push(index);
  return { kind: 'items', arrangement, starting, band: 0, begun: false, origin: 0, open: NONE };
}

/** The bands of a flex or grid container as pieces to break between. Their items break side by side. */
export class BandStack implements Stack<Cursor> {
  readonly start: Cursor;
  readonly #frame: Frame;
  readonly #progress: BandProgress;

  constructor(frame: Frame, progress: BandProgress) {
    const { band, begun, origin } = progress;
    const open = progress.open.map((item) => ({ ...item, top: frame.top + item.top }));
    this.start = {
      band,
      begun,
      shift: frame.top - origin,
      y: frame.top,
      open,
      carried: NONE,
      cut: undefined,
      placed: undefined,
    };
    this.#frame = frame;
    this.#progress = progress;
  }

  done({ band }: Cursor): boolean {
    return band >= this.#progress.arrangement.bands.length;
  }

  y({ y }: Cursor): number {
    return y;
  }

  end({ shift }: Cursor): Fit {
    return endFit(this.#frame, this.#progress.arrangement.height + shift);
  }

  boundary(cursor: Cursor): Boundary {
    const { fragmentainer } = this.#frame;
    const { arrangement, starting } = this.#progress;
    if (!fragmentainer || cursor.begun) return BOUNDARY.none;
    const top = arrangement.bands[cursor.band].top + cursor.shift;
    if (cursor === this.start)
      return top > cursor.y + EPSILON && top >= roomIn(fragmentainer) ? BOUNDARY.required : BOUNDARY.first;
    const boxesIn = (band: number): ArrangedItem[] => starting[band].map((index) => arrangement.items[index]);
    const above = boxesIn(cursor.band - 1).filter(({ first, last }) => first === last);
    return boundaryAcross(
      above.map(({ box }) => box),
      boxesIn(cursor.band).map(({ box }) => box),
      fragmentainer,
    );
  }

  place(cursor: Cursor): Step<Cursor> {
    const { arrangement, starting } = this.#progress;
    const { fragmentainer } = this.#frame;
    const { band, shift } = cursor;
    const entering = (cursor.begun ? NONE : starting[band]).map((index): OpenItem => {
      const item = arrangement.items[index];
      return { item, index, top: item.y + shift, token: undefined };
    });
    const open = [...cursor.open, ...entering];
    const ending = open.filter(({ item }) => item.last <= band);
    const spanning = open.filter(({ item }) => item.last > band);
    const results = ending.map((item) => layoutItem(item, this.#frame, fragmentainer));
    const fit = results.reduce((all, result) => sideBySide(all, result.fit), FITS);
    const planned = arrangement.bands[band].bottom + shift;
    const bottom = ending.reduce(
      (most, item, i) => Math.max(most, this.#bottomAfter(item, results[i], planned)),
      planned,
    );
    const unfinished = results.some(({ fragment, token }) => !fragment || (token && !token.atEnd));
    const top = arrangement.bands[band].top + shift;
    const cramped = planned > Math.max(top, roomIn(fragmentainer)) + EPSILON && fit.appeal === APPEAL.perfect;
    if (unfinished || cramped) return this.#breakBand({ ...cursor, open: spanning }, ending, results, fit);
    const grown = ending.map((item, i) => this.#grown(item, results[i], bottom));
    const state = {
      ...this.#with(cursor, ending, grown),
      band: band + 1,
      begun: false,
      shift: shift + bottom - planned,
      y: bottom,
      open: spanning,
    };
    return { state, fit, broke: false };
  }

  /** Where a band must end for an item that a break has moved down or made taller. */
  #bottomAfter({ item, top, token }: OpenItem, { fragment }: ItemResult, planned: number): number {
    if (!fragment || token?.atEnd) return planned;
    const slack = this.#progress.arrangement.bands[item.last].bottom - item.y - item.fragment.height;
    return (
      top +
      fragment.height +
      Math.min(slack, Math.max(0, marginLength(item.box.style.marginBottom, item.space.percentWidth)))
    );
  }

  /** A stretched item follows its band's growth. */
  #grown(open: OpenItem, result: ItemResult, bottom: number): ItemResult {
    const extra = bottom - this.#bottomAfter(open, result, bottom);
    if (!open.item.stretched || extra <= EPSILON || !result.fragment) return result;
    const needed = (open.token?.consumed ?? 0) + result.fragment.height - open.item.fragment.height;
    return layoutItem(open, this.#frame, this.#frame.fragmentainer, needed + extra);
  }

  /** Records fragments, and carries what is left of their items. */
  #with(cursor: Cursor, items: readonly OpenItem[], results: readonly ItemResult[]): Cursor {
    let { placed, carried } = cursor;
    for (const [i, open] of items.entries()) {
      const { fragment, token } = results[i];
      if (fragment)
        placed = append(placed, {
          index: open.index,
          placed: place(fragment, this.#frame.insets.left + open.item.x, open.top),
        });
      if (!fragment || token) carried = [...carried, { ...open, token }];
    }
    return { ...cursor, placed, carried };
  }

  #breakBand(cursor: Cursor, ending: readonly OpenItem[], results: readonly ItemResult[], fit: Fit): Step<Cursor> {
    const room = roomIn(this.#frame.fragmentainer);
    const { top, bottom } = this.#progress.arrangement.bands[cursor.band];
    // Columns that are measuring their content have no end to reach down to.
    const end =
      room < Infinity
        ? room
        : ending.reduce((most, item, i) => Math.max(most, item.top + (results[i].fragment?.height ?? 0)), 0);
    const forced = results.find(({ token }) => token?.forced)?.token?.forced;
    const state = { ...this.#with(cursor, ending, results), begun: true, cut: Math.max(end, this.#frame.top + 1) };
    const appeal = !cursor.begun && top + cursor.shift >= room - EPSILON ? APPEAL.lastResort : APPEAL.perfect;
    const shortage = fit.shortage < Infinity ? Infinity : Math.max(1, bottom + cursor.shift - room);
    return { state, fit: sideBySide(fit, { ...FITS, appeal, shortage }), broke: true, forced };
  }

  /** Lays out the items that span the break, and says where the container resumes, if it does. */
  close(cursor: Cursor): { readonly end: Cursor; readonly rest: BandProgress | undefined } {
    const { fragmentainer, top: contentTop } = this.#frame;
    const { arrangement } = this.#progress;
    const end = this.#with(
      cursor,
      cursor.open,
      cursor.open.map((item) => layoutItem(item, this.#frame, fragmentainer)),
    );
    if (this.done(end) && end.carried.length === 0) return { end, rest: undefined };
    const next = arrangement.bands.at(end.band);
    const limit = Math.max(roomIn(fragmentainer), contentTop + 1, end.y) + arrangement.gap;
    const waiting = end.carried.filter(({ token }) => !token).map(({ top }) => top);
    const cut = waiting.reduce(
      (a, b) => Math.min(a, b),
      end.cut ?? Math.min(limit, (next?.top ?? Infinity) + end.shift),
    );
    const open = end.carried.map((item) => ({ ...item, top: item.token ? 0 : item.top - cut }));
    return { end, rest: { ...this.#progress, band: end.band, begun: end.begun, origin: cut - end.shift, open } };
  }
}
