// The at-rules that define something: @font-face, @counter-style and @property.
import type { FontFaceRule, FontSource, NumberRange } from '../../fonts/types.ts';
import { color } from '../grammar/color.ts';
import {
  after,
  anyOrder,
  auto,
  call,
  commaList,
  customIdent,
  either,
  grammar,
  keyword,
  keywordMap,
  map,
  rawUrl,
  repeated,
  string,
} from '../grammar/combinators.ts';
import { counterStyleName } from '../grammar/content.ts';
import {
  absoluteWeight,
  familyName,
  featureSettings,
  fontStretch,
  fontStyle,
  variationSettings,
} from '../grammar/font.ts';
import { image } from '../grammar/image.ts';
import { type Grammar, readAll, STANDARD } from '../grammar/input.ts';
import { angle, integer, integerFrom, length, lengthPercentage, number, percentage } from '../grammar/numeric.ts';
import { parseDeclarations, type Span } from '../syntax/rules.ts';
import { parseTokens, splitTokens, type Token } from '../syntax/tokens.ts';
import type { CounterStyleRule } from '../types.ts';
import { Probe } from './declarations.ts';

/** Reads a descriptor: its last valid declaration wins. */
type DescriptorReader = <T>(name: string, kind: Grammar<T>) => T | undefined;

const read = <T>(kind: Grammar<T>, text: string): T | undefined =>
  readAll(kind, parseTokens(text), new Probe(STANDARD));

function descriptorsOf(block: Span): DescriptorReader {
  const declarations = parseDeclarations(block).filter((declaration) => !declaration.important);
  return (name, kind) =>
    declarations
      .map((each) => (each.name === name ? read(kind, each.value) : undefined))
      .findLast((value) => value !== undefined);
}

function numberRange(bound: Grammar<number>): Grammar<NumberRange> {
  return map(repeated(bound, 2), ([a, b = a]) => [Math.min(a, b), Math.max(a, b)]);
}

const fontSource: Grammar<FontSource> = either(
  call('local', map(familyName, (name) => ({ kind: 'local', name })).read),
  map(rawUrl, (url, input) => {
    const format = input.read(call('format', commaList(either(string, customIdent())).read))?.[0].toLowerCase();
    input.read(call('tech', (args) => args.rest()));
    return { kind: 'url', url, format };
  }),
);

/** A source that cannot be parsed is dropped alone. */
const fontSources: Grammar<FontSource[]> = grammar('', (input) => {
  const sources = splitTokens(input.rest()).flatMap((part) => readAll(fontSource, part, input.context) ?? []);
  return sources.length > 0 ? sources : undefined;
});

function parseUnicodeRange(tokens: readonly Token[]): NumberRange | undefined {
  const match = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(tokens.map((token) => token.text).join(''));
  if (!match) return undefined;
  const first = Number.parseInt(match[1].replaceAll('?', '0'), 16);
  const last = Number.parseInt(match[2] ?? match[1].replaceAll('?', 'f'), 16);
  return first <= last ? [first, last] : undefined;
}

const unicodeRange: Grammar<NumberRange[]> = grammar('', (input) => {
  const ranges = splitTokens(input.rest()).map(parseUnicodeRange);
  return ranges.every((range) => range !== undefined) ? ranges : undefined;
});

const fraction = map(percentage, (value) => value / 100);
const faceStyle = either(
  map(after('oblique', repeated(angle, 2)), () => 'oblique'),
  fontStyle,
);

/** With its URLs as written. Undefined where it lacks a family or a source. */
export function parseFontFace(block: Span): Omit<FontFaceRule, 'place'> | undefined {
  const descriptor = descriptorsOf(block);
  const family = descriptor('font-family', familyName);
  const sources = descriptor('src', fontSources);
  if (family === undefined || !sources) return undefined;
  return {
    family,
    sources,
    weight: descriptor('font-weight', numberRange(absoluteWeight)),
    stretch: descriptor('font-stretch', numberRange(fontStretch)),
    style: descriptor('font-style', faceStyle),
    unicodeRange: descriptor('unicode-range', unicodeRange),
    features: descriptor('font-feature-settings', featureSettings),
    variations: descriptor('font-variation-settings', variationSettings),
    sizeAdjust: descriptor('size-adjust', fraction),
    ascentOverride: descriptor('ascent-override', fraction),
    descentOverride: descriptor('descent-override', fraction),
    lineGapOverride: descriptor('line-gap-override', fraction),
  };
}

