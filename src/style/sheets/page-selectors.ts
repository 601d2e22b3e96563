// CSS Paged Media §4.2, with `:nth()` of Generated Content for Paged Media and dompdf's `:odd` and `:even`.
import { parseNth } from '../selectors/pseudo-classes.ts';
import { SPECIFICITY } from '../selectors/types.ts';
import { isDelim, splitTokens, type Token } from '../syntax/tokens.ts';
import type { PageQuery } from '../types.ts';

/** One selector of an `@page` rule. */
export interface PageSelector {
  readonly specificity: number;
  readonly matches: (page: PageQuery) => boolean;
}

const weighing = (specificity: number, matches: PageSelector['matches']): PageSelector => ({ specificity, matches });

function nthPage(args: readonly Token[]): PageSelector | undefined {
  const group = args.at(-2)?.name === 'of' ? args.at(-1)?.text : undefined;
  const includes = parseNth(group === undefined ? args : args.slice(0, -2));
  if (!includes) return undefined;
  if (group === undefined) return weighing(SPECIFICITY.class, (page) => includes(page.index + 1));
  return weighing(SPECIFICITY.id + SPECIFICITY.class, (page) => page.name === group && includes(page.indexInGroup + 1));
}

function pseudoPage({ kind, name, children }: Token, named: boolean): PageSelector | undefined {
  if (kind === 'function' && name === 'nth') return nthPage(children);
  if (kind !== 'ident') return undefined;
  if (name === 'first') return weighing(SPECIFICITY.class, (page) => (named ? page.indexInGroup : page.index) === 0);
  if (name === 'blank') return weighing(SPECIFICITY.class, (page) => page.blank);
  if (name === 'left' || name === 'right') return weighing(SPECIFICITY.type, (page) => page.side === name);
  if (name !== 'odd' && name !== 'even') return undefined;
  return weighing(SPECIFICITY.type, (page) => page.index % 2 === (name === 'odd' ? 0 : 1));
}

function parsePageSelector(tokens: readonly Token[]): PageSelector | undefined {
  const name = tokens[0]?.kind === 'ident' ? tokens[0].text : undefined;
  const parts = name === undefined ? [] : [weighing(SPECIFICITY.id, (page) => page.name === name)];
  for (let index = parts.length; index < tokens.length; index += 2) {
    const part = isDelim(tokens[index], ':') && tokens[index + 1] && pseudoPage(tokens[index + 1], name !== undefined);
    if (!part) return undefined;
    parts.push(part);
  }
  const specificity = parts.reduce((sum, part) => sum + part.specificity, 0);
  return weighing(specificity, (page) => parts.every((part) => part.matches(page)));
}

/** The selectors of an `@page` rule; undefined if any is invalid. */
export function parsePageSelectors(tokens: readonly Token[]): readonly PageSelector[] | undefined {
  const selectors = splitTokens(tokens).map(parsePageSelector);
  return selectors.every((selector) => selector !== undefined) ? selectors : undefined;
}
