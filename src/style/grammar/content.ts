// Generated content and counters: CSS Content 3, Lists 3 and Generated Content for Paged Media.
import { asciiLower } from '../syntax/tokens.ts';
import type { ContentItem, CounterChange, CounterStyleReference, TargetValue } from '../values.ts';
import {
  after,
  call,
  customIdent,
  either,
  grammar,
  keyword,
  keywordMap,
  map,
  noItems,
  rawUrl,
  repeated,
  string,
} from './combinators.ts';
import { image } from './image.ts';
import type { Grammar, Input } from './input.ts';
import { integer } from './numeric.ts';

/** The names of predefined counter styles are matched in any case (Counter Styles §3). */
const PREDEFINED_STYLE =
  /^(?:none|decimal(?:-leading-zero)?|disc|circle|square|(?:lower|upper|cjk|disclosure|japanese|korean|simp|trad|ethiopic)-[a-z-]+|(?:hiragana|katakana)(?:-iroha)?|arabic-indic|armenian|bengali|cambodian|khmer|devanagari|georgian|gujarati|gurmukhi|hebrew|kannada|lao|malayalam|mongolian|myanmar|oriya|persian|tamil|telugu|thai|tibetan)$/;

/** In lower case if it is predefined. */
export const counterStyleName: Grammar<string> = map(customIdent(), (name) =>
  PREDEFINED_STYLE.test(asciiLower(name)) ? asciiLower(name) : name,
);

/** A name or `symbols()`. */
export const counterStyle: Grammar<CounterStyleReference> = either(
  counterStyleName,
  call('symbols', (args) => {
    const system = args.read(keyword('cyclic', 'numeric', 'alphabetic', 'symbolic', 'fixed')) ?? 'symbolic';
    const symbols = args.read(repeated(string));
    const least = system === 'numeric' || system === 'alphabetic' ? 2 : 1;
    return symbols && symbols.length >= least ? { system, symbols } : undefined;
  }),
);

const name = customIdent('none');

const attribute = call('attr', (args) => {
  const token = args.next();
  args.read(keyword('string', 'raw-string', 'url'));
  const fallback = args.read(after(',', string)) ?? '';
  return token.kind === 'ident' ? { kind: 'attr', name: token.name, fallback } : undefined;
});

const target: Grammar<TargetValue> = either(
  map(attribute, (value) => ({ kind: 'attr', name: value.name })),
  map(either(rawUrl, string), (url) => ({ kind: 'url', url })),
);

type CounterArguments = Omit<Extract<ContentItem, { kind: 'counter' }>, 'kind'>;

function readCounter(args: Input, nested: boolean): CounterArguments | undefined {
  const counter = args.read(name);
  const separator = nested ? args.read(after(',', string)) : undefined;
  if (counter === undefined || (nested && separator === undefined)) return undefined;
  return { name: counter, separator, style: args.read(after(',', counterStyle)) ?? 'decimal' };
}

function counterFunctions(suffix: '' | 's'): Grammar<ContentItem> {
  return either(
    call(`counter${suffix}`, (args): ContentItem | undefined => {
      const counter = readCounter(args, suffix === 's');
      return counter && { kind: 'counter', ...counter };
    }),
    call(`target-counter${suffix}`, (args): ContentItem | undefined => {
      const link = args.read(target);
      const counter = args.delim(',') ? readCounter(args, suffix === 's') : undefined;
      return link && counter && { kind: 'target-counter', target: link, ...counter };
    }),
  );
}

const textPart = either(keyword('text', 'before', 'after', 'first-letter', 'marker'), keywordMap({ content: 'text' }));
const pagePick = after(',', keyword('first', 'start', 'last', 'first-except'));

function pageValue(kind: 'string' | 'element'): Grammar<ContentItem> {
  return call(kind, (args) => {
    const value = args.read(name);
    return value === undefined ? undefined : { kind, name: value, pick: args.read(pagePick) ?? 'first' };
  });
}

const leaderText = either(keywordMap({ dotted: '.', solid: '_', space: ' ' }), string);

const contentItem: Grammar<ContentItem> = either(
  map(string, (text) => ({ kind: 'text', text })),
  attribute,
  keywordMap({
    'open-quote': { kind: 'quote', open: true, shown: true },
    'close-quote': { kind: 'quote', open: false, shown: true },
    'no-open-quote': { kind: 'quote', open: true, shown: false },
    'no-close-quote': { kind: 'quote', open: false, shown: false },
    contents: { kind: 'content', part: 'text' },
  }),
  counterFunctions(''),
  counterFunctions('s'),
  call('target-text', (args): ContentItem | undefined => {
    const link = args.read(target);
    return link && { kind: 'target-text', target: link, part: args.read(after(',', textPart)) ?? 'text' };
  }),
  call('content', (args) => ({ kind: 'content', part: args.read(textPart) ?? 'text' })),
  pageValue('string'),
  pageValue('element'),
  call('leader', map(leaderText, (text) => ({ kind: 'leader', text })).read),
  map(image, (value) => ({ kind: 'image', image: value })),
);

/** The parts of `content`, `string-set` or `bookmark-label`. */
export const contentList: Grammar<ContentItem[]> = repeated(contentItem);

/** The value of `counter-reset`, `counter-increment` or `counter-set`. */
export function counterChanges(implied: number, reversible = false): Grammar<readonly CounterChange[]> {
  const syntax = reversible ? '[ <name> | reversed(<name>) ] <integer>?' : '<name> <integer>?';
  const change = grammar(syntax, (input): CounterChange | undefined => {
    const reversedName = reversible ? input.read(call('reversed', name.read)) : undefined;
    const counter = reversedName ?? input.read(name);
    const reversed = reversedName !== undefined;
    const value = input.read(integer) ?? (reversed ? undefined : implied);
    return counter === undefined ? undefined : { name: counter, value, reversed };
  });
  return either(noItems, repeated(change));
}
