import type { BoxStyle, Display } from '../computed-style.ts';
import {
  anyOrder,
  auto,
  call,
  customIdent,
  either,
  grammar,
  keyword,
  keywordMap,
  keywordSet,
  map,
  none,
} from '../grammar/combinators.ts';
import type { Grammar } from '../grammar/input.ts';
import { integer, lengthOrAuto, ratio, unsignedLength, unsignedLengthPercentage } from '../grammar/numeric.ts';
import type { SizeValue } from '../values.ts';
import { INTERNAL, reset, type Table } from './definition.ts';

const singleDisplay: Grammar<Display> = either(
  keyword('none', 'contents', 'inline-block', 'inline-flex', 'inline-grid', 'inline-table', 'table-caption'),
  keyword('table-column-group', 'table-column', 'table-header-group', 'table-row-group', 'table-footer-group'),
  keyword('table-row', 'table-cell'),
  keywordMap({
    '-webkit-box': 'flex',
    '-webkit-inline-box': 'inline-flex',
    '-webkit-flex': 'flex',
    '-webkit-inline-flex': 'inline-flex',
  }),
);

/** CSS Display 3 §2. */
const compoundDisplay: Grammar<Display> = map(
  anyOrder(keyword('block', 'inline'), keyword('flow', 'flow-root', 'table', 'flex', 'grid'), keyword('list-item')),
  ([outside, inside = 'flow', listItem]): Display | undefined => {
    const inline = outside === 'inline';
    if (listItem && inside === 'flow') return inline ? 'inline-list-item' : 'list-item';
    if (listItem && inside !== 'flow-root') return undefined;
    if (inside === 'flow') return inline ? 'inline' : 'block';
    if (inside === 'flow-root') return inline ? 'inline-block' : 'flow-root';
    return inline ? `inline-${inside}` : inside;
  },
);

/** `display` sets this field too. */
const isListItem = grammar('', (input) => input.rest().some((token) => token.name === 'list-item'));

const sizeKeyword = either(
  keyword('min-content', 'max-content', 'fit-content', 'stretch'),
  keywordMap({
    '-webkit-min-content': 'min-content',
    '-webkit-max-content': 'max-content',
    '-webkit-fit-content': 'fit-content',
    '-webkit-fill-available': 'stretch',
  }),
);

/** The value of `width` and its kin. */
export const size: Grammar<SizeValue> = either(auto, unsignedLengthPercentage, sizeKeyword);

/** The width of a border, outline or rule. */
export const lineWidth: Grammar<number> = either(unsignedLength, keywordMap({ thin: 1, medium: 3, thick: 5 }));

const position = either(
  keyword('static', 'relative', 'absolute', 'fixed', 'sticky'),
  call('running', map(customIdent(), (running) => ({ running })).read),
);

/** `inline-start` and `inline-end` are of the containing block's direction. */
const side = either(
  keyword('left', 'right'),
  map(keyword('inline-start', 'inline-end'), (end, { context }) =>
    (end === 'inline-start') === (context.parent().direction === 'ltr') ? 'left' : 'right',
  ),
);

const aspectRatio = map(anyOrder(auto, ratio), ([automatic, value = 0]) => {
  const usable = value > 0 && Number.isFinite(value);
  return { auto: automatic !== undefined || !usable, ratio: usable ? value : undefined };
});

const contain = either(
  keywordMap({ none: [], strict: ['size', 'layout', 'paint', 'style'], content: ['layout', 'paint', 'style'] }),
  keywordSet(['size', 'inline-size'], ['layout'], ['paint'], ['style']),
);

const offset = reset(lengthOrAuto, 'auto');
const preferredSize = reset(size, 'auto');
const maxSize = reset(either(none, unsignedLengthPercentage, sizeKeyword), 'none');
const margin = reset(lengthOrAuto, 0);
const padding = reset(unsignedLengthPercentage, 0);
const borderWidth = reset(lineWidth, 3);
const overflow = reset(
  either(keyword('visible', 'hidden', 'clip', 'scroll', 'auto'), keywordMap({ overlay: 'auto' })),
  'visible',
);

/** Size, position and spacing. */
export const BOX_PROPERTIES: Table<BoxStyle> = {
  display: reset(either(compoundDisplay, singleDisplay), 'inline'),
  wasInline: reset(INTERNAL, true),
  isListItem: reset(isListItem, false),
  position: reset(position, 'static'),
  float: reset(either(none, side, keyword('footnote', 'top', 'bottom')), 'none'),
  clear: reset(either(none, side, keyword('both')), 'none'),
  top: offset,
  right: offset,
  bottom: offset,
  left: offset,
  zIndex: reset(either(auto, integer), 'auto'),
  boxSizing: reset(keyword('content-box', 'border-box'), 'content-box'),
  width: preferredSize,
  height: preferredSize,
  minWidth: preferredSize,
  minHeight: preferredSize,
  maxWidth: maxSize,
  maxHeight: maxSize,
  aspectRatio: reset(aspectRatio, { auto: true, ratio: undefined }),
  marginTop: margin,
  marginRight: margin,
  marginBottom: margin,
  marginLeft: margin,
  paddingTop: padding,
  paddingRight: padding,
  paddingBottom: padding,
  paddingLeft: padding,
  borderTopWidth: borderWidth,
  borderRightWidth: borderWidth,
  borderBottomWidth: borderWidth,
  borderLeftWidth: borderWidth,
  overflowX: overflow,
  overflowY: overflow,
  overflowClipMargin: reset(unsignedLength, 0),
  contain: reset(contain, []),
};
