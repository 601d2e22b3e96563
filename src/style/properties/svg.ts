import { BLACK } from '../../graphics/color.ts';
import type { SvgStyle } from '../computed-style.ts';
import { color } from '../grammar/color.ts';
import { commaList, either, keyword, keywordMap, map, noItems, none, repeated } from '../grammar/combinators.ts';
import { elementReference } from '../grammar/image.ts';
import type { Grammar } from '../grammar/input.ts';
import { alpha, lengthPercentage, number, unsignedLengthPercentage, unsignedNumber } from '../grammar/numeric.ts';
import { fillRule } from '../grammar/shape.ts';
import type { SvgPaint } from '../values.ts';
import { inherited, reset, type Table } from './definition.ts';

const paint: Grammar<SvgPaint> = either(
  keyword('none', 'context-fill', 'context-stroke'),
  color,
  map(elementReference, (reference, input) => ({ ...reference, fallback: input.read(either(none, color)) })),
);

const PAINT_ORDER = ['fill', 'stroke', 'markers'] as const;

const paintOrder = either(
  keywordMap({ normal: PAINT_ORDER }),
  map(repeated(keyword(...PAINT_ORDER), 3), (first) =>
    new Set(first).size === first.length ? [...new Set([...first, ...PAINT_ORDER])] : undefined,
  ),
);

const baseline = either(
  keyword('auto', 'baseline', 'alphabetic', 'ideographic', 'middle', 'central', 'mathematical', 'hanging'),
  keyword('text-top', 'text-bottom', 'text-before-edge', 'text-after-edge', 'before-edge', 'after-edge'),
  keyword('use-script', 'no-change', 'reset-size'),
);

const offset = either(number, lengthPercentage);
const width = either(unsignedNumber, unsignedLengthPercentage);
const dashes = map(commaList(repeated(width)), (lists) => lists.flat());
const marker = inherited(either(none, elementReference), 'none');

/** SVG's own properties. */
export const SVG_PROPERTIES: Table<SvgStyle> = {
  fill: inherited(paint, BLACK),
  fillOpacity: inherited(alpha, 1),
  fillRule: inherited(fillRule, 'nonzero'),
  stroke: inherited(paint, 'none'),
  strokeOpacity: inherited(alpha, 1),
  strokeWidth: inherited(width, 1),
  strokeLinecap: inherited(keyword('butt', 'round', 'square'), 'butt'),
  strokeLinejoin: inherited(keyword('miter', 'round', 'bevel'), 'miter'),
  strokeMiterlimit: inherited(unsignedNumber, 4),
  strokeDasharray: inherited(either(noItems, dashes), []),
  strokeDashoffset: inherited(offset, 0),
  paintOrder: inherited(paintOrder, PAINT_ORDER),
  vectorEffect: reset(keyword('none', 'non-scaling-stroke'), 'none'),
  clipRule: inherited(fillRule, 'nonzero'),
  markerStart: marker,
  markerMid: marker,
  markerEnd: marker,

  maskType: reset(keyword('luminance', 'alpha'), 'luminance'),
  stopColor: reset(color, BLACK),
  stopOpacity: reset(alpha, 1),
  textAnchor: inherited(keyword('start', 'middle', 'end'), 'start'),
  dominantBaseline: inherited(baseline, 'auto'),
  alignmentBaseline: reset(baseline, 'auto'),
  baselineShift: reset(either(keyword('sub', 'super'), keywordMap({ baseline: 0 }), offset), 0),
};
