// Media Queries 4 and CSS Conditional Rules 3. Undefined is the specifications' "unknown".
import type { Size } from '../../graphics/geometry.ts';
import { type Dialect, type Grammar, readAll, STANDARD } from '../grammar/input.ts';
import { length, number, ratio, resolution } from '../grammar/numeric.ts';
import { parseSelectors, type SelectorScope } from '../selectors/parse.ts';
import { isDelim, soleKeyword, splitTokens, type Token } from '../syntax/tokens.ts';
import { isValid, Probe } from './declarations.ts';

type Truth = boolean | undefined;

/** What media queries test. */
export interface MediaEnvironment {
  /** The media types that match. */
  readonly types: readonly string[];
  /** Undefined while the size of the page is not yet known. */
  readonly viewport: Size | undefined;
}

const isWord = (token: Token | undefined, word: string): boolean => token?.kind === 'ident' && token.name === word;
const not = (value: Truth): Truth => (value === undefined ? undefined : !value);
const all = (values: readonly Truth[]): Truth =>
  values.includes(false) ? false : values.includes(undefined) ? undefined : true;
const any = (values: readonly Truth[]): Truth => not(all(values.map(not)));

/** `not`, `and` and `or` over terms in brackets, which `test` judges. */
function evaluate(tokens: readonly Token[], test: (term: Token) => Truth): Truth | 'invalid' {
  const negated = isWord(tokens[0], 'not') && tokens.length === 2;
  const terms = negated ? [tokens[1]] : tokens.filter((_, index) => index % 2 === 0);
  const operator = isWord(tokens[1], 'or') ? 'or' : 'and';
  const joined =
    negated || (tokens.length % 2 === 1 && tokens.every((token, index) => index % 2 === 0 || isWord(token, operator)));
  if (!joined || terms.some(({ kind }) => kind !== '(' && kind !== 'function')) return 'invalid';
  const values = terms.map((term) => {
    const nested = term.kind === '(' ? evaluate(term.children, test) : 'invalid';
    return nested === 'invalid' ? test(term) : nested;
  });
  return negated ? not(values[0]) : (operator === 'or' ? any : all)(values);
}

/** Paper has no pointer, runs no script and does not move. */
const DISCRETE_FEATURES: ReadonlyMap<string, string> = new Map([
  ...['hover', 'any-hover', 'pointer', 'any-pointer', 'update', 'scripting'].map((name) => [name, 'none'] as const),
  ...['forced-colors', 'inverted-colors', 'overflow-inline'].map((name) => [name, 'none'] as const),
  ...['motion', 'transparency', 'data'].map((name) => [`prefers-reduced-${name}`, 'no-preference'] as const),
  ['prefers-contrast', 'no-preference'],
  ['prefers-color-scheme', 'light'],
  ['overflow-block', 'paged'],
  ['color-gamut', 'srgb'],
  ['dynamic-range', 'standard'],
  ['display-mode', 'browser'],
]);

function rangeFeature(name: string, viewport: Size | undefined): readonly [number, Grammar<number>] | undefined {
  if (name === 'width' || name === 'height') return viewport && [viewport[name], length];
  if (name === 'aspect-ratio') return viewport && [viewport.width / viewport.height, ratio];
  if (name === 'resolution') return [1, resolution];
  if (name === 'pixel-ratio') return [1, number];
  if (name === 'color') return [8, number];
  return name === 'monochrome' || name === 'color-index' || name === 'grid' ? [0, number] : undefined;
}

function compare(name: string, operator: string, tokens: readonly Token[], viewport: Size | undefined): Truth {
  const feature = rangeFeature(name.replace('device-', ''), viewport);
  const wanted = feature && readAll(feature[1], tokens, new Probe(STANDARD));
  if (!feature || wanted === undefined) return undefined;
  const difference = feature[0] - wanted;
  return operator.includes(Math.abs(difference) < 1e-6 ? '=' : difference < 0 ? '<' : '>');
}

