// Selectors 4 §18 and CSS Nesting §3.
import { asciiLower, END, isDelim, soleKeyword, someToken, splitTokens, type Token } from '../syntax/tokens.ts';
import { nameTest, parseAttribute } from './attributes.ts';
import { directionOf } from './element-state.ts';
import { ANY_ELEMENT, bestKey } from './keys.ts';
import type { Grouping } from './matcher.ts';
import { ALL_SIBLINGS, IS_ROOT, languageTest, NEVER, parseNth, plainPseudoClass, SAME_TYPE } from './pseudo-classes.ts';
import { type Compound, type Selector, SPECIFICITY, type Test } from './types.ts';

/** What a selector's surroundings give it. */
export interface SelectorScope {
  /** URIs by prefix; the default namespace has the empty one. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** What `&` stands for. */
  readonly parent: readonly Selector[] | undefined;
}

/** A simple selector. `key` is one that it names, and `impliedKey` one that its arguments name. */
interface Simple {
  readonly test: Test;
  readonly specificity: number;
  readonly key?: string;
  readonly impliedKey?: string;
}

const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ['http://www.w3.org/1999/xhtml', 'html'],
  ['http://www.w3.org/2000/svg', 'svg'],
  ['http://www.w3.org/1998/Math/MathML', 'mathml'],
]);

const LEGACY_PSEUDO_ELEMENT = /^(?:before|after|first-line|first-letter)$/;
const PSEUDO_ELEMENT =
  /^(?:before|after|first-line|first-letter|marker|footnote-call|footnote-marker|placeholder|selection|backdrop|file-selector-button|cue|details-content|target-text|spelling-error|grammar-error|part|slotted|highlight|picker|picker-icon|checkmark|view-transition.*|-webkit-.*)$/;

/** More make a selector invalid, which bounds the recursion of matching. */
const MAX_COMPOUNDS = 256;

const highestSpecificity = (list: readonly Selector[]): number =>
  list.reduce((highest, selector) => Math.max(highest, selector.specificity), 0);

const asClass = (test: Test | undefined, extra = 0): Simple | undefined =>
  test && { test, specificity: SPECIFICITY.class + extra };

function anyOf(list: readonly Selector[], specificity = highestSpecificity(list)): Simple {
  const impliedKey = list.length === 1 && list[0].key !== ANY_ELEMENT ? list[0].key : undefined;
  return { test: (element, matcher) => matcher.matchesAny(list, element), specificity, impliedKey };
}

function nestingSelector({ parent }: SelectorScope): Simple {
  if (!parent) return { test: IS_ROOT, specificity: 0 };
  const simple = anyOf(parent.filter((selector) => !selector.pseudo));
  return { ...simple, test: (element, matcher) => matcher.remember(parent, element, simple.test) };
}

/** The selectors in a pseudo-class, with undefined for each that is invalid. */
function parseArguments(tokens: readonly Token[], scope: SelectorScope, relative = false): (Selector | undefined)[] {
  return splitTokens(tokens).map((part) => {
    const selector = new SelectorParser(part, scope).parse(relative ? 'relative' : 'argument');
    return selector?.pseudo ? undefined : selector;
  });
}

function allValid(list: readonly (Selector | undefined)[]): readonly Selector[] | undefined {
  return list.every((selector) => selector !== undefined) ? list : undefined;
}

function nthSelector({ name, children }: Token, scope: SelectorScope): Simple | undefined {
  const of = name.endsWith('child') ? children.findIndex((token) => token.kind === 'ident' && token.name === 'of') : -1;
  const includes = parseNth(of < 0 ? children : children.slice(0, of));
  const filter = of < 0 ? [] : allValid(parseArguments(children.slice(of + 1), scope));
  if (!includes || !filter) return undefined;
  const filtered: Grouping = (element, matcher) => (matcher.matchesAny(filter, element) ? '' : undefined);
  const grouping = of >= 0 ? filtered : name.endsWith('child') ? ALL_SIBLINGS : SAME_TYPE;
  const fromEnd = name.includes('last');
  const test: Test = (element, matcher) =>
    grouping(element, matcher) !== undefined && includes(matcher.position(element, grouping, fromEnd));
  return asClass(test, highestSpecificity(filter));
}

function functionalPseudoClass(token: Token, scope: SelectorScope): Simple | undefined {
  const { name, children } = token;
  if (/^nth-(?:last-)?(?:child|of-type)$/.test(name)) return nthSelector(token, scope);
  if (name === 'lang') return asClass(languageTest(children));
  if (name === 'dir') return asClass((element) => directionOf(element) === soleKeyword(children));
  if (name === 'host' || name === 'host-context' || name === 'state') return asClass(NEVER);
  if (/^(?:is|where|matches|-webkit-any)$/.test(name)) {
    const forgiven = parseArguments(children, scope).filter((selector) => selector !== undefined);
    return anyOf(forgiven, name === 'where' ? 0 : undefined);
  }
  const list = name === 'not' || name === 'has' ? allValid(parseArguments(children, scope, name === 'has')) : undefined;
  if (!list) return undefined;
  const not: Test = (element, matcher) => !matcher.matchesAny(list, element);
  const has: Test = (element, matcher) => list.some((selector) => matcher.hasRelative(selector, element));
  return { test: name === 'not' ? not : has, specificity: highestSpecificity(list) };
}

class SelectorParser {
  readonly #tokens: readonly Token[];
  readonly #scope: SelectorScope;
  #position = 0;
  #pseudo = '';

  constructor(tokens: readonly Token[], scope: SelectorScope) {
    this.#tokens = tokens;
    this.#scope = scope;
  }

