// <position> (CSS Values 4 §8.3) and the position of a background.
import type { Token } from '../syntax/tokens.ts';
import { END } from '../syntax/tokens.ts';
import { type LengthPair, type LengthPercentage, resolveLength } from '../values.ts';
import { either, grammar, keyword, map, repeated, tokensOf } from './combinators.ts';
import { type Grammar, readAll } from './input.ts';
import { lengthPercentage, percent } from './numeric.ts';

/** The default centre of gradients, shapes and transforms. */
export const CENTRE: LengthPair = { x: percent(50), y: percent(50) };

const CENTER_KEYWORD: Token = { ...END, kind: 'ident', text: 'center', name: 'center' };

/** `100% - offset`. */
export function fromFarEdge(offset: LengthPercentage): LengthPercentage {
  if (typeof offset === 'number') return { px: 0 - offset, percent: 100 };
  const sum = { px: 0 - offset.px, percent: 100 - offset.percent };
  return offset.evaluate ? { ...sum, evaluate: (basis) => basis - resolveLength(offset, basis) } : sum;
}

function axis(near: string, far: string): Grammar<LengthPercentage> {
  return grammar(`center | [ ${near} | ${far} ]? <length-percentage>?`, (input) => {
    if (input.word('center')) return CENTRE.x;
    if (input.word(near)) return input.read(lengthPercentage) ?? percent(0);
    if (input.word(far)) return fromFarEdge(input.read(lengthPercentage) ?? 0);
    return input.read(lengthPercentage);
  });
}

/** An offset from the left edge. */
export const positionX: Grammar<LengthPercentage> = axis('left', 'right');

/** An offset from the top edge. */
export const positionY: Grammar<LengthPercentage> = axis('top', 'bottom');

const terms = tokensOf(repeated(either(keyword('left', 'right', 'top', 'bottom', 'center'), lengthPercentage), 4));

type AxisTokens = readonly [x: readonly Token[], y: readonly Token[]];

function splitAxes(tokens: readonly Token[]): AxisTokens | undefined {
  const cut = tokens.length > 2 && tokens[1].kind !== 'ident' ? 2 : 1;
  const first = tokens.slice(0, cut);
  const second = tokens.length > 1 ? tokens.slice(cut) : [CENTER_KEYWORD];
  const keywords = first[0].kind === 'ident' && second[0].kind === 'ident';
  if (!keywords) return tokens.length > 2 ? undefined : [first, second];
  return /top|bottom/.test(first[0].name) || /left|right/.test(second[0].name) ? [second, first] : [first, second];
}

/** The tokens of a position, sorted into its two axes. */
export const positionAxes: Grammar<AxisTokens> = grammar('<position>', (input) => {
  const tokens = terms.read(input);
  const axes = tokens && splitAxes(tokens);
  const valid = axes?.every((part, index) => readAll(index ? positionY : positionX, part, input.context) !== undefined);
  return valid ? axes : undefined;
});

/** Offsets from the left and top edges. */
export const position: Grammar<LengthPair> = map(positionAxes, ([x, y], { context }) => ({
  x: readAll(positionX, x, context) ?? 0,
  y: readAll(positionY, y, context) ?? 0,
}));