/** `width >= 40em` or `20em < width <= 40em`. */
function evaluateRange(tokens: readonly Token[], viewport: Size | undefined): Truth {
  const operands: Token[][] = [[]];
  const operators: string[] = [];
  for (const token of tokens) {
    const last = operands[operands.length - 1];
    if (token.kind !== 'delim' || !'<=>'.includes(token.name)) last.push(token);
    else if (last.length === 0 && !token.spaced) operators.push(operators.pop() + token.name);
    else operands[operators.push(token.name)] = [];
  }
  const at = operands.findIndex(soleKeyword);
  if (at < 0 || operands.length !== (at === 1 && operators[1] ? 3 : 2)) return undefined;
  const name = soleKeyword(operands[at]);
  const mirrored = (operator: string): string => operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  return all(
    operators.map((operator, index) =>
      index < at
        ? compare(name, mirrored(operator), operands[index], viewport)
        : compare(name, operator, operands[index + 1], viewport),
    ),
  );
}

function evaluateFeature({ kind, children }: Token, viewport: Size | undefined): Truth {
  const [first, colon, ...value] = children;
  if (kind !== '(' || !first) return undefined;
  if (first.kind !== 'ident' || (colon && !isDelim(colon, ':'))) return evaluateRange(children, viewport);
  const orientation = viewport && (viewport.width > viewport.height ? 'landscape' : 'portrait');
  const state = first.name === 'orientation' ? orientation : DISCRETE_FEATURES.get(first.name);
  if (state) return colon ? soleKeyword(value) === state : state !== 'none' && state !== 'no-preference';
  const [, bound, name] = /^(?:-webkit-)?(min-|max-)?(.*)$/s.exec(first.name) ?? [];
  if (colon) return compare(name, bound === 'min-' ? '>=' : bound ? '<=' : '=', value, viewport);
  const feature = bound ? undefined : rangeFeature(name.replace('device-', ''), viewport);
  return feature && feature[0] !== 0;
}

function evaluateQuery(tokens: readonly Token[], { types, viewport }: MediaEnvironment): Truth {
  const condition = (part: readonly Token[]): Truth | 'invalid' =>
    evaluate(part, (term) => evaluateFeature(term, viewport));
  const modified = isWord(tokens[0], 'not') || isWord(tokens[0], 'only');
  const [type, and, ...rest] = tokens.slice(Number(modified));
  if (type?.kind !== 'ident') {
    const result = condition(tokens);
    return result === 'invalid' ? false : result;
  }
  const extra = and ? (isWord(and, 'and') && !isWord(rest[1], 'or') ? condition(rest) : 'invalid') : true;
  if (extra === 'invalid' || /^(?:not|only|and|or|layer)$/.test(type.name)) return false;
  const result = all([type.name === 'all' || types.includes(type.name), extra]);
  return isWord(tokens[0], 'not') ? not(result) : result;
}

/** Whether all the media query lists match. */
export function matchesMediaLists(lists: readonly (readonly Token[])[], environment: MediaEnvironment): Truth {
  return all(
    lists.map((list) => list.length === 0 || any(splitTokens(list).map((query) => evaluateQuery(query, environment)))),
  );
}

function supportsTerm({ kind, name, children }: Token, dialect: Dialect, scope: SelectorScope): boolean {
  if (name === 'selector') return parseSelectors(children, scope)?.length === 1;
  if (name === 'font-format') return /^(?:collection|opentype|truetype|woff2?)$/.test(soleKeyword(children));
  if (name === 'font-tech') return /^(?:features-opentype|variations|color-colrv0)$/.test(soleKeyword(children));
  const [property, colon, ...value] = children;
  if (kind !== '(' || property?.kind !== 'ident' || !isDelim(colon, ':')) return false;
  const important = isDelim(value.at(-2), '!') && isWord(value.at(-1), 'important');
  return isValid(property.name, important ? value.slice(0, -2) : value, dialect);
}

/** Whether an `@supports` condition is valid and holds. */
export function supports(tokens: readonly Token[], dialect: Dialect, scope: SelectorScope): boolean {
  const standard = dialect.quirks ? STANDARD : dialect;
  return evaluate(tokens, (term) => supportsTerm(term, standard, scope)) === true;
}
