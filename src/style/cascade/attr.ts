// `attr()` with a type (CSS Values 5 §7.7). An attribute that it names joins the cascade as a variable, so that
// styles are still shared between elements that agree on it.
import { readAll, STANDARD } from '../grammar/input.ts';
import { type Declarations, Probe } from '../sheets/declarations.ts';
import { syntaxGrammar } from '../sheets/descriptors.ts';
import { END, isDelim, parseTokens, type Token } from '../syntax/tokens.ts';

/** No custom property can have such a name. */
export const attributeVariable = (name: string): string => `[${name}]`;

/** The declaration of an attribute's variable; an absent attribute has none, even where an ancestor has it. */
export function attributeDeclaration(name: string, value: string | undefined): Declarations {
  const source = {
    kind: 'declaration',
    name: attributeVariable(name),
    value: '',
    important: false,
    offset: 0,
  } as const;
  const tokens = value === undefined ? parseTokens('initial') : [{ ...END, kind: 'string', text: value } as const];
  return { longhands: [], custom: [{ source, tokens }], ignored: [], attributes: [] };
}

/** An attribute's text as the type or in the unit that `attr()` asks for; undefined if it is not one. */
export function castAttribute(text: string, type: Token): readonly Token[] | undefined {
  const tokens = parseTokens(text);
  if (type.kind === 'function') {
    const grammar = syntaxGrammar(type.children.map((token) => token.text).join(''));
    return !grammar || readAll(grammar, tokens, new Probe(STANDARD)) !== undefined ? tokens : undefined;
  }
  if (tokens.length !== 1 || tokens[0].kind !== 'number') return undefined;
  if (type.name === 'number') return tokens;
  return [{ ...tokens[0], kind: isDelim(type, '%') ? 'percentage' : 'dimension', name: type.name }];
}
