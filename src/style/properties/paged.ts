import type { Size } from '../../graphics/geometry.ts';
import type { PagedStyle } from '../computed-style.ts';
import {
  after,
  anyOrder,
  auto,
  commaList,
  customIdent,
  either,
  grammar,
  keyword,
  keywordMap,
  keywordSet,
  map,
  noItems,
  none,
  pair,
  repeated,
  sequence,
  string,
} from '../grammar/combinators.ts';
import { contentList, counterChanges, counterStyle } from '../grammar/content.ts';
import { imageOrNone } from '../grammar/image.ts';
import { length, positiveInteger, unsignedLength } from '../grammar/numeric.ts';
import { orient, paperSize } from '../paper.ts';
import { inherited, reset, type Table } from './definition.ts';

/** What only `@page` rules set. An orientation alone turns the default paper. */
export interface PageDescriptors {
  readonly size: Size | 'auto' | 'portrait' | 'landscape';
  readonly bleed: number | 'auto';
  readonly marks: readonly ('crop' | 'cross')[];
}

/** What follows a slash is for speech. */
const content = map(contentList, (items, input) => {
  input.read(after('/', contentList));
  return items;
});

const stringSet = map(sequence(customIdent('none'), contentList), ([name, items]) => ({ name, content: items }));
const pageName = either(
  map(auto, (_, { context }) => context.parent().page),
  customIdent(),
);

const forcedBreak = reset(
  either(
    keyword('auto', 'avoid', 'avoid-page', 'avoid-column', 'page', 'column', 'left', 'right', 'recto', 'verso'),
    keywordMap({ always: 'page', all: 'page' }),
  ),
  'auto',
);

/** Generated content, breaks and paged media. */
export const PAGED_PROPERTIES: Table<PagedStyle> = {
  content: reset(either(keyword('normal', 'none'), content), 'normal'),
  quotes: inherited(either(auto, noItems, repeated(sequence(string, string))), 'auto'),
  counterReset: reset(counterChanges(0, true), []),
  counterIncrement: reset(counterChanges(1), []),
  counterSet: reset(counterChanges(0), []),
  listStyleType: inherited(
    either(
      counterStyle,
      map(string, (text) => ({ text })),
    ),
    'disc',
  ),
  listStylePosition: inherited(keyword('inside', 'outside'), 'outside'),
  listStyleImage: inherited(imageOrNone, 'none'),
  breakBefore: forcedBreak,
  breakAfter: forcedBreak,
  breakInside: reset(keyword('auto', 'avoid', 'avoid-page', 'avoid-column'), 'auto'),
  marginBreak: reset(keyword('auto', 'keep', 'discard'), 'auto'),
  orphans: inherited(positiveInteger, 2),
  widows: inherited(positiveInteger, 2),
  page: inherited(pageName, ''),
  stringSet: reset(either(noItems, commaList(stringSet)), []),
  bookmarkLevel: reset(either(none, positiveInteger), 'none'),
  bookmarkLabel: reset(contentList, [{ kind: 'content', part: 'text' }]),
  bookmarkState: reset(keyword('open', 'closed'), 'open'),
  footnoteDisplay: reset(keyword('block', 'inline', 'compact'), 'block'),
  footnotePolicy: reset(keyword('auto', 'line', 'block'), 'auto'),
};

const paperName = grammar('<paper-name>', (input) => {
  const { kind, text } = input.next();
  return kind === 'ident' || kind === 'dimension' || kind === 'string' ? paperSize(text, 'portrait') : undefined;
});

const dimensions = map(pair(unsignedLength), ({ x, y }) => (x > 0 && y > 0 ? { width: x, height: y } : undefined));

const pageSize = map(
  anyOrder(either(paperName, dimensions), keyword('portrait', 'landscape')),
  ([paper, orientation]) => (paper ? orient(paper, orientation) : orientation),
);

/** They cascade as properties do. */
export const PAGE_DESCRIPTORS: Table<PageDescriptors> = {
  size: reset(either(auto, pageSize), 'auto'),
  bleed: reset(either(auto, length), 'auto'),
  marks: reset(either(noItems, keywordSet(['crop'], ['cross'])), []),
};