const symbol = either(string, customIdent());

const weightedSymbol = map(anyOrder(integerFrom(0), symbol), ([weight, text]) =>
  weight === undefined || text === undefined ? undefined : [weight, text],
);

const additiveSymbols = map(commaList(weightedSymbol), (list) =>
  list.every(([weight], index) => index === 0 || weight < list[index - 1][0]) ? list : undefined,
);

const counterRange = map(repeated(either(integer, keywordMap({ infinite: Infinity })), 2), ([from, to]) => {
  const min = from === Infinity ? -Infinity : from;
  return min <= to ? [min, to] : undefined;
});

const counterSystem = either(
  keyword('cyclic', 'numeric', 'alphabetic', 'symbolic', 'additive'),
  map(keyword('fixed'), (_, input) => ({ fixed: input.read(integer) ?? 1 })),
  map(after('extends', counterStyleName), (name) => ({ extends: name })),
);

function hasSymbolsForSystem({ system, symbols = [], additiveSymbols = [] }: CounterStyleRule): boolean {
  if (typeof system === 'object' && 'extends' in system) return symbols.length + additiveSymbols.length === 0;
  if (system === 'additive') return additiveSymbols.length > 0;
  return symbols.length >= (system === 'numeric' || system === 'alphabetic' ? 2 : 1);
}

/** CSS Counter Styles §3. */
export function parseCounterStyle(prelude: string, block: Span): readonly [string, CounterStyleRule] | undefined {
  const name = read(counterStyleName, prelude);
  if (!name || /^(?:none|decimal|disc|square|circle|disclosure-(?:open|closed))$/.test(name)) return undefined;
  const descriptor = descriptorsOf(block);
  const given: Omit<CounterStyleRule, 'system'> = {
    symbols: descriptor('symbols', repeated(symbol)),
    additiveSymbols: descriptor('additive-symbols', additiveSymbols),
    negative: descriptor(
      'negative',
      map(repeated(symbol, 2), ([before, behind = '']) => [before, behind]),
    ),
    prefix: descriptor('prefix', symbol),
    suffix: descriptor('suffix', symbol),
    range: descriptor('range', either(auto, commaList(counterRange))),
    pad: descriptor('pad', weightedSymbol),
    fallback: descriptor('fallback', counterStyleName),
  };
  const present = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const rule = { system: descriptor('system', counterSystem) ?? 'symbolic', ...present } as const;
  return hasSymbolsForSystem(rule) ? [name, rule] : undefined;
}

/** An `@property` rule. */
export interface Registration {
  readonly inherits: boolean;
  readonly initial: readonly Token[] | undefined;
  /** Absent where any value will do. */
  readonly grammar: Grammar<unknown> | undefined;
}

const SYNTAX_TYPES: ReadonlyMap<string, Grammar<unknown>> = new Map(
  [length, lengthPercentage, number, integer, angle, color, image, string].map((type) => [type.syntax, type]),
);

/** A syntax with a type that is not known here takes any value. */
export function syntaxGrammar(syntax: string): Grammar<unknown> | undefined {
  const choices = syntax.split('|').map((component) => {
    const [, name, multiplier] = /^(.*?)([+#]?)$/s.exec(component.trim()) ?? [];
    const type = /^[\w-]+$/.test(name) ? keyword(name.toLowerCase()) : SYNTAX_TYPES.get(name);
    return type && (multiplier === '+' ? repeated(type) : multiplier ? commaList(type) : type);
  });
  return choices.every((choice) => choice !== undefined) ? either(...choices) : undefined;
}

/** CSS Properties and Values API §3. */
export function parseRegistration(prelude: string, block: Span): readonly [string, Registration] | undefined {
  const name = read(customIdent(), prelude);
  const descriptor = descriptorsOf(block);
  const syntax = descriptor('syntax', string)?.trim();
  const inherits = descriptor('inherits', keywordMap({ true: true, false: false }));
  const initial = descriptor(
    'initial-value',
    grammar('', (input) => input.rest()),
  );
  if (!name?.startsWith('--') || !syntax || inherits === undefined || (!initial && syntax !== '*')) return undefined;
  return [name, { inherits, initial, grammar: syntaxGrammar(syntax) }];
}
