// CSS Grid §7 and §8.
import type { GridLine, LineNames, TrackBreadth, TrackListItem, TrackSize } from '../values.ts';
import {
  after,
  anyOrder,
  auto,
  call,
  customIdent,
  either,
  grammar,
  keyword,
  map,
  named,
  noItems,
  repeated,
  sequence,
  string,
} from './combinators.ts';
import { type Grammar, readAll } from './input.ts';
import { flex, integer, positiveInteger, unsignedLengthPercentage } from './numeric.ts';

const inflexible = either(unsignedLengthPercentage, keyword('auto', 'min-content', 'max-content'));
const breadth: Grammar<TrackBreadth> = either(
  inflexible,
  map(flex, (fr) => ({ fr })),
);

function track(min: TrackBreadth, max: TrackBreadth, limit?: TrackSize['limit']): TrackSize {
  return { kind: 'track', min, max, limit };
}

/** The size of an implicit track by default. */
export const AUTO_TRACK: TrackSize = track('auto', 'auto');

const isFlexible = (size: TrackBreadth): boolean => typeof size === 'object' && 'fr' in size;
const isFixed = (size: TrackBreadth): boolean => typeof size !== 'string' && !isFlexible(size);

/** A breadth, `minmax()` or `fit-content()`. */
export const trackSize: Grammar<TrackSize> = named(
  '<track-size>',
  either(
    map(breadth, (size) => track(isFlexible(size) ? 'auto' : size, size)),
    call('minmax', map(sequence(inflexible, after(',', breadth)), ([min, max]) => track(min, max)).read),
    call('fit-content', map(unsignedLengthPercentage, (limit) => track('auto', 'max-content', limit)).read),
  ),
);

const lineName = customIdent('span', 'auto');

/** Names in square brackets. */
export const lineNames: Grammar<LineNames> = grammar('<line-names>', (input) => {
  const { kind, children } = input.next();
  if (kind !== '[') return undefined;
  const names = children.length > 0 ? readAll(repeated(lineName), children, input.context) : [];
  return names && { kind: 'names', names };
});

/** A list needs a track, and a line has one set of names. */
function wellFormed<T extends TrackListItem>(items: T[]): T[] | undefined {
  const doubled = items.some((item, index) => item.kind === 'names' && items[index + 1]?.kind === 'names');
  return !doubled && items.some((item) => item.kind !== 'names') ? items : undefined;
}

const repeatArguments = sequence(
  either(positiveInteger, keyword('auto-fill', 'auto-fit')),
  after(',', map(repeated(either(lineNames, trackSize)), wellFormed)),
);

const repeat: Grammar<TrackListItem> = call(
  'repeat',
  map(repeatArguments, ([count, items]) => ({ kind: 'repeat', count, items })).read,
);

function hasFixedSize(item: TrackListItem): boolean {
  if (item.kind === 'repeat') return item.items.every(hasFixedSize);
  return item.kind === 'names' || isFixed(item.min) || isFixed(item.max);
}

const trackList = map(repeated(either(lineNames, trackSize, repeat)), (items) => {
  const automatic = items.filter((item) => item.kind === 'repeat' && typeof item.count === 'string').length;
  return automatic === 0 || (automatic === 1 && items.every(hasFixedSize)) ? wellFormed(items) : undefined;
});

const subgrid = map(keyword('subgrid'), (value, input) => {
  input.read(repeated(lineNames));
  return value;
});

/** The value of `grid-template-rows` or `grid-template-columns`. */
export const gridTemplate: Grammar<readonly TrackListItem[] | 'subgrid'> = either(noItems, subgrid, trackList);

/** Whether the cells of each name fill one rectangle. */
function formsRectangles(rows: readonly (readonly string[])[]): boolean {
  const areas = new Map<string, { top: number; left: number; bottom: number; right: number; cells: number }>();
  for (const [y, row] of rows.entries()) {
    for (const [x, name] of row.entries()) {
      const { top, left, right, cells } = areas.get(name) ?? { top: y, left: x, right: x, cells: 0 };
      areas.set(name, { top, left: Math.min(left, x), bottom: y, right: Math.max(right, x), cells: cells + 1 });
    }
  }
  areas.delete('.');
  return [...areas.values()].every(
    (area) => area.cells === (area.bottom - area.top + 1) * (area.right - area.left + 1),
  );
}

const areaRow = map(string, (text) =>
  /[^\w\s.\-\x80-\uffff]/.test(text)
    ? undefined
    : text.match(/\.+|[^\s.]+/g)?.map((name) => (name[0] === '.' ? '.' : name)),
);

/** The value of `grid-template-areas`. */
export const gridAreas: Grammar<readonly (readonly string[])[]> = either(
  noItems,
  map(repeated(areaRow), (rows) =>
    rows.every((row) => row.length === rows[0].length) && formsRectangles(rows) ? rows : undefined,
  ),
);

/** The placement of one edge of a grid item. */
export const gridLine: Grammar<GridLine> = either(
  auto,
  map(anyOrder(keyword('span'), integer, lineName), ([span, index, name]) => {
    if (index === 0 || (span && (index ?? (name ? 1 : 0)) < 1)) return undefined;
    return { span: span !== undefined, index, name };
  }),
);
