// The shorthands `grid-template` and `grid` (CSS Grid §7.4 and §7.8).
import {
  after,
  anyOrder,
  either,
  grammar,
  keyword,
  map,
  repeated,
  sequence,
  string,
  tokensOf,
} from '../grammar/combinators.ts';
import { lineNames, trackSize } from '../grammar/grid.ts';
import type { Input } from '../grammar/input.ts';
import { parseTokens, type Token } from '../syntax/tokens.ts';
import type { Shares, Splitter } from './splitters.ts';

function readAreaRow(input: Input): { area: readonly Token[]; track: Token[] } | undefined {
  const before = input.span(lineNames) ?? [];
  const area = input.span(string);
  const size = input.span(trackSize) ?? parseTokens('auto');
  return area && { area, track: [...before, ...size, ...(input.span(lineNames) ?? [])] };
}

/** The names after one row and those before the next belong to one line. */
function mergeNames(tokens: readonly Token[]): Token[] {
  const merged: Token[] = [];
  for (const token of tokens) {
    const last = merged.at(-1);
    if (token.kind !== '[' || last?.kind !== '[') merged.push(token);
    else merged[merged.length - 1] = { ...last, children: [...last.children, ...token.children] };
  }
  return merged;
}

/** Rows and columns, with or without named areas. */
export const splitGridTemplate: Splitter = (input, [rows, columns]) => {
  const withAreas = map(
    repeated(grammar('', readAreaRow)),
    (found): Shares => [
      mergeNames(found.flatMap((row) => row.track)),
      input.read(after('/', columns)),
      found.flatMap((row) => row.area),
    ],
  );
  return input.read(
    either(
      sequence(rows, after('/', columns)),
      withAreas,
      map(keyword('none'), () => []),
    ),
  );
};

/** A template, or explicit tracks on one axis and automatic flow on the other. */
export const splitGrid: Splitter = (input, parts) => {
  const [rows, columns] = parts;
  const implicit = (axis: string) =>
    map(anyOrder(keyword('auto-flow'), keyword('dense')), ([flow, dense = '']) => {
      return flow && { flow: parseTokens(`${axis} ${dense}`), tracks: input.read(tokensOf(repeated(trackSize))) };
    });
  const byColumn = input.read(sequence(rows, after('/', implicit('column'))));
  if (byColumn) return [byColumn[0], undefined, undefined, byColumn[1].flow, undefined, byColumn[1].tracks];
  const byRow = input.read(sequence(implicit('row'), after('/', columns)));
  if (byRow) return [undefined, byRow[1], undefined, byRow[0].flow, byRow[0].tracks];
  return splitGridTemplate(input, parts);
};
