import { BLACK, type Color } from '../../graphics/color.ts';
import type { ComputedStyle } from '../computed-style.ts';
import { WIDE_KEYWORDS } from '../grammar/combinators.ts';
import { type Dialect, readAll, type ValueContext } from '../grammar/input.ts';
import { INITIAL_VALUES, type Longhand } from '../properties/longhands.ts';
import { findProperty, type Property } from '../properties/lookup.ts';
import type { RawDeclaration } from '../syntax/rules.ts';
import { isDelim, parseTokens, soleKeyword, someToken, type Token } from '../syntax/tokens.ts';

/** A longhand's value, as far as it is known without an element. */
export type Specified =
  | { readonly kind: 'keyword'; readonly keyword: string }
  | { readonly kind: 'constant'; readonly tokens: readonly Token[]; readonly value: unknown }
  | { readonly kind: 'relative'; readonly tokens: readonly Token[]; readonly dialect: Dialect };

/** A value with `var()` in it, which is parsed for each element. `index` says which of the property's longhands it is. */
export interface Pending {
  readonly kind: 'pending';
  readonly tokens: readonly Token[];
  readonly property: Property;
  readonly index: number;
  readonly dialect: Dialect;
}

/** What a declaration gives one longhand. */
export interface Declared {
  readonly source: RawDeclaration;
  readonly longhand: Longhand;
  readonly value: Specified | Pending;
}

/** The declaration of a custom property. */
export interface CustomDeclared {
  readonly source: RawDeclaration;
  readonly tokens: readonly Token[];
}

/** The declarations of one rule, with shorthands expanded. */
export interface Declarations {
  readonly longhands: readonly Declared[];
  readonly custom: readonly CustomDeclared[];
  /** Those that are invalid or not supported. */
  readonly ignored: readonly RawDeclaration[];
  /** The attributes that `attr()` with a type names. */
  readonly attributes: readonly string[];
}

/** Stands in for an element, and notes whether a value asked about it. */
export class Probe implements ValueContext {
  readonly dialect: Dialect;
  asked = false;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  #answer<T>(value: T): T {
    this.asked = true;
    return value;
  }

  parent(): ComputedStyle {
    return this.#answer(INITIAL_VALUES);
  }

  currentColor(): Color {
    return this.#answer(BLACK);
  }

  unit(name: string): number {
    return this.#answer(INITIAL_VALUES.fontSize * (/ex|ch/.test(name) ? 0.5 : 1));
  }

  resolveUrl(reference: string): string {
    return this.#answer(reference);
  }
}

const INITIAL: Specified = { kind: 'keyword', keyword: 'initial' };

/** Quirks Mode §3.1 and §3.2. */
const QUIRKY_PROPERTY =
  /^(?:(?:background-|border-(?:\w+-)?)?color|background-position|border-spacing|(?:border-(?:\w+-)?|min-|max-)?width|(?:min-|max-)?height|(?:margin|padding)(?:-\w+)?|top|right|bottom|left|clip|font-size|(?:letter|word)-spacing|text-indent|vertical-align)$/;

function dialectFor(name: string, dialect: Dialect): Dialect {
  if (!dialect.quirks) return dialect;
  return QUIRKY_PROPERTY.test(name)
    ? { ...dialect, unitless: dialect.unitless || dialect.px }
    : { ...dialect, quirks: false };
}

function specify(longhand: Longhand, tokens: readonly Token[] | undefined, dialect: Dialect): Specified | undefined {
  if (!tokens) return INITIAL;
  const probe = new Probe(dialect);
  const value = readAll(longhand.grammar, tokens, probe);
  if (value === undefined) return undefined;
  return probe.asked ? { kind: 'relative', tokens, dialect } : { kind: 'constant', tokens, value };
}

/** The value of each of a property's longhands; undefined if it is invalid. */
export function expand(property: Property, tokens: readonly Token[], dialect: Dialect): Specified[] | undefined {
  const keyword = soleKeyword(tokens);
  if (WIDE_KEYWORDS.has(keyword)) return property.longhands.map(() => ({ kind: 'keyword', keyword }));
  const shares = tokens.length > 0 ? property.split(tokens, new Probe(dialect)) : undefined;
  const values = shares && property.longhands.map((longhand, index) => specify(longhand, shares[index], dialect));
  return values?.every((value) => value !== undefined) ? values : undefined;
}

/** Whether a token is a function that is replaced before the value is parsed. */
export function isSubstitution(token: Token): boolean {
  return token.kind === 'function' && (token.name === 'var' || token.name === 'env' || isTypedAttribute(token));
}

/** An `attr()` that gives text is left for generated content to read. */
function isTypedAttribute({ name, children }: Token): boolean {
  return name === 'attr' && children.length > 1 && !/^(?:,|string|raw-string|url)$/.test(children[1].name);
}

function typedAttributes(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => [
    ...(isTypedAttribute(token) ? [token.children[0].name] : []),
    ...typedAttributes(token.children),
  ]);
}

function isMalformed(token: Token): boolean {
  if (!isSubstitution(token)) return token.kind === 'bad';
  const [name, comma, ...fallback] = token.name === 'attr' ? token.children.toSpliced(1, 1) : token.children;
  if (name?.kind !== 'ident' || (token.name === 'var' && !/^--./s.test(name.text))) return true;
  return comma !== undefined && !(isDelim(comma, ',') && isDeclarationValue(fallback, false));
}

function isDeclarationValue(tokens: readonly Token[], deep = true): boolean {
  return (
    !tokens.some((token) => isDelim(token, '!') || isDelim(token, ';')) && !(deep && someToken(tokens, isMalformed))
  );
}

const isCustom = (name: string): boolean => name.length > 2 && name.startsWith('--');

function parseValues(property: Property, tokens: readonly Token[], dialect: Dialect): Declared['value'][] | undefined {
  if (!someToken(tokens, isSubstitution)) return expand(property, tokens, dialect);
  if (!isDeclarationValue(tokens)) return undefined;
  return property.longhands.map((_, index) => ({ kind: 'pending', tokens, property, index, dialect }));
}

/** Whether a declaration would be honoured. */
export function isValid(name: string, tokens: readonly Token[], dialect: Dialect): boolean {
  const property = findProperty(name);
  return property ? parseValues(property, tokens, dialect) !== undefined : isCustom(name) && isDeclarationValue(tokens);
}

/** Validates a rule's declarations and expands its shorthands. */
export function parseBlock(sources: readonly RawDeclaration[], dialect: Dialect): Declarations {
  const longhands: Declared[] = [];
  const custom: CustomDeclared[] = [];
  const ignored: RawDeclaration[] = [];
  const attributes: string[] = [];
  for (const source of sources) {
    const property = isCustom(source.name) ? undefined : findProperty(source.name);
    const tokens = property || isCustom(source.name) ? parseTokens(source.value) : [];
    const values = property && parseValues(property, tokens, dialectFor(source.name, dialect));
    if (values)
      longhands.push(...values.map((value, index) => ({ source, longhand: property.longhands[index], value })));
    else if (isCustom(source.name) && isDeclarationValue(tokens)) custom.push({ source, tokens });
    else ignored.push(source);
    if (/attr\(/i.test(source.value)) attributes.push(...typedAttributes(tokens));
  }
  return { longhands, custom, ignored, attributes };
}