  parse(role: 'rule' | 'argument' | 'relative'): Selector | undefined {
    const compounds: Compound[] = [];
    const requires: string[] = [];
    let specificity = 0;
    let key = ANY_ELEMENT;
    do {
      const combinator = this.#combinator();
      if (this.#pseudo || (combinator !== ' ' && compounds.length === 0 && role !== 'relative')) return undefined;
      const simples = this.#compound(role === 'rule');
      if (!simples) return undefined;
      const keys = simples.flatMap((simple) => simple.key ?? []);
      key = bestKey(keys) ?? simples.find((simple) => simple.impliedKey)?.impliedKey ?? ANY_ELEMENT;
      requires.push(key);
      for (const simple of simples) specificity += simple.specificity;
      compounds.push({ combinator, tests: simples.map((simple) => simple.test) });
    } while (this.#peek() !== END);
    return compounds.length > MAX_COMPOUNDS
      ? undefined
      : { compounds, specificity, pseudo: this.#pseudo, key, requires };
  }

  #peek(ahead = 0): Token {
    return this.#tokens.at(this.#position + ahead) ?? END;
  }

  /** The next token, unless white space comes before it. */
  #adjacent(): Token {
    const token = this.#peek();
    this.#position++;
    return token.spaced ? END : token;
  }

  #combinator(): Compound['combinator'] {
    const found = (['>', '+', '~'] as const).find((char) => isDelim(this.#peek(), char));
    if (found) this.#position++;
    return found ?? ' ';
  }

  #compound(inDefaultNamespace: boolean): Simple[] | undefined {
    const start = this.#position;
    const simples = this.#typeSelector(inDefaultNamespace);
    for (let token = this.#peek(); simples && token !== END; token = this.#peek()) {
      if ((token.spaced && this.#position > start) || (token.kind === 'delim' && '>+~'.includes(token.name))) break;
      this.#position++;
      const simple = isDelim(token, ':') ? this.#pseudoSelector() : this.#pseudo ? undefined : this.#subclass(token);
      if (!simple) return undefined;
      simples.push(simple);
    }
    return this.#position > start ? simples : undefined;
  }

  #typeSelector(inDefaultNamespace: boolean): Simple[] | undefined {
    const isName = (token: Token): boolean => token.kind === 'ident' || isDelim(token, '*');
    const first = this.#peek();
    const bar = isDelim(first, '|')
      ? 0
      : isName(first) && isDelim(this.#peek(1), '|') && !this.#peek(1).spaced
        ? 1
        : -1;
    const name = this.#peek(bar + 1);
    const { namespaces } = this.#scope;
    let uri = inDefaultNamespace || isName(name) ? namespaces.get('') : undefined;
    if (bar >= 0) uri = bar === 0 ? '' : first.kind === 'ident' ? namespaces.get(first.text) : undefined;
    if (bar >= 0 && (!isName(name) || name.spaced || (first.kind === 'ident' && uri === undefined))) return undefined;
    if (isName(name)) this.#position += bar + 2;
    const simples: Simple[] = [];
    if (name.kind === 'ident') {
      const test: Test = (element) => element.name === (element.namespace === 'html' ? name.name : name.text);
      simples.push({ test, specificity: SPECIFICITY.type, key: name.name });
    }
    const namespace = uri === undefined ? undefined : (NAMESPACES.get(uri) ?? 'other');
    if (namespace) simples.push({ test: (element) => element.namespace === namespace, specificity: 0 });
    return simples;
  }

  #subclass(token: Token): Simple | undefined {
    if (isDelim(token, '&')) return nestingSelector(this.#scope);
    if (token.kind === 'hash' && token.name === 'id') {
      return { test: nameTest('id', token.text), specificity: SPECIFICITY.id, key: `#${asciiLower(token.text)}` };
    }
    if (token.kind === '[') {
      const attribute = parseAttribute(token.children, this.#scope.namespaces);
      return attribute && { ...attribute, specificity: SPECIFICITY.class };
    }
    const name = isDelim(token, '.') ? this.#adjacent() : END;
    if (name.kind !== 'ident') return undefined;
    return { test: nameTest('class', name.text), specificity: SPECIFICITY.class, key: `.${name.name}` };
  }

  #pseudoSelector(): Simple | undefined {
    const first = this.#adjacent();
    const doubled = isDelim(first, ':');
    const token = doubled ? this.#adjacent() : first;
    if (token.kind !== 'ident' && token.kind !== 'function') return undefined;
    if ((doubled ? PSEUDO_ELEMENT : LEGACY_PSEUDO_ELEMENT).test(token.name)) {
      if (this.#pseudo && token.name !== 'marker') return undefined;
      this.#pseudo += token.name;
      return { test: () => true, specificity: SPECIFICITY.type };
    }
    if (doubled || LEGACY_PSEUDO_ELEMENT.test(this.#pseudo)) return undefined;
    if (this.#pseudo) return asClass(NEVER);
    return token.kind === 'ident' ? asClass(plainPseudoClass(token.name)) : functionalPseudoClass(token, this.#scope);
  }
}

/** A nested selector is relative to `&` unless it says where `&` goes. */
function absolutize(tokens: readonly Token[]): readonly Token[] {
  const [first = END, ...rest] = tokens;
  const relative =
    (first.kind === 'delim' && '>+~'.includes(first.name)) || !someToken(tokens, (token) => isDelim(token, '&'));
  return relative ? [{ ...END, kind: 'delim', name: '&' }, { ...first, spaced: true }, ...rest] : tokens;
}

/** The selectors of a style rule; undefined if any is invalid. */
export function parseSelectors(tokens: readonly Token[], scope: SelectorScope): readonly Selector[] | undefined {
  const parse = (part: readonly Token[]): Selector | undefined =>
    new SelectorParser(scope.parent ? absolutize(part) : part, scope).parse('rule');
  return allValid(splitTokens(tokens).map(parse));
}
