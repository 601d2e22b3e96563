// CSS Custom Properties 1. A variable is resolved when something first uses it.
import type { Place } from '../../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../../diagnostics/limits.ts';
import { readAll, type ValueContext } from '../grammar/input.ts';
import { type CustomDeclared, isSubstitution } from '../sheets/declarations.ts';
import type { Registration } from '../sheets/descriptors.ts';
import { isDelim, parseTokens, soleKeyword, type Token } from '../syntax/tokens.ts';
import { attributeVariable, castAttribute } from './attr.ts';
import { rollBack, type Winner } from './cascade.ts';

/** Tokens, with the length that they would have as text. */
interface Expansion {
  readonly tokens: readonly Token[];
  readonly size: number;
}

/** What the variables of all a document's elements share. */
export interface VariableRules {
  readonly registrations: ReadonlyMap<string, Registration>;
  readonly limits: Limits;
}

type Locate = () => Place | undefined;

/** The custom properties of one style. */
export class Variables {
  readonly #parent: Variables | undefined;
  readonly #declared: ReadonlyMap<string, Winner<CustomDeclared>>;
  readonly #rules: VariableRules;
  readonly #context: ValueContext;
  readonly #resolved = new Map<string, Expansion | undefined>();
  readonly #resolving: string[] = [];
  #cyclic: Set<string> | undefined;

  constructor(
    parent: Variables | undefined,
    declared: ReadonlyMap<string, Winner<CustomDeclared>>,
    rules: VariableRules,
    context: ValueContext,
  ) {
    this.#parent = parent;
    this.#declared = declared;
    this.#rules = rules;
    this.#context = context;
  }

  /** The tokens with each `var()` replaced; undefined if one has no value. */
  substitute(tokens: readonly Token[], locate: Locate): readonly Token[] | undefined {
    return this.#expand(tokens, locate)?.tokens;
  }

  #expand(source: readonly Token[], locate: Locate): Expansion | undefined {
    const { limits } = this.#rules;
    const tokens: Token[] = [];
    let size = 0;
    for (const token of source) {
      if (token.children.length === 0) {
        size += token.text.length + 1;
        tokens.push(token);
        continue;
      }
      const inner = isSubstitution(token) ? this.#replacement(token, locate) : this.#expand(token.children, locate);
      if (!inner) return undefined;
      size += inner.size + (isSubstitution(token) ? 0 : token.text.length + 1);
      if (size > limits.variableExpansion) checkLimit(limits, 'variableExpansion', size, locate());
      if (!isSubstitution(token)) tokens.push({ ...token, children: inner.tokens });
      else
        for (const [at, each] of inner.tokens.entries()) tokens.push(at > 0 ? each : { ...each, spaced: token.spaced });
    }
    return { tokens, size };
  }

  #replacement(token: Token, locate: Locate): Expansion | undefined {
    const comma = token.children.findIndex((child) => isDelim(child, ','));
    return this.#lookUp(token) ?? (comma < 0 ? undefined : this.#expand(token.children.slice(comma + 1), locate));
  }

  #lookUp({ name: kind, children: [name, type] }: Token): Expansion | undefined {
    if (kind === 'var') return this.#get(name.text);
    if (kind === 'env')
      return name.text.startsWith('safe-area-inset-') ? { tokens: parseTokens('0px'), size: 3 } : undefined;
    const text = this.#get(attributeVariable(name.name))?.tokens[0].text;
    const tokens = text === undefined ? undefined : castAttribute(text, type);
    return tokens && { tokens, size: text?.length ?? 0 };
  }

  #get(name: string): Expansion | undefined {
    if (this.#resolved.has(name)) return this.#resolved.get(name);
    const cycleStart = this.#resolving.indexOf(name);
    if (cycleStart >= 0) {
      this.#cyclic = new Set([...(this.#cyclic ?? []), ...this.#resolving.slice(cycleStart)]);
      return undefined;
    }
    this.#resolving.push(name);
    const value = this.#compute(name, this.#declared.get(name));
    this.#resolving.pop();
    this.#resolved.set(name, value);
    return value;
  }

  #compute(name: string, winner: Winner<CustomDeclared> | undefined): Expansion | undefined {
    if (!winner) return this.#defaulted(name, 'unset');
    const { declared, entry } = winner;
    const keyword = soleKeyword(declared.tokens);
    if (keyword === 'revert' || keyword === 'revert-layer') return this.#compute(name, rollBack(winner, keyword));
    if (keyword === 'initial' || keyword === 'inherit' || keyword === 'unset') return this.#defaulted(name, keyword);
    const locate = (): Place | undefined => entry.source.placeAt(declared.source.offset);
    const { limits, registrations } = this.#rules;
    if (this.#resolving.length > limits.nestingDepth)
      checkLimit(limits, 'nestingDepth', this.#resolving.length, locate());
    const expansion = this.#expand(declared.tokens, locate);
    const value = this.#cyclic?.has(name) ? undefined : expansion;
    const grammar = registrations.get(name)?.grammar;
    if (!grammar) return value;
    const computed = value && readAll(grammar, value.tokens, this.#context);
    if (computed === undefined) return this.#defaulted(name, 'unset');
    // A registered length is inherited as pixels, not as the ems that it was written in.
    const isLength = typeof computed === 'number' && /^<length(?:-percentage)?>$/.test(grammar.syntax);
    return isLength ? this.#expand(parseTokens(`${computed * 0.75}pt`), locate) : value;
  }

  #defaulted(name: string, keyword: 'initial' | 'inherit' | 'unset'): Expansion | undefined {
    const registration = this.#rules.registrations.get(name);
    const inherits = keyword === 'inherit' || (keyword === 'unset' && registration?.inherits !== false);
    if (inherits && this.#parent) return this.#parent.#get(name);
    return registration?.initial && { tokens: registration.initial, size: registration.initial.length };
  }
}
