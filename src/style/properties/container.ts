import type { ContainerStyle } from '../computed-style.ts';
import { color } from '../grammar/color.ts';
import { anyOrder, auto, either, grammar, keyword, map, normal, pair, repeated } from '../grammar/combinators.ts';
import { AUTO_TRACK, gridAreas, gridLine, gridTemplate, trackSize } from '../grammar/grid.ts';
import type { Grammar } from '../grammar/input.ts';
import {
  integer,
  positiveInteger,
  unsignedLength,
  unsignedLengthPercentage,
  unsignedNumber,
} from '../grammar/numeric.ts';
import type { AlignKeyword, Alignment } from '../values.ts';
import { lineWidth, size } from './box.ts';
import { inherited, reset, type Table } from './definition.ts';
import { lineStyle } from './paint.ts';

const plain = (name: AlignKeyword): Alignment => ({ keyword: name, safe: false });

const baseline = map(
  anyOrder(keyword('first', 'last'), keyword('baseline')),
  ([which, name]) => name && plain(which === 'last' ? 'last-baseline' : 'baseline'),
);

/** CSS Box Alignment §4: keywords that stand alone, and positions, which may be `safe` or `unsafe`. */
function alignment(alone: AlignKeyword[], positions: AlignKeyword[]): Grammar<Alignment> {
  const position = keyword<AlignKeyword>('center', 'start', 'end', 'flex-start', 'flex-end', ...positions);
  const placed = grammar(`[ safe | unsafe ]? [ ${position.syntax} ]`, (input) => {
    const safe = !input.word('unsafe') && input.word('safe');
    const name = input.read(position);
    return name && { keyword: name, safe };
  });
  return either(map(keyword<AlignKeyword>('normal', 'stretch', ...alone), plain), placed);
}

const SPREAD: AlignKeyword[] = ['space-between', 'space-around', 'space-evenly'];
const SELF: AlignKeyword[] = ['self-start', 'self-end'];
const SIDES: AlignKeyword[] = ['left', 'right'];

const legacyJustify = map(
  anyOrder(keyword('legacy'), keyword('left', 'right', 'center')),
  ([legacy, side]) => legacy && plain(side ?? 'normal'),
);

const autoFlow = map(anyOrder(keyword('row', 'column'), keyword('dense')), ([axis = 'row', dense]) => ({
  axis,
  dense: dense !== undefined,
}));

const gap = reset(either(normal, unsignedLengthPercentage), 'normal');
const template = reset(gridTemplate, []);
const autoTracks = reset(repeated(trackSize), [AUTO_TRACK]);
const line = reset(gridLine, 'auto');

/** Tables, flex, grid and columns. */
export const CONTAINER_PROPERTIES: Table<ContainerStyle> = {
  tableLayout: reset(keyword('auto', 'fixed'), 'auto'),
  borderCollapse: inherited(keyword('separate', 'collapse'), 'separate'),
  borderSpacing: inherited(pair(unsignedLength), { x: 0, y: 0 }),
  captionSide: inherited(keyword('top', 'bottom'), 'top'),
  emptyCells: inherited(keyword('show', 'hide'), 'show'),
  flexDirection: reset(keyword('row', 'row-reverse', 'column', 'column-reverse'), 'row'),
  flexWrap: reset(keyword('nowrap', 'wrap', 'wrap-reverse'), 'nowrap'),
  flexGrow: reset(unsignedNumber, 0),
  flexShrink: reset(unsignedNumber, 1),
  flexBasis: reset(either(keyword('content'), size), 'auto'),
  order: reset(integer, 0),
  justifyContent: reset(alignment(SPREAD, SIDES), plain('normal')),
  justifyItems: reset(either(legacyJustify, alignment([], [...SELF, ...SIDES]), baseline), plain('normal')),
  justifySelf: reset(either(alignment(['auto'], [...SELF, ...SIDES]), baseline), plain('auto')),
  alignContent: reset(either(alignment(SPREAD, []), baseline), plain('normal')),
  alignItems: reset(either(alignment([], SELF), baseline), plain('normal')),
  alignSelf: reset(either(alignment(['auto'], SELF), baseline), plain('auto')),
  rowGap: gap,
  columnGap: gap,
  gridTemplateRows: template,
  gridTemplateColumns: template,
  gridTemplateAreas: reset(gridAreas, []),
  gridAutoRows: autoTracks,
  gridAutoColumns: autoTracks,
  gridAutoFlow: reset(autoFlow, { axis: 'row', dense: false }),
  gridRowStart: line,
  gridRowEnd: line,
  gridColumnStart: line,
  gridColumnEnd: line,
  columnCount: reset(either(auto, positiveInteger), 'auto'),
  columnWidth: reset(either(auto, unsignedLength), 'auto'),
  columnFill: reset(keyword('auto', 'balance', 'balance-all'), 'balance'),
  columnSpan: reset(keyword('none', 'all'), 'none'),
  columnRuleWidth: reset(lineWidth, 3),
  columnRuleStyle: reset(lineStyle, 'none'),
  columnRuleColor: reset(color, 'currentcolor'),
};
